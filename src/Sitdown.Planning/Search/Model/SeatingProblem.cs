namespace Sitdown.Search;

/// <summary>Who is to sit where, with people and seats as numbers.</summary>
internal sealed class SeatingProblem
{
    private const int MostSeatsInCache = 2_000;

    private readonly int _reserve;

    /// <param name="seats">The seats.</param>
    /// <param name="personCount">The number of people.</param>
    /// <param name="constraints">The rules and wishes.</param>
    /// <param name="reserve">How many seats stay free in each room.</param>
    /// <param name="isEven">Whether rooms fill evenly.</param>
    /// <param name="distanceWishes">The wishes to sit near.</param>
    public SeatingProblem(SeatSet seats, int personCount, Constraint[] constraints, int reserve, bool isEven, DistanceWishes distanceWishes)
    {
        Seats = seats;
        PersonCount = personCount;
        Constraints = constraints;
        DistanceWishes = distanceWishes;
        _reserve = reserve;

        GlobalConstraints = [.. constraints.OfType<SeatConstraint>().Where(IsGlobal)];
        OpenSeats = [.. Enumerable.Range(0, seats.Count).Where(IsAllowedToEveryone)];
        IsOpen = new bool[seats.Count];
        var openInRoom = new int[seats.RoomCount];
        foreach (var seat in OpenSeats)
        {
            IsOpen[seat] = true;
            openInRoom[seats.RoomOf[seat]]++;
        }

        var capacities = Array.ConvertAll(openInRoom, count => Math.Max(0, count - reserve));
        Quotas = new RoomQuotas(capacities, personCount, isEven);
        Memberships = FindMemberships();
        Domains = FindDomains();
        TableGroups = new TableGroups(personCount, constraints);
    }

    public SeatSet Seats { get; }

    public int PersonCount { get; }

    public IEnumerable<int> Everyone => Enumerable.Range(0, PersonCount);

    public Constraint[] Constraints { get; }

    public DistanceWishes DistanceWishes { get; }

    public RoomQuotas Quotas { get; }

    public TableGroups TableGroups { get; }

    /// <summary>Each person's seat in the previous plan, or -1. Null if there is no such plan.</summary>
    public int[]? PreviousSeats { get; init; }

    /// <summary>The hard constraints that close seats to everyone. They have no members, as nobody is ever put on such a seat.</summary>
    public SeatConstraint[] GlobalConstraints { get; }

    /// <summary>The seats that the global constraints leave, in ascending order.</summary>
    public int[] OpenSeats { get; }

    public bool[] IsOpen { get; }

    /// <summary>The constraints that each person is in.</summary>
    public ConstraintMembership[][] Memberships { get; }

    /// <summary>The open seats that each person's hard seat constraints allow. People with the same constraints share one array.</summary>
    public int[][] Domains { get; }

    /// <summary>Whether its data outgrows the processor's cache, so that the search does well to stay in one part for a while.</summary>
    /// <remarks>A late change never counts: it takes few steps, and needs free seats wherever they are.</remarks>
    public bool IsHuge => OpenSeats.Length > MostSeatsInCache && PreviousSeats is null;

    public bool IsRestricted(int person) => Domains[person] != OpenSeats;

    public IEnumerable<SeatConstraint> HardSeatConstraintsOf(int person)
    {
        var constraints = Memberships[person].Select(membership => membership.Constraint);
        return constraints.OfType<SeatConstraint>().Where(constraint => constraint.IsHard);
    }

    /// <summary>The same seats and people under only these constraints.</summary>
    public SeatingProblem With(IEnumerable<Constraint> constraints)
    {
        var noWishes = new DistanceWishes(Seats, PersonCount, []);
        return new SeatingProblem(Seats, PersonCount, [.. constraints], _reserve, Quotas.IsEven, noWishes);
    }

    private bool IsGlobal(Constraint constraint) =>
        constraint is SeatConstraint { IsHard: true } && constraint.People.Length == PersonCount;

    private bool IsAllowedToEveryone(int seat) => Array.TrueForAll(GlobalConstraints, constraint => constraint.Allows(seat));

    private ConstraintMembership[][] FindMemberships()
    {
        var byPerson = AllMemberships().ToLookup(membership => membership.Constraint.People[membership.Member]);
        return [.. Everyone.Select(person => byPerson[person].ToArray())];
    }

    private IEnumerable<ConstraintMembership> AllMemberships()
    {
        for (var index = 0; index < Constraints.Length; index++)
        {
            var constraint = Constraints[index];
            if (IsGlobal(constraint))
            {
                continue;
            }

            for (var member = 0; member < constraint.People.Length; member++)
            {
                yield return new ConstraintMembership(constraint, index, member);
            }
        }
    }

    private int[][] FindDomains()
    {
        var intersections = new Dictionary<(int[] Domain, int[] Allowed), int[]>();
        var domains = new int[PersonCount][];
        for (var person = 0; person < PersonCount; person++)
        {
            var domain = OpenSeats;
            foreach (var constraint in HardSeatConstraintsOf(person))
            {
                if (!intersections.TryGetValue((domain, constraint.Seats), out var narrowed))
                {
                    narrowed = Intersect(domain, constraint.Seats);
                    intersections.Add((domain, constraint.Seats), narrowed);
                }

                domain = narrowed;
            }

            domains[person] = domain;
        }

        return domains;
    }

    /// <summary>What two sorted arrays have in common. It reads the shorter and searches the longer.</summary>
    private static int[] Intersect(int[] first, int[] second)
    {
        if (first.Length > second.Length)
        {
            (first, second) = (second, first);
        }

        return Array.FindAll(first, seat => Array.BinarySearch(second, seat) >= 0);
    }
}
