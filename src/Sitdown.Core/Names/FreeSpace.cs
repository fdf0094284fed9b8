namespace Sitdown.Core;

/// <summary>What a name must keep off, other than other names: the furniture, its captions, the walls and the chairs of others.</summary>
internal sealed class FreeSpace(Footprint[] obstacles, Footprint[] chairs, Area room)
{
    // How many times as far from a name as its own every other chair is. A name that bridged a gap could belong to either end.
    private const double BesideFactor = 1.1;
    private const double AcrossGapFactor = 2;

    // In chairs: no name is further from its own than this, so no chair that is further off can be taken for it.
    private const double NearChairs = 1.5;

    private readonly AreaTree _tree = new(Array.ConvertAll(obstacles, obstacle => obstacle.Bounds));
    private readonly AreaTree _chairTree = new(Array.ConvertAll(chairs, chair => chair.Bounds));
    private readonly List<int> _near = [];
    private readonly List<int> _nearChairs = [];

    public bool IsFree(Footprint footprint)
    {
        _tree.Find(footprint.Bounds, _near);
        return IsInsideRoom(footprint.Bounds) && !_near.Exists(index => footprint.Overlap(obstacles[index]) > 0);
    }

    /// <summary>The largest font size of a name that stays on its table, or else keeps off all but its own chair.</summary>
    public double LargestSize(NameRequest name, NameMode mode)
    {
        var box = name.BoxIn(mode);

        // The search is only as fine as its limit is low, and no name is wider than the room.
        var limit = Math.Min(name.LargestSize, Math.Min(room.Width / box.Extent.X, room.Depth / box.Extent.Y));
        FindOtherChairs(name.Chair, box.At(limit));
        if (mode.Place == NamePlace.OnTable && name.Top is { } top)
        {
            return box.LargestSize(limit, area => top.Contains(area) && IsNearestTo(name.Chair, area));
        }

        _tree.Find(box.At(limit), _near);
        _near.RemoveAll(index => obstacles[index] == name.Chair);
        var size = box.LargestSize(limit, area => IsInsideRoom(area) && IsNearestTo(name.Chair, area) && !Overlaps(Footprint.Of(area)));

        // However the chair is turned, a box with half its width as each side lies on it, or just in front.
        var onChair = name.Chair.HalfWidth / Math.Max(box.Extent.X, box.Extent.Y);
        return mode.Place == NamePlace.OnChair ? Math.Max(size, Math.Min(onChair, limit)) : size;
    }

    private static double Distance(Vector2D point, Area area)
    {
        var x = Math.Max(area.Left, Math.Min(point.X, area.Right));
        var y = Math.Max(area.Back, Math.Min(point.Y, area.Front));
        return (point - new Vector2D(x, y)).Length;
    }

    private void FindOtherChairs(Footprint own, Area box)
    {
        var reach = NearChairs * 2 * own.HalfWidth;
        _chairTree.Find(new Area(box.Left - reach, box.Back - reach, box.Right + reach, box.Front + reach), _nearChairs);
        _nearChairs.RemoveAll(index => chairs[index] == own);
    }

    private bool IsNearestTo(Footprint own, Area box)
    {
        var toOwn = Distance(own.Center, box);
        foreach (var index in _nearChairs)
        {
            var other = chairs[index].Center;
            var isBehind = (own.Center - other).Dot(own.Axis.Perpendicular) > 2 * own.HalfDepth;
            var factor = isBehind ? AcrossGapFactor : BesideFactor;
            if (Distance(other, box) < factor * toOwn)
            {
                return false;
            }
        }

        return true;
    }

    private bool Overlaps(Footprint box)
    {
        foreach (var index in _near)
        {
            if (box.Overlap(obstacles[index]) > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInsideRoom(Area area) =>
        area.Left >= room.Left && area.Right <= room.Right && area.Back >= room.Back && area.Front <= room.Front;
}
