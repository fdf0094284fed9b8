namespace Sitdown.Search;

/// <summary>Who is to sit where, with people and seats as numbers.</summary>
internal sealed class SeatingProblem
{
    private const int MostSeatsInCache = 2_000;

    private readonly ProblemSettings _settings;

    public SeatingProblem(SeatSet seats, int personCount, Constraint[] constraints, ProblemSettings settings)
    {
        _settings = settings;
        Seats = seats;
        PersonCount = personCount;
        Constraints = constraints;
        DistanceWishes = settings.DistanceWishes ?? new DistanceWishes(seats, personCount, []);
        Costs = [.. constraints.OfType<FunctionConstraint>().Where(function => function.IsCost)];
        HasGroupFunctions = Array.Exists(constraints, constraint => constraint is GroupFunction);
        PreviousSeats = settings.PreviousSeats;
        WishOf = NumberWishes(constraints);
        GlobalConstraints = [.. constraints.OfType<SeatConstraint>().Where(IsGlobal)];
        OpenSeats = [.. Enumerable.Range(0, seats.Count).Where(IsAllowedToEveryone)];
        IsOpen = new bool[seats.Count];
        var openInRoom = new int[seats.RoomCount];
        foreach (var seat in OpenSeats)
        {
            IsOpen[seat] = true;
            openInRoom[seats.RoomOf[seat]]++;
        }

        var capacities = Array.ConvertAll(openInRoom, count => Math.Max(Math.Min(count, 1), count - settings.Reserve));
        Quotas = new RoomQuotas(capacities, personCount, settings.IsEven);
        Memberships = Indexes.Group(personCount, AllMemberships(), membership => membership.Constraint.People[membership.Member]);
        Domains = FindDomains();
        TableGroups = new TableGroups(personCount, constraints, seats);
        ForcedMoves = PreviousSeats is null ? 0 : Everyone.Count(person => PreviousSeats[person] >= 0 && !CanStay(person));
    }

    public SeatSet Seats { get; }

    public int PersonCount { get; }

    public IEnumerable<int> Everyone => Enumerable.Range(0, PersonCount);

    public Constraint[] Constraints { get; }

    public DistanceWishes DistanceWishes { get; }

    /// <summary>Those of the constraints that are costs.</summary>
    public FunctionConstraint[] Costs { get; }

    public bool HasGroupFunctions { get; }

    /// <summary>For each constraint, the index of the first that has the same wish.</summary>
    public int[] WishOf { get; }

    public RoomQuotas Quotas { get; private set; }

    public SeatPreferences? Preferences { get; private set; }

    /// <summary>Whether some seats are better than others in the same room.</summary>
    public bool HasSeatCosts => Preferences?.SeatCosts is not null;

    public CancellationToken Cancellation => _settings.Cancellation;

    /// <summary>How many people may no longer have their previous seat.</summary>
    public int ForcedMoves { get; }

    public TableGroups TableGroups { get; }

    /// <summary>Each person's seat in the previous plan, or -1. Null if there is no such plan.</summary>
    public int[]? PreviousSeats { get; }

    /// <summary>The hard constraints that close seats to everyone. They have no members, as nobody is ever put on such a seat.</summary>
    public SeatConstraint[] GlobalConstraints { get; }

    /// <summary>The seats that the global constraints leave, in ascending order.</summary>
    public int[] OpenSeats { get; }

    public bool[] IsOpen { get; }

    /// <summary>The constraints that each person is in.</summary>
    public ConstraintMembership[][] Memberships { get; }

    /// <summary>The open seats that each person's hard seat constraints allow. People with the same constraints share one array.</summary>
    public int[][] Domains { get; private set; }

    /// <summary>Whether its data outgrows the processor's cache, so that the search does well to stay in one part for a while.</summary>
    /// <remarks>A late change never counts: it takes few steps, and needs free seats wherever they are.</remarks>
    public bool IsHuge => OpenSeats.Length > MostSeatsInCache && PreviousSeats is null;

    public bool IsRestricted(int person) => Domains[person] != OpenSeats;

