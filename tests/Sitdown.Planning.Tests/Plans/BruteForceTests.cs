using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>Compares the planner with trying every seating, under rules that are written out again here from their documented meaning.</summary>
public class BruteForceTests
{
    [Theory]
    [InlineData(600, 3, 6, "AA.o/BB.o", "AAA/oxo/o.o", "AA/AA/oo", "ooo/.../AAB")]
    [InlineData(60, 6, 6, "AA.BBo/CCo.DD/o.....", "AAAo/AAAo/BBCC")]
    public void The_planner_finds_the_same_feasibility_and_best_cost(int problems, int fewest, int most, params string[] rooms) =>
        Compare(problems, fewest, most, Array.ConvertAll(rooms, plan => Room(plan)), (seat, _) => new Seat(seat));

    [Fact]
    public void It_does_so_in_measured_rooms()
    {
        var desk = new DeskOptions
        {
            X = 2,
            Y = 1,
            Seats = 2,
        };
        var block = new SeatBlockOptions
        {
            X = 2.5,
            Y = 2,
            Radius = 2,
            SeatsPerRow = [3, 4],
        };
        var round = new TableOptions
        {
            X = 1.5,
            Y = 2,
            Seats = 5,
        };
        ChartBuilder[] rooms =
        [
            SeatingChart.Measured(6, 5).Desk(desk with { RepeatY = 2, StepY = 1.4 }).Desk(desk with { X = 3.7, Seats = 3, Angle = 30 }),
            SeatingChart.Measured(6, 5).SeatBlock(block),
            SeatingChart.Measured(6, 5).RoundTable(round).Chair("a", 3.2, 1).Chair("b", 3.8, 1.1, 10),
            SeatingChart.Measured(6, 5).Desk(desk with { Y = 2, Seats = 6, Angle = -20, Chairs = (RoomSide)15 }).Chair("a", 4, 4),
            SeatingChart.Measured(6, 5).SeatBlock(block with { SeatsPerRow = [4, 4], Radius = null, Omit = "B2" }),
        ];

        Compare(300, 3, 6, Array.ConvertAll(rooms, room => room.Build()), (seat, room) => new Seat(seat, room));
    }

    private static void Compare(int problems, int fewest, int most, SeatingChart[] rooms, Func<ChartSeat, SeatingChart, Seat> describe)
    {
        var seatsOf = rooms.ToDictionary(
            room => room,
            room => room.Seats.Where(seat => !seat.IsBlocked).Select(seat => describe(seat, room)).ToArray()
        );
        var feasible = 0;
        for (var seed = 0; seed < problems; seed++)
        {
            var random = new Random(seed);
            var (room, count) = (rooms[seed % rooms.Length], random.Next(fewest, most + 1));
            var roster = People(count / 3, count / 3, count - (2 * (count / 3)));
            var rules = Enumerable.Range(0, random.Next(2, 9)).Select(_ => RandomRule(random, room, roster)).ToArray();
            var previous = seed % 4 == 0 ? SeatingPlan.Create(room, People(count - 1), options: Seed(seed)) : null;
            var best = Best(seatsOf[room], count, rules, previous);
            var context = $"seed {seed}: {string.Join(", ", rules.Select(rule => $"{rule.Rule} {rule.Rule.Weight}"))}";
            try
            {
                var plan = SeatingPlan.Create(
                    room,
                    roster,
                    rules.Select(rule => rule.Rule),
                    new PlanOptions { Seed = seed, Previous = previous }
                );
                var found = (previous is null ? 0 : plan.MovedSince(previous), plan.Cost);
                Assert.True((found.Item1, Rounded(found.Cost)) == best, $"{found} is not {best}; {context}");
                Assert.Equal(
                    Rounded(plan.Cost),
                    Cost(rules, [.. plan.Assignments.Select(seated => seatsOf[room].Single(seat => seat.Label == seated.Seat.Label))])
                );
                feasible++;
            }
            catch (SeatingPlanException diagnostic)
            {
                Assert.True(best is null && diagnostic.IsProved, $"{diagnostic.Message}; {context}");
                Assert.Null(Best(seatsOf[room], count, Array.FindAll(rules, rule => diagnostic.Rules.Contains(rule.Rule)), null));
            }
        }

        Assert.InRange(feasible, problems / 3, problems - 2);
    }

    private static (int Moves, double Cost)? Best(Seat[] usable, int people, Judged[] rules, SeatingPlan? previous)
    {
        var seats = usable.ToArray();
        var homes = previous?.Assignments.Select(seated => seated.Seat.Label).ToArray() ?? [];
        var best = (Moves: int.MaxValue, Cost: 0.0);
        void Extend(int person, int moves)
        {
            if (person == people)
            {
                best = Cost(rules, seats) is var cost && double.IsFinite(cost) && (moves, cost).CompareTo(best) < 0 ? (moves, cost) : best;
            }

            for (var other = person; other < seats.Length && person < people && moves <= best.Moves; other++)
            {
                (seats[person], seats[other]) = (seats[other], seats[person]);
                Extend(person + 1, moves + (person < homes.Length && homes[person] != seats[person].Label ? 1 : 0));
                (seats[person], seats[other]) = (seats[other], seats[person]);
            }
        }

        Extend(0, 0);
        return best.Moves == int.MaxValue ? null : best;
    }

