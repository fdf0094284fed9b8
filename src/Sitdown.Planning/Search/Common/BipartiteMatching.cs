namespace Sitdown.Search;

/// <summary>Gives each person one of their own options, and moves earlier people along an augmenting path where that makes room.</summary>
/// <param name="options">Each person's possible seats, best first. People who share an array are searched once.</param>
/// <param name="seatCount">The number of seats in all.</param>
/// <param name="cancellation">Stops a search.</param>
internal sealed class BipartiteMatching(int[][] options, int seatCount, CancellationToken cancellation)
{
    private readonly int[] _personAt = Indexes.Unset(seatCount);
    private readonly int[] _reachedFrom = new int[seatCount];
    private readonly Dictionary<int[], int> _firstFree = [];
    private readonly HashSet<int> _visitedSeats = [];
    private readonly HashSet<int[]> _visitedLists = [];

    /// <summary>Each person's seat, or -1.</summary>
    public int[] SeatOf { get; } = Indexes.Unset(options.Length);

    /// <summary>The people whom the last search reached. If it failed, they have one seat too few between them.</summary>
    public List<int> Reached { get; } = [];

    public void Assign(int person, int seat)
    {
        SeatOf[person] = seat;
        _personAt[seat] = person;
    }

    /// <summary>Finds a seat for one more person by the shortest chain of moves.</summary>
    public bool TryMatch(int person)
    {
        cancellation.ThrowIfCancellationRequested();
        Reached.Clear();
        Reached.Add(person);
        for (var next = 0; next < Reached.Count; next++)
        {
            var current = Reached[next];
            var free = FirstFree(options[current]);
            if (free >= 0)
            {
                ClearVisits(current);
                Augment(current, free);
                return true;
            }

            VisitOptions(current);
        }

        // What was visited stays marked: no later search can get through it either.
        return false;
    }

    private void VisitOptions(int person)
    {
        if (!_visitedLists.Add(options[person]))
        {
            return;
        }

        foreach (var seat in options[person])
        {
            if (_visitedSeats.Add(seat))
            {
                _reachedFrom[seat] = person;
                Reached.Add(_personAt[seat]);
            }
        }
    }

    // A seat that is taken stays taken, so each list is read only once.
    private int FirstFree(int[] seats)
    {
        var index = _firstFree.GetValueOrDefault(seats);
        while (index < seats.Length && _personAt[seats[index]] >= 0)
        {
            index++;
        }

        _firstFree[seats] = index;
        return index < seats.Length ? seats[index] : -1;
    }

    private void ClearVisits(int last)
    {
        for (var index = 1; index < Reached.Count; index++)
        {
            _visitedSeats.Remove(SeatOf[Reached[index]]);
        }

        for (var index = 0; Reached[index] != last; index++)
        {
            _visitedLists.Remove(options[Reached[index]]);
        }
    }

    private void Augment(int person, int seat)
    {
        while (true)
        {
            var vacated = SeatOf[person];
            Assign(person, seat);
            if (vacated < 0)
            {
                return;
            }

            person = _reachedFrom[vacated];
            seat = vacated;
        }
    }
}
