namespace Sitdown.Search;

/// <summary>The sizes of the steps in cost, from which temperatures and penalties follow.</summary>
/// <param name="SmallestStep">The smallest usual step.</param>
/// <param name="LargestStep">The largest usual step.</param>
/// <param name="LargestGain">About the most that one person's move can gain.</param>
internal sealed record CostScale(double SmallestStep, double LargestStep, double LargestGain)
{
    private const int Samples = 200;

    /// <param name="problem">The problem.</param>
    /// <param name="seating">A complete seating, on which swaps are tried to find the steps of the functions.</param>
    /// <param name="random">Picks the swaps.</param>
    public static CostScale Of(SeatingProblem problem, Seating seating, DeterministicRandom random)
    {
        var distanceSteps = problem.DistanceWishes.ByPerson.Select(wishes => Math.Sqrt(wishes.Sum(wish => wish.Weight * wish.Weight)));
        var wishSteps = problem.Constraints.Where(constraint => !constraint.IsCost).Select(constraint => constraint.Weight ?? 0);
        var changes = ChangesInFunctions(problem, seating, random);
        double[] functionSteps = changes.Length == 0 ? [] : [changes[changes.Length / 10] / 10, changes[changes.Length / 2]];
        var steps = distanceSteps.Concat(wishSteps).Concat(functionSteps).Where(step => step > 0).DefaultIfEmpty(1).ToList();
        var largestGain = problem.Everyone.Max(person => GainOf(problem, person)) + changes.LastOrDefault();
        return new CostScale(steps.Min(), steps.Max(), Math.Max(largestGain, steps.Max()));
    }

    private static double GainOf(SeatingProblem problem, int person)
    {
        var wishes = problem.Memberships[person].Select(membership => membership.Constraint).Where(constraint => !constraint.IsCost);
        var distanceWeights = problem.DistanceWishes.ByPerson[person].Sum(wish => wish.Weight);
        return wishes.Sum(wish => wish.Weight ?? 0) + (3 * distanceWeights);
    }

    /// <summary>By how much random swaps change the cost of the functions, in ascending order, without those that change nothing.</summary>
    private static double[] ChangesInFunctions(SeatingProblem problem, Seating seating, DeterministicRandom random)
    {
        var changes = new List<double>();
        var tolerance = BestSolution.ToleranceOf(problem);
        for (var sample = 0; sample < Samples && problem.Costs.Length > 0; sample++)
        {
            var before = seating.Score.FunctionCost;
            var from = seating.SeatOf[random.Pick(random.Pick(problem.Costs).People)];
            var to = random.Pick(problem.OpenSeats);
            if (from != to)
            {
                seating.BeginTrial();
                seating.Swap(from, to);
                changes.Add(Math.Abs(seating.Score.FunctionCost - before));
                seating.UndoTrial();
            }
        }

        return [.. changes.Where(change => change > tolerance).Order()];
    }
}
