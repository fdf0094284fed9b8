using Sitdown.Core;

namespace Sitdown.Search;

/// <summary>Says which seats of a set are close in one way. Neighbours and touching come from the rooms' graphs.</summary>
internal sealed class ProximityIndex(SeatSet seats, Proximity proximity)
{
    /// <summary>Longer lists are made anew each time, so that memory stays linear in the number of seats.</summary>
    public const int LongestCached = 128;

    // Centres are thirds and sevenths, and those at round tables have six decimals.
    private const double Tolerance = 1e-5;

    // The search asks about the same few pairs millions of times, so in a small plan the graph's answers are kept.
    private const int MostSeatsInMatrix = 256;

    private readonly int[]?[] _cache = new int[seats.Count][];
    private readonly bool _usesMatrix =
        seats.Count <= MostSeatsInMatrix && proximity.Kind is not (ProximityKind.SameTable or ProximityKind.Within);
    private bool?[]? _matrix;

    // A lookup for each room stays in the processor's cache, where one for hundreds of rooms would not.
    private Dictionary<int, ILookup<(int X, int Y), int>>? _bucketsByRoom;

    public ProximityKind Kind => proximity.Kind;

    /// <summary>About how many seats are close to one.</summary>
    public int TypicalCount => seats.Count == 0 ? 0 : Math.Max(CloseTo(seats.Count / 2).Length, CloseTo(seats.Count / 3).Length);

    public bool AreClose(int first, int second)
    {
        if (!_usesMatrix)
        {
            return ComputeAreClose(first, second);
        }

        _matrix ??= new bool?[seats.Count * seats.Count];
        ref var known = ref _matrix[(first * seats.Count) + second];
        known ??= ComputeAreClose(first, second);
        return known.Value;
    }

    /// <summary>The other seats that are close to this one, in reading order.</summary>
    public int[] CloseTo(int seat) => _cache[seat] ?? FindAndCache(seat);

    private bool ComputeAreClose(int first, int second)
    {
        ref readonly var a = ref seats.Positions[first];
        ref readonly var b = ref seats.Positions[second];
        if (a.Room != b.Room)
        {
            return false;
        }

        return proximity.Kind switch
        {
            ProximityKind.SameTable => a.Table == b.Table,
            ProximityKind.Neighbors => seats.Graphs[a.Room].AreNeighbors(a.SceneIndex, b.SceneIndex),
            ProximityKind.Company => a.Table == b.Table || seats.Graphs[a.Room].AreNeighbors(a.SceneIndex, b.SceneIndex),
            ProximityKind.Beside => seats.AreBeside(first, second),
            ProximityKind.NextSeats => seats.Graphs[a.Room].AcrossGaps.AreNeighbors(a.SceneIndex, b.SceneIndex),
            ProximityKind.Around => seats.Graphs[a.Room].AcrossGaps.AreAround(a.SceneIndex, b.SceneIndex),
            ProximityKind.Touching => seats.Graphs[a.Room].AcrossGaps.AreTouching(a.SceneIndex, b.SceneIndex),
            _ => (PointOf(a) - PointOf(b)).Length < proximity.Distance - Tolerance,
        };
    }

    private int[] FindAndCache(int seat)
    {
        var position = seats.Positions[seat];
        var graph = seats.Graphs[position.Room];
        var found = proximity.Kind switch
        {
            ProximityKind.SameTable => [.. seats.TableOf(seat).Where(other => other != seat).Order()],
            ProximityKind.Neighbors => InSet(position.Room, graph.NeighborsOf(position.SceneIndex)),
            ProximityKind.Company => Company(seat),
            ProximityKind.Beside => Beside(seat),
            ProximityKind.NextSeats => InSet(position.Room, graph.AcrossGaps.NeighborsOf(position.SceneIndex)),
            ProximityKind.Around => InSet(position.Room, graph.AcrossGaps.AroundOf(position.SceneIndex)),
            ProximityKind.Touching => InSet(position.Room, graph.AcrossGaps.TouchingOf(position.SceneIndex)),
            _ => WithinDistance(seat),
        };
        if (found.Length <= LongestCached)
        {
            _cache[seat] = found;
        }

        return found;
    }

    private int[] Company(int seat) =>
        [.. seats.IndexFor(Proximity.Neighbors).CloseTo(seat).Union(seats.TableOf(seat)).Where(other => other != seat).Order()];

    private int[] Beside(int seat) =>
        Array.FindAll(seats.IndexFor(Proximity.Neighbors).CloseTo(seat), other => seats.AreBeside(seat, other));

    private int[] InSet(int room, List<int> sceneIndexes)
    {
        var found = new List<int>(sceneIndexes.Count);
        foreach (var sceneIndex in sceneIndexes)
        {
            var seat = seats.IndexOf(room, sceneIndex);
            if (seat >= 0)
            {
                found.Add(seat);
            }
        }

        return [.. found];
    }

    private int[] WithinDistance(int seat)
    {
        _bucketsByRoom ??= Enumerable
            .Range(0, seats.Count)
            .GroupBy(each => seats.RoomOf[each])
            .ToDictionary(room => room.Key, room => room.ToLookup(BucketOf));

        var buckets = _bucketsByRoom[seats.RoomOf[seat]];
        var center = BucketOf(seat);
        var found = new List<int>();
        for (var y = center.Y - 1; y <= center.Y + 1; y++)
        {
            for (var x = center.X - 1; x <= center.X + 1; x++)
            {
                AddClose(found, seat, buckets[(x, y)]);
            }
        }

        found.Sort();
        return [.. found];
    }

    private void AddClose(List<int> found, int seat, IEnumerable<int> candidates)
    {
        foreach (var other in candidates)
        {
            if (other != seat && ComputeAreClose(seat, other))
            {
                found.Add(other);
            }
        }
    }

    /// <summary>A square of a room's floor, such that seats within the distance are in the same or in adjacent squares.</summary>
    private (int X, int Y) BucketOf(int seat)
    {
        var side = Math.Max(1, proximity.Distance) + (2 * Tolerance);
        var point = PointOf(seats.Positions[seat]);
        return ((int)(point.X / side), (int)(point.Y / side));
    }

    private Vector2D PointOf(in SeatPosition seat)
    {
        var pitch = proximity.IsInMeters ? seats.PitchOf(seat.Room) : new Vector2D(1, 1);
        return new Vector2D(pitch.X * seat.X, pitch.Y * seat.Y);
    }
}
