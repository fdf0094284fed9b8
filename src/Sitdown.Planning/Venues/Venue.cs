using Sitdown.Search;

namespace Sitdown.Venues;

/// <summary>The rooms of a plan, and those of their seats on which someone of the roster can sit.</summary>
internal sealed class Venue
{
    /// <param name="rooms">The rooms, without the names of the roster's people.</param>
    public Venue(SeatingChart[] rooms)
    {
        Rooms = rooms;
        Places = [.. UnblockedPlaces(rooms).Where(place => SeatAt(place).Name is null)];
        Seats = SeatSetOf(rooms, Places);
    }

    public SeatingChart[] Rooms { get; }

    /// <summary>The usable seats, in the order of <see cref="Seats"/>.</summary>
    public Place[] Places { get; }

    public SeatSet Seats { get; }

    public static IEnumerable<Place> UnblockedPlaces(SeatingChart[] rooms)
    {
        for (var room = 0; room < rooms.Length; room++)
        {
            foreach (var seat in rooms[room].Seats.Where(seat => !seat.IsBlocked))
            {
                yield return new Place(room, seat.Index);
            }
        }
    }

    /// <summary>Some seats in the search's form.</summary>
    /// <param name="rooms">The rooms.</param>
    /// <param name="places">The seats, in ascending order.</param>
    public static SeatSet SeatSetOf(IReadOnlyList<SeatingChart> rooms, Place[] places)
    {
        var scenes = rooms.Select(room => room.State.Scene).ToArray();
        var tablesBefore = new int[rooms.Count + 1];
        for (var room = 0; room < rooms.Count; room++)
        {
            tablesBefore[room + 1] = tablesBefore[room] + rooms[room].Tables.Count;
        }

        SeatPosition PositionOf(Place place)
        {
            var seat = scenes[place.Room].Seats[place.Seat];
            var table = tablesBefore[place.Room] + rooms[place.Room].Seats[place.Seat].Table.Index;
            return new SeatPosition(place.Room, place.Seat, table, seat.Place, seat.Pose.X, seat.Pose.Y);
        }

        return new SeatSet(scenes, Array.ConvertAll(places, PositionOf), tablesBefore[^1]);
    }

    /// <summary>The index of a seat in <see cref="Seats"/>, or -1 if it is not usable.</summary>
    public int IndexOf(Place place) => Seats.IndexOf(place.Room, place.Seat);

    public ChartSeat SeatAt(Place place) => Rooms[place.Room].Seats[place.Seat];

    public ChartSeat SeatAt(int index) => SeatAt(Places[index]);

    /// <summary>The tags of all seats, usable or not.</summary>
    public List<string> Tags() => [.. Rooms.SelectMany(room => room.Seats).SelectMany(seat => seat.Tags).Distinct(StringComparer.Ordinal)];
}
