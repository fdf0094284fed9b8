using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>The edges of each rule: its arguments, its wording, and the cases that its manual entry promises.</summary>
public class RuleDetailTests
{
    [Fact]
    public void A_rule_reads_as_the_call_that_made_it()
    {
        (SeatingRule Rule, string Text)[] cases =
        [
            (At("Ada", "A1"), "At(Ada, 'A1')"),
            (At("Ada", "A1", "Lab"), "At(Ada, 'A1', room: 'Lab')"),
            (InRoom("Lab", "Ada"), "InRoom('Lab', Ada)"),
            (InRoom("Lab"), "InRoom('Lab', nobody)"),
            (InFrontRows(2, "Ada"), "InFrontRows(2, Ada)"),
            (NeedsTag("pc", "Ada"), "NeedsTag('pc', Ada)"),
            (Together("Ada", "Bo"), "Together(Ada and Bo)"),
            (NextTo("Ada", "Bo"), "NextTo(Ada and Bo)"),
            (Apart("Ada", "Bo"), "Apart(Ada and Bo)"),
            (Near("Ada", "Bo"), "Near(Ada and Bo)"),
            (MinDistance(1.5), "MinDistance(1.5)"),
            (MinDistance(2, "Ada", "Bo"), "MinDistance(2, Ada and Bo)"),
            (EveryOtherSeat(), "EveryOtherSeat()"),
            (EveryOtherRow(), "EveryOtherRow()"),
            (NoNeighborsShare("Paper"), "NoNeighborsShare('Paper')"),
            (NoNeighborsShare(person => person.Id), "NoNeighborsShare(a function)"),
            (Balance("Paper"), "Balance('Paper')"),
            (Balance(person => person.Id), "Balance(a function)"),
        ];

        Assert.Equal(cases.Select(item => item.Text), cases.Select(item => item.Rule.ToString()));
    }

    [Fact]
    public void An_argument_out_of_range_is_refused_at_once_and_one_at_the_edge_is_not()
    {
        Assert.All([-0.1, double.NaN, double.PositiveInfinity, 1.1e9], value =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("seats", () => MinDistance(value));
            Assert.Throws<ArgumentOutOfRangeException>("weight", () => Near("Ada", "Bo", value));
            Assert.Throws<ArgumentOutOfRangeException>("weight", () => EveryOtherRow().Prefer(value));
        });
        Assert.Throws<ArgumentOutOfRangeException>("rows", () => InFrontRows(0, "Ada"));

