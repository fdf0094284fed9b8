using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Legibility;

/// <summary>A run of text where it lands on the page.</summary>
/// <param name="Run">The run.</param>
/// <param name="Center">A point among its letters.</param>
/// <param name="Size">In points on the page, where a group may have magnified it.</param>
internal readonly record struct PrintedRun(GlyphRunItem Run, Vector2D Center, double Size);

/// <summary>The runs that are read as one, such as the lines of a name.</summary>
/// <param name="Text">What they say.</param>
/// <param name="Seat">The seat that they belong to, if any.</param>
/// <param name="FillsBefore">How many fills were painted before them.</param>
/// <param name="Runs">Those that have ink.</param>
internal sealed record PrintedText(IWholeText Text, SeatItem? Seat, int FillsBefore, List<PrintedRun> Runs);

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
    private Transform _transform = Transform.Identity;
    private SeatItem? _seat;

    public List<PrintedText> Texts { get; } = [];

    public List<PrintedFill> Fills { get; } = [];

    /// <summary>Each with how much its groups enlarge it.</summary>
    public List<(ImageItem Item, double Scale)> Images { get; } = [];

    public void Visit(BoxItem box) => Visit(new PathItem(PathStep.Around(box.Box), box.Fill, null));

    public void Visit(PathItem path)
    {
        if (path.Fill.IsVisible && path.Steps.Length > 0)
        {
            Fills.Add(new PrintedFill([.. path.Steps.Select(_transform.Apply).SelectMany(CornersOf)], path.Fill));
        }
    }

    public void Visit(GlyphRunItem run)
    {
        if (run.Starts is { } text)
        {
            Texts.Add(new PrintedText(text, _seat, Fills.Count, []));
        }

        if (run.Glyphs.Length > 0 && !string.IsNullOrWhiteSpace(run.Text))
        {
            var (x, y) = _transform.Apply(run.X + ((run.Glyphs[0].X + run.Glyphs[^1].X) / 2) + (run.Size / 4), run.Y - (run.Size / 3));
            Texts[^1].Runs.Add(new PrintedRun(run, new Vector2D(x, y), _transform.Scale * run.Size));
        }
    }

    public void Visit(ImageItem image) => Images.Add((image, _transform.Scale));

    public void Visit(ClipItem clip) => this.VisitAll(clip.Items);

    public void Visit(SeatItem seat)
    {
        _seat = seat;
        this.VisitAll(seat.Items);
        _seat = null;
    }

    public void Visit(GroupItem group)
    {
        var outer = _transform;
        _transform = group.Transform.Then(outer);
        this.VisitAll(group.Items);
        _transform = outer;
    }

    /// <summary>The control points of a curve lie close enough to it.</summary>
    private static Vector2D[] CornersOf(PathStep step) =>
        step.Verb switch
        {
            PathVerb.Close => [],
            PathVerb.Cubic => [new(step.X1, step.Y1), new(step.X2, step.Y2), new(step.X, step.Y)],
            _ => [new(step.X, step.Y)],
        };
}
