using Sitdown.Core;

namespace Sitdown.Search;

/// <summary>Finds many seats of a room of which no two are close: a large independent set, by greedy passes and a local search.</summary>
internal sealed class SpacedSeats(SeatingProblem problem, ProximityIndex proximity, DeterministicRandom random, WorkBudget budget)
{
    private const double WorkPerSeat = 20_000;
    private const double MostWorkPerRoom = 30_000_000;
    private const int RoundsPerRoom = 4;
    private const int StepsPerSetback = 200;

    // A pinned seat counts for so many, so that no step ever displaces it.
    private const int Pinned = 1000;

    private readonly int[] _chosenAround = new int[problem.Seats.Count];
    private readonly bool[] _isChosen = new bool[problem.Seats.Count];
    private readonly bool[] _isPinned = new bool[problem.Seats.Count];

    // The rooms that were searched to the end, with no seat pinned, and what was found in them.
    private readonly Dictionary<SeatGraph, (int[] Room, int[] Best)> _searched = [];
    private int _count;

    /// <summary>Makes a seat a part of every set, if it is not close to another such seat.</summary>
    public bool TryPin(int seat)
    {
        if (!IsAvailable(seat))
        {
            return false;
        }

        _isPinned[seat] = true;
        Change(seat, Pinned);
        return true;
    }

    /// <param name="room">The open seats of a room, in ascending order.</param>
    /// <param name="enough">A number of seats beyond which none are needed.</param>
    public int[] In(int[] room, int enough)
    {
        if (room.Length == 0 || Array.Exists(room, seat => _isPinned[seat]))
        {
            return Search(room, enough);
        }

        // Many rooms are copies of one.
        var graph = problem.Seats.Graphs[problem.Seats.RoomOf[room[0]]];
        if (_searched.TryGetValue(graph, out var twin) && twin.Room.Select(SceneIndexOf).SequenceEqual(room.Select(SceneIndexOf)))
        {
            return Array.ConvertAll(twin.Best, seat => room[Array.BinarySearch(twin.Room, seat)]);
        }

        var best = Search(room, enough);
        if (best.Length < enough)
        {
            _searched[graph] = (room, best);
        }

        return best;
    }

    private int SceneIndexOf(int seat) => problem.Seats.Positions[seat].SceneIndex;

    private int[] Search(int[] room, int enough)
    {
        var byRow = SeatPaths.Along(problem.Seats, room, PlanSequence.ByRow);
        List<int[]> orders = [byRow, room, SeatPaths.Along(problem.Seats, room, PlanSequence.ByColumn)];
        if (room.Length > 0 && proximity.CloseTo(room[room.Length / 2]).Length <= ProximityIndex.LongestCached)
        {
            orders.Add([.. byRow.OrderBy(CountClose)]);
        }

        var best = orders.Select(order => Greedy(room, order)).MaxBy(seats => seats.Length)!;
        var work = budget.Scaled(Math.Min(MostWorkPerRoom, WorkPerSeat * room.Length) / RoundsPerRoom);
        for (var round = 0; round < RoundsPerRoom && best.Length < Math.Min(enough, room.Length); round++)
        {
            best = Improved(room, best, work);
        }

        return best;
    }

    private int CountClose(int seat)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        return proximity.CloseTo(seat).Length;
    }

    private bool IsAvailable(int seat) => !_isChosen[seat] && _chosenAround[seat] == 0 && problem.IsOpen[seat];

    private int[] Greedy(int[] room, int[] order)
    {
        AddAvailable(order);
        var chosen = Array.FindAll(room, seat => _isChosen[seat]);
        Clear(room);
        return chosen;
    }

    /// <summary>Walks among sets of the same size, in the hope of a gap, and now and then gives up a seat.</summary>
    private int[] Improved(int[] room, int[] best, long work)
    {
        AddAvailable(best);
        var bestCount = _count;
        var end = budget.Spent + work;
        while (budget.Spent < end)
        {
            budget.Spent += 2;
            var seat = random.Pick(room);
            var around = _chosenAround[seat];
            var mayEnter = around <= 1 || (around == 2 && random.Below(StepsPerSetback) == 0);
            if (!mayEnter || _isChosen[seat])
            {
                continue;
            }

            Enter(seat);
            if (_count > bestCount)
            {
                bestCount = _count;
                best = Array.FindAll(room, each => _isChosen[each]);
            }
        }

        Clear(room);
        return best;
    }

    private void Enter(int seat)
    {
        var displaced = Array.FindAll(proximity.CloseTo(seat), other => _isChosen[other]);
        Array.ForEach(displaced, other => Change(other, -1));
        Change(seat, 1);
        Array.ForEach(displaced, other => AddAvailable(proximity.CloseTo(other)));
    }

    private void AddAvailable(int[] seats)
    {
        budget.Spent += seats.Length;
        foreach (var seat in seats)
        {
            if (IsAvailable(seat))
            {
                Change(seat, 1);
            }
        }
    }

    private void Clear(int[] room)
    {
        foreach (var seat in room.Where(seat => _isChosen[seat] && !_isPinned[seat]))
        {
            Change(seat, -1);
        }
    }

    private void Change(int seat, int weight)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        var close = proximity.CloseTo(seat);
        budget.Spent += 10 + (close.Length * (close.Length > ProximityIndex.LongestCached ? 20L : 1));
        _isChosen[seat] = weight > 0;
        _count += Math.Sign(weight);
        foreach (var other in close)
        {
            _chosenAround[other] += weight;
        }
    }
}
