namespace Sitdown.Core;

/// <summary>A closed outline that does not touch itself. Its corners run clockwise on the page, however they were given.</summary>
internal sealed class Polygon
{
    // Less than this is touching and not crossing.
    private const double Seam = 1e-6;

    private readonly Footprint[] _walls;
    private readonly Area[] _wallBounds;

    public Polygon(Vector2D[] corners)
    {
        var twiceTheArea = EdgesOf(corners).Sum(edge => edge.Start.Perpendicular.Dot(edge.End));
        Corners = twiceTheArea < 0 ? [.. Enumerable.Reverse(corners)] : corners;
        Edges = EdgesOf(Corners);
        Bounds = Corners.Select(corner => Area.Around(corner, 0)).Aggregate((all, next) => all.Union(next));
        _walls = Array.ConvertAll(Edges, edge => edge.Footprint);
        _wallBounds = Array.ConvertAll(_walls, wall => wall.Bounds);
    }

    public Vector2D[] Corners { get; }

    public Segment[] Edges { get; }

    public Area Bounds { get; }

    public static Polygon Of(Area area) =>
        new([new(area.Left, area.Back), new(area.Right, area.Back), new(area.Right, area.Front), new(area.Left, area.Front)]);

    public static Segment[] EdgesOf(Vector2D[] corners) =>
        [.. corners.Select((corner, index) => new Segment(corner, corners[(index + 1) % corners.Length]))];

    public Polygon Scaled(double factor) => new(Array.ConvertAll(Corners, corner => factor * corner));

    /// <summary>The same outline with X and Y exchanged.</summary>
    public Polygon Transposed() => new(Array.ConvertAll(Corners, corner => new Vector2D(corner.Y, corner.X)));

    public bool Contains(Vector2D point)
    {
        var isInside = false;
        foreach (var edge in Edges)
        {
            if ((edge.Start.Y > point.Y) != (edge.End.Y > point.Y) && point.X < XAt(edge, point.Y))
            {
                isInside = !isInside;
            }
        }

        return isInside;
    }

    /// <summary>How far a footprint must at least move to lie inside. It is 0 if it does.</summary>
    public double Excess(in Footprint footprint)
    {
        var bounds = footprint.Bounds;
        var isInside = Contains(footprint.Center);
        var deepest = 0.0;
        var nearest = double.MaxValue;
        for (var index = 0; index < _walls.Length; index++)
        {
            if (!isInside)
            {
                nearest = Math.Min(nearest, _walls[index].DistanceTo(footprint.Center));
            }
            else if (_wallBounds[index].Touches(bounds))
            {
                deepest = Math.Max(deepest, _walls[index].Overlap(footprint));
            }
        }

        return isInside ? deepest : nearest + Math.Min(footprint.HalfWidth, footprint.HalfDepth) + footprint.Radius;
    }

    /// <summary>The stretches of X, from the left, along which all of a band of Y lies inside.</summary>
    public List<Interval> SpansAcross(Interval band)
    {
        var crossings = new List<Interval>();
        foreach (var edge in Edges)
        {
            var reach = Interval.Between(edge.Start.Y, edge.End.Y);
            if (reach.High > band.Low + Seam && reach.Low < band.High - Seam)
            {
                crossings.Add(WithinBand(edge, Math.Max(reach.Low, band.Low), Math.Min(reach.High, band.High)));
            }
        }

        var spans = new List<Interval>();
        var passed = Bounds.Left;
        foreach (var crossing in crossings.OrderBy(crossing => crossing.Low))
        {
            var span = new Interval(passed, crossing.Low);
            if (span.Length > 0 && Contains(new Vector2D(span.Middle, band.Middle)))
            {
                spans.Add(span);
            }

            passed = Math.Max(passed, crossing.High);
        }

        return spans;
    }

    /// <summary>The stretch of X that an edge takes between two values of Y.</summary>
    private static Interval WithinBand(Segment edge, double low, double high) =>
        edge.Start.Y == edge.End.Y ? Interval.Between(edge.Start.X, edge.End.X) : Interval.Between(XAt(edge, low), XAt(edge, high));

    private static double XAt(Segment edge, double y) =>
        edge.Start.X + ((y - edge.Start.Y) / (edge.End.Y - edge.Start.Y) * (edge.End.X - edge.Start.X));
}