    private static double Cost(Judged[] rules, Seat[] seats)
    {
        var cost = 0.0;
        for (var i = 0; i < rules.Length && double.IsFinite(cost); i++)
        {
            cost += rules[i].Cost(seats);
        }

        return Rounded(cost);
    }

    /// <summary>Costs on a grid are whole quarters. In a measured room, the last digits of a sum depend on its order.</summary>
    private static double Rounded(double cost) => Math.Round(cost, 4);

    private static Judged RandomRule(Random random, SeatingChart room, Roster roster)
    {
        var order = Enumerable.Range(0, roster.People.Count).ToArray();
        random.Shuffle(order);
        var (a, b, c, weight, label) = (
            order[0],
            order[1],
            order[2],
            random.Next(1, 40) / 4.0,
            room.Seats[random.Next(room.Seats.Count)].Label
        );
        var papers = roster.People.Select(person => person["Paper"]).ToArray();
        var samePaper = order.SelectMany(p => order.Where(q => p < q && papers[p] == papers[q]).Select(q => (p, q))).ToArray();
        bool IsMixed(Seat[] s) =>
            order
                .GroupBy(p => s[p].Table)
                .All(table =>
                    papers
                        .Distinct()
                        .All(paper =>
                            Math.Abs(
                                table.Count(p => papers[p] == paper)
                                    - (table.Count() * papers.Count(other => other == paper) / (double)papers.Length)
                            ) < 0.999
                        )
                );
        (SeatingRule Rule, Func<Seat[], bool>? Holds)[] kinds =
        [
            (SeatingRule.At($"p{a}", label), s => s[a].Label == label),
            (SeatingRule.InFrontRows(1, $"p{a}", $"p{b}"), s => s[a].IsInFront && s[b].IsInFront),
            (SeatingRule.Together($"p{a}", $"p{b}"), s => s[a].Table == s[b].Table),
            (SeatingRule.Together($"p{a}", $"p{b}", $"p{c}"), s => s[a].Table == s[b].Table && s[b].Table == s[c].Table),
            (SeatingRule.NextTo($"p{a}", $"p{b}"), s => s[a].IsNextTo(s[b])),
            (SeatingRule.Apart($"p{a}", $"p{b}"), s => !s[a].Touches(s[b])),
            (SeatingRule.Apart($"p{a}", $"p{b}", $"p{c}"), s => !s[a].Touches(s[b]) && !s[a].Touches(s[c]) && !s[b].Touches(s[c])),
            (SeatingRule.MinDistance(2, $"p{a}", $"p{b}"), s => double.Hypot(s[a].X - s[b].X, s[a].Y - s[b].Y) >= 2),
            (SeatingRule.NoNeighborsShare("Paper"), s => Array.TrueForAll(samePaper, pair => !s[pair.p].IsNextTo(s[pair.q]))),
            (SeatingRule.Near($"p{a}", $"p{b}", weight), null),
            (SeatingRule.Near($"p{a}", $"p{b}", weight), null),
            (SeatingRule.Balance("Paper"), IsMixed),
        ];

        // Judging a balance is too slow for the larger rooms.
        var (rule, holds) = kinds[random.Next(kinds.Length - (room.Seats.Count > 8 ? 1 : 0))];
        return holds is null ? new Judged(rule, s => weight * s[a].Steps(s[b]))
            : random.Next(2) == 0 ? new Judged(rule, s => holds(s) ? 0 : double.PositiveInfinity)
            : new Judged(rule.Prefer(weight), s => holds(s) ? 0 : weight);
    }

    private sealed record Judged(SeatingRule Rule, Func<Seat[], double> Cost);

    /// <summary>On a grid, all is worked out from the cells. In a measured room, who is close to whom is taken from the chart.</summary>
    private sealed class Seat
    {
        private readonly string[]? _neighbors;
        private readonly string[]? _touching;

        public Seat(ChartSeat seat)
        {
            Label = seat.Label;
            X = seat.Column;
            Y = seat.Row;
            IsInFront = seat.Label[0] == 'A';
            Table = seat.Table;
        }

        public Seat(ChartSeat seat, SeatingChart measuredRoom)
            : this(seat)
        {
            _neighbors = [.. seat.Neighbors.Select(other => other.Label)];
            _touching = [.. measuredRoom.Seats.Select(other => other.Label).Where(label => CannotBeApart(measuredRoom, label))];
            X = seat.X / 0.6;
            Y = seat.Y / 0.6;
            IsInFront = seat.Row == measuredRoom.Rows;
        }

        public string Label { get; }

        public double X { get; }

        public double Y { get; }

        public bool IsInFront { get; }

        public ChartTable Table { get; }

        public double Steps(Seat other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);

        public bool IsNextTo(Seat other) => _neighbors?.Contains(other.Label) ?? Steps(other) == 1;

        public bool Touches(Seat other) =>
            Table == other.Table || (_touching?.Contains(other.Label) ?? (Math.Abs(X - other.X) <= 1 && Math.Abs(Y - other.Y) <= 1));

        private bool CannotBeApart(SeatingChart room, string other)
        {
            SeatingRule[] rules = [SeatingRule.At("p0", Label), SeatingRule.At("p1", other), SeatingRule.Apart("p0", "p1").Prefer(1)];
            return other == Label || SeatingPlan.Create(room, People(2), rules).Cost > 0;
        }
    }
}
