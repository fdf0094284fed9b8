namespace Sitdown.Core;

/// <summary>
/// Obstacles, joined wherever the gap between two is too narrow to pass. One can walk from one place to another unless a loop of such
/// barriers goes round just one of them, which is so if a straight line between the two crosses that loop an odd number of times.
/// </summary>
/// <remarks>A barrier runs from the centre of one obstacle to the gap, across it, and on to the centre of the other.</remarks>
internal sealed class Barriers
{
    // Keeping a gap takes about as long as this many distances.
    private const int WorkPerGap = 30;

    private readonly Obstacles _obstacles;
    private readonly double _width;
    private readonly List<Gap> _gaps = [];
    private readonly List<int>?[] _gapsOf;
    private readonly ulong[] _marks;
    private readonly List<int> _near = [];
    private readonly List<int> _crossings = [];
    private SpanningForest? _narrowestFirst;
    private (Vector2D Place, ulong Region)? _last;

    /// <param name="obstacles">They do not overlap.</param>
    /// <param name="width">A narrower gap is a barrier.</param>
    public Barriers(Obstacles obstacles, double width)
    {
        _obstacles = obstacles;
        _width = width;
        _gapsOf = new List<int>?[obstacles.Shapes.Length];
        for (var index = 0; index < _gapsOf.Length && !obstacles.IsOutOfWork; index++)
        {
            JoinToEarlier(index);
        }

        _marks = new SpanningForest(_gapsOf.Length, _gaps, Enumerable.Range(0, _gaps.Count)).MarkLoops();
    }

    /// <summary>
    /// A number that two places share if no loop parts them. The place must be more than half the width from every obstacle. It is found
    /// from the place before, so it is quickest if that is near.
    /// </summary>
    public ulong RegionOf(Vector2D place)
    {
        var (start, region) = _last ?? (place, 0);
        foreach (var gap in CrossingsOf(start, place))
        {
            region ^= _marks[gap];
        }

        _last = (place, region);
        return region;
    }

    /// <summary>The narrowest gap on the widest way between two points, or null if no loop parts them.</summary>
    public Gap? Bottleneck(Vector2D start, Vector2D end)
    {
        _narrowestFirst ??= new SpanningForest(_gapsOf.Length, _gaps, NarrowestFirst());
        _obstacles.Spend(_gaps.Count / 8);
        return _narrowestFirst.FirstLoopAcross(CrossingsOf(start, end));
    }

    /// <summary>Both points are given as a line sees them that starts at the origin and runs along X.</summary>
    private static bool Crosses(Vector2D from, Vector2D to, double length)
    {
        // A point on the line counts as on one side of it, so that a loop which only touches the line crosses it twice or never.
        if ((from.Y > 0) == (to.Y > 0))
        {
            return false;
        }

        var along = from.X + ((to.X - from.X) * (from.Y / (from.Y - to.Y)));
        return along > 0 && along < length;
    }

    /// <summary>Gaps of one width, to the millimetre, keep their order.</summary>
    private IEnumerable<int> NarrowestFirst()
    {
        var keys = new long[_gaps.Count];
        for (var index = 0; index < keys.Length; index++)
        {
            keys[index] = ((long)Math.Round(1000 * _gaps[index].Width) << 32) + index;
        }

        Array.Sort(keys);
        return keys.Select(key => (int)(key & int.MaxValue));
    }

    private void JoinToEarlier(int index)
    {
        _obstacles.Find(_obstacles.Shapes[index].Bounds.Grown(_width), _near);
        foreach (var earlier in _near)
        {
            if (earlier >= index)
            {
                return;
            }

            var gap = Gap.Between(_obstacles.Shapes, earlier, index);
            if (gap.Width < _width)
            {
                (_gapsOf[earlier] ??= []).Add(_gaps.Count);
                (_gapsOf[index] ??= []).Add(_gaps.Count);
                _gaps.Add(gap);
                _obstacles.Spend(WorkPerGap);
            }
        }
    }

    /// <summary>The barriers that a line crosses, each as often as it does. The list holds until the next search.</summary>
    private List<int> CrossingsOf(Vector2D start, Vector2D end)
    {
        _crossings.Clear();
        var length = (end - start).Length;
        if (length == 0)
        {
            return _crossings;
        }

        var axis = 1 / length * (end - start);
        _obstacles.Find(Area.Around(start, _width).Union(Area.Around(end, _width)), _near);
        foreach (var obstacle in _near)
        {
            if (_gapsOf[obstacle] is { } gaps)
            {
                AddCrossings(obstacle, gaps);
            }
        }

        return _crossings;

        // The part inside an obstacle is found from that obstacle, and the part across the gap from the first of the two.
        void AddCrossings(int obstacle, List<int> gaps)
        {
            _obstacles.Spend(gaps.Count);
            var center = Seen(_obstacles.Shapes[obstacle].Center);
            foreach (var index in gaps)
            {
                var gap = _gaps[index];
                var isFirst = gap.First == obstacle;
                var edge = Seen(isFirst ? gap.Start : gap.End);
                if (Crosses(center, edge, length) ^ (isFirst && Crosses(edge, Seen(gap.End), length)))
                {
                    _crossings.Add(index);
                }
            }
        }

        Vector2D Seen(Vector2D point) => (point - start).Into(axis);
    }
}
