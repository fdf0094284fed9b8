using Sitdown.Core;

namespace Sitdown.Search;

/// <summary>Some seats of some rooms, room by room in reading order. The search knows a seat by its index here.</summary>
internal sealed class SeatSet
{
    private readonly Dictionary<Proximity, ProximityIndex> _proximityIndexes = [];
    private readonly int[][] _bySceneIndex;
    private readonly double _distanceBetweenRooms;
    private readonly Scene[] _rooms;
    private readonly int[] _rowCounts;

    public SeatSet(Scene[] rooms, SeatPosition[] positions, int tableCount)
    {
        _rooms = rooms;
        _rowCounts = Array.ConvertAll(rooms, room => room.Seats.Select(seat => seat.RowFromFront).DefaultIfEmpty().Max());
        Positions = positions;
        Graphs = Array.ConvertAll(rooms, room => room.Graph);
        RoomOf = Array.ConvertAll(positions, position => position.Room);

        Tables = Indexes.Group(tableCount, Enumerable.Range(0, Count), seat => positions[seat].Table);
        Comparison<int> byPlace = (first, second) => positions[first].PlaceAtTable - positions[second].PlaceAtTable;
        Array.ForEach(Tables, table => Array.Sort(table, byPlace));

        _bySceneIndex = Array.ConvertAll(rooms, room => Indexes.Unset(room.Seats.Count));
        for (var seat = 0; seat < Count; seat++)
        {
            _bySceneIndex[positions[seat].Room][positions[seat].SceneIndex] = seat;
        }

        if (Count > 0)
        {
            _distanceBetweenRooms = Math.Ceiling(positions.Max(position => position.X) + positions.Max(position => position.Y));
        }
    }

    public SeatPosition[] Positions { get; }

    /// <summary>For each room, who is next to whom.</summary>
    public SeatGraph[] Graphs { get; }

    /// <summary>Each seat's room. Every step of the search asks for it, and this takes far less cache than the positions do.</summary>
    public int[] RoomOf { get; }

    /// <summary>The seats of each table, by their place.</summary>
    public int[][] Tables { get; }

    public int Count => Positions.Length;

    public int RoomCount => Graphs.Length;

    /// <summary>The index here of a seat of a room's scene, or -1 if it is not in the set.</summary>
    public int IndexOf(int room, int sceneIndex) => _bySceneIndex[room][sceneIndex];

    /// <summary>The seats of a room, in ascending order.</summary>
    public IEnumerable<int> InRoom(int room) => _bySceneIndex[room].Where(seat => seat >= 0);

    /// <summary>The seats of a room's own order, or null if it has none.</summary>
    public IEnumerable<int>? OrderOf(int room) =>
        _rooms[room].Order.Count > 0 ? _rooms[room].Order.Select(seat => IndexOf(room, seat)).Where(seat => seat >= 0) : null;

    /// <summary>The metres of a seat across and along a room that has them.</summary>
    public Vector2D PitchOf(int room) => _rooms[room].Pitch!.Value;

    /// <summary>A seat's row from the front, from 1, where rows with no seat do not count.</summary>
    public int RowFromFront(int seat) => _rooms[RoomOf[seat]].Seats[Positions[seat].SceneIndex].RowFromFront;

    /// <summary>The same from the back.</summary>
    public int RowFromBack(int seat) => _rowCounts[RoomOf[seat]] + 1 - RowFromFront(seat);

    /// <summary>How far back a seat's row is: from 0 for the front to 1 for the back, and a half if the room has no other.</summary>
    public double DepthOf(int seat)
    {
        var rows = _rowCounts[RoomOf[seat]];
        return rows > 1 ? (RowFromFront(seat) - 1.0) / (rows - 1) : 0.5;
    }

    public bool IsAtRoundTable(int seat)
    {
        var room = _rooms[RoomOf[seat]];
        return room.Furniture[room.Seats[Positions[seat].SceneIndex].Table].Kind == FurnitureKind.RoundTable;
    }

    public int[] TableOf(int seat) => Tables[Positions[seat].Table];

    /// <summary>Whether every centre is in the middle of a whole square, so that no two are less than 1 apart.</summary>
    public bool IsPlainGrid() => Array.TrueForAll(Positions, position => position.X % 1 == 0.5 && position.Y % 1 == 0.5);

    /// <summary>The Manhattan distance in seats. Another room is further away than any seat of the same one.</summary>
    public double Distance(int first, int second)
    {
        ref readonly var a = ref Positions[first];
        ref readonly var b = ref Positions[second];
        return a.Room == b.Room ? Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) : _distanceBetweenRooms;
    }

    /// <summary>The distance in a straight line between the middles of two tables, each given by its seats.</summary>
    public double DistanceBetween(int[] table, int[] other)
    {
        Vector2D Middle(int[] seats) => new(seats.Average(seat => Positions[seat].X), seats.Average(seat => Positions[seat].Y));
        return RoomOf[table[0]] == RoomOf[other[0]] ? (Middle(table) - Middle(other)).Length : _distanceBetweenRooms;
    }

    /// <summary>Whether two seats of one room are neighbours side by side.</summary>
    public bool AreBeside(int first, int second) =>
        Graphs[RoomOf[first]].AreBeside(Positions[first].SceneIndex, Positions[second].SceneIndex);

    public ProximityIndex IndexFor(Proximity proximity)
    {
        if (!_proximityIndexes.TryGetValue(proximity, out var index))
        {
            index = new ProximityIndex(this, proximity);
            _proximityIndexes.Add(proximity, index);
        }

        return index;
    }
}
