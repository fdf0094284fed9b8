using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>
/// Compares the planner with trying every seating, under the rules as <see cref="BruteForceRules"/> writes them out again.
/// </summary>
public class BruteForceTests
{
    [Theory]
    [InlineData(600, 3, 6, "AA.o/BB.o", "AAA/oxo/o.o", "AA/AA/oo", "ooo/.../AAB")]
    [InlineData(60, 6, 6, "AA.BBo/CCo.DD/o.....", "AAAo/AAAo/BBCC")]
    public void The_planner_finds_the_same_feasibility_and_best_cost(int problems, int fewest, int most, params string[] rooms) =>
        Compare(problems, fewest, most, Array.ConvertAll(rooms, plan => new[] { Room(plan) }), RoomGeometry.Cells);

    [Fact]
    public void It_does_so_in_seat_maps_and_in_several_rooms()
    {
        SeatingChart[][] venues =
        [
            [SeatingChart.SeatMap("B1,B3,,B2\n,A1,A3,A2").Build()],
            [Room("AA/oo"), Room("AAA")],
            [Room("oo"), Room("AA/AA"), Room("o")],
        ];
        Compare(300, 3, 6, venues, RoomGeometry.Cells);
    }

    [Fact]
    public void It_does_so_at_round_tables_and_in_rows()
    {
        SeatingChart[][] venues =
        [
            [SeatingChart.Free(10).RoundTable(new TableOptions { Seats = 5 }).RoundTable(new TableOptions { Seats = 2 }).Build()],
            [SeatingChart.Free(4).HTable(new TableOptions { Span = 3 }).VTable(new TableOptions { Span = 3 }).Build()],
            [SeatingChart.Simple().Row(["", ""], [""]).Row(["", "", "", ""]).Build()],
        ];
        Compare(200, 3, 6, venues, RoomGeometry.Grid);
    }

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

