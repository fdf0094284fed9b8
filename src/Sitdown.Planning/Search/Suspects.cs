namespace Sitdown.Search;

/// <summary>The people who are part of what is wrong. In a large plan, moving anyone else is mostly a waste.</summary>
internal sealed class Suspects(Problem problem, Seating seating, Dice dice)
{
    // Looking at everyone takes at most one part in this many of the work.
    private const int Patience = 8,
        PatienceWhenHuge = 64;

    // Picks come from a window that slides over the set, so that their data stays in the processor's cache.
    private const int Window = 128,
        PicksPerAdvance = 16;

    private readonly PersonSet _set = new(problem.People);
    private bool _onlyBreaches;
    private long _nextSurvey,
        _picks;

    public void Reset(bool onlyBreaches) => (_onlyBreaches, _nextSurvey) = (onlyBreaches, 0);

    public void Add(int person) => _set.Add(person);

    /// <summary>One of them, or -1.</summary>
    public int Pick()
    {
        if (seating.Meter.Work >= _nextSurvey)
        {
            Survey();
        }

        while (_set.Count > 0)
        {
            var index = (int)(((_picks++ / PicksPerAdvance) + dice.Below(Math.Min(Window, _set.Count))) % _set.Count);
            if (IsSuspect(_set[index]))
            {
                return _set[index];
            }

            _set.RemoveAt(index);
        }

        return -1;
    }

    /// <summary>A huge plan is listed afresh, seat by seat, so that the people in a window sit close to each other.</summary>
    private void Survey()
    {
        var start = seating.Meter.Work;
        if (problem.IsHuge)
        {
            _set.Clear();
        }

        foreach (var person in problem.IsHuge ? seating.PersonAt : Enumerable.Range(0, problem.People))
        {
            if (person >= 0 && IsSuspect(person))
            {
                _set.Add(person);
            }
        }

        _nextSurvey = start + ((problem.IsHuge ? PatienceWhenHuge : Patience) * (seating.Meter.Work - start));
    }

    private bool IsSuspect(int person)
    {
        var seat = seating.SeatOf[person];
        var room = problem.Map.RoomOf[seat];
        return seating.IsInBreach(person, ofWishes: !_onlyBreaches)
            || (
                !_onlyBreaches && (problem.Homes is { } homes ? homes[person] != seat : seating.InRoom[room] > problem.Shares.Targets[room])
            );
    }
}
