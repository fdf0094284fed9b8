namespace Sitdown.Search;

/// <summary>Proposes the changes that the annealer tries.</summary>
internal sealed class MoveGenerator(SeatingProblem problem, Seating seating, DeterministicRandom random)
{
    private const int MostSeatsAtRandom = 200;

    // In a huge plan, seats that are close in the list are as good as any, and are in the processor's cache.
    private const int NearbyInList = 100;

    private readonly List<int> _leaving = [];
    private readonly List<int> _arriving = [];
    private readonly bool _isLarge = problem.OpenSeats.Length > MostSeatsAtRandom;
    private readonly int _percentByConstraint = problem.HasGroupFunctions ? 85 : 40;
    private UnitMoves? _units;

    /// <summary>Whether moving several people at once can do what single swaps cannot.</summary>
    public bool HasGroups { get; } = GroupSwapsCanHelp(problem);

    /// <summary>Whether some people are to sit side by side, so that changing the order at a table can do so too.</summary>
    public bool HasRuns { get; } = Array.Exists(problem.Constraints, constraint => constraint is RunConstraint);

    /// <summary>An open seat for a person to try: any, or one that a constraint, a partner or the previous plan points to.</summary>
    public int ProposeSeat(int person)
    {
        var seat = PromisingSeat(person);
        if (seat >= 0 && problem.HasGroupFunctions && Array.BinarySearch(problem.Domains[person], seat) < 0)
        {
            // Trying a seat takes many calls of a function, so a second look for one that is allowed pays.
            seat = PromisingSeat(person);
        }

        if (seat < 0 && problem.IsHuge && !problem.IsRestricted(person) && random.Chance(98))
        {
            seat = CacheFriendlySeat(seating.SeatOf[person]);
        }

        if (seat >= 0 && problem.IsOpen[seat])
        {
            return seat;
        }

        return random.Pick(problem.Domains[person]);
    }

    /// <summary>Tries a change of several people: at one table, or between the groups or the whole tables of two seats.</summary>
    public void SwapGroups(int from, int to)
    {
        _units ??= new UnitMoves(problem, seating, random);
        if (problem.Seats.TableOf(from) == problem.Seats.TableOf(to))
        {
            _units.Reorder(from, to);
            return;
        }

        if (random.Chance(60))
        {
            _units.Exchange(from, to);
            return;
        }

        var isWholeTable = random.Chance(30);
        CollectGroup(_leaving, from, isWholeTable);
        CollectGroup(_arriving, to, isWholeTable);
        PadFromTable(_leaving, from, _arriving.Count);
        PadFromTable(_arriving, to, _leaving.Count);
        for (var i = 0; i < Math.Min(_leaving.Count, _arriving.Count); i++)
        {
            seating.Swap(_leaving[i], _arriving[i]);
        }
    }

    private static bool GroupSwapsCanHelp(SeatingProblem problem)
    {
        var hasSharedTables = Array.Exists(problem.Seats.Tables, table => table.Length > 1);
        var judgesCompany = Array.Exists(problem.Constraints, constraint =>
            constraint is BalanceConstraint or PairConstraint or CompanyConstraint or TableFunction
        );
        return hasSharedTables && (problem.TableGroups.Exist || judgesCompany);
    }

    /// <summary>Now and then, a seat that there is a reason to try; else -1.</summary>
    private int PromisingSeat(int person)
    {
        if (problem.PreviousSeats is { } previous && previous[person] != seating.SeatOf[person] && random.Chance(25))
        {
            return previous[person];
        }

        if (problem.Preferences is { } preferences && preferences.IsMisplaced(person, seating.SeatOf[person]) && random.Chance(40))
        {
            return preferences.IsOrdered && random.Chance(50) ? preferences.Start[person] : AnyOf(preferences.ChosenSeats);
        }

        var memberships = problem.Memberships[person];
        if (memberships.Length > 0 && random.Chance(_percentByConstraint))
        {
            var membership = PickMembership(memberships);
            return AnyOf(membership.Constraint.PromisingSeats(seating, membership.Member, random));
        }

        if (_isLarge && problem.DistanceWishes.ByPerson[person] is { Length: > 0 } wishes && random.Chance(80))
        {
            var anchor = random.Chance(50) ? person : random.Pick(wishes).Partner;
            var touching = problem.Seats.IndexFor(Proximity.Touching);
            return AnyOf(touching.CloseTo(seating.SeatOf[anchor]));
        }

        return -1;
    }

    /// <summary>Where there are functions of groups, chance seldom finds a seat that suits one, so they are asked most.</summary>
    private ConstraintMembership PickMembership(ConstraintMembership[] memberships)
    {
        var membership = random.Pick(memberships);
        for (var again = 0; again < 3 && problem.HasGroupFunctions && membership.Constraint is not GroupFunction; again++)
        {
            membership = random.Pick(memberships);
        }

        return membership;
    }

    /// <summary>A seat close in the list; or, from a room that has more than its share, often one in a room that may have fewer.</summary>
    private int CacheFriendlySeat(int from)
    {
        var seatCount = problem.Seats.Count;
        if (seating.IsRoomAboveTarget(problem.Seats.RoomOf[from]) && random.Chance(50))
        {
            return random.Below(problem.Quotas.IsEven ? seatCount : from + 1);
        }

        var offset = random.Below(2 * NearbyInList) - NearbyInList;
        return Math.Clamp(from + offset, 0, seatCount - 1);
    }

    private int AnyOf(int[]? seats) => seats is { Length: > 0 } ? random.Pick(seats) : -1;

    private int GroupAt(int seat)
    {
        var person = seating.PersonAt[seat];
        return person >= 0 ? problem.TableGroups.Wished[person] : -1;
    }

    private void CollectGroup(List<int> seats, int seat, bool isWholeTable)
    {
        var table = problem.Seats.TableOf(seat);
        var group = GroupAt(seat);
        seats.Clear();
        seating.Budget.Spent += table.Length;
        foreach (var other in table)
        {
            var belongs = isWholeTable || other == seat || (group >= 0 && GroupAt(other) == group);
            if (belongs && problem.IsOpen[other])
            {
                seats.Add(other);
            }
        }
    }

    private void PadFromTable(List<int> seats, int seat, int count)
    {
        var table = problem.Seats.TableOf(seat);
        var start = random.Below(table.Length);
        for (var step = 0; step < table.Length && seats.Count < count; step++)
        {
            var other = table[(start + step) % table.Length];
            if (problem.IsOpen[other] && !seats.Contains(other))
            {
                seats.Add(other);
            }
        }
    }
}
