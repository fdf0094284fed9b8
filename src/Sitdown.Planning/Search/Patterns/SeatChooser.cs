namespace Sitdown.Search;

/// <summary>
/// Chooses the rooms and the seats that a plan should use, given people's domains, a distance between all, and the goals.
/// </summary>
internal sealed class SeatChooser
{
    private readonly SeatingProblem _problem;
    private readonly SeatingGoals _goals;
    private readonly DeterministicRandom _random;
    private readonly WorkBudget _budget;
    private readonly DomainClass[] _classes;
    private readonly ILookup<int, int> _classesOfSeat;
    private readonly int[][] _openByRoom;

    public SeatChooser(SeatingProblem problem, SeatingGoals goals, DeterministicRandom random, WorkBudget budget)
    {
        _problem = problem;
        _goals = goals;
        _random = random;
        _budget = budget;

        // Those with the least choice are served first, which spares most exchanges.
        var byDomain = problem.Everyone.GroupBy(person => problem.Domains[person]).OrderBy(alike => alike.Key.Length);
        _classes = [.. byDomain.Select(alike => new DomainClass(alike.Key, [.. alike]))];
        var pairs = _classes.SelectMany((alike, index) => alike.Seats.Select(seat => (Seat: seat, Class: index)));
        _classesOfSeat = pairs.ToLookup(pair => pair.Seat, pair => pair.Class);
        _openByRoom = [.. Rooms.Select(room => Array.FindAll([.. Seats.InRoom(room)], seat => problem.IsOpen[seat]))];
    }

    /// <summary>Rooms that are to count as used, beside those that somebody needs.</summary>
    public IEnumerable<int> RequiredRooms { get; init; } = [];

    /// <summary>After a choice of the fewest rooms, their ranks as <see cref="FewestRooms"/> gives them.</summary>
    public int[]? SpareRanks { get; private set; }

    /// <summary>Whether the seats that were chosen keep a distance that is asked of everyone.</summary>
    public bool IsSpaced { get; private set; }

    private SeatSet Seats => _problem.Seats;

    private IEnumerable<int> Rooms => Enumerable.Range(0, Seats.RoomCount);

    /// <summary>The hard separation that keeps everyone from everyone, and keeps them furthest.</summary>
    public static SeparationConstraint? SpacingOf(SeatingProblem problem)
    {
        var ofEveryone = HardSeparationsOfAll(problem).Where(separation => Array.TrueForAll(separation.Keys, key => key == 0));
        return ofEveryone.MaxBy(separation => separation.Proximity.TypicalCount);
    }

    /// <summary>A seat for everyone, or null if none was found.</summary>
    public SeatSelection? Choose()
    {
        if (SpacingOf(_problem) is { } spacing)
        {
            var spaced = ChooseAmong(Spaced(spacing, pins: alike => alike.Seats.Length == 1));
            spaced ??= ChooseAmong(Spaced(spacing, pins: alike => 2 * alike.People.Length < _problem.PersonCount));
            IsSpaced = spaced is not null;
            if (IsSpaced)
            {
                return spaced;
            }
        }

        return ChooseAmong(_openByRoom);
    }

    private static IEnumerable<SeparationConstraint> HardSeparationsOfAll(SeatingProblem problem)
    {
        var separations = problem.Constraints.OfType<SeparationConstraint>();
        return separations.Where(separation => separation.IsHard && separation.People.Length == problem.PersonCount);
    }

    /// <summary>For each room, seats that are not close, among which are enough for each class that is pinned.</summary>
    private int[][] Spaced(SeparationConstraint spacing, Func<DomainClass, bool> pins)
    {
        var spaced = new SpacedSeats(_problem, spacing.Proximity, _random, _budget);
        foreach (var alike in _classes.Where(alike => alike.Seats != _problem.OpenSeats && pins(alike)))
        {
            var missing = alike.People.Length;
            for (var index = 0; index < alike.Seats.Length && missing > 0; index++)
            {
                missing -= spaced.TryPin(alike.Seats[index]) ? 1 : 0;
            }
        }

        var rooms = new int[Seats.RoomCount][];
        var left = _problem.PersonCount;
        foreach (var room in Rooms)
        {
            rooms[room] = spaced.In(_openByRoom[room], _goals.UsesFewestRooms ? _problem.PersonCount : left);
            left -= Math.Min(rooms[room].Length, _problem.Quotas.Capacities[room]);
        }

        return rooms;
    }

    private SeatSelection? ChooseAmong(int[][] candidates)
    {
        var ordered = Array.ConvertAll(candidates, BestFirst);
        var selection = _goals.UsesFewestRooms ? SelectInFewestRooms(ordered) : Select(ordered);
        if (_goals.Packing == PlanPacking.Spread && selection.IsComplete)
        {
            var spread = Select([.. ordered.Select((seats, room) => SpreadFirst(seats, selection.InRoom[room]))]);
            selection = spread.IsComplete ? spread : selection;
        }

        return selection.IsComplete ? selection : null;
    }

