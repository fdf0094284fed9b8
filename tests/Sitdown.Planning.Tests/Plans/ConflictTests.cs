using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class ConflictTests
{
    private static readonly SeatingChart Classroom = Room("AA.AA.AA.AA/BB.BB.BB.BB/AA.AA.AA.AA/BB.BB.BB.BB");

    private static readonly SeatingRule[] Innocent =
    [
        .. Enumerable.Range(10, 12).Select(person => Apart($"p{person}", $"p{person + 1}")),
        Together("p25", "p26"),
        InFrontRows(2, "p27", "p28"),
        Near("p1", "p29"),
    ];

    [Fact]
    public void Five_and_three_make_no_chessboard()
    {
        var diagnostic = Refused(Hall(4, 2), People(5, 3), NoNeighborsShare("Paper"));
        Assert.True(diagnostic.IsProved);
        Assert.Contains(
            "5 people must all be kept from each other, and the seats allow that for at most 4",
            diagnostic.Message,
            StringComparison.Ordinal
        );
        Assert.Contains("NoNeighborsShare('Paper')", diagnostic.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_people_for_one_tagged_seat_are_both_named()
    {
        var room = SeatingChart.FloorPlan("ooP").Legend('P', new LegendOptions { Tags = ["pc"] }).Build();
        var diagnostic = Refused(
            room,
            Roster.FromNames("Ada", "Bo", "Cem"),
            NeedsTag("pc", "Ada"),
            InFrontRows(1, "Bo"),
            NeedsTag("PC", "Cem")
        );
        Assert.Equal(["Ada", "Cem"], diagnostic.People.Select(person => person.Name));
        Assert.EndsWith("\n  NeedsTag('pc', Ada)\n  NeedsTag('PC', Cem)", diagnostic.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_rules_in_conflict_are_named()
    {
        SeatingRule[][] conflicts =
        [
            [Together("p0", "p1"), Apart("p1", "p0", "p2")],
            [Together("p0", "p1"), Together("p1", "p2")],
            [At("p0", "D1"), Together("p0", "p1"), InFrontRows(2, "p1")],
            [InFrontRows(1, "p0", "p1", "p2", "p3", "p4"), Apart("p0", "p1", "p2", "p3", "p4")],
            [Apart(Enumerable.Range(0, 9).Select(person => $"p{person}"))],
        ];
        Assert.All(conflicts, conflict =>
        {
            var diagnostic = Refused(Classroom, People(32), [.. Innocent[..7], .. conflict, .. Innocent[7..]]);
            Assert.Equal(conflict, diagnostic.Rules);
            Assert.True(diagnostic.IsProved);
        });
    }

    [Fact]
    public void A_small_conflict_in_a_large_exam_is_proved()
    {
        SeatingRule[] conflict = [NoNeighborsShare("Paper"), NextTo("p0", "p1")];
        var diagnostic = Refused(Hall(40, 25), People(250, 250, 250, 250), [Together("p3").Prefer(), InFrontRows(3, "p7"), .. conflict]);
        Assert.Equal(conflict, diagnostic.Rules);
        Assert.True(diagnostic.IsProved);
    }

    [Fact]
    public void A_search_that_only_gave_up_says_so()
    {
        // A ring of neighbours on a grid has an even length, which no argument of the planner's shows.
        var ring = Enumerable.Range(0, 41).Select(person => NextTo($"p{person}", $"p{(person + 1) % 41}"));
        var diagnostic = Assert.Throws<SeatingPlanException>(() =>
            SeatingPlan.Create(Hall(10, 10), People(41), ring, new PlanOptions { Effort = 0.02 })
        );
        Assert.False(diagnostic.IsProved);
        Assert.StartsWith("no plan was found", diagnostic.Message, StringComparison.Ordinal);
        Assert.InRange(diagnostic.Rules.Count, 1, 5);
        Assert.Equal(diagnostic.Rules.Count + 1, diagnostic.Message.Split('\n').Length);
    }

    [Fact]
    public void A_rule_that_names_something_unknown_says_what()
    {
        var (room, roster) = (Room("oxoo", "Lab").WithSeat("A4", "Ada Li"), Roster.FromNames("Ada Li", "Max Weiß", "Max Weiß"));
        (SeatingRule, string)[] cases =
        [
            (Apart("Ada", "Adda Li"), "'Adda Li' is not on the roster; did you mean 'Ada Li'?"),
            (At("Max Weiß", "A1"), "'Max Weiß' could be any of 2 people called Max Weiß; give them ids"),
            (At("Ada", "Z9"), "the room has no seat 'Z9'"),
            (At("Ada", "A2"), "blocked"),
            (At("Ada", "A1"), "the chart, which has Ada Li on 'A4'"),
            (InRoom("Lap", "Ada"), "did you mean 'Lab'?"),
            (NeedsTag("pc", "Ada"), "any such seat is missing"),
            (Balance("Paper"), "the roster has no column 'Paper'"),
            (Near("Ada", "Ada Li"), "two different people"),
        ];
        Assert.All(cases, pair => Assert.Contains(pair.Item2, Refused(room, roster, pair.Item1).Message, StringComparison.Ordinal));
        Assert.Contains(
            "use SeatingRule.At with an id",
            Refused(room.WithSeat("A1", "Max Weiß"), roster).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Numbers_out_of_range_are_refused_at_once()
    {
        Func<object>[] wrong =
        [
            () => Apart().Prefer(-1),
            () => Apart().Prefer(double.NaN),
            () => Near("a", "b", 1e9 + 1),
            () => MinDistance(double.NaN),
            () => InFrontRows(0),
            () => new PlanOptions { Effort = 0 },
            () => new PlanOptions { Effort = 1001 },
            () => new PlanOptions { ReserveSeats = -1 },
        ];
        Assert.All(wrong, make => Assert.Throws<ArgumentOutOfRangeException>(make));
    }

    [Fact]
    public void A_number_cast_to_an_option_is_refused_with_the_values_to_use()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>("Fill", () => new PlanOptions { Fill = (RoomFill)9 });

        Assert.StartsWith(
            "RoomFill has no such value; use InOrder, Evenly, Fewest or Alphabetical.",
            error.Message,
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentOutOfRangeException>("Packing", () => new PlanOptions { Packing = (PlanPacking)9 });
        Assert.Throws<ArgumentOutOfRangeException>("Sequence", () => new PlanOptions { Sequence = (PlanSequence)9 });
    }

    private static SeatingPlanException Refused(SeatingChart room, Roster roster, params SeatingRule[] rules) =>
        Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, roster, rules));
}
