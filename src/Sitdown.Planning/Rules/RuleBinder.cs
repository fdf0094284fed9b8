using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>Looks up what rules speak of. Rules that ask for the same seats get the same array.</summary>
internal sealed partial class RuleBinder(Roster roster, Venue venue)
{
    private readonly Dictionary<(string Kind, string Value), int[]> _seatLists = [];
    private readonly Dictionary<string, double[]> _distances = [];

    private readonly ILookup<string, int> _roomsByTitle = Enumerable
        .Range(0, venue.Rooms.Length)
        .ToLookup(room => Folding.Tidy(venue.Rooms[room].Title ?? ""), StringComparer.OrdinalIgnoreCase);

    public Roster Roster => roster;

    public Venue Venue => venue;

    /// <summary>The rule that is being bound.</summary>
    public SeatingRule? Rule { get; set; }

    /// <summary>Calls that rule's functions.</summary>
    public UserFunctions Functions => new(Rule!, roster, venue);

    public int[] Everyone { get; } = Indexes.UpTo(roster.People.Count);

    public List<BoundRule> Bind(IEnumerable<SeatingRule> rules, CancellationToken cancellation = default)
    {
        var bound = new List<BoundRule>();
        foreach (var rule in rules)
        {
            cancellation.ThrowIfCancellationRequested();
            bound.Add(rule.Bind(this));
            if (bound[^1].Requirement is Unchecked)
            {
                throw rule.Error("this comes from a plan file, which cannot hold all of it; write the rule again");
            }
        }

        return bound;
    }

    /// <summary>Binds a rule of a plan whose roster has only the columns that its file holds.</summary>
    public BoundRule BindAsFarAsKnown(SeatingRule rule, int[]? named = null)
    {
        if (rule.Call.Columns.Any(column => roster.FindColumn(column) is null))
        {
            return new BoundRule(rule, Unchecked.NeedsRoster, []);
        }

        try
        {
            return rule.Bind(this, named);
        }
        catch (SeatingPlanException exception) when (exception.InnerException is KeyNotFoundException)
        {
            return new BoundRule(rule, Unchecked.NeedsRoster, []);
        }
    }

    /// <summary>Refuses a rule about tables where it would do nothing.</summary>
    public void RequireTables(string advice)
    {
        var tables = venue.Rooms.SelectMany(room => room.Tables);
        Require(tables.Any(table => table.Seats.Count > 1), "no table has two seats", advice);
    }

    /// <summary>Refuses a rule about neighbours where it would do nothing.</summary>
    public void RequireNeighbors()
    {
        Require(HasNeighbors(), "no seat has a neighbour", "use RotateRows or another Seed for a new plan");
    }

    /// <summary>The same, for a function of neighbours.</summary>
    public UserFunctions AmongNeighbors()
    {
        Require(HasNeighbors(), "no seat has a neighbour", "use ForEachSeat, or move the desks together");
        return Functions;
    }

    /// <summary>Refuses a rule about rows where it would do nothing.</summary>
    public void RequireRows()
    {
        var seats = venue.Rooms.SelectMany(room => room.State.Scene.Seats);
        Require(seats.Any(seat => seat.RowFromFront > 1), "no room has two rows", "use NewNeighbors or NewPartners for a new plan");
    }

    public static void Require(bool hasEffect, string cause, string advice)
    {
        if (!hasEffect)
        {
            throw new SeatingPlanException($"{cause}, so the rule would have no effect; {advice}");
        }
    }

    /// <summary>The seat with a label, or none if it is blocked or kept for someone who is not on the roster.</summary>
    public int[] Seat(string label, string? title)
    {
        var seat = venue.IndexOf(PlaceOf(label, title));
        return seat >= 0 ? [seat] : [];
    }

    /// <exception cref="SeatingPlanException">No room has the label, or several do.</exception>
    public Place PlaceOf(string label, string? title)
    {
        var rooms = title is null ? Indexes.UpTo(venue.Rooms.Length) : RoomsCalled(title);
        var places = rooms.Select(room => new Place(room, venue.Rooms[room].State.Room.FindSeat(label.Trim())));
        var matches = places.Where(place => place.Seat >= 0).ToList();
        if (matches.Count == 0)
        {
            throw UnknownSeat(label, rooms);
        }

        if (matches.Count > 1)
        {
            throw new SeatingPlanException(
                $"{MessageText.Count(matches.Count, "room")} have a seat {MessageText.Quote(label)}; "
                    + "give each room a title of its own, and name one with room:"
            );
        }

        return matches[0];
    }

    public int[] RoomsCalled(string title)
    {
        int[] rooms = [.. _roomsByTitle[Folding.Tidy(title)]];
        if (rooms.Length > 0)
        {
            return rooms;
        }

        var titles = venue.Rooms.Select(room => room.Title).OfType<string>().ToList();
        throw new SeatingPlanException(PlanWording.UnknownRoom(title, titles));
    }

