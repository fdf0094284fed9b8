namespace Sitdown.Search;

/// <summary>Chooses the rooms of those who must be alone, so that as few seats are lost and as few people move as can be.</summary>
internal sealed class OwnRooms
{
    private readonly SeatingProblem _problem;

    public OwnRooms(SeatingProblem problem)
    {
        _problem = problem;
        Constraints = [.. problem.Constraints.OfType<SolitudeConstraint>().Where(constraint => constraint.IsHard)];
        People = [.. Constraints.SelectMany(constraint => constraint.Alone).Distinct().Order()];
    }

    public SolitudeConstraint[] Constraints { get; }

    /// <summary>Those who must be alone.</summary>
    public int[] People { get; }

    private SeatSet Seats => _problem.Seats;

    /// <summary>The problem with each of them held in a room, which is closed to everyone else.</summary>
    public static SeatingProblem Narrow(SeatingProblem problem)
    {
        var own = new OwnRooms(problem);
        if (own.People.Length == 0 || own.Choose() is not { } rooms)
        {
            return problem;
        }

        var closed = rooms.ToHashSet();
        int[] Outside(int[] domain) => Array.FindAll(domain, seat => !closed.Contains(problem.Seats.RoomOf[seat]));
        var narrowed = problem.Domains.Distinct().ToDictionary(domain => domain, Outside);
        var domains = Array.ConvertAll(problem.Domains, domain => narrowed[domain]);
        foreach (var (person, room) in own.People.Zip(rooms))
        {
            domains[person] = Array.FindAll(problem.Domains[person], seat => problem.Seats.RoomOf[seat] == room);
        }

        return problem.WithDomains(domains);
    }

    /// <summary>A room for each of them, or null if there are too few.</summary>
    public int[]? Choose()
    {
        var others = _problem.Everyone.Except(People).ToList();
        var stayers = others.Where(_problem.CanStay).ToLookup(PreviousRoomOf);
        var needs = new int[Seats.RoomCount];
        foreach (var alike in others.GroupBy(person => _problem.Domains[person]))
        {
            // A room is needed by people who would have too few seats without it.
            foreach (var room in alike.Key.GroupBy(seat => Seats.RoomOf[seat]))
            {
                needs[room.Key] += Math.Max(0, alike.Count() - (alike.Key.Length - room.Count()));
            }
        }

        var bestFirst = Indexes
            .UpTo(Seats.RoomCount)
            .OrderBy(room => (needs[room], stayers[room].Count(), _problem.Quotas.Capacities[room]));
        return Match([.. bestFirst], person => _problem.CanStay(person) && !stayers.Contains(PreviousRoomOf(person)));
    }

    /// <summary>The most of some seats that are left to other people, whichever rooms are chosen.</summary>
    public int MostSeatsLeft(int[] seats)
    {
        var inRoom = new int[Seats.RoomCount];
        foreach (var room in seats.GroupBy(seat => Seats.RoomOf[seat]))
        {
            inRoom[room.Key] = Math.Min(room.Count(), _problem.Quotas.Capacities[room.Key]);
        }

        var rooms = Match([.. Indexes.UpTo(Seats.RoomCount).OrderBy(room => inRoom[room])], staysPut: _ => false) ?? [];
        return inRoom.Sum() - rooms.Sum(room => inRoom[room]);
    }

    private int PreviousRoomOf(int person) => Seats.RoomOf[_problem.PreviousSeats![person]];

    /// <summary>The sets of rooms that can all be given out form a matroid, so offering the rooms best first yields the best set.</summary>
    private int[]? Match(int[] bestFirst, Func<int, bool> staysPut)
    {
        var members = Indexes.UpTo(People.Length);
        var roomsOf = People.Select(person => _problem.Domains[person]).Distinct().ToDictionary(domain => domain, RoomsOf);
        int[] TakersOf(int room) => Array.FindAll(members, member => roomsOf[_problem.Domains[People[member]]].Contains(room));

        // Here a room looks for a person, and not the other way round.
        var matching = new BipartiteMatching([.. Indexes.UpTo(Seats.RoomCount).Select(TakersOf)], People.Length, _problem.Cancellation);
        foreach (var member in members.Where(member => staysPut(People[member])).DistinctBy(member => PreviousRoomOf(People[member])))
        {
            matching.Assign(PreviousRoomOf(People[member]), member);
        }

        var rooms = Indexes.Unset(People.Length);
        foreach (var room in bestFirst.Where(room => matching.SeatOf[room] < 0))
        {
            matching.TryMatch(room);
        }

        foreach (var room in bestFirst.Where(room => matching.SeatOf[room] >= 0))
        {
            rooms[matching.SeatOf[room]] = room;
        }

        return rooms.Contains(-1) ? null : rooms;
    }

    private HashSet<int> RoomsOf(int[] domain) => [.. domain.Select(seat => Seats.RoomOf[seat])];
}
