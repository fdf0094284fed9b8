using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>Rules in a curved theatre of 342 seats, judged by the seats' coordinates and labels alone.</summary>
public class MeasuredRuleTests
{
    // The arcs have their centre here, and their first row is 6 m from it.
    private const double CenterX = 15;
    private const double CenterY = 1;

    private static readonly SeatingChart Theatre = SeatingChart
        .Measured(30, 19)
        .SeatBlock(Block("M", 15, 7, 0, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18))
        .SeatBlock(Block("L", 10.985, 5.459, -42, 5, 5, 6, 7, 7, 8, 8, 9, 9, 10, 11, 11))
        .SeatBlock(Block("R", 19.015, 5.459, 42, 5, 5, 6, 7, 7, 8, 8, 9, 9, 10, 11, 11))
        .Build();

    [Theory]
    [InlineData(86, 86, 85, 85)]
    [InlineData(100, 100, 100)]
    [InlineData(110, 110)]
    public void Nobody_beside_in_front_or_behind_writes_the_same_paper(params int[] papers)
    {
        var plan = SeatingPlan.Create(Theatre, People(papers), [SeatingRule.NoNeighborsShare("Paper")]);

        Assert.Equal((342, 12), (Theatre.Seats.Count, Theatre.Rows));
        Assert.DoesNotContain(Pairs(plan), pair =>
            pair.A.Person["Paper"] == pair.B.Person["Paper"] && AreAdjacent(pair.A.Seat, pair.B.Seat)
        );
        Assert.Contains(Pairs(plan), pair => AreAdjacent(pair.A.Seat, pair.B.Seat));
    }

    [Fact]
    public void A_full_house_on_one_paper_is_refused()
    {
        var error = Assert.Throws<SeatingPlanException>(() =>
            SeatingPlan.Create(Theatre, People(342), [SeatingRule.NoNeighborsShare("Paper")])
        );

        Assert.True(error.IsProved);
    }

    [Fact]
    public void Every_other_seat_is_counted_anew_after_each_aisle()
    {
        var odd = Theatre.Seats.Where(seat => (seat.Label[^1] - '0') % 2 == 1).Select(seat => seat.Label).ToHashSet();

        var plan = SeatingPlan.Create(Theatre, People(odd.Count), [SeatingRule.EveryOtherSeat()]);

        Assert.Equal(odd, plan.Assignments.Select(seated => seated.Seat.Label).ToHashSet());
    }

    [Fact]
    public void Rows_are_the_arcs_from_the_front()
    {
        var inOddRows = Theatre.Seats.Count(seat => RowOf(seat) % 2 == 1);
        var inTwoRows = Theatre.Seats.Count(seat => RowOf(seat) <= 2);
        var roster = People(inTwoRows);

        var alternate = SeatingPlan.Create(Theatre, People(inOddRows), [SeatingRule.EveryOtherRow()]);
        var front = SeatingPlan.Create(Theatre, roster, [SeatingRule.InFrontRows(2, roster.People.Select(person => person.Id))]);

        Assert.All(alternate.Assignments, seated => Assert.Equal(1, RowOf(seated.Seat) % 2));
        Assert.All(front.Assignments, seated => Assert.InRange(RowOf(seated.Seat), 1, 2));
    }

    [Fact]
    public void A_distance_counts_sixty_centimetres_as_a_seat()
    {
        var pair = SeatingChart.Measured(20, 9).Unit(RoomUnit.Feet).Chair("a", 2, 2).Chair("b", 2 + (1.2 / 0.3048), 2).Build();

        var plan = SeatingPlan.Create(Theatre, People(50), [SeatingRule.MinDistance(2.5)]);

        Assert.InRange(Pairs(plan).Min(both => Distance(both.A.Seat, both.B.Seat)), 1.5 - 1e-5, 1.8);
        Assert.Equal(2, SeatingPlan.Create(pair, People(2), [SeatingRule.MinDistance(2), SeatingRule.Near("p0", "p1")]).Cost, 1e-9);
        Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(pair, People(2), [SeatingRule.MinDistance(2.01)]));
    }

    [Fact]
    public void People_sit_near_next_to_and_apart()
    {
        SeatingRule[] rules =
        [
            SeatingRule.Near("p0", "p1"),
            SeatingRule.NextTo("p2", "p3"),
            SeatingRule.Apart(Enumerable.Range(10, 50).Select(person => $"p{person}")),
        ];

        var seats = SeatingPlan.Create(Theatre, People(300), rules).Assignments.Select(seated => seated.Seat).ToArray();

        Assert.InRange(Distance(seats[0], seats[1]), 0.5, 0.56);
        Assert.InRange(Distance(seats[2], seats[3]), 0.5, 1.02);
        var apart = seats[10..60];
        Assert.All(apart, seat => Assert.DoesNotContain(apart, other => other != seat && Distance(seat, other) < 1.09));
    }

    [Fact]
    public void A_new_rule_moves_few_and_new_neighbours_are_new()
    {
        var before = SeatingPlan.Create(Theatre, People(300));
        var taken = before.Assignments[1].Seat.Label;
        var earlier = Pairs(before).Where(pair => AreAdjacent(pair.A.Seat, pair.B.Seat)).Select(IdsOf).ToHashSet();

        var after = SeatingPlan.Create(Theatre, People(300), [SeatingRule.At("p0", taken)], new PlanOptions { Previous = before });
        var mixed = SeatingPlan.Create(Theatre, People(300), [SeatingRule.NewNeighbors(before)]);

        Assert.Equal(2, after.MovedSince(before));
        Assert.DoesNotContain(Pairs(mixed), pair => AreAdjacent(pair.A.Seat, pair.B.Seat) && earlier.Contains(IdsOf(pair)));
    }

    [Fact]
    public void The_plan_is_the_same_on_every_processor()
    {
        SeatingRule[] rules = [SeatingRule.NoNeighborsShare("Paper"), SeatingRule.MinDistance(9, "p0", "p1"), SeatingRule.Near("p0", "p1")];

        var plan = SeatingPlan.Create(Theatre, People(80, 80, 80), rules, Seed(7));

        Assert.Equal(
            "LG3 MD2 MF5 RH3 MA1 RD4 RK6 LE2 MH4 LL3",
            string.Join(' ', plan.Assignments.Take(10).Select(seated => seated.Seat.Label))
        );
        Assert.Equal(11.502019412468858, plan.Cost);
    }

    private static SeatBlockOptions Block(string prefix, double x, double y, double angle, params int[] seatsPerRow) =>
        new()
        {
            X = x,
            Y = y,
            Angle = angle,
            Radius = 6,
            Prefix = prefix,
            SeatsPerRow = seatsPerRow,
        };

    private static IEnumerable<(SeatAssignment A, SeatAssignment B)> Pairs(SeatingPlan plan) =>
        plan.Assignments.SelectMany((first, index) => plan.Assignments.Skip(index + 1).Select(second => (first, second)));

    private static (string, string) IdsOf((SeatAssignment A, SeatAssignment B) pair) => (pair.A.Person.Id, pair.B.Person.Id);

    private static double Distance(ChartSeat a, ChartSeat b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static int RowOf(ChartSeat seat) => 1 + (int)Math.Round((double.Hypot(seat.X - CenterX, seat.Y - CenterY) - 6) / 0.9);

    /// <summary>The next seat of a row, or one in the next row that is less than two thirds of a seat to the side.</summary>
    private static bool AreAdjacent(ChartSeat a, ChartSeat b) => Distance(a, b) < (RowOf(a) == RowOf(b) ? 0.8 : 0.97);
}
