namespace Sitdown.Search;

/// <summary>The whole search: first a seating that keeps the rules, then a better one.</summary>
internal static class Solver
{
    private const long UsualWorkPerPerson = 5_000;

    /// <summary>Each person's seat, or else the conflict.</summary>
    public static (int[]? SeatOf, Conflict? Conflict) Solve(SeatingProblem problem, int seed, WorkBudget budget)
    {
        var random = new DeterministicRandom(seed);
        budget.StartPhase(UsualWorkPerPerson * (problem.PersonCount + 100), 0.2);
        budget.Checkpoint();
        var feasibility = new FeasibilitySearch(problem, random, budget);
        if (!feasibility.Run(isThorough: true))
        {
            return (null, new ConflictFinder(problem, random, budget).Narrow(feasibility.Proof));
        }

        new Optimizer(problem, feasibility.Annealer, random, budget).Improve();
        return (feasibility.Annealer.Best.SeatOf, null);
    }
}
