using Sitdown.Core;

namespace Sitdown.Search;

/// <summary>Tries every way of seating the people in hard terms, those with the least choice first, to find one or to prove that there is none.</summary>
internal sealed class Backtracker
{
    private const int MostPeople = 1000;
    private const long FirstRun = 100_000;

    private readonly Problem _problem;
    private readonly Meter _meter;
    private readonly int[][] _kinds;
    private readonly Dice _dice;
    private readonly int[] _seated,
        _deadEnds;
    private long _end;

    /// <param name="problem">A problem with only hard terms.</param>
    /// <param name="isSeated">Whom to seat, of those who are in a term.</param>
    /// <param name="dice">Shuffles people who are alike, and seats.</param>
    /// <param name="meter">Counts the work.</param>
    public Backtracker(Problem problem, Func<int, bool> isSeated, Dice dice, Meter meter)
    {
        (_problem, _dice, _meter, Seating) = (problem, dice, meter, new Seating(problem, meter));

        // People who are alike to every term take their seats in ascending order, which spares trying them in each other's.
        _kinds =
        [
            .. Enumerable
                .Range(0, problem.People)
                .Where(person => problem.Duties[person].Length > 0 && isSeated(person))
                .GroupBy(
                    person =>
                        string.Join(
                            ' ',
                            problem.Duties[person].Select(duty => MessageText.Text($"{duty.Index}:{duty.Term.Kind(duty.Member)}"))
                        ),
                    StringComparer.Ordinal
                )
                .Select(dice.Shuffled),
        ];
        (_seated, _deadEnds) = (new int[_kinds.Length], new int[_kinds.Length]);
    }

    /// <summary>After a success, has everyone in a term seated.</summary>
    public Seating Seating { get; }

    /// <summary>Whether a seating exists, or null if the work ran out.</summary>
    public bool? Search(long work)
    {
        // Starting again, with what the dead ends have taught, gets out of a poor first choice. A run that ends by itself has tried everything.
        var (end, isSmall) = (_meter.Work + work, _kinds.Sum(kind => kind.Length) <= MostPeople);
        for (var run = FirstRun; isSmall && _meter.Work < end; run += run / 2)
        {
            _end = Math.Min(end, _meter.Work + run);
            if (Extend() is var isFound && (isFound || _meter.Work < _end))
            {
                return isFound;
            }
        }

        return null;
    }

    private bool Extend()
    {
        _meter.Pulse();
        var (kind, choices) = MostPressed();
        if (kind < 0)
        {
            return Seating.Score.Breaches == 0;
        }

        _deadEnds[kind] += choices.Length == 0 ? 1 : 0;
        var person = _kinds[kind][_seated[kind]++];
        foreach (var seat in _kinds[kind].Length == 1 ? _dice.Shuffled(choices) : choices)
        {
            Seating.Sit(person, seat);
            if (_meter.Work < _end && Extend())
            {
                return true;
            }

            Seating.Rise(person);
        }

        _seated[kind]--;
        return false;
    }

    /// <summary>The kind with the fewest choices for each dead end that it has met, and the seats that leave enough for the rest of it.</summary>
    private (int Kind, int[] Choices) MostPressed()
    {
        var (chosen, choices, least) = (-1, Array.Empty<int>(), (double)int.MaxValue);
        for (var kind = 0; kind < _kinds.Length && (chosen < 0 || choices.Length > 1); kind++)
        {
            _meter.Work++;
            if (_kinds[kind].Length - _seated[kind] - 1 is >= 0 and var others)
            {
                var enough = (long)Math.Min(int.MaxValue, least * (1 + _deadEnds[kind])) + 2;
                var seats = Choices(kind, others + enough);
                var count = Math.Max(0, seats.Count - others);
                if (count <= 1 || count / (1.0 + _deadEnds[kind]) < least)
                {
                    (chosen, choices, least) = (kind, [.. seats[..count]], count / (1.0 + _deadEnds[kind]));
                }
            }
        }

        return (chosen, choices);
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
        var room = _problem.Map.RoomOf[seat];
        var fits = Seating.PersonAt[seat] < 0 && _problem.IsOpen[seat] && Seating.InRoom[room] < _problem.Shares.Capacities[room];
        foreach (var (term, _, member) in _problem.Duties[person])
        {
            fits = fits && (!term.IsMonotone || term.Added(Seating, member, seat) == 0);
        }

        return fits;
    }
}
