namespace Sitdown.Search;

/// <summary>
/// Counts people into rooms, and estimates whether a room has space for one more: in all, in their domain, and of their kind.
/// </summary>
internal sealed class RoomSpaces
{
    private readonly SeatingProblem _problem;
    private readonly int[] _limits;
    private readonly int[] _inRoom;
    private readonly Dictionary<int[], int[]> _seatsOfDomain = [];
    private readonly Dictionary<(object Kind, int Key, int Room), int> _taken = [];

    // For each separation of many, how many people with one key each room holds.
    private readonly Dictionary<SeparationConstraint, int[]> _mostApart = [];

    /// <param name="problem">The problem.</param>
    /// <param name="known">A seating that keeps the rules, and so shows what the rooms hold at least.</param>
    /// <param name="random">For the search of seats that are not close.</param>
    /// <param name="budget">Counts the work.</param>
    public RoomSpaces(SeatingProblem problem, int[] known, DeterministicRandom random, WorkBudget budget)
    {
        _problem = problem;
        _limits = [.. problem.Quotas.Capacities];
        _inRoom = new int[_limits.Length];
        var open = Indexes.Group(_limits.Length, problem.OpenSeats, seat => problem.Seats.RoomOf[seat]);
        var separations = problem.Constraints.OfType<SeparationConstraint>();
        foreach (var separation in separations.Where(each => each.IsHard && 4 * each.People.Length > problem.PersonCount))
        {
            var spaced = new SpacedSeats(problem, separation.Proximity, random, budget);
            var most = Array.ConvertAll(open, room => spaced.In(room, enough: 0).Length);
            foreach (
                var alike in separation
                    .People.Zip(separation.Keys, (person, key) => (Room: problem.Seats.RoomOf[known[person]], key))
                    .GroupBy(each => each)
            )
            {
                most[alike.Key.Room] = Math.Max(most[alike.Key.Room], alike.Count());
            }

            _mostApart.Add(separation, most);
        }
    }

    public void Limit(int room, int people) => _limits[room] = Math.Min(_limits[room], people);

    public void Clear()
    {
        Array.Clear(_inRoom);
        _taken.Clear();
    }

    /// <summary>How many seats of a domain lie in each room.</summary>
    public int[] SeatsOf(int[] domain)
    {
        if (!_seatsOfDomain.TryGetValue(domain, out var counts))
        {
            counts = new int[_limits.Length];
            Array.ForEach(domain, seat => counts[_problem.Seats.RoomOf[seat]]++);
            _seatsOfDomain.Add(domain, counts);
        }

        return counts;
    }

    public bool HasSeatFor(int[] domain, int room) => _taken.GetValueOrDefault((domain, 0, room)) < SeatsOf(domain)[room];

    /// <summary>Whether the room takes one more person like this one, whatever their domain is.</summary>
    public bool HasSpaceFor(int person, int room) =>
        _inRoom[room] < _limits[room]
        && KindsOf(person).All(kind => _taken.GetValueOrDefault((kind.Separation, kind.Key, room)) < _mostApart[kind.Separation][room]);

    /// <summary>Counts a person into a room, or with a change of -1, out of it.</summary>
    public void Count(int person, int[] domain, int room, int change)
    {
        _inRoom[room] += change;
        Add((domain, 0, room));
        foreach (var (separation, key) in KindsOf(person))
        {
            Add((separation, key, room));
        }

        void Add((object, int, int) kind) => _taken[kind] = _taken.GetValueOrDefault(kind) + change;
    }

    private IEnumerable<(SeparationConstraint Separation, int Key)> KindsOf(int person)
    {
        foreach (var (constraint, _, member) in _problem.Memberships[person])
        {
            if (constraint is SeparationConstraint separation && _mostApart.ContainsKey(separation))
            {
                yield return (separation, separation.Keys[member]);
            }
        }
    }
}
