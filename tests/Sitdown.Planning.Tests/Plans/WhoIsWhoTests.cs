using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A person of an earlier plan is found again, or there is an error; nobody takes another's place.</summary>
public class WhoIsWhoTests
{
    private const string OneMax = "Name,E-mail/Max Keller,max@example.org/Ada Li,ada@example.org";
    private const string TwoMaxes = "Name,E-mail/Max Keller,keller@example.org/Max Keller,max@example.org/Ada Li,ada@example.org";
    private const string TwoJohns = "Name,Meal/John Smith,Beef/John Smith,Fish/Ada Li,Beef";

    private static readonly SeatingChart Class = Hall(6, 5);

    [Fact]
    public void A_namesake_who_joins_is_told_apart_by_their_address()
    {
        var before = SeatingPlan.Create(Class, Csv(OneMax));

        var plan = SeatingPlan.Create(Class, Csv(TwoMaxes), options: After(before));

        Assert.Equal(Labels(before), Labels(plan)[1..]);
    }

    [Fact]
    public void A_saved_plan_asks_which_namesake_is_new_and_its_advice_works()
    {
        var before = SeatingPlan.Create(Class, Csv(OneMax)).Reloaded();
        var id = before.Roster.People[0].Id;

        var message = Refusal(() => SeatingPlan.Create(Class, Csv(TwoMaxes), options: After(before)));
        var plan = SeatingPlan.Create(Class, Csv($"ID,Name/new,Max Keller/{id},Max Keller/,Ada Li"), options: After(before));

        Assert.Contains($"write '{id}' for the one on {before.SeatOf(id).Label}", message, StringComparison.Ordinal);
        Assert.Equal(Labels(before), Labels(plan)[1..]);
    }

    [Fact]
    public void A_rule_with_a_made_up_id_does_not_pass_to_a_namesake()
    {
        var rule = At(Csv(OneMax).People[0].Id, "A1");
        var both = Csv(TwoMaxes);

        Assert.Equal("A1", SeatingPlan.Create(Class, Csv(OneMax), [rule]).SeatOf("Max").Label);
        Assert.Equal("A1", SeatingPlan.Create(Class, Csv("ID,Name/7,Max Keller"), [rule]).SeatOf("7").Label);
        Assert.Contains("could be any of 2 people", Refusal(() => SeatingPlan.Create(Class, both, [rule])), StringComparison.Ordinal);
        Assert.Equal("A1", SeatingPlan.Create(Class, both, [At(both.People[1].Id, "A1")]).Assignments[1].Seat.Label);
    }

