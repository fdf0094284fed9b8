using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Legibility;

/// <summary>A run of text where it lands on the page.</summary>
/// <param name="Run">The run.</param>
/// <param name="Center">A point among its letters.</param>
/// <param name="Seat">The seat that it belongs to, if any.</param>
/// <param name="FillsBefore">How many fills were painted before it.</param>
internal readonly record struct PrintedRun(GlyphRunItem Run, Vector2D Center, SeatItem? Seat, int FillsBefore)
{
    /// <summary>In points on the page, where a group may have magnified it.</summary>
    public double Size { get; init; }
}

/// <summary>A filled shape, as a polygon on the page.</summary>
internal sealed record PrintedFill(Vector2D[] Corners, Rgba Color)
{
    public Area Bounds =>
        new(Corners.Min(point => point.X), Corners.Min(point => point.Y), Corners.Max(point => point.X), Corners.Max(point => point.Y));

    public bool Contains(Vector2D point)
    {
        var isInside = false;
        var from = Corners[^1];
        foreach (var to in Corners)
        {
            var crossesLevel = from.Y > point.Y != to.Y > point.Y;
            if (crossesLevel && point.X < from.X + ((point.Y - from.Y) * (to.X - from.X) / (to.Y - from.Y)))
            {
                isInside = !isInside;
            }

            from = to;
        }

        return isInside;
    }
}

/// <summary>Lists the text, the fills and the pictures of a page in the order in which they are painted.</summary>
internal sealed class PrintedInk : IFrameVisitor
{
    private readonly Stack<Transform> _transforms = new();
    private SeatItem? _seat;

    public List<PrintedRun> Runs { get; } = [];

    public List<PrintedFill> Fills { get; } = [];

    /// <summary>Each with how much its groups enlarge it.</summary>
    public List<(ImageItem Item, double Scale)> Images { get; } = [];

    private double Scale => _transforms.Aggregate(1.0, (scale, transform) => scale * transform.Scale);

    public void Visit(BoxItem box)
    {
        var edges = box.Box;
        AddFill([new(edges.X, edges.Y), new(edges.Right, edges.Y), new(edges.Right, edges.Bottom), new(edges.X, edges.Bottom)], box.Fill);
    }

    public void Visit(PathItem path) => AddFill([.. path.Steps.SelectMany(CornersOf)], path.Fill);

    public void Visit(GlyphRunItem run)
    {
        if (run.Glyphs.Length > 0 && !string.IsNullOrWhiteSpace(run.Text))
        {
            var middle = new Vector2D(run.X + ((run.Glyphs[0].X + run.Glyphs[^1].X) / 2) + (run.Size / 4), run.Y - (run.Size / 3));
            Runs.Add(new PrintedRun(run, OnPage(middle), _seat, Fills.Count) { Size = Scale * run.Size });
        }
    }

    public void Visit(ImageItem image) => Images.Add((image, Scale));

    public void Visit(ClipItem clip) => this.VisitAll(clip.Items);

    public void Visit(SeatItem seat)
    {
        _seat = seat;
        this.VisitAll(seat.Items);
        _seat = null;
    }

    public void Visit(GroupItem group)
    {
        _transforms.Push(group.Transform);
        this.VisitAll(group.Items);
        _transforms.Pop();
    }

    /// <summary>The control points of a curve lie close enough to it.</summary>
    private static Vector2D[] CornersOf(PathStep step) =>
        step.Verb switch
        {
            PathVerb.Close => [],
            PathVerb.Cubic => [new(step.X1, step.Y1), new(step.X2, step.Y2), new(step.X, step.Y)],
            _ => [new(step.X, step.Y)],
        };

    private void AddFill(Vector2D[] corners, Rgba color)
    {
        if (color.IsVisible && corners.Length > 2)
        {
            Fills.Add(new PrintedFill(Array.ConvertAll(corners, OnPage), color));
        }
    }

    private Vector2D OnPage(Vector2D point)
    {
        foreach (var transform in _transforms)
        {
            var (x, y) = transform.Apply(point.X, point.Y);
            point = new Vector2D(x, y);
        }

        return point;
    }
}
