namespace Sitdown.Search;

/// <summary>People who have the same domain.</summary>
internal sealed record DomainClass(int[] Seats, int[] People);

/// <summary>
/// A growing set of seats that can all be given to people whose domain allows them. Such sets form a matroid, so offering the seats best
/// first yields the best set.
/// </summary>
internal sealed class SeatSelection
{
    private readonly SeatingProblem _problem;
    private readonly ILookup<int, int> _classesOfSeat;
    private readonly List<int>[] _seatsOfClass;
    private readonly int[] _offeredSeat;
    private readonly List<int> _reached = [];

    public SeatSelection(SeatingProblem problem, DomainClass[] classes, ILookup<int, int> classesOfSeat)
    {
        _problem = problem;
        _classesOfSeat = classesOfSeat;
        _seatsOfClass = Array.ConvertAll(classes, _ => new List<int>());
        _offeredSeat = Indexes.Unset(classes.Length);
        Classes = classes;
        ClassAt = Indexes.Unset(problem.Seats.Count);
        InRoom = new int[problem.Seats.RoomCount];
    }

    public DomainClass[] Classes { get; }

    /// <summary>For each seat, the class that has it, or -1.</summary>
    public int[] ClassAt { get; }

    /// <summary>How many seats of each room are in the set.</summary>
    public int[] InRoom { get; }

    public int Count { get; private set; }

    public bool IsComplete => Count == _problem.PersonCount;

    /// <summary>The seats of the set, in ascending order.</summary>
    public int[] Seats() => [.. _problem.OpenSeats.Where(seat => ClassAt[seat] >= 0)];

    /// <summary>Adds a seat if its room has space and one more person can then be seated, if need be by a chain of exchanges.</summary>
    public void Offer(int seat)
    {
        _problem.Cancellation.ThrowIfCancellationRequested();
        var room = _problem.Seats.RoomOf[seat];
        if (ClassAt[seat] >= 0 || InRoom[room] >= _problem.Quotas.Capacities[room])
        {
            return;
        }

        // After a failure, the classes that were reached stay marked: no later search can get through them either.
        var taker = FindTaker(seat);
        if (taker >= 0)
        {
            Augment(taker);
            _reached.ForEach(reached => _offeredSeat[reached] = -1);
            InRoom[room]++;
            Count++;
        }
    }

    private int FindTaker(int seat)
    {
        _reached.Clear();
        var taker = Reach(seat);
        for (var next = 0; next < _reached.Count && taker < 0; next++)
        {
            var held = _seatsOfClass[_reached[next]];
            for (var index = 0; index < held.Count && taker < 0; index++)
            {
                taker = Reach(held[index]);
            }
        }

        return taker;
    }

    /// <summary>Marks the classes that could have a seat, and returns the first that still needs one, or -1.</summary>
    private int Reach(int seat)
    {
        foreach (var candidate in _classesOfSeat[seat])
        {
            if (_offeredSeat[candidate] >= 0)
            {
                continue;
            }

            _offeredSeat[candidate] = seat;
            _reached.Add(candidate);
            if (_seatsOfClass[candidate].Count < Classes[candidate].People.Length)
            {
                return candidate;
            }
        }

        return -1;
    }

    private void Augment(int taker)
    {
        while (taker >= 0)
        {
            var seat = _offeredSeat[taker];
            var giver = ClassAt[seat];
            ClassAt[seat] = taker;
            _seatsOfClass[taker].Add(seat);
            if (giver >= 0)
            {
                _seatsOfClass[giver].Remove(seat);
            }

            taker = giver;
        }
    }
}
