namespace Sitdown.Search;

/// <summary>Who sits where so far, with a score that is kept up to date.</summary>
internal sealed class Seating
{
    private readonly Problem _problem;
    private readonly int[] _breaches,
        _stubbornness;
    private readonly List<(int Term, int Before)> _journal = [];
    private Score _score,
        _scoreBefore;

    public Seating(Problem problem, Meter meter)
    {
        (_problem, Meter) = (problem, meter);
        (SeatOf, PersonAt) = (new int[problem.People], new int[problem.Map.Count]);
        (InRoom, _breaches, _stubbornness) = (new int[problem.Map.Rooms], new int[problem.Terms.Length], new int[problem.Terms.Length]);
        Clear();
    }

    public Meter Meter { get; }

    /// <summary>Each person's seat, or -1.</summary>
    public int[] SeatOf { get; }

    /// <summary>Who is on each seat, or -1.</summary>
    public int[] PersonAt { get; }

    public int[] InRoom { get; }

    public ref readonly Score Score => ref _score;

    /// <summary>The moves since <see cref="BeginTrial"/>.</summary>
    public List<(int Person, int From, int To)> Trial { get; } = [];

    /// <summary>Starts afresh with these seats, of which -1 leaves a person standing.</summary>
    public void Load(int[] seats)
    {
        Clear();
        for (var person = 0; person < seats.Length; person++)
        {
            if (seats[person] >= 0)
            {
                Sit(person, seats[person]);
            }
        }
    }

    public void Sit(int person, int seat)
    {
        Count(person, seat, 1, isTrial: false);
        Put(person, seat);
    }

    public void Rise(int person) => Count(person, Take(person), -1, isTrial: false);

    public void BeginTrial()
    {
        _scoreBefore = _score;
        _journal.Clear();
        Trial.Clear();
    }

    /// <summary>As part of a trial, exchanges whoever is on two seats. No seat may be in two swaps of one trial.</summary>
    public void Swap(int first, int second)
    {
        var start = Trial.Count;
        Lift(first, second);
        Lift(second, first);
        for (var i = start; i < Trial.Count; i++)
        {
            var (person, _, to) = Trial[i];
            Count(person, to, 1, isTrial: true);
            Put(person, to);
        }
    }

    public void UndoTrial()
    {
        foreach (var move in Trial)
        {
            Take(move.Person);
        }

        foreach (var move in Trial)
        {
            Put(move.Person, move.From);
        }

        for (var i = _journal.Count - 1; i >= 0; i--)
        {
            _breaches[_journal[i].Term] = _journal[i].Before;
        }

        _score = _scoreBefore;
    }

    /// <summary>Makes each hard term that is broken now weigh more, which fills in the hollow that the search is caught in.</summary>
    public void Stiffen()
    {
        Meter.Work += _breaches.Length;
        for (var term = 0; term < _breaches.Length; term++)
        {
            if (_breaches[term] > 0 && _problem.Terms[term].IsHard)
            {
                _stubbornness[term]++;
                _score.Strain += _breaches[term];
            }
        }
    }

    /// <summary>Whether a seated person has a part in breaking a hard term, or if asked, a wish.</summary>
    public bool IsInBreach(int person, bool ofWishes)
    {
        var seat = Take(person);
        var room = _problem.Map.RoomOf[seat];
        var isInBreach = InRoom[room] >= _problem.Shares.Capacities[room];
        Meter.Work += 2 + _problem.Duties[person].Length;
        foreach (var (term, index, member) in _problem.Duties[person])
        {
            isInBreach = isInBreach || (_breaches[index] > 0 && (ofWishes || term.IsHard) && term.Added(this, member, seat) > 0);
        }

        Put(person, seat);
        return isInBreach;
    }

    private void Clear()
    {
        Array.Fill(SeatOf, -1);
        Array.Fill(PersonAt, -1);
        Array.Clear(InRoom);
        Array.Clear(_breaches);
        Array.Clear(_stubbornness);
        _score = default;
    }

    private void Lift(int from, int to)
    {
        if (PersonAt[from] is >= 0 and var person)
        {
            Trial.Add((person, from, to));
            Count(person, Take(person), -1, isTrial: true);
        }
    }

    private void Put(int person, int seat)
    {
        (SeatOf[person], PersonAt[seat]) = (seat, person);
        InRoom[_problem.Map.RoomOf[seat]]++;
    }

    private int Take(int person)
    {
        var seat = SeatOf[person];
        SeatOf[person] = PersonAt[seat] = -1;
        InRoom[_problem.Map.RoomOf[seat]]--;
        return seat;
    }

    /// <summary>Adds or removes what a standing person would add on a seat.</summary>
    private void Count(int person, int seat, int sign, bool isTrial)
    {
        var room = _problem.Map.RoomOf[seat];
        var duties = _problem.Duties[person];
        Meter.Work += 4 + (2 * duties.Length) + _problem.Attraction.Links[person].Length;
        _score.Breaches += InRoom[room] >= _problem.Shares.Capacities[room] ? sign : 0;
        _score.Unevenness += sign * _problem.Shares.Unevenness(room, InRoom[room]);
        _score.Moves += _problem.Homes is { } homes && homes[person] >= 0 && homes[person] != seat ? sign : 0;
        _score.Pull += sign * _problem.Attraction.Pull(person, seat, SeatOf);
        foreach (var (term, index, member) in duties)
        {
            if (sign * term.Added(this, member, seat) is not 0 and var change)
            {
                var before = _breaches[index];
                _breaches[index] += change;
                if (isTrial)
                {
                    _journal.Add((index, before));
                }

                if (term.Weight is { } weight)
                {
                    _score.Broken +=
                        before == 0 ? weight
                        : before + change == 0 ? -weight
                        : 0;
                    _score.Slips += change;
                    _score.WeightedSlips += weight * change;
                }
                else
                {
                    _score.Breaches += change;
                    _score.Strain += (long)_stubbornness[index] * change;
                }
            }
        }
    }
}
