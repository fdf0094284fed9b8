using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Series;

/// <summary>Numbers the seats of a series in the order in which the options would have them used.</summary>
internal sealed class Desks
{
    private readonly Dictionary<Place, int> _numbers;

    /// <param name="rooms">The rooms, with none closed.</param>
    /// <param name="personCount">How many are in any meeting.</param>
    /// <param name="options">The fill, the packing and the sequence.</param>
    /// <param name="random">Orders what the options leave open.</param>
    public Desks(SeatingChart[] rooms, int personCount, PlanOptions options, DeterministicRandom random)
    {
        Place[] places = [.. Venue.UnblockedPlaces(rooms)];
        var seats = Venue.SeatSetOf(rooms, places);
        int[][] paths = [.. Enumerable.Range(0, rooms.Length).Select(room => PathThrough(seats, room, options, random))];
        Places = [.. Joined(paths, personCount, options).Select(seat => places[seat])];
        _numbers = Enumerable.Range(0, Count).ToDictionary(desk => Places[desk]);

        var byRoom = Enumerable.Range(0, Count).ToLookup(desk => Places[desk].Room);
        InRoom = [.. paths.Select((_, room) => new DeskSet(Count, byRoom[room]))];
    }

    public Place[] Places { get; }

    public int Count => Places.Length;

    public DeskSet[] InRoom { get; }

    /// <summary>A seat's number, or -1 if the sequence leaves it out.</summary>
    public int NumberOf(Place place) => _numbers.GetValueOrDefault(place, -1);

    private static int[] PathThrough(SeatSet seats, int room, PlanOptions options, DeterministicRandom random)
    {
        if (options.Sequence != PlanSequence.None)
        {
            return SeatPaths.Along(seats, seats.InRoom(room), options.Sequence);
        }

        var shuffled = random.Shuffled(seats.InRoom(room));
        return options.Packing == PlanPacking.Front ? [.. shuffled.OrderBy(seats.RowFromFront)] : shuffled;
    }

    private static IEnumerable<int> Joined(int[][] paths, int personCount, PlanOptions options)
    {
        if (options.Fill != RoomFill.Evenly)
        {
            var rooms = options.Fill == RoomFill.Fewest ? paths.OrderByDescending(path => path.Length) : paths.AsEnumerable();
            return rooms.SelectMany(path => path);
        }

        var seats = paths.SelectMany(path => path.Select((seat, index) => (Seat: seat, Share: (index + 0.5) / path.Length))).ToList();
        if (options.Sequence == PlanSequence.None)
        {
            return seats.OrderBy(seat => seat.Share).Select(seat => seat.Seat);
        }

        // A sequence runs through each room's share before it comes to any spare seat.
        var needed = options.Packing == PlanPacking.Spread ? 1 : (double)personCount / seats.Count;
        return seats.OrderBy(seat => seat.Share > needed).Select(seat => seat.Seat);
    }
}
