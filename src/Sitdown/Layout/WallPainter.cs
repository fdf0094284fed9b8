using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Draws the walls of a measured room outside its floor, with its windows, and its doors with their swings.</summary>
/// <param name="projection">Where the room lies on the page.</param>
/// <param name="thickness">Of a wall, in points.</param>
/// <param name="color">Of the walls and of all lines.</param>
internal sealed class WallPainter(ScaleProjection projection, double thickness, Rgba color)
{
    // The length of the handles with which a cubic curve best follows a quarter of a circle, as a share of its radius.
    private const double QuarterHandle = 0.5523;

    // One more than the cosine of the turn at a corner. At a sharper one, the walls run on no further than at a right angle.
    private const double SharpestMiter = 1;

    private readonly Pen _line = new(Math.Clamp(thickness / 6, 0.3, 0.7), color);

    /// <summary>A faint line, to lie under the walls, that shows where the floor goes on past what is drawn of it.</summary>
    public static BoxItem CutEdge(Box floor, Box drawing)
    {
        var left = Math.Max(floor.X - 1, drawing.X);
        var top = Math.Max(floor.Y - 1, drawing.Y);
        var shown = new Box(left, top, Math.Min(floor.Right + 1, drawing.Right) - left, Math.Min(floor.Bottom + 1, drawing.Bottom) - top);
        return new BoxItem(shown, default, new Pen(0.5, Rgba.FromRgb(0xB4B4B4), Dash.Dashed));
    }

    public void Paint(List<FrameItem> items, Walls walls)
    {
        var edges = walls.Outline.Edges;
        for (var index = 0; index < edges.Length; index++)
        {
            var before = edges[(index + edges.Length - 1) % edges.Length];
            var after = edges[(index + 1) % edges.Length];
            PaintWall(items, before, edges[index], after, walls.Openings);
        }

        foreach (var opening in walls.Openings)
        {
            if (opening.IsDoor)
            {
                PaintDoor(items, opening);
            }
            else
            {
                PaintWindow(items, opening);
            }
        }
    }

    private static PathStep MoveTo(Vector2D point) => PathStep.MoveTo(point.X, point.Y);

    private static PathStep LineTo(Vector2D point) => PathStep.LineTo(point.X, point.Y);

    /// <summary>From a corner to where the outer faces of its two walls meet, in thicknesses of a wall.</summary>
    private static Vector2D Miter(Segment first, Segment second) =>
        -1 / Math.Max(SharpestMiter, 1 + first.Inward.Dot(second.Inward)) * (first.Inward + second.Inward);

    private static bool IsIn(Segment wall, Opening opening) =>
        opening.Inward.Dot(wall.Inward) > 0.99 && wall.Footprint.DistanceTo(0.5 * (opening.Start + opening.End)) < 0.01;

    /// <summary>The wall is left out at each opening, and not painted over, since the page may have a colour.</summary>
    private void PaintWall(List<FrameItem> items, Segment before, Segment wall, Segment after, IReadOnlyList<Opening> openings)
    {
        var along = wall.Along;
        var gaps = openings
            .Where(opening => IsIn(wall, opening))
            .Select(opening => Interval.Between((opening.Start - wall.Start).Dot(along), (opening.End - wall.Start).Dot(along)));

        // At an outer corner a wall runs on to the outer face of the next. At an inner one it stops, or it would reach into the room.
        var depth = thickness / projection.Scale;
        var middle = wall.Start - (depth / 2 * wall.Inward);
        var start = Math.Min(0, depth * Miter(before, wall).Dot(along));
        var end = wall.Length + Math.Max(0, depth * Miter(wall, after).Dot(along));
        var steps = new List<PathStep>();
        foreach (var gap in gaps.OrderBy(gap => gap.Low).Append(new Interval(end, end)))
        {
            steps.Add(MoveTo(projection.PointOf(middle + (start * along))));
            steps.Add(LineTo(projection.PointOf(middle + (gap.Low * along))));
            start = gap.High;
        }

        items.Add(new PathItem([.. steps], default, new Pen(thickness, color)));
    }

    /// <summary>The two faces of the wall, and the glass between them.</summary>
    private void PaintWindow(List<FrameItem> items, Opening window)
    {
        var outward = -1 * projection.DirectionOf(window.Inward);
        double[] depths = [_line.Width / 2, thickness / 2, thickness - (_line.Width / 2)];
        var steps = new List<PathStep>();
        foreach (var depth in depths)
        {
            steps.Add(MoveTo(projection.PointOf(window.Start) + (depth * outward)));
            steps.Add(LineTo(projection.PointOf(window.End) + (depth * outward)));
        }

        items.Add(new PathItem([.. steps], default, _line));
    }

    /// <summary>The leaf stands open at a right angle.</summary>
    private void PaintDoor(List<FrameItem> items, Opening door)
    {
        var hinge = projection.PointOf(door.Start);
        var closed = projection.PointOf(door.End);
        var open = projection.PointOf(door.Start + (door.Width * door.Inward));
        var first = open + (QuarterHandle * (closed - hinge));
        var second = closed + (QuarterHandle * (open - hinge));
        items.Add(new PathItem([MoveTo(open), PathStep.CurveTo(first.X, first.Y, second.X, second.Y, closed.X, closed.Y)], default, _line));
        items.Add(new PathItem([MoveTo(hinge), LineTo(open)], default, _line with { Width = 2.5 * _line.Width }));
    }
}
