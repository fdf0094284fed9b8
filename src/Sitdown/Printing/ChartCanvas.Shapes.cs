using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Printing;
using Sitdown.StyleSheets;

namespace Sitdown;

// Shapes and pictures.
public sealed partial class ChartCanvas
{
    /// <summary>Paints a fill and strokes, and gives what lies inside the style's inset. A box with a size of its own is centred.</summary>
    /// <exception cref="SeatingChartException">A value of the style is wrong, or the box does not fit.</exception>
    public ChartCanvas Box(BlockStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        var format = new BlockFormat(Em).Apply(style);
        var box = format.CenteredIn(_box);
        var outer = Part(box.X - _box.X, box.Y - _box.Y, box.Width, box.Height);
        var painted = format with { Clip = false };
        Add((_, _, items) => painted.Open(items, box));

        var clip = format with { Fill = default, Strokes = default };
        var inside = format.Clip ? With(box, new Layer(_layer, items => clip.Open(items, box))) : outer;
        return style.Inset is { } inset ? inside.Inset(inset) : inside;
    }

    /// <summary>Draws a line between two places, given in lengths or percentages.</summary>
    /// <exception cref="SeatingChartException">A length has no meaning here.</exception>
    public void Line(ChartLength x1, ChartLength y1, ChartLength x2, ChartLength y2, ChartStroke stroke) =>
        Line(Points(x1, Width), Points(y1, Height), Points(x2, Width), Points(y2, Height), stroke);

    /// <summary>Draws a line between two places, given in points.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is not finite, or larger than any page.</exception>
    public void Line(double x1, double y1, double x2, double y2, ChartStroke stroke) =>
        AddPath([StepTo(PathVerb.Move, x1, y1), StepTo(PathVerb.Line, x2, y2)], default, stroke);

    /// <summary>
    /// Draws polygons as one shape, so that no seam shows where they touch. One that runs the other way round inside another is a hole.
    /// </summary>
    /// <param name="polygons">The corners of each, in points.</param>
    /// <param name="fill">Their colour.</param>
    /// <param name="stroke">Their outline.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is not finite, or larger than any page.</exception>
    public void Shape(IEnumerable<IEnumerable<(double X, double Y)>> polygons, ChartColor fill, ChartStroke? stroke = null)
    {
        ArgumentNullException.ThrowIfNull(polygons);
        List<PathStep> steps = [];
        foreach (var polygon in polygons)
        {
            var first = steps.Count;
            foreach (var (x, y) in polygon ?? throw new ArgumentException("One of the polygons is null.", nameof(polygons)))
            {
                steps.Add(StepTo(steps.Count == first ? PathVerb.Move : PathVerb.Line, x, y));
            }

            if (steps.Count > first)
            {
                steps.Add(PathStep.Close);
            }
        }

        AddPath([.. steps], fill, stroke);
    }

    /// <summary>Draws a picture in the middle, as large as fits.</summary>
    /// <param name="image">The picture.</param>
    /// <param name="description">What it shows, for those who cannot see it.</param>
    /// <param name="crop">
    /// Whether it is cropped to fill the canvas. That needs the package Sitdown.Png, without which it is shown whole.
    /// </param>
    public void Image(ChartImage image, string? description = null, bool crop = false)
    {
        ArgumentNullException.ThrowIfNull(image);
        var box = BoxFor("a picture");
        var scale = Math.Min(Width / image.Width, Height / image.Height);
        var item = new ImageItem(image, crop ? box : box.Centered(scale * image.Width, scale * image.Height));
        Add((_, _, items) => items.OpenGroup(GroupRole.Figure, description).Add(item));
    }

    private PathStep StepTo(PathVerb verb, double x, double y)
    {
        if (!(Math.Abs(x) <= LengthRules.LongestPoints && Math.Abs(y) <= LengthRules.LongestPoints))
        {
            throw new ArgumentOutOfRangeException(null, MessageText.Text($"The place ({x}, {y}) is on no page; give it in points."));
        }

        return new PathStep(verb, _box.X + x, _box.Y + y);
    }

    private void AddPath(PathStep[] steps, ChartColor fill, ChartStroke? stroke)
    {
        if (steps.Length > 0)
        {
            var path = new PathItem(steps, fill.Value, stroke is { } line ? Pen.From(line.Value, Em) : null);
            Add((_, _, items) => items.Add(path));
        }
    }
}