    public IEnumerable<SeatConstraint> HardSeatConstraintsOf(int person)
    {
        foreach (var membership in Memberships[person])
        {
            if (membership.Constraint is SeatConstraint { IsHard: true } constraint)
            {
                yield return constraint;
            }
        }
    }

    /// <summary>The same seats and people under only these constraints.</summary>
    public SeatingProblem With(IEnumerable<Constraint> constraints) => With(constraints, _settings.Reserve);

    /// <summary>The same, with the hard constraints and only these seats, which already leave the reserve.</summary>
    public SeatingProblem OnSeats(int[] seats)
    {
        var hard = Constraints.Where(constraint => constraint.IsHard);
        return With([.. hard, new SeatConstraint([.. Everyone], seats)], reserve: 0);
    }

    /// <summary>The same problem, in which the wishes that cost anything must hold.</summary>
    public SeatingProblem WithWishesAsRules()
    {
        var breakable = Constraints.Where(constraint => constraint.Weight is not 0 && !constraint.IsCost);
        return With(breakable.Select(constraint => constraint.AsHard()));
    }

    public SeatingProblem WithPreferences(SeatPreferences? preferences)
    {
        var copy = (SeatingProblem)MemberwiseClone();
        copy.Preferences = preferences;
        copy.Quotas = preferences?.Quotas ?? Quotas;
        return copy;
    }

    /// <summary>
    /// A copy with narrower domains, by which to choose seats. No constraint stands behind them, so it is not for a search.
    /// </summary>
    public SeatingProblem WithDomains(int[][] domains)
    {
        var copy = (SeatingProblem)MemberwiseClone();
        copy.Domains = domains;
        return copy;
    }

    /// <summary>The same problem, wishes and all, with more constraints.</summary>
    public SeatingProblem And(IEnumerable<Constraint> more) => new(Seats, PersonCount, [.. Constraints, .. more], _settings);

    /// <summary>The same problem, in which those who have left their previous seat in a seating never had one.</summary>
    public SeatingProblem WithMoversAsNewcomers(int[] seatOf) =>
        WithPrevious([.. Everyone.Select(person => PreviousSeats![person] == seatOf[person] ? seatOf[person] : -1)]);

    public SeatingProblem WithPrevious(int[] seats) => new(Seats, PersonCount, Constraints, _settings with { PreviousSeats = seats });

    /// <summary>Whether a cost ranks below the seats that the options choose.</summary>
    public bool IsYielding(FunctionConstraint cost) => cost.YieldsToOptions && HasSeatCosts;

    /// <summary>Whether a person had a seat in the previous plan, and it is in their domain.</summary>
    public bool CanStay(int person) => PreviousSeats is { } previous && Array.BinarySearch(Domains[person], previous[person]) >= 0;

    private static int[] NumberWishes(Constraint[] constraints)
    {
        var firstIndexes = new Dictionary<Wish, int>();
        var wishOf = Indexes.UpTo(constraints.Length);
        for (var index = 0; index < constraints.Length; index++)
        {
            if (constraints[index].Wish is { } wish && !firstIndexes.TryAdd(wish, index))
            {
                wishOf[index] = firstIndexes[wish];
            }
        }

        return wishOf;
    }

    private SeatingProblem With(IEnumerable<Constraint> constraints, int reserve)
    {
        var settings = new ProblemSettings
        {
            Reserve = reserve,
            IsEven = _settings.IsEven,
            Cancellation = Cancellation,
        };
        return new SeatingProblem(Seats, PersonCount, [.. constraints], settings);
    }

    private bool IsGlobal(Constraint constraint) =>
        constraint is SeatConstraint { IsHard: true } && constraint.People.Length == PersonCount;

    private bool IsAllowedToEveryone(int seat) => Array.TrueForAll(GlobalConstraints, constraint => constraint.Allows(seat));

    private IEnumerable<ConstraintMembership> AllMemberships()
    {
        for (var index = 0; index < Constraints.Length; index++)
        {
            Cancellation.ThrowIfCancellationRequested();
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
            Cancellation.ThrowIfCancellationRequested();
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
