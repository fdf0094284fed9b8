namespace Sitdown.Search;

/// <summary>The seats that can be filled, room by room in reading order. The search knows a seat by its index here.</summary>
internal sealed class SeatMap
{
    private readonly Dictionary<Closeness, Vicinity> _vicinities = [];
    private readonly double _betweenRooms;

    public SeatMap(Spot[] spots, int rooms, int tables)
    {
        (Spots, Rooms, RoomOf) = (spots, rooms, Array.ConvertAll(spots, spot => spot.Room));
        var byTable = Enumerable.Range(0, spots.Length).ToLookup(seat => spots[seat].Table);
        Tables = [.. Enumerable.Range(0, tables).Select(table => byTable[table].OrderBy(seat => spots[seat].Place).ToArray())];
        _betweenRooms = spots.Length == 0 ? 0 : Math.Ceiling(spots.Max(spot => spot.X) + spots.Max(spot => spot.Y));
    }

    public Spot[] Spots { get; }

    public int Rooms { get; }

    /// <summary>Each seat's room. Every step of the search asks for it, and this takes a tenth of the cache that the spots do.</summary>
    public int[] RoomOf { get; }

    /// <summary>The seats of each table, by their place.</summary>
    public int[][] Tables { get; }

    public int Count => Spots.Length;

    public int[] TableOf(int seat) => Tables[Spots[seat].Table];

    /// <summary>The Manhattan distance in seats. Another room is further away than any seat of the same one.</summary>
    public double Distance(int first, int second)
    {
        ref readonly var a = ref Spots[first];
        ref readonly var b = ref Spots[second];
        return a.Room == b.Room ? Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) : _betweenRooms;
    }

    public Vicinity Vicinity(Closeness closeness) =>
        _vicinities.TryGetValue(closeness, out var known) ? known : _vicinities[closeness] = new Vicinity(this, closeness);
}
