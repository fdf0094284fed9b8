namespace Sitdown.Search;

/// <summary>The sizes of the steps in cost, from which temperatures and penalties follow.</summary>
/// <param name="SmallestStep">The smallest usual step.</param>
/// <param name="LargestStep">The largest usual step.</param>
/// <param name="LargestGain">About the most that one person's move can gain.</param>
internal sealed record CostScale(double SmallestStep, double LargestStep, double LargestGain)
{
    public static CostScale Of(SeatingProblem problem)
    {
        var distanceSteps = problem.DistanceWishes.ByPerson.Select(wishes => Math.Sqrt(wishes.Sum(wish => wish.Weight * wish.Weight)));
        var wishSteps = problem.Constraints.Select(constraint => constraint.Weight ?? 0);
        var rowSteps = problem.HasSeatCosts ? [] : problem.RowWishes.SelectMany(wish => new[] { wish.Step, wish.Weight / 2 });
        var steps = distanceSteps.Concat(wishSteps).Concat(rowSteps).Where(step => step > 0).DefaultIfEmpty(1).ToList();
        var largestGain = problem.Everyone.Max(person => GainOf(problem, person));
        return new CostScale(steps.Min(), steps.Max(), Math.Max(largestGain, steps.Max()));
    }

    private static double GainOf(SeatingProblem problem, int person)
    {
        var wishWeights = problem.Memberships[person].Sum(membership => membership.Constraint.Weight ?? 0);
        var distanceWeights = problem.DistanceWishes.ByPerson[person].Sum(wish => wish.Weight);
        return wishWeights + (3 * distanceWeights) + problem.RowWishes.Sum(wish => wish.Weight);
    }
}
