namespace Sitdown.Geometry;

/// <summary>A convex polygon, whose corners run either way round.</summary>
internal sealed class ConvexPolygon(IReadOnlyList<(double X, double Y)> corners)
{
    // A quarter of a circle is then within half a percent of its radius.
    private const int StepsOfCurve = 8;

    // Positive if the corners run clockwise on a page.
    private readonly double _area = corners.Select((corner, i) => Cross((0, 0), corner, corners[(i + 1) % corners.Count])).Sum() / 2;

    public IReadOnlyList<(double X, double Y)> Corners => corners;

    public bool IsEmpty => Math.Abs(_area) < 1e-9;

    public Box Bounds => corners.Select(corner => new Box(corner.X, corner.Y, 0, 0)).Aggregate(Boxes.Union);

    public static ConvexPolygon Of(Box box) => new([(box.X, box.Y), (box.Right, box.Y), (box.Right, box.Bottom), (box.X, box.Bottom)]);

    /// <summary>The inside of a convex outline.</summary>
    public static ConvexPolygon Of(IEnumerable<PathStep> outline)
    {
        List<(double X, double Y)> points = [];
        foreach (var step in outline.Where(step => step.Verb != PathVerb.Close))
        {
            if (step.Verb == PathVerb.Cubic)
            {
                var start = points[^1];
                points.AddRange(Enumerable.Range(1, StepsOfCurve - 1).Select(i => OnCurve(start, step, (double)i / StepsOfCurve)));
            }

            points.Add((step.X, step.Y));
        }

        return new ConvexPolygon(points);
    }

    public ConvexPolygon Mapped(Transform transform) => new([.. corners.Select(corner => transform.Apply(corner.X, corner.Y))]);

    public bool Contains(ConvexPolygon other) => !IsEmpty && other.Corners.All(point => Edges().All(edge => Depth(edge, point) >= 0));

    /// <summary>What is left once each edge of the other has cut off what lies outside it.</summary>
    public ConvexPolygon Within(ConvexPolygon other) =>
        other.IsEmpty ? other : other.Edges().Aggregate(this, (rest, edge) => rest.Cut(other, edge));

    private static double Cross((double X, double Y) from, (double X, double Y) to, (double X, double Y) point) =>
        ((to.X - from.X) * (point.Y - from.Y)) - ((to.Y - from.Y) * (point.X - from.X));

    private static (double X, double Y) OnCurve((double X, double Y) start, PathStep curve, double t)
    {
        return (Blend(start.X, curve.X1, curve.X2, curve.X), Blend(start.Y, curve.Y1, curve.Y2, curve.Y));

        double Blend(double a, double b, double c, double d)
        {
            var s = 1 - t;
            return (s * s * ((s * a) + (3 * t * b))) + (t * t * ((3 * s * c) + (t * d)));
        }
    }

    // An edge with no length has no direction to speak of.
    private IEnumerable<Edge> Edges() =>
        corners
            .Select((corner, i) => new Edge(corner, corners[(i + 1) % corners.Count]))
            .Where(edge => Math.Abs(edge.To.X - edge.From.X) + Math.Abs(edge.To.Y - edge.From.Y) > 1e-7);

    /// <summary>It grows with how far a point lies inside an edge.</summary>
    private double Depth(Edge edge, (double X, double Y) point) => Math.Sign(_area) * Cross(edge.From, edge.To, point);

    private ConvexPolygon Cut(ConvexPolygon owner, Edge blade)
    {
        List<(double X, double Y)> kept = [];
        foreach (var (from, to) in Edges())
        {
            var start = owner.Depth(blade, from);
            var end = owner.Depth(blade, to);
            if (start >= 0)
            {
                kept.Add(from);
            }

            if (start >= 0 != end >= 0)
            {
                var share = start / (start - end);
                kept.Add((from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y))));
            }
        }

        return new ConvexPolygon(kept);
    }

    private readonly record struct Edge((double X, double Y) From, (double X, double Y) To);
}