    private int[] BestFirst(int[] room)
    {
        _problem.Cancellation.ThrowIfCancellationRequested();
        if (_goals.Packing != PlanPacking.Random)
        {
            return SeatPaths.Along(Seats, room, PlanSequence.ByRow);
        }

        return _goals.Sequence == PlanSequence.None ? _random.Shuffled(room) : SeatPaths.Along(Seats, room, _goals.Sequence);
    }

    private int[] SpreadFirst(int[] room, int count)
    {
        _problem.Cancellation.ThrowIfCancellationRequested();

        // Someone who is bound to one seat may have it though it is not among these.
        var spread = SpreadSeats.Choose(Seats, room, Math.Min(count, room.Length));
        var kept = Array.FindAll(room, IsKept);
        if (kept.Length > 0)
        {
            return [.. new SeatsBetween(Seats, room, kept, spread).Choose(count - kept.Length).Union(_random.Shuffled(room))];
        }

        return [.. _random.Shuffled(spread).Union(_random.Shuffled(room))];
    }

    private bool IsKept(int seat) =>
        _classesOfSeat[seat]
            .Any(index => _classes[index] is { Seats.Length: 1, People: [var only] } && _problem.PreviousSeats?[only] == seat);

    private SeatSelection SelectInFewestRooms(int[][] candidates)
    {
        var isRequired = new bool[Seats.RoomCount];
        var inOneRoom = _classes.Where(alike => alike.Seats.Length > 0 && Seats.RoomOf[alike.Seats[0]] == Seats.RoomOf[alike.Seats[^1]]);
        foreach (var room in RequiredRooms.Concat(inOneRoom.Select(alike => Seats.RoomOf[alike.Seats[0]])))
        {
            isRequired[room] = true;
        }

        var sizes = Sizes(candidates);
        SpareRanks = FewestRooms.Ranks(sizes, isRequired, _problem.PersonCount);
        var selection = Select(candidates);

        // Someone may need a seat that only a spare room has. With that room in use, another may not be needed.
        for (var attempt = 0; attempt < 2; attempt++)
        {
            var opened = Rooms.Where(room => SpareRanks[room] > 0 && selection.InRoom[room] > 0).ToList();
            if (opened.Count == 0)
            {
                break;
            }

            foreach (var room in attempt == 0 ? opened : Rooms.Where(room => selection.InRoom[room] > 0))
            {
                isRequired[room] = true;
            }

            SpareRanks = FewestRooms.Ranks(sizes, isRequired, _problem.PersonCount);
            selection = Select(candidates);
        }

        return selection;
    }

    /// <summary>About how many people each room can take.</summary>
    private int[] Sizes(int[][] candidates)
    {
        var sizes = new int[Seats.RoomCount];
        foreach (var alike in _classes)
        {
            foreach (var room in alike.Seats.GroupBy(seat => Seats.RoomOf[seat]))
            {
                sizes[room.Key] += Math.Min(alike.People.Length, room.Count());
            }
        }

        foreach (var room in Rooms)
        {
            sizes[room] = Math.Min(sizes[room], Math.Min(candidates[room].Length, _problem.Quotas.Capacities[room]));
        }

        foreach (var separation in HardSeparationsOfAll(_problem).Where(separation => separation.Keys.Any(key => key > 0)))
        {
            // A room holds only so many of the largest group, and the others in proportion.
            var largest = separation.LargestGroup().Length;
            var spaced = new SpacedSeats(_problem, separation.Proximity, _random, _budget);
            foreach (var room in Rooms)
            {
                var ofLargest = spaced.In(_openByRoom[room], enough: 0).Length;
                sizes[room] = (int)Math.Min(sizes[room], (((long)ofLargest * _problem.PersonCount) + largest - 1) / largest);
            }
        }

        return sizes;
    }

    /// <summary>Takes the next seat of the room that is first in order or least full, until everyone has one.</summary>
    private SeatSelection Select(int[][] candidates)
    {
        var selection = new SeatSelection(_problem, _classes, _classesOfSeat);
        foreach (var alike in _classes.Where(alike => alike.Seats.Length == 1))
        {
            selection.Offer(alike.Seats[0]);
        }

        (int Tier, double Share, int Room) PriorityOf(int room)
        {
            var tier = SpareRanks?[room] ?? (_problem.Quotas.IsEven ? 0 : room);
            return (tier, (selection.InRoom[room] + 0.5) / Math.Max(1, _problem.Quotas.Capacities[room]), room);
        }

        var offered = new int[Seats.RoomCount];
        var rooms = new PriorityQueue<int, (int, double, int)>(Rooms.Select(room => (room, PriorityOf(room))));
        while (!selection.IsComplete && rooms.TryDequeue(out var room, out _))
        {
            if (offered[room] < candidates[room].Length)
            {
                selection.Offer(candidates[room][offered[room]]);
                offered[room]++;
                rooms.Enqueue(room, PriorityOf(room));
            }
        }

        return selection;
    }
}
