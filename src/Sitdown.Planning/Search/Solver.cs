namespace Sitdown.Search;

/// <summary>How a search ends.</summary>
/// <param name="SeatOf">Each person's seat in the best seating or the best attempt. It is empty if there is a proof.</param>
/// <param name="Proof">Why there is no seating, if that is proved.</param>
/// <param name="IsFeasible">Whether the seats keep the hard constraints.</param>
/// <param name="Problem">The problem with all that the goals have added to it, by which further changes are judged.</param>
internal sealed record SearchResult(int[] SeatOf, Proof? Proof, bool IsFeasible, SeatingProblem Problem);

/// <summary>The whole search: first a seating that keeps the rules, then a better one.</summary>
internal sealed class Solver(SeatingGoals goals, int seed, WorkBudget budget)
{
    private const long UsualWorkPerPerson = 5_000;

    private readonly DeterministicRandom _random = new(seed);

    public SearchResult Solve(SeatingProblem problem)
    {
        if (NeedsNoChange(problem))
        {
            return new SearchResult(problem.PreviousSeats!, Proof: null, IsFeasible: true, problem);
        }

        if (goals.ByName is null || problem.Seats.RoomCount == 1)
        {
            return Solve(problem, known: null);
        }

        // This shows which wishes can be kept, and who of a previous plan can stay. Both come before the ranges of names.
        var any = Solve(problem, known: null);
        if (!any.IsFeasible)
        {
            return any;
        }

        var settled = problem.PreviousSeats is null ? problem : problem.WithMoversAsNewcomers(any.SeatOf);
        var (inRanges, seatOf) = new AlphabeticalRooms(settled, goals.ByName, _random, budget).Find(any.SeatOf);
        return Solve(inRanges, seatOf);
    }

    /// <summary>
    /// Keeping a seat counts for more than any wish or goal, so nothing is better than a previous plan that keeps the rules.
    /// </summary>
    private bool NeedsNoChange(SeatingProblem problem)
    {
        if (problem.PreviousSeats is not { } previous || !problem.Everyone.All(problem.CanStay))
        {
            return false;
        }

        var seating = new Seating(problem, budget);
        seating.Load(previous);
        return seating.Score.Violations == 0;
    }

    private SearchResult Solve(SeatingProblem problem, int[]? known)
    {
        budget.StartPhase(UsualWorkPerPerson * (problem.PersonCount + 100), 0.2);
        budget.Checkpoint();
        var guided = WithPreferences(problem, requiredRooms: []);
        var search = Search(guided, known);
        var best = search.Annealer.Best;
        if (!best.IsFeasible)
        {
            var conflicts = new ConflictFinder(problem, _random, budget);
            var proof = search.Proof ?? conflicts.ProveAround(best.SeatOf);
            return proof is null
                ? new(best.SeatOf, Proof: null, IsFeasible: false, problem)
                : new([], conflicts.Narrow(proof), IsFeasible: false, problem);
        }

        // The seats were chosen as if all stayed who could. Those who had to move all the same are placed like newcomers.
        if (goals.ChoosesSeats && best.Score.Moves > problem.ForcedMoves)
        {
            problem = problem.WithMoversAsNewcomers(best.SeatOf);
            guided = WithPreferences(problem, requiredRooms: []);
            best = Search(guided, best.SeatOf).Annealer.Best;
        }

        // If the rules needed more rooms than were thought enough, those should be filled evenly too.
        int[] usedRooms = [.. best.SeatOf.Select(seat => problem.Seats.RoomOf[seat]).Distinct()];
        if (Array.Exists(usedRooms, guided.Quotas.IsSpare))
        {
            guided = WithPreferences(problem, usedRooms);
            best = Search(guided, best.SeatOf).Annealer.Best;
        }

        var seatOf = new SplitParties(guided, _random, budget).Gather(best);
        if (goals.Sequence != PlanSequence.None)
        {
            new SequenceSorter(problem, seatOf, goals.Sequence).Sort();
        }

        return new SearchResult(seatOf, Proof: null, IsFeasible: true, guided);
    }

    private SeatingProblem WithPreferences(SeatingProblem problem, int[] requiredRooms)
    {
        return problem.WithPreferences(new PreferenceFinder(problem, goals, _random, budget).Find(requiredRooms));
    }

    private FeasibilitySearch Search(SeatingProblem problem, int[]? known)
    {
        var search = new FeasibilitySearch(problem, _random, budget) { Known = known };
        search.Run(isThorough: true);
        if (search.Proof is null && problem.PreviousSeats is not null)
        {
            MoveFew(problem, search.Annealer);
        }

        if (search.Annealer.Best.IsFeasible)
        {
            new Optimizer(problem, search.Annealer, _random, budget).Improve();
        }

        return search;
    }

    private void MoveFew(SeatingProblem problem, Annealer annealer)
    {
        var search = new FewMovesSearch(problem, _random, budget);
        annealer.Best.FewestMoves = search.Run(annealer.Best.IsFeasible ? annealer.Best.Score.Moves : int.MaxValue);
        if (search.Best.IsFeasible)
        {
            annealer.Load(search.Best.SeatOf);
        }
    }
}
