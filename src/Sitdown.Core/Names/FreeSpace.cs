namespace Sitdown.Core;

/// <summary>What a name must keep off, other than other names: the furniture, its captions, the walls and the chairs of others.</summary>
internal sealed class FreeSpace
{
    // How many times as far from a name as its own every other chair is. A name that bridged a gap could belong to either end.
    private const double BesideFactor = 1.1;
    private const double AcrossGapFactor = 2;

    // In chairs: no name is further from its own than this, so no chair that is further off can be taken for it.
    private const double NearChairs = 1.5;

    // What a name must keep off, and then the chairs.
    private readonly Footprint[] _obstacles;
    private readonly Area[] _bounds;
    private readonly int _firstChair;
    private readonly AreaTree _tree;
    private readonly Area _room;

    // Those round the name that is being fitted.
    private readonly List<int> _near = [];
    private readonly List<int> _inTheWay = [];
    private readonly List<(Vector2D Center, double Factor)> _otherChairs = [];

    /// <param name="furniture">All that a name must keep off, other than chairs.</param>
    /// <param name="chairs">Every chair.</param>
    /// <param name="room">What lies inside the walls.</param>
    public FreeSpace(IEnumerable<Footprint> furniture, Footprint[] chairs, Area room)
    {
        _obstacles = [.. furniture, .. chairs];
        _bounds = Array.ConvertAll(_obstacles, obstacle => obstacle.Bounds);
        _firstChair = _obstacles.Length - chairs.Length;
        _tree = new AreaTree(_bounds);
        _room = room;
    }

    public bool IsFree(Footprint footprint)
    {
        _tree.Find(footprint.Bounds, _near);
        return IsInsideRoom(footprint.Bounds) && !_near.Exists(index => footprint.Overlap(_obstacles[index]) > 0);
    }

    /// <summary>The largest font size of a name that stays on its table, or else keeps off all but its own chair.</summary>
    public double LargestSize(NameRequest name, NameMode mode)
    {
        var box = name.BoxIn(mode);
        var chair = name.Chair;

        // The search is only as fine as its limit is low, and no name is wider than the room.
        var limit = Math.Min(name.LargestSize, Math.Min(_room.Width / box.Extent.X, _room.Depth / box.Extent.Y));
        FindNear(chair, box.At(limit));
        if (mode.Place == NamePlace.OnTable && name.Top is { } top)
        {
            return box.LargestSize(limit, area => top.Contains(area) && IsNearestTo(chair.Center, area));
        }

        var size = box.LargestSize(limit, area => IsInsideRoom(area) && IsNearestTo(chair.Center, area) && !Overlaps(area));

        // However the chair is turned, a box with half its width as each side lies on it, or just in front.
        var onChair = chair.HalfWidth / Math.Max(box.Extent.X, box.Extent.Y);
        return mode.Place == NamePlace.OnChair ? Math.Max(size, Math.Min(onChair, limit)) : size;
    }

    private static double Distance(Vector2D point, in Area area) =>
        new Vector2D(Outside(point.X, area.Left, area.Right), Outside(point.Y, area.Back, area.Front)).Length;

    private static double Outside(double value, double low, double high)
    {
        if (value < low)
        {
            return low - value;
        }

        return value > high ? value - high : 0;
    }

    private void FindNear(in Footprint own, in Area box)
    {
        var reach = NearChairs * 2 * own.HalfWidth;
        _tree.Find(new Area(box.Left - reach, box.Back - reach, box.Right + reach, box.Front + reach), _near);
        _inTheWay.Clear();
        _otherChairs.Clear();
        foreach (var index in _near)
        {
            ref readonly var other = ref _obstacles[index];
            if (other == own)
            {
                continue;
            }

            if (_bounds[index].Touches(box))
            {
                _inTheWay.Add(index);
            }

            if (index >= _firstChair)
            {
                var isBehind = (own.Center - other.Center).Dot(own.Axis.Perpendicular) > 2 * own.HalfDepth;
                _otherChairs.Add((other.Center, isBehind ? AcrossGapFactor : BesideFactor));
            }
        }
    }

    private bool IsNearestTo(Vector2D ownChair, in Area box)
    {
        var toOwn = Distance(ownChair, box);
        if (toOwn == 0)
        {
            return true;
        }

        foreach (var (center, factor) in _otherChairs)
        {
            if (Distance(center, box) < factor * toOwn)
            {
                return false;
            }
        }

        return true;
    }

    private bool Overlaps(in Area box)
    {
        var footprint = Footprint.Of(box);
        foreach (var index in _inTheWay)
        {
            if (_bounds[index].Touches(box) && footprint.Overlap(_obstacles[index]) > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInsideRoom(in Area area) =>
        area.Left >= _room.Left && area.Right <= _room.Right && area.Back >= _room.Back && area.Front <= _room.Front;
}