    [Fact]
    public void Namesakes_do_not_change_seats_when_one_changes_a_cell()
    {
        var plan = SeatingPlan.Create(Class, Csv(TwoJohns));
        var changed = Csv("Name,Meal/John Smith,Vegan/John Smith,Fish/Ada Li,Beef");

        Assert.Contains("2 people called John Smith", Refusal(() => plan.WithRoster(changed)), StringComparison.Ordinal);
        Assert.Contains("2 people called John Smith", Refusal(() => plan.Reloaded().WithRoster(changed)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(TwoJohns, "Name,Meal/Ada Li,Fish/John Smith,Fish/John Smith,Beef", "2 1 0")]
    [InlineData(
        "Name,Side,Meal/John Smith,Bride,Beef/John Smith,Groom,Fish",
        "Name,Side,Meal/John Smith,Bride,Vegan/John Smith,Groom,Fish",
        "0 1"
    )]
    [InlineData("Name/John Smith/John Smith", "Name/John Smith/John Smith", "0 1")]
    [InlineData("ID,Name/1,Ada Li/2,Bo Wu", "ID,Name/1,Ada King/2,Bo Wu", "0 1")]
    [InlineData("ID,Name/4711,Xiaoming Wang/4712,Bo Wu", "ID,Name/4711,王小明/4712,Bo Wu", "0 1")]
    [InlineData("ID,Name/0041,Ada Li/0042,Bo Wu", "ID,Name/42,Bo Wu/41,Ada Li", "1 0")]
    [InlineData("Name/Zoë Müller/Bo Wu", "ID,Name/7,Bo Wu/8,Zoe Muller", "1 0")]
    [InlineData(OneMax, "Name,E-mail/Max Bauer,max@example.org/Ada Li,ada@example.org", "0 1")]
    public void Whoever_can_be_told_is_found_again(string earlier, string today, string order)
    {
        var before = SeatingPlan.Create(Class, Csv(earlier));

        var plan = before.WithRoster(Csv(today));

        Assert.Equal(order.Split(' ').Select(index => Labels(before)[index[0] - '0']), Labels(plan));
    }

    [Fact]
    public void A_row_that_is_inserted_among_numbered_ones_moves_nobody()
    {
        var before = SeatingPlan.Create(Class, Csv("ID,Name/1,Ada Li/2,Bo Wu/3,Cem Öz/4,Dina Roy")).Reloaded();
        var roster = Csv("ID,Name/1,Ada Li/2,Eli Fox/3,Bo Wu/4,Cem Öz/5,Dina Roy");

        var plan = SeatingPlan.Create(Class, roster, options: After(before));

        Assert.All(before.Assignments, seated => Assert.Equal(seated.Seat.Label, plan.SeatOf(seated.Person.Name).Label));
        Assert.Contains(
            "the id '3' was that of Cem Öz in the earlier plan, and is now that of Bo Wu",
            Refusal(() => SeatingPlan.Create(Class, roster, [InFrontRows(1, "3")], After(before))),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("ID,Name/1,Ada Li/2,Bo Wu", "ID,Name/1,Ada Li/2,Eli Fox", "the id '2' was that of Bo Wu")]
    [InlineData("ID,Name/1,Ada Li/2,Bo Wu/3,Bo Wu", "ID,Name/1,Ada Li/2,Bo Wu", "the last rows are both called Bo Wu")]
    [InlineData("ID,Name/1,Bo Wu/2,Bo Wu/3,Ada Li", "ID,Name/1,Eli Fox/2,Bo Wu/3,Bo Wu/4,Ada Li", "have not kept their ids")]
    [InlineData("ID,Name/11,Ada Li/12,Bo Wu", "ID,Name/S1,Ada Li/S2,Bo Wu", "IdColumn = \"\"")]
    [InlineData(OneMax, "Name,E-mail/Max Keller,other@example.org", "another value under 'E-mail'")]
    public void A_doubt_is_an_error_that_names_its_cause(string earlier, string today, string cause)
    {
        var before = SeatingPlan.Create(Class, Csv(earlier));

        Assert.Contains(cause, Refusal(() => SeatingPlan.Create(Class, Csv(today), options: After(before))), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_ids_are_two_people()
    {
        var room = Class.WithSeats(
            new Dictionary<string, SeatOptions>
            {
                ["C3"] = new() { Name = "Wei Wang", Note = "diabetic" },
            }
        );
        var before = SeatingPlan.Create(room, Csv("ID,Name/1,Wei Wang"));
        var roster = Csv("ID,Name/2,Wei Wang");

        var plan = SeatingPlan.Create(Class, roster, options: After(before));

        Assert.NotEqual("C3", plan.SeatOf("2").Label);
        Assert.Null(plan.SeatOf("2").Note);
        Assert.StartsWith("the roster lacks Wei Wang", Refusal(() => before.WithRoster(roster)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_corrected_name_keeps_its_seat_but_details_need_an_answer()
    {
        var plain = SeatingPlan.Create(Class, Roster.FromNames("Jon Smith", "Ada Li"));
        var note = new Dictionary<string, SeatOptions> { [plain.SeatOf("Jon").Label] = new() { Note = "diabetic" } };
        var noted = SeatingPlan.FromCharts(plain.Charts[0].WithSeats(note), plain.Roster).Reloaded();
        var corrected = Roster.FromNames("John Smith", "Ada Li");
        var id = plain.Roster.People[0].Id;

        Assert.Equal(Labels(plain), Labels(SeatingPlan.Create(Class, corrected, options: After(plain))));
        Assert.Contains(id, Refusal(() => SeatingPlan.Create(Class, corrected, options: After(noted))), StringComparison.Ordinal);
        Assert.Equal("diabetic", noted.WithRoster(Csv($"ID,Name/{id},John Smith/,Ada Li")).SeatOf("John").Note);
    }

    [Fact]
    public void The_charts_of_a_plan_free_the_seat_of_someone_who_has_left()
    {
        var room = Hall(4, 1).WithSeat("A1", "Teacher");
        var before = SeatingPlan.Create(room, Csv(TwoJohns));
        var stayers = Roster.From(before.Roster.People.Skip(1));

        var plan = SeatingPlan.Create(before.Charts, stayers);

        Assert.Equal(Labels(before)[1..], Labels(plan));
        Assert.Equal("Teacher", plan.Charts[0].Seats[0].Name);
        Assert.Equal([3], plan.Counts());
    }

    [Fact]
    public void The_charts_of_a_plan_keep_its_people_for_a_second_group()
    {
        var first = SeatingPlan.Create(Hall(4, 1), Roster.FromNames("Ada", "Bo"));

        Assert.Equal([4], SeatingPlan.Create(first.Charts, Roster.FromNames("Cem", "Dina")).Counts());
    }

    [Fact]
    public void A_chart_does_not_say_which_of_two_namesakes_has_which_seat()
    {
        var chart = Hall(3, 1).WithNames(["John Smith", "John Smith", "Ada Li"]);

        Assert.Contains("written on 2 seats", Refusal(() => SeatingPlan.FromCharts(chart, Csv(TwoJohns))), StringComparison.Ordinal);
    }

    private static string[] Labels(SeatingPlan plan) => [.. plan.Assignments.Select(seated => seated.Seat.Label)];
}
