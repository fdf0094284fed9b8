using Sitdown.Search;

namespace Sitdown.Plans;

/// <summary>Who is near whom in a finished plan. It goes seat by seat, as the roster's order would jump about in memory.</summary>
internal sealed class TakenSeats
{
    private readonly int[] _personAt,
        _seatOf;
    private readonly SeatMap _map;

    public TakenSeats(IReadOnlyList<SeatingChart> rooms, Place[] places)
    {
        (_personAt, _seatOf) = ([.. Enumerable.Range(0, places.Length)], new int[places.Length]);
        Array.Sort(Array.ConvertAll(places, place => ((long)place.Room << 32) + place.Seat), _personAt);
        for (var seat = 0; seat < places.Length; seat++)
        {
            _seatOf[_personAt[seat]] = seat;
        }

        _map = Venue.MapOf(rooms, Array.ConvertAll(_personAt, person => places[person]));
    }

    /// <summary>The people at each table.</summary>
    public IEnumerable<int[]> Tables => _map.Tables.Select(table => Array.ConvertAll(table, seat => _personAt[seat]));

    public ref readonly Spot SpotOf(int person) => ref _map.Spots[_seatOf[person]];

    /// <summary>Each of these people, with everyone who sits close to them.</summary>
    public IEnumerable<(int First, int Second)> PairsAround(int[] people, Closeness closeness)
    {
        var vicinity = _map.Vicinity(closeness);
        return people
            .Select(person => _seatOf[person])
            .Order()
            .SelectMany(vicinity.Of, (seat, other) => (_personAt[seat], _personAt[other]));
    }
}
