using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A rule does what it says or is refused, and a refusal gives the whole cause.</summary>
public class RuleEffectTests
{
    [Fact]
    public void A_rule_that_can_have_no_effect_names_what_would_work()
    {
        var desks = Room("o.o.o.o");
        var earlier = SeatingPlan.Create(desks, People(1, 1));
        (SeatingRule Rule, string Advice)[] cases =
        [
            (NewPartners(earlier), "NewNeighbors"),
            (NoneAlone(), "Beside"),
            (NoneAlone().PreferEach(), "Beside"),
            (Balance("Paper"), "NoNeighborsShare"),
            (NewNeighbors(earlier), "RotateRows"),
            (RotateRows(earlier), "NewPartners"),
        ];

        Assert.All(cases, each =>
        {
            var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(desks, People(1, 1), [each.Rule]));
            Assert.Matches($"would have no effect; use .*{each.Advice}", error.Message);
            Assert.Equal([each.Rule], error.Rules);
        });
    }

    [Fact]
    public void Earlier_plans_of_other_people_are_refused_and_none_at_all_are_not()
    {
        var room = Room("AA/BB");
        var others = SeatingPlan.Create(room, Roster.FromNames("Ada", "Bo"));

        Assert.All([NewPartners(others), NewNeighbors(others), RotateRows(others)], rule =>
            Assert.Contains(
                "nobody of the earlier plans",
                Refusal(() => SeatingPlan.Create(room, People(2), [rule])),
                StringComparison.Ordinal
            )
        );
        Assert.Equal(2, SeatingPlan.Create(Hall(2, 1), People(2), [NewPartners(), RotateRows(), Apart()]).Assignments.Count);
    }

    [Theory]
    [InlineData(1.0, 0, "next around apart")]
    [InlineData(1.5, 0, "next around apart")]
    [InlineData(1.51, 0, "")]
    [InlineData(0, 1.5, "next around apart")]
    [InlineData(1.4, 1.4, "around apart")]
    [InlineData(1.4, 1.8, "")]
    public void Rules_that_keep_people_apart_reach_across_a_gap(double across, double along, string broken)
    {
        var desk = new DeskOptions
        {
            X = 1,
            Y = 1,
            Seats = 1,
        };
        desk = across > 0 ? desk with { RepeatX = 2, StepX = across } : desk;
        desk = along > 0 ? desk with { RepeatY = 2, StepY = along } : desk;
        var room = SeatingChart.Measured(5, 5).Desk(desk).Build();
        var seated = room.WithSeat("1-1", "Person 0").WithSeat($"{room.Tables.Count}-1", "Person 1");

        Assert.Equal(broken, BrokenOn(seated));
    }

    [Fact]
    public void Only_the_next_seat_is_a_neighbour_however_close_the_one_after_it_is()
    {
        var block = new SeatBlockOptions
        {
            X = 2,
            Y = 1,
            Rows = 1,
            Seats = 3,
        };
        string Broken(SeatBlockOptions seats) =>
            BrokenOn(SeatingChart.Measured(4, 3).SeatBlock(seats).Build().WithSeat("A1", "Person 0").WithSeat("A3", "Person 1"));

        Assert.Equal(("", "next around apart"), (Broken(block), Broken(block with { Omit = "A2" })));
    }

    [Fact]
    public void Two_papers_alternate_at_desks_that_stand_apart()
    {
        var desks = new DeskOptions
        {
            X = 1,
            Y = 1,
            Seats = 1,
            RepeatX = 6,
            StepX = 1,
            RepeatY = 4,
            StepY = 1.45,
        };

        var plan = SeatingPlan.Create(SeatingChart.Measured(8, 8).Desk(desks).Build(), People(12, 12), [NoNeighborsShare("Paper")]);

        Assert.Equal(0, plan.Clashes());
    }

    [Fact]
    public void A_seat_for_one_person_goes_with_a_wish_for_distance_and_a_spread()
    {
        var options = new PlanOptions { Packing = PlanPacking.Spread };

        var plan = SeatingPlan.Create(Hall(2, 2), People(2), [MinDistance(2).Prefer(), At("p0", "B1")], options);

        Assert.Equal(("B1", 1), (plan.SeatOf("p0").Label, plan.Cost));
    }

    [Fact]
    public void A_shortage_is_told_whole()
    {
        var room = SeatingChart.FloorPlan("ooooooo\nooooooo").SeatRange("A1-A7", new SeatRangeOptions { Tags = ["left"] }).Build();
        var roster = People(9, 2);
        string[] nine = [.. roster.People.Take(9).Select(person => person.Id)];
        SeatingRule[][] ways =
        [
            [ReserveTag("left", person => person["Paper"] == "paper 0")],
            [NeedsTag("left", nine)],
            [.. nine.Select(id => NeedsTag("left", id))],
        ];

        Assert.All(ways, rules =>
        {
            var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, roster, rules));
            Assert.Contains("9 people are left with 7 seats", error.Message, StringComparison.Ordinal);
            Assert.Equal(nine, error.People.Select(person => person.Id));
        });
        Assert.Contains(
            "ReserveTag('left'): nobody matches its condition, so it keeps 7 seats empty",
            Refusal(() => SeatingPlan.Create(room, roster, [ReserveTag("left", _ => false)])),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Check_says_that_a_rule_is_broken()
    {
        var plan = SeatingPlan.Create(Hall(2, 1), Roster.FromNames("Jo"));

        Assert.Equal("NeedsTag('door', Jo) is broken", Assert.Single(plan.Check(NeedsTag("door", "Jo"))).ToString());
    }

    [Fact]
    public void A_kept_name_is_company()
    {
        var room = Room("AAA.BB").WithSeat("A1", "Teacher");

        Assert.Empty(SeatingPlan.FromCharts(room.WithSeat("A2", "Person 0"), People(1)).Check(NoneAlone()));
        Assert.Single(SeatingPlan.FromCharts(room.WithSeat("A4", "Person 0"), People(1)).Check(NoneAlone()));
        Assert.Equal("Teacher", SeatingPlan.Create(room, People(1), [NoneAlone()]).SeatOf("p0").Table.Seats[0].Name);
    }

    private static string BrokenOn(SeatingChart chart)
    {
        var plan = SeatingPlan.FromCharts(chart, People(2));
        (string Name, SeatingRule Rule)[] rules =
        [
            ("next", NoNeighborsShare("Paper")),
            ("around", NoneAroundShare("Paper")),
            ("apart", Apart("p0", "p1")),
        ];
        return string.Join(' ', rules.Where(each => plan.Check(each.Rule).Count > 0).Select(each => each.Name));
    }
}
