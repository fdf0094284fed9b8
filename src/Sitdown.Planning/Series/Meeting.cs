using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Series;

/// <summary>Who has which desk in one meeting so far, and what its rules say to one more.</summary>
internal sealed class Meeting
{
    private readonly SeatingProblem _problem;
    private readonly int _deskCount;
    private readonly int[] _deskOfSeat;
    private readonly int[] _seatOfDesk;
    private readonly Dictionary<int[], DeskSet> _domains = [];
    private readonly Stay?[] _stayOf;
    private readonly HashSet<int> _alone;

    public Meeting(SeatingProblem problem, Venue venue, Desks desks, WorkBudget budget)
    {
        _problem = problem;
        _deskCount = desks.Count;
        _deskOfSeat = Array.ConvertAll(venue.Places, desks.NumberOf);
        _seatOfDesk = Array.ConvertAll(desks.Places, venue.IndexOf);
        _stayOf = new Stay?[problem.PersonCount];
        _alone = [.. new OwnRooms(problem).People];
        Seating = new Seating(problem, budget);
        Free = DesksOf(problem.OpenSeats);
    }

    public Seating Seating { get; }

    public DeskSet Free { get; }

    public bool HasWishes => Array.Exists(_problem.Constraints, constraint => !constraint.IsHard && !constraint.IsCost);

    /// <summary>How many people each room may take.</summary>
    public int[] Capacities => _problem.Quotas.Capacities;

    public bool NeedsOwnRoom(int person) => _alone.Contains(person);

    /// <summary>The desk that a seat is, or -1.</summary>
    public int DeskOf(int seat) => seat < 0 ? -1 : _deskOfSeat[seat];

    /// <summary>The desks that a person may have, wherever the others sit.</summary>
    public DeskSet DomainOf(int person)
    {
        var seats = _problem.Domains[person];
        if (!_domains.TryGetValue(seats, out var desks))
        {
            desks = DesksOf(seats);
            _domains.Add(seats, desks);
        }

        return desks;
    }

    public Stay? StayAt(int desk) =>
        _seatOfDesk[desk] is >= 0 and var seat && !Seating.IsFree(seat) ? _stayOf[Seating.PersonAt[seat]] : null;

    public void Seat(int person, int desk, Stay stay)
    {
        Seating.Assign(person, _seatOfDesk[desk]);
        _stayOf[person] = stay;
        Free.Remove(desk);
    }

    public void Lift(int person, int desk)
    {
        Seating.Unassign(person);
        Free.Add(desk);
    }

    /// <summary>Whether a person who is not seated could take a desk of their domain as things are.</summary>
    public bool Fits(int person, int desk, bool keepsWishes)
    {
        Stay? inTheWay = null;
        return Free.Contains(desk) && FitsButFor(ref inTheWay, person, desk, keepsWishes) && inTheWay is null;
    }

    /// <summary>Whether the rules would let them, if at most one stay were to go.</summary>
    /// <param name="inTheWay">That stay. If it is known already, no other may be in the way.</param>
    /// <param name="person">A person who is not seated.</param>
    /// <param name="desk">A desk of their domain, which is free or belongs to that stay.</param>
    /// <param name="keepsWishes">Whether wishes count as rules.</param>
    public bool FitsButFor(ref Stay? inTheWay, int person, int desk, bool keepsWishes)
    {
        var seat = _seatOfDesk[desk];
        if (Seating.IsFree(seat) && Seating.IsRoomFull(_problem.Seats.RoomOf[seat]))
        {
            return false;
        }

        foreach (var (constraint, _, member) in _problem.Memberships[person])
        {
            var counts = constraint.IsMonotone && (constraint.IsHard || (keepsWishes && !constraint.IsCost));
            if (counts && constraint.AddedViolations(Seating, member, seat) > 0 && !IsMendedWithout(ref inTheWay, constraint, member, seat))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a person has a part in a wish that is a cost.</summary>
    public bool HasCosts(int person) =>
        _problem.DistanceWishes.ByPerson[person].Length > 0
        || Array.Exists(_problem.Memberships[person], membership => membership.Constraint.IsCost);

    /// <summary>How close others sit to a desk. Someone beside it counts for more than all the rest.</summary>
    public int CrowdAt(int desk)
    {
        const int Beside = 10;
        var seat = _seatOfDesk[desk];
        var crowd = 0;
        foreach (var other in _problem.Seats.IndexFor(Proximity.Around).CloseTo(seat))
        {
            if (!Seating.IsFree(other))
            {
                crowd += _problem.Seats.AreBeside(seat, other) ? Beside : 1;
            }
        }

        return crowd;
    }

    private bool IsMendedWithout(ref Stay? inTheWay, Constraint constraint, int member, int seat)
    {
        var hasOpponent = false;
        foreach (var opponent in constraint.Opponents(Seating, member, seat))
        {
            hasOpponent = true;
            inTheWay ??= _stayOf[opponent];
            if (inTheWay != _stayOf[opponent])
            {
                return false;
            }
        }

        return hasOpponent;
    }

    private DeskSet DesksOf(int[] seats) => new(_deskCount, seats.Select(DeskOf).Where(desk => desk >= 0));
}

/// <summary>A person in a meeting.</summary>
/// <param name="Meeting">The meeting.</param>
/// <param name="Person">Their index on its roster.</param>
internal readonly record struct Visit(Meeting Meeting, int Person)
{
    public DeskSet Domain => Meeting.DomainOf(Person);

    public bool Fits(int desk, bool keepsWishes) => Domain.Contains(desk) && Meeting.Fits(Person, desk, keepsWishes);
}
