using Sitdown.Search;

namespace Sitdown.Venues;

/// <summary>Who is near whom in a finished plan. It goes seat by seat, as the roster's order would jump about in memory.</summary>
internal sealed class TakenSeats
{
    private readonly int[] _personAt;
    private readonly int[] _seatOf;
    private readonly SeatSet _seats;

    public TakenSeats(IReadOnlyList<SeatingChart> rooms, Place[] places)
    {
        var sortKeys = Array.ConvertAll(places, place => ((long)place.Room << 32) + place.Seat);
        _personAt = Indexes.UpTo(places.Length);
        Array.Sort(sortKeys, _personAt);

        _seatOf = new int[places.Length];
        for (var seat = 0; seat < places.Length; seat++)
        {
            _seatOf[_personAt[seat]] = seat;
        }

        _seats = Venue.SeatSetOf(rooms, Array.ConvertAll(_personAt, person => places[person]));
    }

    /// <summary>The people at each table.</summary>
    public IEnumerable<int[]> Tables => _seats.Tables.Select(table => Array.ConvertAll(table, seat => _personAt[seat]));

    public int TableOf(int person) => _seats.Positions[_seatOf[person]].Table;

    /// <inheritdoc cref="SeatSet.DepthOf"/>
    public double DepthOf(int person) => _seats.DepthOf(_seatOf[person]);

    public bool AreClose(int first, int second, Proximity proximity) =>
        _seats.IndexFor(proximity).AreClose(_seatOf[first], _seatOf[second]);

    /// <summary>Each of these people, with everyone who sits close to them.</summary>
    public IEnumerable<(int First, int Second)> PairsAround(IEnumerable<int> people, Proximity proximity)
    {
        var index = _seats.IndexFor(proximity);
        foreach (var seat in people.Select(person => _seatOf[person]).Order())
        {
            foreach (var other in index.CloseTo(seat))
            {
                yield return (_personAt[seat], _personAt[other]);
            }
        }
    }
}
