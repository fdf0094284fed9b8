namespace Sitdown.Search;

/// <summary>The best seating so far. It copies only the seats that have changed, so that a large plan can improve often.</summary>
internal sealed class Champion
{
    private readonly Problem _problem;
    private readonly PersonSet _changed;
    private Score _score = Score.Worst;

    public Champion(Problem problem)
    {
        (_problem, _changed, SeatOf) = (problem, new PersonSet(problem.People), new int[problem.People]);
        var weights = problem
            .Terms.Select(term => term.Weight ?? 0)
            .Concat(problem.Attraction.Links.SelectMany(links => links).Select(link => link.Weight))
            .Where(weight => weight > 0)
            .DefaultIfEmpty(1)
            .ToList();
        Tolerance = Math.Max(weights.Min() * 1e-7, weights.Sum() * 1e-13);
    }

    public int[] SeatOf { get; }

    public ref readonly Score Score => ref _score;

    /// <summary>A difference in cost that is only rounding.</summary>
    public double Tolerance { get; }

    public bool IsFeasible => _score.Breaches == 0;

    public bool AreRoomsOnTarget => _score.Unevenness == _problem.Shares.LeastUnevenness;

    /// <summary>Whether it is plain that nothing is better.</summary>
    public bool IsPerfect =>
        IsFeasible && _score.Moves == 0 && _score.Slips == 0 && _score.Pull <= _problem.Attraction.Least + Tolerance && AreRoomsOnTarget;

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
        foreach (var move in seating.Trial)
        {
            _changed.Add(move.Person);
        }

        return KeepIfBetter(seating);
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
