namespace Sitdown.Search;

/// <summary>The whole search: first a seating that keeps the rules, then a better one.</summary>
internal static class Solver
{
    private const long UsualWorkPerPerson = 5_000;

    /// <summary>Each person's seat, or else the conflict.</summary>
    public static (int[]? SeatOf, Conflict? Conflict) Solve(Problem problem, int seed, Meter meter)
    {
        var dice = new Dice(seed);
        meter.StartPhase(UsualWorkPerPerson * (problem.People + 100), 0.2);
        meter.Pulse();
        var feasibility = new Feasibility(problem, dice, meter);
        if (!feasibility.Search(isThorough: true))
        {
            return (null, new ConflictFinder(problem, dice, meter).Narrow(feasibility.Proof));
        }

        new Optimizer(problem, feasibility.Annealer, dice, meter).Improve();
        return (feasibility.Annealer.Best.SeatOf, null);
    }
}
