using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A person who is named twice, by a chart or in a rule, is still one person.</summary>
public class OnePersonTests
{
    private static readonly Roster Pupils = Roster.From([
        new RosterEntry("1", "Ada", "Lovelace"),
        new RosterEntry("2", "Max", "Keller"),
        new RosterEntry("3", "Bo", "Wu"),
        new RosterEntry("4", "Bo", "Berg"),
        new RosterEntry("5", "María José García López"),
        new RosterEntry("6", "小明", "王"),
    ]);

    [Theory]
    [InlineData("Lovelace, Ada", "1")]
    [InlineData("Lovelace,Ada", "1")]
    [InlineData("LOVELACE Ada", "1")]
    [InlineData("Lovelace,\nAda", "1")]
    [InlineData("Garcia Lopez, Maria Jose", "5")]
    [InlineData("王小明", "6")]
    public void A_name_on_the_chart_seats_that_person_in_any_order_of_its_words(string written, string id)
    {
        var plan = SeatingPlan.Create(Hall(8, 1).WithSeat("A1", written), Pupils);
        using var file = new MemoryStream();
        plan.Save(file);
        file.Position = 0;

        Assert.Equal("A1", plan.SeatOf(id).Label);
        Assert.Equal([6], plan.Counts());
        Assert.Equal("A1", SeatingPlan.Load(file).SeatOf(written).Label);
    }

    [Theory]
    [InlineData("Ada", "Ada", "'Ada' is written on 2 seats (A1 and A2), and the roster has 1 person of that name")]
    [InlineData("Ada", "ADA", "'Ada' is written on 2 seats (A1 and A2), and the roster has 1 person of that name")]
    [InlineData("Ada Lovelace", "Lovelace, Ada", "'Ada Lovelace' is written on 2 seats (A1 and A2), and the roster has 1 person")]
    [InlineData("Bo", "", "'Bo' is written on 1 seat (A1), and the roster has 2 people of that name")]
    [InlineData("Bo", "Bo", "'Bo' is written on 2 seats (A1 and A2), and the roster has 2 people of that name")]
    public void A_chart_that_leaves_open_who_sits_where_is_refused(string first, string second, string expected)
    {
        var room = Hall(8, 1).WithNames([first, second]);

        var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, Pupils));

        Assert.StartsWith(expected, error.Message, StringComparison.Ordinal);
        Assert.NotEmpty(error.People);
    }

    [Fact]
    public void A_given_name_means_the_one_who_is_not_named_in_full()
    {
        var plan = SeatingPlan.Create(Hall(8, 1).WithNames(["Bo", "Bo Wu"]), Pupils);

        Assert.Equal(("A1", "A2"), (plan.SeatOf("Bo Berg").Label, plan.SeatOf("Bo Wu").Label));
    }

    [Theory]
    [InlineData("Ada")]
    [InlineData("Ms Lovelace")]
    [InlineData("Keller")]
    public void A_seat_stays_kept_for_someone_who_only_shares_part_of_a_name(string visitor)
    {
        var plan = SeatingPlan.Create(Hall(8, 1).WithNames([visitor, "Ada Lovelace"]), Pupils);

        Assert.DoesNotContain(plan.Assignments, seated => seated.Seat.Label == "A1");
        Assert.Equal(visitor, plan.Charts[0].Seats[0].Name);
    }

    [Theory]
    [InlineData("Max Keller")]
    [InlineData("2")]
    [InlineData("Keller, Max")]
    public void A_rule_between_people_who_are_one_person_is_refused(string other)
    {
        SeatingRule[] rules =
        [
            Apart("Max", other),
            Apart("Max", other).Prefer(),
            Apart("Max", "Max", other),
            MinDistance(2, "Max", other),
            Together("Max", other),
            NextTo("Max", other),
            Near("Max", other),
        ];

        Assert.All(rules, rule =>
        {
            var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Hall(8, 1), Pupils, [rule]));
            Assert.Contains($"'Max' and '{other}' are one person, Max Keller", error.Message, StringComparison.Ordinal);
            Assert.Equal((rule, "2"), (Assert.Single(error.Rules), Assert.Single(error.People).Id));
        });
    }

    [Fact]
    public void Nobody_can_be_kept_apart_from_themselves()
    {
        var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Hall(8, 1), Pupils, [Apart("Max", "Max")]));

        Assert.Contains("'Max' is named more than once", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Where_the_rule_still_has_a_meaning_a_repeated_person_counts_once()
    {
        string Plan(params SeatingRule[] rules) => SeatingPlan.Create(Room("AA.BB/CC.DD"), Pupils, rules).ToString();

        Assert.Equal(Plan(Apart("Max", "Ada")), Plan(Apart("Max", "Max Keller", "Ada")));
        Assert.Equal(Plan(Together("Max", "Ada")), Plan(Together("Max", "Max Keller", "Ada")));
        Assert.Equal(Plan(InFrontRows(1, "Max")), Plan(InFrontRows(1, "Max", "Max Keller")));
        Assert.Equal(Plan(Together("Max"), Apart("Max")), Plan(Together("Max", "Max"), Apart("Max")));
    }
}
