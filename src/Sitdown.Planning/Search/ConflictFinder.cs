namespace Sitdown.Search;

/// <summary>Hard terms that could not be kept together.</summary>
/// <param name="Terms">The terms, in the problem's order.</param>
/// <param name="Proof">Why they cannot, or null if only no seating was found.</param>
internal sealed record Conflict(Term[] Terms, Proof? Proof);

/// <summary>Narrows a failure down to a few terms by halving, in the manner of Junker's QuickXplain.</summary>
internal sealed class ConflictFinder(Problem problem, Dice dice, Meter meter)
{
    private const double Work = 400_000_000,
        SetUpWorkPerSeat = 200;

    private readonly long _end = meter.Work + meter.Budget(Work);
    private bool _needsProof;

    public Conflict Narrow(Proof? proof)
    {
        var all = InOrder(proof?.Terms ?? Array.FindAll(problem.Terms, term => term.IsHard));
        _needsProof = proof is not null;
        var few = InOrder(Needed([], hasGrown: false, all));
        if (few.Length == all.Length)
        {
            return new Conflict(all, proof);
        }

        // The quick searches on the way may have given up too soon.
        var check = new Feasibility(problem.With(few), dice, meter);
        return check.Search(isThorough: true) || (_needsProof && check.Proof is null)
            ? new Conflict(all, proof)
            : new Conflict(few, check.Proof);
    }

    private Term[] InOrder(Term[] terms) => [.. problem.Terms.Intersect(terms)];

    /// <summary>Those of the candidates without which the kept terms would not fail.</summary>
    private Term[] Needed(Term[] kept, bool hasGrown, Term[] candidates)
    {
        if (meter.Work >= _end)
        {
            return candidates;
        }

        if (hasGrown && Fails(kept))
        {
            return [];
        }

        if (candidates.Length <= 1)
        {
            return candidates;
        }

        var (first, second) = (candidates[..(candidates.Length / 2)], candidates[(candidates.Length / 2)..]);
        var ofSecond = Needed([.. kept, .. first], hasGrown: true, second);
        return [.. Needed([.. kept, .. ofSecond], ofSecond.Length > 0, first), .. ofSecond];
    }

    private bool Fails(Term[] terms)
    {
        meter.Pulse();
        meter.Work += (long)SetUpWorkPerSeat * problem.Map.Count;
        var feasibility = new Feasibility(problem.With(terms), dice, meter);
        return !feasibility.Search(isThorough: false) && (!_needsProof || feasibility.Proof is not null);
    }
}
