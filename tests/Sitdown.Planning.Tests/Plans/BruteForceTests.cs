using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>Compares the planner with trying every seating, under rules that are written out again here from their documented meaning.</summary>
public class BruteForceTests
{
    [Theory]
    [InlineData(600, 3, 6, "AA.o/BB.o", "AAA/oxo/o.o", "AA/AA/oo", "ooo/.../AAB")]
    [InlineData(60, 6, 6, "AA.BBo/CCo.DD/o.....", "AAAo/AAAo/BBCC")]
    public void The_planner_finds_the_same_feasibility_and_best_cost(int problems, int fewest, int most, params string[] rooms)
    {
        var feasible = 0;
        for (var seed = 0; seed < problems; seed++)
        {
            var random = new Random(seed);
            var (room, count) = (Room(rooms[seed % rooms.Length]), random.Next(fewest, most + 1));
            var roster = People(count / 3, count / 3, count - (2 * (count / 3)));
            var rules = Enumerable.Range(0, random.Next(2, 9)).Select(_ => RandomRule(random, room, roster)).ToArray();
            var previous = seed % 4 == 0 ? SeatingPlan.Create(room, People(count - 1), options: Seed(seed)) : null;
            var best = Best(room, count, rules, previous);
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
                Assert.True(found == best, $"{found} is not {best}; {context}");
                Assert.Equal(plan.Cost, Cost(rules, [.. plan.Assignments.Select(seated => new Seat(seated.Seat))]));
                feasible++;
            }
            catch (SeatingPlanException diagnostic)
            {
                Assert.True(best is null && diagnostic.IsProved, $"{diagnostic.Message}; {context}");
                Assert.Null(Best(room, count, Array.FindAll(rules, rule => diagnostic.Rules.Contains(rule.Rule)), null));
            }
        }

        Assert.InRange(feasible, problems / 3, problems - 2);
    }

    private static (int Moves, double Cost)? Best(SeatingChart room, int people, Judged[] rules, SeatingPlan? previous)
    {
        var seats = room.Seats.Where(seat => !seat.IsBlocked).Select(seat => new Seat(seat)).ToArray();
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

        return cost;
    }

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
            (SeatingRule.InFrontRows(1, $"p{a}", $"p{b}"), s => s[a].Label[0] == 'A' && s[b].Label[0] == 'A'),
            (SeatingRule.Together($"p{a}", $"p{b}"), s => s[a].Table == s[b].Table),
            (SeatingRule.Together($"p{a}", $"p{b}", $"p{c}"), s => s[a].Table == s[b].Table && s[b].Table == s[c].Table),
            (SeatingRule.NextTo($"p{a}", $"p{b}"), s => s[a].Steps(s[b]) == 1),
            (SeatingRule.Apart($"p{a}", $"p{b}"), s => !s[a].Touches(s[b])),
            (SeatingRule.Apart($"p{a}", $"p{b}", $"p{c}"), s => !s[a].Touches(s[b]) && !s[a].Touches(s[c]) && !s[b].Touches(s[c])),
            (SeatingRule.MinDistance(2, $"p{a}", $"p{b}"), s => double.Hypot(s[a].Column - s[b].Column, s[a].Row - s[b].Row) >= 2),
            (SeatingRule.NoNeighborsShare("Paper"), s => Array.TrueForAll(samePaper, pair => s[pair.p].Steps(s[pair.q]) > 1)),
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

    private sealed class Seat(ChartSeat seat)
    {
        public string Label { get; } = seat.Label;

        public int Column { get; } = seat.Column;

        public int Row { get; } = seat.Row;

        public ChartTable Table { get; } = seat.Table;

        public int Steps(Seat other) => Math.Abs(Column - other.Column) + Math.Abs(Row - other.Row);

        public bool Touches(Seat other) => Table == other.Table || (Math.Abs(Column - other.Column) <= 1 && Math.Abs(Row - other.Row) <= 1);
    }
}
