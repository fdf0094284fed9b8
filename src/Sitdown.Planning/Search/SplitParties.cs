namespace Sitdown.Search;

/// <summary>Brings the tables of a party that could not have one table next to each other, where that costs nothing.</summary>
internal sealed class SplitParties(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    private const double WorkPerParty = 300_000;
    private const double MostWork = 20_000_000;

    private readonly Seating _seating = new(problem, budget);

    /// <summary>A seating that is no worse in any other way.</summary>
    public int[] Gather(BestSolution best)
    {
        var wished = problem.Constraints.OfType<TableConstraint>().Where(party => party.Weight > 0).Select(party => party.People);
        int TableOf(int person) => problem.Seats.Positions[best.SeatOf[person]].Table;
        int[][] split = [.. wished.Where(party => party.DistinctBy(TableOf).Count() > 1)];
        if (split.Length == 0 || !Array.Exists(problem.Seats.Tables, table => table.Length > 1))
        {
            return best.SeatOf;
        }

        _seating.Load(best.SeatOf);
        var partiesOf = split
            .SelectMany(party => party.Select(person => (person, party)))
            .ToLookup(each => each.person, each => each.party);
        var spreads = split.ToDictionary(party => party, SpreadOf);
        var moves = new MoveGenerator(problem, _seating, random);
        var end = budget.Spent + budget.Scaled(Math.Min(MostWork, WorkPerParty * split.Length));
        while (budget.Spent < end)
        {
            budget.Checkpoint();
            var before = _seating.Score;
            Try(moves, random.Pick(split));
            var changed = _seating.TrialMoves.SelectMany(move => partiesOf[move.Person]).Distinct();
            var after = before.IsBetterThan(_seating.Score, best.Tolerance)
                ? []
                : changed.Select(party => (party, SpreadOf(party))).ToList();
            if (after.Sum(each => each.Item2 - spreads[each.party]) < -1e-6)
            {
                after.ForEach(each => spreads[each.party] = each.Item2);
            }
            else
            {
                _seating.UndoTrial();
            }
        }

        return _seating.SeatOf;
    }

    /// <summary>Tries moving one part of a party to the nearest of a few tables to another part.</summary>
    private void Try(MoveGenerator moves, int[] party)
    {
        var from = _seating.SeatOf[random.Pick(party)];
        var anchor = _seating.SeatOf[random.Pick(party)];
        var candidates = Enumerable.Range(0, 1 + random.Below(problem.Seats.Tables.Length)).Select(_ => random.Pick(problem.OpenSeats));
        var elsewhere = candidates.Where(seat => problem.Seats.TableOf(seat) != problem.Seats.TableOf(anchor)).ToList();
        var to = elsewhere.DefaultIfEmpty(from).MinBy(seat => problem.Seats.Distance(seat, anchor));
        budget.Spent += 50 + (10 * elsewhere.Count);
        _seating.BeginTrial();
        if (problem.Seats.TableOf(from) != problem.Seats.TableOf(to))
        {
            moves.SwapGroups(from, to);
        }
    }

    /// <summary>The sum of the distances between the tables of each two of a party.</summary>
    private double SpreadOf(int[] party)
    {
        var parts = party.GroupBy(
            person => problem.Seats.TableOf(_seating.SeatOf[person]),
            (table, people) => (Table: table, Size: people.Count())
        );
        var all = parts.ToList();
        budget.Spent += 20 * (party.Length + (all.Count * all.Count));
        return all.Sum(one => all.Sum(other => one.Size * other.Size * problem.Seats.DistanceBetween(one.Table, other.Table)));
    }
}
