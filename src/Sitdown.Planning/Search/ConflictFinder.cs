namespace Sitdown.Search;

/// <summary>Hard constraints that could not be kept together.</summary>
/// <param name="Constraints">The constraints, in the problem's order.</param>
/// <param name="Proof">Why they cannot, or null if only no seating was found.</param>
internal sealed record Conflict(Constraint[] Constraints, Proof? Proof);

/// <summary>Narrows a failure down to a few constraints by halving, in the manner of Junker's QuickXplain.</summary>
internal sealed class ConflictFinder(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    private const double Work = 400_000_000;
    private const long SetUpWorkPerSeat = 200;

    private readonly long _end = budget.Spent + budget.Scaled(Work);
    private bool _needsProof;

    public Conflict Narrow(Proof? proof)
    {
        _needsProof = proof is not null;
        var all = InProblemOrder(proof?.Constraints ?? Array.FindAll(problem.Constraints, constraint => constraint.IsHard));
        var few = InProblemOrder(Needed([], hasGrown: false, all));
        if (few.Length == all.Length)
        {
            return new Conflict(all, proof);
        }

        // The quick searches on the way may have given up too soon.
        var check = new FeasibilitySearch(problem.With(few), random, budget);
        return Fails(check, isThorough: true) ? new Conflict(few, check.Proof) : new Conflict(all, proof);
    }

    private Constraint[] InProblemOrder(Constraint[] constraints) => [.. problem.Constraints.Intersect(constraints)];

    /// <summary>Those of the candidates without which the kept constraints would not fail.</summary>
    private Constraint[] Needed(Constraint[] kept, bool hasGrown, Constraint[] candidates)
    {
        if (budget.Spent >= _end)
        {
            return candidates;
        }

        if (hasGrown && FailsQuickly(kept))
        {
            return [];
        }

        if (candidates.Length <= 1)
        {
            return candidates;
        }

        var firstHalf = candidates[..(candidates.Length / 2)];
        var secondHalf = candidates[firstHalf.Length..];
        var ofSecond = Needed([.. kept, .. firstHalf], hasGrown: true, secondHalf);
        var ofFirst = Needed([.. kept, .. ofSecond], hasGrown: ofSecond.Length > 0, firstHalf);
        return [.. ofFirst, .. ofSecond];
    }

    private bool FailsQuickly(Constraint[] constraints)
    {
        budget.Checkpoint();
        budget.Spent += SetUpWorkPerSeat * problem.Seats.Count;
        return Fails(new FeasibilitySearch(problem.With(constraints), random, budget), isThorough: false);
    }

    private bool Fails(FeasibilitySearch search, bool isThorough)
    {
        if (search.Run(isThorough))
        {
            return false;
        }

        return !_needsProof || search.Proof is not null;
    }
}