        Compare(400, 3, 6, Array.ConvertAll(rooms, room => new[] { room.Build() }), RoomGeometry.Measured);
    }

    /// <summary>Rooms that are small enough get half as many problems again, most of whose rules are functions.</summary>
    private static void Compare(int problems, int fewest, int most, SeatingChart[][] venues, RoomGeometry geometry)
    {
        Compare(problems, fewest, most, venues, geometry, usesForms: false);
        if (Array.FindAll(venues, rooms => rooms.Sum(room => room.Seats.Count) <= 9) is [_, ..] small)
        {
            Compare(problems / 2, fewest, Math.Min(most, 5), small, geometry, usesForms: true);
        }
    }

    private static void Compare(int problems, int fewest, int most, SeatingChart[][] venues, RoomGeometry geometry, bool usesForms)
    {
        venues = Array.ConvertAll(venues, rooms => rooms.Select(WithTitleAndTags).ToArray());
        var seatsOf = venues.ToDictionary(rooms => rooms, rooms => BruteForceSeat.AllOf(rooms, geometry));
        var feasible = 0;
        for (var seed = 0; seed < problems; seed++)
        {
            var random = new Random(seed);
            var rooms = venues[seed % venues.Length];
            var seats = seatsOf[rooms];
            var count = random.Next(fewest, most + 1);
            var roster = People(count / 3, count / 3, count - (2 * (count / 3)));
            var maker = new BruteForceRules(random, rooms, seats, roster, geometry, usesForms);
            var rules = Enumerable.Range(0, random.Next(2, 8)).Select(_ => maker.Next()).ToArray();
            var previous = random.Next(4) == 0 ? SeatingPlan.Create(rooms, People(count - 1), options: Seed(seed)) : null;
            var options = RandomOptions(random, rules) with { Seed = seed, Previous = previous };
            var best = Best(seats, count, rules, previous is null ? [] : BruteForceSeat.TakenIn(previous, seats));
            var context = $"seed {seed}: {string.Join(", ", rules.Select(rule => $"{rule.Rule} {rule.Rule.Weight}"))}";
            CompareCheck(SeatingPlan.Create(rooms, roster, options: Seed(seed)), rules, seats, context);
            try
            {
                var plan = SeatingPlan.Create(rooms, roster, rules.Select(rule => rule.Rule), options);

                var found = (Moves: previous is null ? 0 : plan.MovedSince(previous), plan.Cost);
                Assert.True(found.Moves == best?.Moves && AreEqual(found.Cost, best.Value.Cost), $"{found} is not {best}; {context}");
                Assert.True(AreEqual(plan.Cost, Cost(rules, BruteForceSeat.TakenIn(plan, seats))), context);
                feasible++;
            }
            catch (SeatingPlanException diagnostic)
            {
                Assert.True(best is null && diagnostic.IsProved, $"{diagnostic.Message}; {context}");
                Assert.Null(Best(seats, count, Array.FindAll(rules, rule => diagnostic.Rules.Contains(rule.Rule)), []));
            }
        }

        Assert.InRange(feasible, problems / 3, problems - 2);
    }

    private static SeatingChart WithTitleAndTags(SeatingChart room, int index)
    {
        var tagged = room
            .Seats.Where((_, place) => place % 3 == 0)
            .ToDictionary(seat => seat.Label, _ => new SeatOptions { Tags = ["left"] });
        return room.WithTitle($"Room {index}").WithSeats(tagged);
    }

    /// <summary>Options that may change which of the best plans is chosen, but never how good it is.</summary>
    private static PlanOptions RandomOptions(Random random, JudgedRule[] rules)
    {
        var options = new PlanOptions
        {
            Fill = (RoomFill)random.Next(3),
            Packing = (PlanPacking)random.Next(3),
            Sequence = (PlanSequence)random.Next(4),
        };

        // A rotation yields to the packing and the sequence.
        var rotates = Array.Exists(rules, rule => rule.Rule.ToString().StartsWith("RotateRows", StringComparison.Ordinal));
        return random.Next(2) == 0 && !rotates ? options : new PlanOptions();
    }

    /// <summary>A plan that was made with no rules breaks some of them, and Check must find just those.</summary>
    private static void CompareCheck(SeatingPlan plan, JudgedRule[] rules, BruteForceSeat[] seats, string context)
    {
        var taken = BruteForceSeat.TakenIn(plan, seats);
        var broken = rules.Where(rule => rule.CanBeBroken && rule.Cost(taken) > 0);
        var expected = broken.Select(rule => ((SeatingRule?)rule.Rule, rule.Rule.Weight is null ? 0 : rule.Cost(taken)));
        var found = plan.Check(rules.Select(rule => rule.Rule)).Select(wish => (wish.Rule, wish.Cost));
        Assert.True(expected.SequenceEqual(found), $"Check differs; {context}");
    }

    private static (int Moves, double Cost)? Best(BruteForceSeat[] usable, int people, JudgedRule[] rules, BruteForceSeat[] homes)
    {
        var seats = usable.ToArray();
        var best = (Moves: int.MaxValue, Cost: 0.0);
        void Extend(int person, int moves)
        {
            if (person == people)
            {
                var cost = Cost(rules, seats);
                best = double.IsFinite(cost) && (moves, cost).CompareTo(best) < 0 ? (moves, cost) : best;
                return;
            }

            for (var other = person; other < seats.Length && moves <= best.Moves; other++)
            {
                (seats[person], seats[other]) = (seats[other], seats[person]);
                Extend(person + 1, moves + (person < homes.Length && homes[person] != seats[person] ? 1 : 0));
                (seats[person], seats[other]) = (seats[other], seats[person]);
            }
        }

        Extend(0, 0);
        return best.Moves == int.MaxValue ? null : best;
    }

    private static double Cost(JudgedRule[] rules, BruteForceSeat[] seats)
    {
        var cost = 0.0;
        for (var i = 0; i < rules.Length && double.IsFinite(cost); i++)
        {
            cost += rules[i].Cost(seats);
        }

        return cost;
    }

    /// <summary>In a measured room, the last digits of a sum depend on its order.</summary>
    private static bool AreEqual(double first, double second) => Math.Abs(first - second) < 5e-5;
}
