namespace Sitdown.Search;

/// <summary>Tries every way of seating the people in hard terms, those with the least choice first, to find one or to prove that there is none.</summary>
internal sealed class Backtracker
{
    private const int MostPeople = 300;

    private readonly Problem _problem;
    private readonly Meter _meter;
    private readonly int[][] _kinds;
    private readonly int[] _seated;
    private long _end;

    /// <param name="problem">A problem with only hard terms.</param>
    /// <param name="dice">Shuffles people who are alike.</param>
    /// <param name="meter">Counts the work.</param>
    public Backtracker(Problem problem, Dice dice, Meter meter)
    {
        (_problem, _meter, Seating) = (problem, meter, new Seating(problem, meter));

        // People who are alike to every term take their seats in ascending order, which spares trying them in each other's.
        _kinds = [.. Enumerable.Range(0, problem.People).Where(person => problem.Duties[person].Length > 0)
            .GroupBy(person => string.Join(' ', problem.Duties[person].Select(duty => (duty.Index, duty.Term.Kind(duty.Member)))), StringComparer.Ordinal)
            .Select(dice.Shuffled)];
        _seated = new int[_kinds.Length];
    }

    /// <summary>After a success, has everyone in a term seated.</summary>
    public Seating Seating { get; }

    /// <summary>Whether a seating exists, or null if the work ran out.</summary>
    public bool? Search(long work)
    {
        _end = _meter.Work + work;
        return _kinds.Sum(kind => kind.Length) > MostPeople ? null : Extend() ? true : _meter.Work < _end ? false : null;
    }

    private bool Extend()
    {
        _meter.Pulse();
        var (chosen, choices, leastSpare) = (-1, new List<int>(), int.MaxValue);
        for (var kind = 0; kind < _kinds.Length && leastSpare >= 0; kind++)
        {
            var standing = _kinds[kind].Length - _seated[kind];
            if (standing > 0 && Choices(kind, standing + (long)leastSpare) is var seats && seats.Count - standing < leastSpare)
            {
                (chosen, choices, leastSpare) = (kind, seats, seats.Count - standing);
            }
        }

        if (chosen < 0)
        {
            return Seating.Score.Breaches == 0;
        }

        var person = _kinds[chosen][_seated[chosen]++];
        for (var choice = 0; choice <= leastSpare && _meter.Work < _end; choice++)
        {
            Seating.Sit(person, choices[choice]);
            if (Extend())
            {
                return true;
            }

            Seating.Rise(person);
        }

        _seated[chosen]--;
        return false;
    }

    /// <summary>The seats, in ascending order, that the next person of a kind could take; but no more than enough.</summary>
    private List<int> Choices(int kind, long enough)
    {
        var person = _kinds[kind][_seated[kind]];
        var after = _seated[kind] == 0 ? -1 : Seating.SeatOf[_kinds[kind][_seated[kind] - 1]];
        var candidates = _problem.Domains[person];
        foreach (var duty in _problem.Duties[person])
        {
            candidates = duty.Term.Wanted(Seating, duty.Member) is { } wanted && wanted.Length < candidates.Length ? wanted : candidates;
        }

        var seats = new List<int>();
        _meter.Work += 20;
        for (var i = 0; i < candidates.Length && seats.Count < enough; i++)
        {
            _meter.Work++;
            if (candidates[i] > after && Fits(person, candidates[i]))
            {
                seats.Add(candidates[i]);
            }
        }

        seats.Sort();
        return seats;
    }

    private bool Fits(int person, int seat)
    {
        var room = _problem.Map.Spots[seat].Room;
        var fits = Seating.PersonAt[seat] < 0 && _problem.IsOpen[seat] && Seating.InRoom[room] < _problem.Shares.Capacities[room];
        foreach (var (term, _, member) in _problem.Duties[person])
        {
            fits = fits && (!term.IsMonotone || term.Added(Seating, member, seat) == 0);
        }

        return fits;
    }
}
