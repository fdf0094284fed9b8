using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>What a name must keep off, other than other names: the furniture, its captions and the walls.</summary>
internal sealed class FreeSpace(Footprint[] obstacles, Area room)
{
    private readonly AreaTree _tree = new(Array.ConvertAll(obstacles, obstacle => obstacle.Bounds));
    private readonly List<int> _near = [];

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
        if (mode.Place == NamePlace.OnTable && name.Top is { } top)
        {
            return box.LargestSize(limit, top.Contains);
        }

        _tree.Find(box.At(limit), _near);
        _near.RemoveAll(index => obstacles[index] == name.Chair);
        var size = box.LargestSize(limit, area => IsInsideRoom(area) && !Overlaps(Footprint.Of(area)));

        // However the chair is turned, a box with half its width as each side lies on it, or just in front.
        var onChair = name.Chair.HalfWidth / Math.Max(box.Extent.X, box.Extent.Y);
        return mode.Place == NamePlace.OnChair ? Math.Max(size, Math.Min(onChair, limit)) : size;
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
