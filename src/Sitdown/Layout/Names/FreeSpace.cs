using Sitdown.Core;

namespace Sitdown.Layout.Names;

internal enum ObstacleKind
{
    /// <summary>A fixture, a caption, or a table with a title.</summary>
    Solid,
    Top,
    Chair,
    EmptyChair,
}

internal sealed record Obstacle(Footprint Footprint, ObstacleKind Kind);

/// <summary>What a name must keep off, other than other names: the furniture, its captions, the walls and the chairs of others.</summary>
internal sealed class FreeSpace
{
    // How many times as far from a name as its own every other chair is. A name that bridged a gap could belong to either end.
    private const double BesideFactor = 1.1;
    private const double AcrossGapFactor = 2;

    // In chairs: no name is further from its own than this, so no chair that is further off can be taken for it.
    private const double NearChairs = 1.5;

    // The share of an empty chair's width, in its middle, that no name covers.
    private const double MiddleOfChair = 0.2;

    private readonly Obstacle[] _obstacles;
    private readonly Area[] _bounds;
    private readonly AreaTree _tree;
    private readonly Area _room;
    private readonly Polygon _walls;

    // Those round the name that is being fitted.
    private readonly List<int> _near = [];
    private readonly List<Obstacle> _inTheWay = [];
    private readonly List<(Vector2D Center, double Factor)> _otherChairs = [];

    /// <param name="obstacles">The furniture and every chair.</param>
    /// <param name="room">The box of the floor that is drawn.</param>
    /// <param name="walls">Their inner faces.</param>
    public FreeSpace(Obstacle[] obstacles, Area room, Polygon walls)
    {
        _obstacles = obstacles;
        _bounds = Array.ConvertAll(_obstacles, obstacle => obstacle.Footprint.Bounds);
        _tree = new AreaTree(_bounds);
        _room = room;
        _walls = walls;
    }

    public bool IsFree(Footprint footprint)
    {
        _tree.Find(footprint.Bounds, _near);
        return IsInsideRoom(footprint.Bounds) && !_near.Exists(index => footprint.Overlap(_obstacles[index].Footprint) > 0);
    }

    /// <summary>Whether a footprint overlaps a chair, or a table that names may stand on.</summary>
    public bool TouchesSeats(Footprint footprint)
    {
        _tree.Find(footprint.Bounds, _near);
        return _near.Exists(index => _obstacles[index].Kind != ObstacleKind.Solid && footprint.Overlap(_obstacles[index].Footprint) > 0);
    }

    /// <summary>
    /// The largest name that stays on its table, or else keeps off all but its own chair. Just to reach its floor, a name on a table may
    /// pass the table's edge, and one on a chair may cover a part of the empty chairs beside it.
    /// </summary>
    public NameSpot Find(NameRequest name, NameMode mode)
    {
        var box = name.BoxIn(mode);
        var size = LargestSize(name, box, mode);
        if (size >= name.Target || mode.Place is NamePlace.BehindChair or NamePlace.PastTable || !mode.IsWrapped)
        {
            return new NameSpot(mode, box, size);
        }

        var isOnTable = mode.Place == NamePlace.OnTable;
        var wider = isOnTable ? name.OverhangingBox(mode) : box;
        FindNear(name, wider.At(name.Target), mode.Place);
        if (isOnTable)
        {
            _inTheWay.RemoveAll(other => other.Kind == ObstacleKind.Top);
            _inTheWay.Add(new Obstacle(name.Chair, ObstacleKind.Chair));
        }

        var reached = wider.LargestSize(name.Target, area => IsClear(name, mode, area, coversEmptyChairs: !isOnTable));
        return reached > size && reached >= name.Floor
            ? new NameSpot(mode, wider, reached, Overhangs: isOnTable)
            : new NameSpot(mode, box, size);
    }

    private double LargestSize(NameRequest name, NameBox box, NameMode mode)
    {
        var chair = name.Chair;
        var place = mode.Place;

        // The search is only as fine as its limit is low, and no name is wider than the room.
        var limit = Math.Min(name.LargestSize, Math.Min(_room.Width / box.Extent.X, _room.Depth / box.Extent.Y));
        FindNear(name, box.At(limit), place);
        if (place == NamePlace.OnTable && name.Top is { } top)
        {
            return box.LargestSize(limit, area => top.Contains(area) && IsNearestTo(chair.Center, name.NameIn(area, mode)));
        }

        var size = box.LargestSize(limit, area => IsClear(name, mode, area, coversEmptyChairs: false));

        // However the chair is turned, a box with half its width as each side lies on it, or just in front.
        var onChair = chair.HalfWidth / Math.Max(box.Extent.X, box.Extent.Y);
        return place == NamePlace.OnChair ? Math.Max(size, Math.Min(onChair, limit)) : size;
    }

    private bool IsClear(NameRequest name, NameMode mode, in Area box, bool coversEmptyChairs) =>
        IsNearestTo(name.Chair.Center, name.NameIn(box, mode)) && !Overlaps(box, coversEmptyChairs) && IsInsideRoom(box);

    private static double Distance(Vector2D point, in Area area) =>
        (point - new Vector2D(Math.Clamp(point.X, area.Left, area.Right), Math.Clamp(point.Y, area.Back, area.Front))).Length;

    private void FindNear(NameRequest name, in Area box, NamePlace place)
    {
        var own = name.Chair;
        var covered = place == NamePlace.OnChair && name is { HasTickBoxes: true, IsTopFree: true } ? name.Top : null;
        var isPastTable = place == NamePlace.PastTable;
        var reach = Math.Max(NearChairs * 2 * own.HalfWidth, isPastTable ? AcrossGapFactor * Distance(own.Center, box) : 0);
        _tree.Find(new Area(box.Left - reach, box.Back - reach, box.Right + reach, box.Front + reach), _near);
        _inTheWay.Clear();
        _otherChairs.Clear();
        foreach (var index in _near)
        {
            var (other, kind) = _obstacles[index];
            if (other == own || other == covered)
            {
                continue;
            }

            if (_bounds[index].Touches(box))
            {
                _inTheWay.Add(_obstacles[index]);
            }

            if (kind >= ObstacleKind.Chair)
            {
                var behind = (own.Center - other.Center).Dot(own.Axis.Perpendicular);
                var isRoundCorner = isPastTable && Math.Abs(own.Axis.Dot(other.Axis)) < 0.5;
                var isAcrossGap = !isRoundCorner && (isPastTable ? -behind : behind) > 2 * own.HalfDepth;
                _otherChairs.Add((other.Center, isAcrossGap ? AcrossGapFactor : BesideFactor));
            }
        }
    }

    private bool IsNearestTo(Vector2D ownChair, in Area box)
    {
        var toOwn = Distance(ownChair, box);

        foreach (var (center, factor) in _otherChairs)
        {
            if (Distance(center, box) < factor * toOwn)
            {
                return false;
            }
        }

        return true;
    }

    private bool Overlaps(in Area box, bool coversEmptyChairs)
    {
        var footprint = Footprint.Of(box);
        foreach (var (other, kind) in _inTheWay)
        {
            var mayBeCovered = coversEmptyChairs && kind == ObstacleKind.EmptyChair;
            if (mayBeCovered ? Area.Around(other.Center, MiddleOfChair * other.HalfWidth).Touches(box) : footprint.Overlap(other) > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInsideRoom(in Area area) => _room.Union(area) == _room && _walls.Excess(Footprint.Of(area)) == 0;
}
