namespace Sitdown.Search;

/// <summary>The people who are part of what is wrong. In a large plan, moving anyone else is mostly a waste.</summary>
internal sealed class ConflictedPeople(SeatingProblem problem, Seating seating, DeterministicRandom random)
{
    // Scanning everyone takes at most one part in this many of the work.
    private const int ScanInterval = 8;
    private const int ScanIntervalWhenHuge = 64;

    // Picks come from a window that slides over the set, so that their data stays in the processor's cache.
    private const int Window = 128;
    private const int PicksPerAdvance = 16;

    private readonly PersonSet _candidates = new(problem.PersonCount);
    private bool _hardOnly;
    private long _nextScan;
    private long _picks;

    /// <param name="hardOnly">Whether only violations of hard constraints count.</param>
    public void Reset(bool hardOnly)
    {
        _hardOnly = hardOnly;
        _nextScan = 0;
    }

    public void Add(int person) => _candidates.Add(person);

    /// <summary>One of them, or -1.</summary>
    public int Pick()
    {
        if (seating.Budget.Spent >= _nextScan)
        {
            Scan();
        }

        while (_candidates.Count > 0)
        {
            var index = NextIndex();
            if (IsConflicted(_candidates[index]))
            {
                return _candidates[index];
            }

            _candidates.RemoveAt(index);
        }

        return -1;
    }

    private int NextIndex()
    {
        var windowStart = _picks / PicksPerAdvance;
        _picks++;
        var offset = random.Below(Math.Min(Window, _candidates.Count));
        return (int)((windowStart + offset) % _candidates.Count);
    }

    /// <summary>A huge plan is listed afresh, seat by seat, so that the people in a window sit close to each other.</summary>
    private void Scan()
    {
        var start = seating.Budget.Spent;
        if (problem.IsHuge)
        {
            _candidates.Clear();
        }

        var people = problem.IsHuge ? seating.PersonAt : problem.Everyone;
        foreach (var person in people)
        {
            if (person >= 0 && IsConflicted(person))
            {
                _candidates.Add(person);
            }
        }

        var interval = problem.IsHuge ? ScanIntervalWhenHuge : ScanInterval;
        _nextScan = start + (interval * (seating.Budget.Spent - start));
    }

    private bool IsConflicted(int person)
    {
        if (seating.IsInViolation(person, includeWishes: !_hardOnly))
        {
            return true;
        }

        if (_hardOnly)
        {
            return false;
        }

        var seat = seating.SeatOf[person];
        if (problem.PreviousSeats is { } previous)
        {
            return previous[person] != seat;
        }

        return seating.IsRoomAboveTarget(problem.Seats.RoomOf[seat]) || problem.Preferences?.IsMisplaced(person, seat) == true;
    }
}
