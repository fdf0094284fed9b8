using Sitdown.Core;

namespace Sitdown.Preview.Drawing;

/// <summary>Writes shapes as the data of SVG paths.</summary>
internal static class Paths
{
    // Further than any room is long.
    private const double FarAway = 10 * Limits.RoomLength;

    public static string Of(IEnumerable<Footprint> shapes) => string.Concat(shapes.Select(Of));

    public static string Of(Footprint shape)
    {
        var across = shape.Axis;
        var down = shape.Axis.Perpendicular;
        Vector2D CornerAt(int x, int y) => shape.Center + (x * shape.HalfWidth * across) + (y * shape.HalfDepth * down);
        Vector2D[] corners = [CornerAt(-1, -1), CornerAt(1, -1), CornerAt(1, 1), CornerAt(-1, 1)];
        if (shape.Radius == 0)
        {
            return Of(corners);
        }

        // At each corner of the core, the outline turns from one of these directions to the next.
        Vector2D[] outward = [-1 * across, -1 * down, across, down, -1 * across];
        var arcs = corners.Select(
            (corner, index) =>
                Point(corner + (shape.Radius * outward[index])) + Arc(shape.Radius, true, corner + (shape.Radius * outward[index + 1]))
        );
        return $"M{string.Join('L', arcs)}Z";
    }

    public static string Of(Vector2D[] corners) => $"M{string.Join('L', corners.Select(Point))}Z";

    public static string Line(Vector2D start, Vector2D end) => $"M{Point(start)}L{Point(end)}";

    /// <summary>All that lies outside a polygon, under the rule "evenodd".</summary>
    public static string Outside(Polygon walls) => Of(Footprint.Of(walls.Bounds.Grown(FarAway))) + Of(walls.Corners);

    /// <summary>The quarter circle that a door sweeps.</summary>
    public static string SwingOf(Opening door)
    {
        var isClockwise = (door.End - door.Start).Perpendicular.Dot(door.Inward) > 0;
        return $"{Line(door.Start, door.End)}{Arc(door.Width, isClockwise, door.Start + (door.Width * door.Inward))}Z";
    }

    public static double[] EdgesOf(Area area) => [area.Left, area.Back, area.Right, area.Front];

    private static string Arc(double radius, bool isClockwise, Vector2D end) =>
        MessageText.Text($"A{radius:0.###} {radius:0.###} 0 0 {(isClockwise ? 1 : 0)} {Point(end)}");

    private static string Point(Vector2D point) => MessageText.Text($"{point.X:0.###} {point.Y:0.###}");
}
