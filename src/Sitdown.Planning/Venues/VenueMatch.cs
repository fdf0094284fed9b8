using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Venues;

/// <summary>Decides which of today's rooms and seats are those of an earlier plan.</summary>
internal sealed class VenueMatch
{
    private readonly IReadOnlyList<SeatingChart> _before;
    private readonly IReadOnlyList<SeatingChart> _now;
    private readonly int[] _roomNow;
    private readonly bool[] _isTaken;
    private readonly int[]?[] _seatsNow;

    public VenueMatch(IReadOnlyList<SeatingChart> before, IReadOnlyList<SeatingChart> now)
    {
        _before = before;
        _now = now;
        _roomNow = Indexes.Unset(before.Count);
        _isTaken = new bool[now.Count];
        _seatsNow = new int[before.Count][];

        PairInOrder(room => (TitleOf(room), room.State.Scene.Seats));
        PairInOrder(TitleOf);

        // What is left may have been renamed, as when the titles hold a date.
        var isNoTitleKept = !_isTaken.Contains(true);
        PairInOrder(room => room.State.Scene.Seats);
        if (isNoTitleKept)
        {
            PairInOrder(_ => 0);
        }
    }

    /// <summary>The seat that stands for an earlier one, or null if that is gone.</summary>
    public Place? Now(Place before)
    {
        var room = _roomNow[before.Room];
        if (room < 0)
        {
            return null;
        }

        var seats = _seatsNow[before.Room] ??= SeatMatcher.Match(_before[before.Room].State.Room, _now[room].State.Room);
        return seats[before.Seat] < 0 ? null : new Place(room, seats[before.Seat]);
    }

    /// <summary>A room with another title may be another room, so those who sit there must be told.</summary>
    public bool IsSame(Place before, Place now) => Now(before) == now && TitleOf(_before[before.Room]) == TitleOf(_now[now.Room]);

    private static string TitleOf(SeatingChart room) => Folding.Tidy(room.Title ?? "").ToUpperInvariant();

    private void PairInOrder<TKey>(Func<SeatingChart, TKey> keyOf)
    {
        var free = Enumerable.Range(0, _now.Count).Where(room => !_isTaken[room]).ToLookup(room => keyOf(_now[room]));
        var lacking = Enumerable.Range(0, _before.Count).Where(room => _roomNow[room] < 0).ToLookup(room => keyOf(_before[room]));
        foreach (var (before, now) in lacking.SelectMany(rooms => rooms.Zip(free[rooms.Key])))
        {
            _roomNow[before] = now;
            _isTaken[now] = true;
        }
    }
}
