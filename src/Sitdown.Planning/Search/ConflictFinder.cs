namespace Sitdown.Search;

/// <summary>Narrows a proof down to a few constraints by halving, in the manner of Junker's QuickXplain.</summary>
internal sealed class ConflictFinder(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    private const double Work = 400_000_000;
    private const long SetUpWorkPerSeat = 200;
    private const int Widenings = 3;

    private readonly long _end = budget.Spent + budget.Scaled(Work);

    /// <summary>The same proof or another, with no more constraints than it needs, in the problem's order.</summary>
    public Proof Narrow(Proof proof)
    {
        var all = InProblemOrder(proof.Constraints);
        var few = InProblemOrder(Needed([], hasGrown: false, all));
        var narrowed = few.Length < all.Length ? Prove(few) : null;
        return Whole(narrowed is null ? proof with { Constraints = all } : narrowed with { Constraints = few });
    }

    /// <summary>
    /// Looks for a proof among the constraints that an attempt violates and those that share people with them. The search through all the
    /// others may have hidden it.
    /// </summary>
    public Proof? ProveAround(int[] attempt)
    {
        var seating = new Seating(problem, budget);
        seating.Load(attempt);
        var hard = Array.FindAll(problem.Constraints, constraint => constraint.IsHard);
        Constraint[] some = [.. problem.Constraints.Where((constraint, index) => constraint.IsHard && seating.IsViolated(index))];
        for (var widening = 0; widening < Widenings && some.Length < hard.Length; widening++)
        {
            if (Prove(some) is { } proof)
            {
                return proof;
            }

            var aboutFew = some.Where(constraint => constraint.People.Length < problem.PersonCount);
            var people = aboutFew.SelectMany(constraint => constraint.People).ToHashSet();
            some = InProblemOrder([.. some, .. hard.Where(constraint => people.Overlaps(constraint.People))]);
        }

        return null;
    }

    /// <summary>One person too many proves a shortage, but whoever mends it needs to know of them all.</summary>
    private Proof Whole(Proof proof)
    {
        if (proof.TooFewSeats is not { Count: > 0 } seats)
        {
            return proof;
        }

        var onSeats = problem.Constraints.OfType<SeatConstraint>().Where(constraint => constraint.IsHard);
        var allowed = proof.Constraints.OfType<SeatConstraint>().Select(constraint => constraint.Seats).ToHashSet();
        var alike = onSeats.Where(constraint => allowed.Contains(constraint.Seats) || seats.IsSupersetOf(constraint.Seats));
        var whole = InfeasibilityProofs.Shortage(problem.With(proof.Constraints.Union(alike)), seats);
        return whole.People!.Length > proof.People!.Length ? whole with { Constraints = InProblemOrder(whole.Constraints) } : proof;
    }

    private Constraint[] InProblemOrder(Constraint[] constraints) => [.. problem.Constraints.Intersect(constraints)];

    /// <summary>Those of the candidates without which nothing would be proved of the kept constraints.</summary>
    private Constraint[] Needed(Constraint[] kept, bool hasGrown, Constraint[] candidates)
    {
        if (budget.Spent >= _end)
        {
            return candidates;
        }

        if (hasGrown && Prove(kept) is not null)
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

    private Proof? Prove(Constraint[] constraints)
    {
        budget.Checkpoint();
        budget.Spent += SetUpWorkPerSeat * problem.Seats.Count;
        var search = new FeasibilitySearch(problem.With(constraints), random, budget);
        search.Run(isThorough: false);
        return search.Proof;
    }
}
