namespace Sitdown.Core;

/// <summary>The parts of a room in which tables are tried: all of it, and what is left beside its largest walls, items and doors.</summary>
internal sealed class Stretches
{
    // For each metre of the room's width that is not used, and for each by which the tables are further from its front.
    private const double FlawPerMeterLost = 0.25;
    private const double FlawPerMeterBack = 0.1;

    // In square metres.
    private const double LargestClassroom = 300;

    private readonly Area _room;
    private readonly List<Area> _items;
    private readonly IReadOnlyList<Segment> _walls;
    private readonly double _depth;
    private readonly int _mostEnds;

    public Stretches(RoomSpace space, List<Piece> others, FreeFloor floor)
    {
        _depth = space.Floor.Depth;
        _room = FromFront(space.Outline.Bounds);
        _walls = space.Outline.Edges;
        var ofElements = others.Where(piece => !piece.IsFlat).GroupBy(piece => piece.Element, BoundsOf);
        var solid = ofElements.Select(all => all.Aggregate((one, other) => one.Union(other)));

        // A table may stand nearer to these than to a wall.
        var keptFree = floor.KeptFree.Select(shape => shape.Bounds.Grown(floor.ChairClearance - floor.TopClearance));
        _items = [.. solid.Concat(keptFree).Select(FromFront)];

        // In a larger room, each try takes longer, and what stands at its walls matters less.
        _mostEnds = _room.Width * _room.Depth < LargestClassroom ? 3 : 2;
    }

    /// <summary>From the left wall. The whole width is the first.</summary>
    public List<Stretch> Across()
    {
        var lefts = WallsFacing(new Vector2D(1, 0)).Concat(_items.Where(item => item.Center.X < _room.Center.X));
        var rights = WallsFacing(new Vector2D(-1, 0)).Concat(_items.Where(item => item.Center.X > _room.Center.X));
        var lows = Ends(_room.Left, lefts.Select(area => (area.Right, area.Depth)), 1);
        var highs = Ends(_room.Right, rights.Select(area => (area.Left, area.Depth)), -1);
        return Between(lows, highs, (low, high) => FlawPerMeterLost * (_room.Width - (high - low)));
    }

    /// <summary>From the front wall. The whole depth is the first.</summary>
    /// <param name="allowance">How much nearer a table may stand to an item than to the front wall.</param>
    public List<Stretch> Along(double allowance)
    {
        var fronts = WallsFacing(new Vector2D(0, -1)).Concat(_items.Where(item => item.Center.Y < _room.Center.Y));
        var backs = WallsFacing(new Vector2D(0, 1)).Concat(_items.Where(item => item.Center.Y > _room.Center.Y));
        var lows = Ends(_room.Back, fronts.Select(area => (area.Front - allowance, area.Width)), 1);
        var highs = Ends(_room.Front, backs.Select(area => (area.Back, area.Width)), -1);
        return Between(lows, highs, (low, _) => FlawPerMeterBack * (low - _room.Back));
    }

    private static Area BoundsOf(Piece piece) =>
        piece.Chairs.Aggregate(piece.Outline.Bounds, (all, chair) => all.Union(chair.Footprint.Bounds));

    private static List<Stretch> Between(List<double> lows, List<double> highs, Func<double, double, double> flawOf) =>
        [.. from low in lows from high in highs where low < high select new Stretch(low, high, flawOf(low, high))];

    /// <summary>The same area with Y counted from the front, so that its Back is its lesser Y.</summary>
    private Area FromFront(Area area) => area with { Back = _depth - area.Front, Front = _depth - area.Back };

    private IEnumerable<Area> WallsFacing(Vector2D direction) =>
        _walls.Where(wall => wall.Inward.Dot(direction) > 0.7).Select(wall => FromFront(wall.Footprint.Bounds));

    /// <summary>The outer wall, and the longest edges that lie further in.</summary>
    private List<double> Ends(double wall, IEnumerable<(double At, double Length)> edges, int inward)
    {
        var inner = edges.Where(edge => inward * (edge.At - wall) > RoomSpace.Tolerance).OrderByDescending(edge => edge.Length);
        return [.. inner.Select(edge => Math.Round(edge.At, 6)).Prepend(wall).Distinct().Take(_mostEnds)];
    }
}
