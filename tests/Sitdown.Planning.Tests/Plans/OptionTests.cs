using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class OptionTests
{
    private static readonly PlanOptions Snake = new() { Sequence = PlanSequence.SnakeByColumn };
    private static readonly PlanOptions Front = new() { Packing = PlanPacking.Front };
    private static readonly PlanOptions Fewest = new() { Fill = RoomFill.Fewest };

    [Theory]
    [InlineData(PlanSequence.ByRow, PlanPacking.Random, "A1 A2 A3 B1 B2")]
    [InlineData(PlanSequence.ByColumn, PlanPacking.Random, "A1 B1 C1 A2 B2")]
    [InlineData(PlanSequence.SnakeByColumn, PlanPacking.Random, "A1 B1 C1 C2 B2")]
    [InlineData(PlanSequence.SnakeByColumn, PlanPacking.Front, "A1 B1 B2 A2 A3")]
    [InlineData(PlanSequence.ByRow, PlanPacking.Spread, "A1 A3 B2 C1 C3")]
    public void People_sit_in_the_order_of_the_roster_in_every_kind_of_room(PlanSequence sequence, PlanPacking packing, string expected)
    {
        var block = new SeatBlockOptions
        {
            X = 3,
            Y = 1,
            Rows = 3,
            Seats = 3,
            Spacing = 0.9,
        };
        SeatingChart[] rooms =
        [
            Hall(3, 3),
            SeatingChart.SeatMap("C1 C2 C3\nB1 B2 B3\nA1 A2 A3").Build(),
            SeatingChart.Measured(6, 5).SeatBlock(block).Build(),
        ];
        var options = new PlanOptions { Sequence = sequence, Packing = packing };

        Assert.All(rooms, room => Assert.Equal(expected, Labels(SeatingPlan.Create(room, People(5), options: options))));
    }

    [Fact]
    public void A_snake_turns_at_each_column_that_is_used() =>
        Assert.Equal("A1 B1 B3 A3 A5 B5", Labels(SeatingPlan.Create(Hall(5, 2), People(6), [EveryOtherSeat()], Snake)));

    [Fact]
    public void Those_with_a_seat_of_their_own_leave_the_order_of_the_others_alone()
    {
        var hall = SeatingChart.FloorPlan("ooL\nooL\nooo").Legend('L', new LegendOptions { Tags = ["left"] }).Build();
        SeatingRule[] rules = [ReserveTag("left", person => person.Id == "p2"), At("p5", "A1")];

        Assert.Equal("B1 C1 B3 C2 B2 A1 A2 A3", Labels(SeatingPlan.Create(hall, People(8), rules, Snake)));
    }

    [Theory]
    [InlineData(50, 50)]
    [InlineData(45, 30, 20)]
    [InlineData(20, 20, 30, 30)]
    public void Papers_that_may_not_meet_are_each_in_order(params int[] papers)
    {
        var options = new PlanOptions { Sequence = PlanSequence.ByRow };
        var plan = SeatingPlan.Create(Hall(10, 10), People(papers), [NoNeighborsShare("Paper")], options);

        foreach (var paper in plan.Assignments.GroupBy(seated => seated.Person["Paper"], seated => (-seated.Seat.Row, seated.Seat.Column)))
        {
            Assert.Equal(paper.Order(), paper);
        }
    }

    [Theory]
    [InlineData(6, 25, 25, 10)]
    [InlineData(6, 30, 30)]
    [InlineData(8, 40, 10, 5)]
    public void The_spare_seats_stay_at_the_back_as_far_as_the_rules_allow(int rows, params int[] papers)
    {
        var plan = SeatingPlan.Create(Hall(10, 12), People(papers), [NoNeighborsShare("Paper"), Apart("p0", "p41")], Front);

        Assert.Equal(13 - rows, plan.Assignments.Min(seated => seated.Seat.Row));
    }

    [Fact]
    public void Rows_rotate_among_the_seats_in_front()
    {
        var room = Room("AA.BBB.AA/BB.AA.BB./AA.BB.AA./BB.AA.BB.");
        var months = new List<SeatingPlan>();
        while (months.Count < 7)
        {
            months.Add(SeatingPlan.Create(room, People(21), [RotateRows(months), NoneAlone()], Front with { Seed = months.Count }));
        }

        Assert.All(months, month => Assert.Equal(3, month.Assignments.Count(seated => seated.Seat.Row == 1)));
        Assert.All(months.SelectMany(month => month.Assignments).CountBy(seated => (seated.Person.Id, seated.Seat.Row)), row =>
            Assert.InRange(row.Value, 1, row.Key.Row == 1 ? 2 : 3)
        );
    }

    [Fact]
    public void A_wish_counts_for_more_than_the_packing()
    {
        var plan = SeatingPlan.Create(Hall(6, 6), People(13), [At("p3", "F6").Prefer(0.01), Beside("p1", "p2").Prefer()], Front);

        Assert.Equal(0, plan.Cost);
        Assert.Equal("AAAAAABBBBBBF", string.Concat(plan.Assignments.Select(seated => seated.Seat.Label[0]).Order()));
    }

    [Theory]
    [InlineData(9, 4)]
    [InlineData(25, 2)]
    [InlineData(41, 1.4)]
    public void Spread_people_are_as_far_apart_as_they_can_be(int people, double distance)
    {
        var plan = SeatingPlan.Create(Hall(9, 9), People(people), options: new PlanOptions { Packing = PlanPacking.Spread });

        Assert.Empty(plan.Check(MinDistance(distance)));
    }

    [Theory]
    [InlineData(15, 15, 0, 0, 0)]
    [InlineData(50, 0, 0, 50, 0)]
    [InlineData(100, 20, 0, 80, 0)]
    [InlineData(110, 0, 37, 73, 0)]
    [InlineData(130, 0, 0, 74, 56)]
    public void The_fewest_rooms_are_the_earliest_that_will_do_and_are_filled_evenly(int people, params int[] expected)
    {
        SeatingChart[] rooms = [Hall(10, 2), Hall(10, 4), Hall(10, 8), Hall(10, 6)];

        Assert.Equal(expected, SeatingPlan.Create(rooms, People(people), options: Fewest).Counts());
    }

    [Fact]
    public void The_fewest_rooms_allow_for_the_rules()
    {
        SeatingChart[] rooms = [.. Enumerable.Range(0, 8).Select(room => Hall(10, 6, $"R{room}"))];
        int[] Counts(Roster roster, params SeatingRule[] rules) => SeatingPlan.Create(rooms, roster, rules, Fewest).Counts();

        Assert.Equal([13, 13, 13, 13, 0, 0, 0, 0], Counts(People(52), MinDistance(2)));
        Assert.Equal([30, 30, 30, 0, 0, 0, 0, 0], Counts(People(75, 15), NoNeighborsShare("Paper")));
        Assert.Equal([45, 0, 0, 0, 0, 0, 45, 0], Counts(People(90), InRoom("R6", "p0")));
        Assert.Equal([40, 40, 0, 0, 0, 0, 0, 1], Counts(People(81), ReserveRoom("R7", person => person.Id == "p0")));
    }

    [Fact]
    public void Rooms_fill_evenly_beside_one_that_is_reserved()
    {
        SeatingChart[] rooms = [Hall(10, 10), Hall(10, 5), Hall(10, 3, "Quiet")];
        SeatingRule[] rules = [ReserveRoom("Quiet", person => person["Paper"] == "paper 1")];

        Assert.Equal([60, 30, 4], SeatingPlan.Create(rooms, People(90, 4), rules, new PlanOptions { Fill = RoomFill.Evenly }).Counts());
    }

    private static string Labels(SeatingPlan plan) => string.Join(' ', plan.Assignments.Select(seated => seated.Seat.Label));
}