        Assert.Equal("MinDistance(0)", MinDistance(0).ToString());
        Assert.Equal([0, 1e9], [EveryOtherRow().Prefer(0).Weight, EveryOtherRow().Prefer(1e9).Weight]);
    }

    [Fact]
    public void A_null_argument_is_refused_by_its_name()
    {
        Assert.Throws<ArgumentNullException>("people", () => Apart((IEnumerable<string>)null!));
        Assert.Throws<ArgumentException>("people", () => Apart("Ada", null!));
        Assert.Throws<ArgumentNullException>("key", () => NoNeighborsShare<int>(null!));
        Assert.Throws<ArgumentNullException>("key", () => Balance<int>(null!));
        Assert.Throws<ArgumentNullException>("earlier", () => NewPartners((IEnumerable<SeatingPlan>)null!));
        Assert.Throws<ArgumentException>("earlier", () => NewNeighbors([null!]));
    }

    [Theory]
    [InlineData("A1", null, "2 rooms have a seat 'A1'; give each room a title of its own, and name one with room:")]
    [InlineData("Z9", null, "no room has a seat 'Z9'")]
    [InlineData("A1", "Kitchen", "no room has the title 'Kitchen'; the titles are 'Lab' and 'Gym'")]
    public void A_seat_that_cannot_be_found_is_told_with_its_rule(string seat, string? room, string reason)
    {
        var rule = At("p0", seat, room);

        var error = Assert.Throws<SeatingPlanException>(() =>
            SeatingPlan.Create([Hall(2, 1, "Lab"), Hall(2, 1, "Gym")], People(1), [rule])
        );

        Assert.StartsWith($"{rule}: {reason}", error.Message, StringComparison.Ordinal);
        Assert.Equal([rule], error.Rules);
    }

    [Fact]
    public void Asking_for_a_room_where_none_has_a_title_says_to_give_titles()
    {
        var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Hall(2, 1), People(1), [InRoom("Lab", "p0")]));

        Assert.EndsWith("give the rooms titles", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void At_takes_the_first_seat_of_the_room_that_it_names()
    {
        var plan = SeatingPlan.Create([Hall(2, 1, "Lab"), Hall(2, 1, "Gym")], People(2), [At("p0", "A1", "Gym"), At("p1", "A1", "Lab")]);

        Assert.Equal([("Gym", "A1"), ("Lab", "A1")], plan.Assignments.Select(seated => (seated.Room.Title, seated.Seat.Label)));
    }

    [Fact]
    public void Every_other_seat_leaves_the_rows_behind_each_other_in_use()
    {
        var plan = SeatingPlan.Create(Hall(3, 2), People(4), [EveryOtherSeat()]);

        Assert.Equal(["A1", "A3", "B1", "B3"], plan.Assignments.Select(seated => seated.Seat.Label).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_other_seat_goes_round_a_round_table()
    {
        var plan = SeatingPlan.Create(RoundTables(1, 8), People(4), [EveryOtherSeat()]);

        var taken = plan.Charts[0].Tables[0].Seats.Select(seat => seat.Name is not null);
        Assert.Equal([true, false, true, false, true, false, true, false], taken);
        Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(RoundTables(1, 8), People(5), [EveryOtherSeat()]));
    }

    [Fact]
    public void A_blank_value_matches_nothing()
    {
        var roster = Roster.From(People(3).People.Select(person => person.With("Club", " ")));

        var plan = SeatingPlan.Create(
            Hall(3, 1),
            roster,
            [NoNeighborsShare("Club").Prefer(), NoNeighborsShare(_ => (string?)null).Prefer()]
        );

        Assert.Empty(plan.BrokenWishes);
    }

    [Fact]
    public void A_table_with_too_many_of_a_rare_value_breaks_the_balance()
    {
        var plan = SeatingPlan.Create(Room("AA.BB/CC.DD"), People(2, 3, 3), [Together("p0", "p1"), Balance("Paper").Prefer(4)]);

        var wish = Assert.Single(plan.BrokenWishes);
        Assert.Equal(["p0", "p1"], wish.People.Select(person => person.Id));
        Assert.Equal(4, plan.Cost);
    }

    [Fact]
    public void A_broken_wish_names_who_breaks_it_unless_that_is_everyone_in_it()
    {
        SeatingRule[] fixedSeats = [At("p0", "A1"), At("p1", "A2"), At("p2", "A4")];

        var plan = SeatingPlan.Create(Hall(4, 1), People(3), [.. fixedSeats, Apart("p0", "p1").Prefer(), Apart("p0", "p1", "p2").Prefer()]);

        Assert.Equal(
            ["Apart(Person 0 and Person 1) is broken", "Apart(Person 0, Person 1 and Person 2) is broken by Person 0 with Person 1"],
            plan.BrokenWishes.Select(wish => wish.Description)
        );
    }

    [Fact]
    public void A_wish_for_certain_seats_is_broken_only_by_those_who_sit_elsewhere()
    {
        SeatingRule[] rules = [At("p0", "A1"), At("p1", "A2"), At("p2", "B1"), InFrontRows(1, "p0", "p1", "p2").Prefer()];

        var plan = SeatingPlan.Create(Hall(2, 2), People(3), rules);

        Assert.Equal("p2", Assert.Single(Assert.Single(plan.BrokenWishes).People).Id);
    }

    [Fact]
    public void Partners_are_remembered_when_the_roster_has_changed()
    {
        var room = Room("AA.BB");
        var earlier = SeatingPlan.Create(room, People(4), [Together("p0", "p1")]);
        var people = People(4).People;
        var changed = Roster.From([people[1], people[0], people[3]]);

        var plan = SeatingPlan.Create(room, changed, [Together("p0", "p1"), NewPartners(earlier).Prefer()]);

        Assert.Equal(["p1", "p0"], Assert.Single(plan.BrokenWishes).People.Select(person => person.Id));
    }
}
