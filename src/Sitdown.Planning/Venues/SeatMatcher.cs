using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Venues;

/// <summary>
/// Decides which seats of a room are those of its earlier form. A table is known by its id or title, a seat by a label of its own, and
/// all else by its place. A label that a scheme gives counts last, since one table less changes those of all the others.
/// </summary>
internal sealed class SeatMatcher
{
    // In seats: a table that has moved by less is still in its place.
    private const double Nudge = 0.99;

    private readonly Room _before;
    private readonly Room _now;
    private readonly int[] _seatNow;
    private readonly bool[] _isTaken;

    private SeatMatcher(Room before, Room now)
    {
        _before = before;
        _now = now;
        _seatNow = Indexes.Unset(before.Seats.Count);
        _isTaken = new bool[now.Seats.Count];
    }

    private List<Furniture> TablesBefore => Tables(_before, seat => _seatNow[seat] < 0);

    private List<Furniture> TablesNow => Tables(_now, seat => !_isTaken[seat]);

    /// <summary>For each earlier seat, its index today, or -1.</summary>
    public static int[] Match(Room before, Room now) =>
        before == now ? Indexes.UpTo(now.Seats.Count) : new SeatMatcher(before, now).Match();

    private static List<Furniture> Tables(Room room, Func<int, bool> isLeft) =>
        [.. room.Scene.Furniture.Where(table => table.IsTable && table.Seats.All(isLeft))];

    private static string? TitleOf(Furniture table) => table.Title.IsBlank ? null : Folding.Tidy(table.Title.Text).ToUpperInvariant();

    private int[] Match()
    {
        var alignment = new RoomAlignment(_before, _now);
        PairTables(UniquePairs.By(TablesBefore, TablesNow, table => table.Source.Get(ItemKeys.Id)));
        PairTables(UniquePairs.By(TablesBefore, TablesNow, TitleOf));
        PairSeats(Indexes.UpTo(_seatNow.Length), Indexes.UpTo(_isTaken.Length), (room, seat) => room.OwnLabelOf(seat));
        if (alignment.IsResized)
        {
            PairTables(UniquePairs.By(TablesBefore, TablesNow, table => table.Sign).Where(RoomAlignment.HaveOneShape));
        }

        var (tables, shift) = alignment.Best(TablesBefore, TablesNow);
        PairTables(tables);
        Vector2D CenterOf(Room room, int seat) => room.Scene.Seats[seat].Pose.Center + (room == _before ? shift : default);
        PairSeats(Indexes.UpTo(_seatNow.Length), Indexes.UpTo(_isTaken.Length), (room, seat) => RoomAlignment.Spot(CenterOf(room, seat)));

        PairNudgedTables(shift);
        if (alignment.IsResized)
        {
            // A row or an aisle in the middle parts the room into two that have moved differently.
            PairTables(alignment.Best(TablesBefore, TablesNow).Tables.Where(RoomAlignment.HaveOneShape));
        }

        PairTables(alignment.ByLabel(TablesBefore, TablesNow).Where(RoomAlignment.HaveOneShape));
        return _seatNow;
    }

    private void PairNudgedTables(Vector2D shift)
    {
        var candidates = TablesNow;
        var tree = new AreaTree([.. candidates.Select(table => Area.Around(table.Pose.Center, 0))]);
        var pairs = new List<(Furniture Before, Furniture Now)>();
        foreach (var table in TablesBefore)
        {
            var near = new List<int>();
            tree.Find(Area.Around(table.Pose.Center + shift, Nudge), near);
            pairs.AddRange(near.Order().Select(index => (table, candidates[index])));
        }

        var nearestFirst = pairs.OrderBy(pair => (pair.Before.Pose.Center + shift - pair.Now.Pose.Center).Length);
        PairTables(nearestFirst.Where(pair => pair.Before.Seats.All(seat => _seatNow[seat] < 0) && !pair.Now.Seats.Any(IsTaken)));
    }

    private void PairTables(IEnumerable<(Furniture Before, Furniture Now)> tables)
    {
        foreach (var (before, now) in tables)
        {
            PairSeats(before.Seats, now.Seats, (room, seat) => room.OwnLabelOf(seat));
            PairSeats(before.Seats, now.Seats, PlaceAtTable);
        }

        static (int Across, int Down) PlaceAtTable(Room room, int index)
        {
            var seat = room.Scene.Seats[index];
            var arrangement = room.Scene.Furniture[seat.Table].Arrangement;
            return (arrangement.StepsAcross(seat.Place), arrangement.StepsDown(seat.Place));
        }
    }

    private void PairSeats<TKey>(int[] before, int[] now, Func<Room, int, TKey?> keyOf)
    {
        var lacking = before.Where(seat => _seatNow[seat] < 0);
        var free = now.Where(seat => !IsTaken(seat));
        foreach (var pair in UniquePairs.By(lacking, free, seat => keyOf(_before, seat), seat => keyOf(_now, seat)))
        {
            _seatNow[pair.Before] = pair.Now;
            _isTaken[pair.Now] = true;
        }
    }

    private bool IsTaken(int seat) => _isTaken[seat];
}
