namespace Sitdown.Search;

/// <summary>
/// Searches as if every wish were a rule. That search has matching and packing, so it finds a seating that keeps them all much sooner
/// than annealing does; and where there is none, its best attempt breaks few.
/// </summary>
internal sealed class WishesAsRules
{
    private const int MostProofs = 20;

    private readonly DeterministicRandom _random;
    private readonly WorkBudget _budget;
    private readonly SeatingProblem _strict;

    public WishesAsRules(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
    {
        _random = random;
        _budget = budget;
        _strict = WithSeatsForEveryone(problem);
        if (problem.Preferences is { } preferences && Array.TrueForAll(preferences.Start, seat => _strict.IsOpen[seat]))
        {
            _strict = _strict.WithPreferences(preferences);
        }
    }

    /// <summary>Whether it is known that no seating keeps them all.</summary>
    public bool IsHopeless { get; private set; }

    /// <summary>The seating with the fewest violations that some work finds. It may break rules too.</summary>
    public int[] Attempt(long work)
    {
        var search = new FeasibilitySearch(_strict, _random, _budget);
        search.Attempt(work, IsHopeless);
        IsHopeless |= search.Proof is not null;
        return search.Annealer.Best.SeatOf;
    }

    /// <summary>The search needs a seat for everyone to start from, so wishes for seats that leave too few are dropped.</summary>
    private SeatingProblem WithSeatsForEveryone(SeatingProblem problem)
    {
        var wishes = problem.Constraints.Where(constraint => constraint.Weight > 0 && !constraint.IsCost);
        var wishOf = wishes.ToDictionary(wish => wish.AsHard());
        var kept = problem.Constraints.Where(constraint => constraint.IsHard).Concat(wishOf.Keys).ToList();
        for (var round = 0; round <= MostProofs; round++)
        {
            var strict = problem.With(kept);
            if (InfeasibilityProofs.FindShortage(strict) is not { } proof)
            {
                return strict;
            }

            IsHopeless = true;
            var lightest = proof.Constraints.Where(wishOf.ContainsKey).MinBy(wish => wishOf[wish].Weight);
            kept.RemoveAll(wish => round < MostProofs ? wish == lightest : wish is SeatConstraint && wishOf.ContainsKey(wish));
        }

        return problem.With(kept);
    }
}
