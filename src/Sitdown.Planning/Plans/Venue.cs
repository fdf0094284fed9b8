using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Plans;

/// <summary>A seat among several rooms.</summary>
/// <param name="Room">The index of the chart.</param>
/// <param name="Seat">The index among its seats.</param>
internal readonly record struct Place(int Room, int Seat);

/// <summary>The rooms of a plan, and those of their seats on which someone of the roster can sit.</summary>
internal sealed class Venue
{
    private readonly int[][] _indexes;

    public Venue(SeatingChart[] rooms, Roster roster)
    {
        Rooms = rooms;
        var all = rooms
            .SelectMany((room, index) => room.Seats.Select(seat => new Place(index, seat.Index)))
            .Where(place => !SeatAt(place).IsBlocked)
            .ToList();
        Named = FindNamed(all.FindAll(place => SeatAt(place).Name is not null), roster);
        Places = [.. all.Where(place => SeatAt(place).Name is null || Named.ContainsKey(place))];
        Map = MapOf(rooms, Places);
        _indexes = Array.ConvertAll(rooms, room => Matching.Filled(room.Seats.Count));
        for (var index = 0; index < Places.Length; index++)
        {
            _indexes[Places[index].Room][Places[index].Seat] = index;
        }
    }

    public SeatingChart[] Rooms { get; }

    /// <summary>The usable seats, in the order of <see cref="Map"/>.</summary>
    public Place[] Places { get; }

    public SeatMap Map { get; }

    /// <summary>The seats on which the charts already name someone of the roster, and who that is.</summary>
    public Dictionary<Place, int> Named { get; }

    public static SeatMap MapOf(IReadOnlyList<SeatingChart> rooms, Place[] places)
    {
        var firstTables = new int[rooms.Count + 1];
        for (var room = 0; room < rooms.Count; room++)
        {
            firstTables[room + 1] = firstTables[room] + rooms[room].Tables.Count;
        }

        Spot SpotOf(int room, ChartSeat seat) =>
            new(
                room,
                firstTables[room] + seat.Table.Index,
                seat.Column,
                seat.Row,
                seat.X,
                seat.Y,
                seat.Place,
                seat.Table.IsRound ? seat.Table.Seats.Count : 0
            );
        return new SeatMap(
            Array.ConvertAll(places, place => SpotOf(place.Room, rooms[place.Room].Seats[place.Seat])),
            rooms.Count,
            firstTables[^1]
        );
    }

    /// <summary>The index of a seat in the map, or -1 if it is not usable.</summary>
    public int IndexOf(Place place) => _indexes[place.Room][place.Seat];

    public ChartSeat SeatAt(Place place) => Rooms[place.Room].Seats[place.Seat];

    public ChartSeat SeatAt(int index) => SeatAt(Places[index]);

    private Dictionary<Place, int> FindNamed(List<Place> named, Roster roster)
    {
        var (found, seated) = (new Dictionary<Place, int>(), new HashSet<int>());
        var claims = named
            .GroupBy(place => Folding.Tidy(SeatAt(place).Name!), StringComparer.Ordinal)
            .Select(seats => (Name: seats.Key, Seats: seats.ToList(), People: roster.Named(seats.Key)))
            .Where(claim => claim.People.Count > 0)
            .ToLookup(claim => Folding.Plain(roster.People[claim.People[0]].Name) == Folding.Plain(claim.Name));
        foreach (var (name, seats, people) in claims[true])
        {
            if (seats.Count != people.Count || !people.All(seated.Add))
            {
                throw new SeatingPlanException(
                    $"{MessageText.Quote(name)} is written on {MessageText.Count(seats.Count, "seat")} ({Phrase.List(seats.Select(place => SeatAt(place).Label))}), and the roster has "
                        + $"{Phrase.People(people.Count)} of that name; take the name off the chart, and use SeatingRule.At with an id",
                    people.Select(person => roster.People[person])
                );
            }

            seats.Zip(people).ToList().ForEach(pair => found.Add(pair.First, pair.Second));
        }

        // A given name alone counts only where there is no doubt.
        foreach (
            var (_, seats, people) in claims[false]
                .Where(claim => claim is { Seats.Count: 1, People.Count: 1 } && seated.Add(claim.People[0]))
        )
        {
            found.Add(seats[0], people[0]);
        }

        return found;
    }
}