    public int[] Room(string title)
    {
        return SeatList(nameof(Room), title, () => RoomsCalled(title).SelectMany(venue.Seats.InRoom));
    }

    public int[] FrontRows(int rows)
    {
        return SeatsWhere(nameof(FrontRows), MessageText.Number(rows), seat => venue.Seats.RowFromFront(seat) <= rows);
    }

    public int[] BackRows(int rows)
    {
        return SeatsWhere(nameof(BackRows), MessageText.Number(rows), seat => venue.Seats.RowFromBack(seat) <= rows);
    }

    public int[] Tagged(string tag)
    {
        return SeatsWhere(nameof(Tagged), tag, seat => venue.SeatAt(seat).Tags.Any(known => Folding.IsSame(known, tag)));
    }

    /// <summary>The same, for a rule that would hold with no such seat, and so would hide a misspelling.</summary>
    public int[] KnownTag(string tag)
    {
        var tags = venue.Tags();
        if (tags.Exists(known => Folding.IsSame(known, tag)))
        {
            return Tagged(tag);
        }

        throw new SeatingPlanException(PlanWording.UnknownTag(tag, tags));
    }

    /// <summary>For each table, whether someone who sat there with nobody else of the roster would be alone beside a free seat.</summary>
    public bool[] SharedTables()
    {
        bool IsShared(int[] table)
        {
            var unblocked = table.Length < 2 ? 0 : venue.SeatAt(table[0]).Table.Seats.Count(seat => !seat.IsBlocked);
            return table.Length >= 2 && unblocked == table.Length;
        }

        return Array.ConvertAll(venue.Seats.Tables, IsShared);
    }

    public Proximity Within(double meters)
    {
        var grid = Array.FindIndex(venue.Rooms, room => room.State.Scene.Pitch is null);
        if (grid >= 0)
        {
            throw new SeatingPlanException(PlanWording.NotToScale(venue.Rooms[grid].Title, grid));
        }

        return new Proximity(ProximityKind.Within, meters, IsInMeters: true);
    }

    /// <summary>For each seat, its distance from a place. In a room without that, it is one more than the furthest in any other.</summary>
    public double[] DistancesTo(string place)
    {
        if (_distances.TryGetValue(place, out var known))
        {
            return known;
        }

        var hasPlace = Array.ConvertAll(venue.Rooms, room => room.State.Blueprint.Landmarks.Has(place));
        if (!hasPlace.Contains(true))
        {
            var names = venue.Rooms.SelectMany(room => room.State.Blueprint.Landmarks.Names).Distinct();
            throw new SeatingPlanException(Landmarks.DescribeUnknown(place, [.. names]));
        }

        var distances = Array.ConvertAll(venue.Places, seat => hasPlace[seat.Room] ? venue.SeatAt(seat).DistanceTo(place) : (double?)null);
        var elsewhere = (distances.Max() ?? 0) + 1;
        return _distances[place] = Array.ConvertAll(distances, distance => distance ?? elsewhere);
    }

    public int[] AlternateRows() => SeatsWhere(nameof(AlternateRows), "", seat => venue.Seats.RowFromFront(seat) % 2 == 1);

    /// <summary>In reading order, each seat that is not beside one that was chosen before it.</summary>
    public int[] AlternateSeats()
    {
        var neighbors = venue.Seats.IndexFor(Proximity.Neighbors);
        var isChosen = new bool[venue.Seats.Count];
        bool Choose(int seat)
        {
            isChosen[seat] = !neighbors.CloseTo(seat).Any(other => isChosen[other] && venue.Seats.AreBeside(seat, other));
            return isChosen[seat];
        }

        return SeatsWhere(nameof(AlternateSeats), "", Choose);
    }

    private bool HasNeighbors() => venue.Rooms.SelectMany(room => room.Seats).Any(seat => seat.Neighbors.Count > 0);

    private SeatingPlanException UnknownSeat(string label, int[] rooms)
    {
        if (rooms.Length == 1)
        {
            return new SeatingPlanException(venue.Rooms[rooms[0]].State.Room.Labels.DescribeUnknown(label));
        }

        return new SeatingPlanException(PlanWording.UnknownSeat(label));
    }

    private int[] SeatsWhere(string kind, string value, Func<int, bool> isIncluded)
    {
        return SeatList(kind, value, () => Enumerable.Range(0, venue.Seats.Count).Where(isIncluded));
    }

    private int[] SeatList(string kind, string value, Func<IEnumerable<int>> find)
    {
        if (!_seatLists.TryGetValue((kind, value), out var seats))
        {
            seats = [.. find()];
            _seatLists.Add((kind, value), seats);
        }

        return seats;
    }
}
