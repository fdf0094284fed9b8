namespace Sitdown.Search;

/// <summary>The best seating so far. It copies only the seats that have changed, so that a large plan can improve often.</summary>
internal sealed class BestSolution(SeatingProblem problem)
{
    private readonly PersonSet _changed = new(problem.PersonCount);
    private Score _score = Score.Worst;

    public int[] SeatOf { get; } = new int[problem.PersonCount];

    public ref readonly Score Score => ref _score;

    /// <summary>A difference in cost that is only rounding.</summary>
    public double Tolerance { get; } = ToleranceOf(problem);

    /// <summary>A number of moves that no seating goes below.</summary>
    public int FewestMoves { get; set; } = problem.ForcedMoves;

    public bool IsFeasible => _score.Violations == 0;

    public bool AreRoomsOnTarget => _score.Unevenness <= problem.Quotas.LeastUnevenness;

    public bool AreSeatsOnTarget => _score.Disorder <= (problem.Preferences?.LeastDisorder ?? 0);

    /// <summary>Whether it is plain that nothing is better.</summary>
    public bool IsPerfect =>
        IsFeasible
        && _score.Moves <= FewestMoves
        && _score.SoftViolations == 0
        && _score.DistanceCost <= problem.DistanceWishes.LowerBound + Tolerance
        && _score.FunctionCost <= Tolerance
        && Array.TrueForAll(problem.Costs, cost => cost.IsNeverNegative)
        && AreSeatsOnTarget
        && AreRoomsOnTarget;

    /// <summary>Takes a complete seating if it is better.</summary>
    public void Offer(Seating seating)
    {
        for (var person = 0; person < SeatOf.Length; person++)
        {
            _changed.Add(person);
        }

        KeepIfBetter(seating);
    }

    /// <summary>The same, for the seating that was last offered, after one more trial.</summary>
    public bool OfferTrial(Seating seating)
    {
        foreach (var move in seating.TrialMoves)
        {
            _changed.Add(move.Person);
        }

        return KeepIfBetter(seating);
    }

    public static double ToleranceOf(SeatingProblem problem)
    {
        var constraintWeights = problem.Constraints.Select(constraint => constraint.Weight ?? 0);
        var distanceWeights = problem.DistanceWishes.ByPerson.SelectMany(wishes => wishes).Select(wish => wish.Weight);
        var weights = constraintWeights.Concat(distanceWeights).Where(weight => weight > 0).DefaultIfEmpty(1).ToList();
        return Math.Max(weights.Min() * 1e-7, weights.Sum() * 1e-13);
    }

    private bool KeepIfBetter(Seating seating)
    {
        if (!seating.Score.IsBetterThan(_score, Tolerance))
        {
            return false;
        }

        _score = seating.Score;
        while (_changed.Count > 0)
        {
            var person = _changed.RemoveAt(_changed.Count - 1);
            SeatOf[person] = seating.SeatOf[person];
        }

        return true;
    }
}
