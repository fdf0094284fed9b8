namespace Sitdown.Search;

/// <summary>Who sits where with which version, and who could copy from whom.</summary>
internal sealed class VersionBoard
{
    private readonly SightLines _lines;
    private readonly int[][] _papers;
    private readonly List<(int Person, int Weight)> _rivals = [];

    /// <param name="seats">The seats.</param>
    /// <param name="seatOf">Each person's seat.</param>
    /// <param name="papers">Each person's papers.</param>
    /// <param name="versionCount">How many versions there are.</param>
    public VersionBoard(SeatSet seats, int[] seatOf, int[][] papers, int versionCount)
    {
        _lines = new SightLines(seats);
        _papers = papers;
        Seats = seats;
        VersionCount = versionCount;
        SeatOf = new int[seatOf.Length];
        PersonAt = Indexes.Unset(seats.Count);
        VersionOf = Indexes.Unset(seatOf.Length);
        for (var person = 0; person < seatOf.Length; person++)
        {
            Put(person, seatOf[person], version: -1);
        }
    }

    public SeatSet Seats { get; }

    public int VersionCount { get; }

    public int[] SeatOf { get; }

    /// <summary>Who is on each seat, or -1.</summary>
    public int[] PersonAt { get; }

    /// <summary>Each person's version, or -1.</summary>
    public int[] VersionOf { get; }

    public int FirstPaperOf(int person) => _papers[person][0];

    public void Put(int person, int seat, int version)
    {
        SeatOf[person] = seat;
        PersonAt[seat] = person;
        VersionOf[person] = version;
    }

    public void Lift(int person) => PersonAt[SeatOf[person]] = -1;

    /// <summary>Those whose version a person on a seat should not have, each with its weight. The next call reuses the list.</summary>
    public List<(int Person, int Weight)> RivalsOf(int person, int seat)
    {
        _rivals.Clear();
        foreach (var paper in _papers[person])
        {
            foreach (var next in _lines.NeighborsOf(seat))
            {
                if (Sits(next, paper))
                {
                    _rivals.Add((PersonAt[next], _lines.WeightOfNeighbors(seat, next)));
                }
            }

            for (var direction = 0; direction < SightLines.Directions; direction++)
            {
                var nearest = Nearest(seat, direction, paper);
                if (nearest >= 0 && _lines.WeightOnLine(seat, nearest) is > 0 and var weight)
                {
                    _rivals.Add((PersonAt[nearest], weight));
                }
            }
        }

        return _rivals;
    }

    /// <summary>Fills an array with the weight of the clashes that a person on a seat would have, for each version.</summary>
    public void WeighVersions(int person, int seat, int[] weights)
    {
        Array.Clear(weights);
        foreach (var (rival, weight) in RivalsOf(person, seat))
        {
            if (VersionOf[rival] >= 0)
            {
                weights[VersionOf[rival]] += weight;
            }
        }
    }

    /// <summary>The weight of the clashes that a person on a seat prevents, by sitting between two who have the same version.</summary>
    public int Screened(int person, int seat)
    {
        var screened = 0;
        foreach (var paper in _papers[person])
        {
            for (var direction = 0; direction < SightLines.Directions; direction += 2)
            {
                var one = Nearest(seat, direction, paper);
                var other = one < 0 ? -1 : Nearest(seat, direction + 1, paper);
                if (other >= 0 && VersionOf[PersonAt[one]] == VersionOf[PersonAt[other]])
                {
                    screened += _lines.WeightOnLine(one, other);
                }
            }
        }

        return screened;
    }

    /// <summary>Each pair of rivals with the same version, once.</summary>
    public List<(int First, int Second)> Clashes()
    {
        var clashes = new List<(int, int)>();
        for (var person = 0; person < SeatOf.Length; person++)
        {
            var rivals = RivalsOf(person, SeatOf[person]).Select(rival => rival.Person).Distinct().Order();
            clashes.AddRange(
                rivals.Where(rival => rival > person && VersionOf[rival] == VersionOf[person]).Select(rival => (person, rival))
            );
        }

        return clashes;
    }

    private bool Sits(int seat, int paper) => PersonAt[seat] >= 0 && _papers[PersonAt[seat]].AsSpan().Contains(paper);

    /// <summary>The seat of the nearest candidate of a paper in a direction, or -1.</summary>
    private int Nearest(int seat, int direction, int paper)
    {
        for (var next = _lines.Next(seat, direction); next >= 0 && next != seat; next = _lines.Next(next, direction))
        {
            if (Sits(next, paper))
            {
                return next;
            }
        }

        return -1;
    }
}
