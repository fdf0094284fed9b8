namespace Sitdown.Core;

/// <summary>A narrow place between two obstacles.</summary>
/// <param name="First">The index of one obstacle.</param>
/// <param name="Second">The index of the other, which is the greater.</param>
/// <param name="Start">A point of the first.</param>
/// <param name="End">A point of the second. The line between the two crosses the gap.</param>
/// <param name="Width">In metres; 0 if they touch.</param>
internal readonly record struct Gap(int First, int Second, Vector2D Start, Vector2D End, double Width)
{
    /// <summary>The narrowest place between two obstacles that do not overlap.</summary>
    public static Gap Between(Footprint[] obstacles, int first, int second)
    {
        ref readonly var one = ref obstacles[first];
        ref readonly var other = ref obstacles[second];
        var (end, start, squared) = NearestCorner(other, one);
        var reverse = NearestCorner(one, other);
        if (reverse.Squared < squared)
        {
            (start, end, squared) = reverse;
        }

        return new Gap(first, second, start, end, Math.Max(0, Math.Sqrt(squared) - one.Radius - other.Radius));
    }

    /// <summary>The gap between two obstacles where it passes a point, if they are on opposite sides of that.</summary>
    public static Gap? Through(Vector2D point, Footprint[] obstacles, int first, int second)
    {
        var start = NearestInCore(obstacles[first], point);
        var end = NearestInCore(obstacles[second], point);
        var toStart = start - point;
        var toEnd = end - point;
        if (toStart.Dot(toEnd) > -0.5 * toStart.Length * toEnd.Length)
        {
            return null;
        }

        var width = (end - start).Length - obstacles[first].Radius - obstacles[second].Radius;
        return new Gap(first, second, start, end, Math.Max(0, width));
    }

    /// <summary>The corner of one core that is nearest to another core, the point there, and the square of their distance.</summary>
    private static (Vector2D Corner, Vector2D Point, double Squared) NearestCorner(in Footprint shape, in Footprint other)
    {
        var across = shape.HalfWidth * shape.Axis;
        var down = shape.HalfDepth * shape.Axis.Perpendicular;
        (Vector2D Corner, Vector2D Point, double Squared) nearest = (default, default, double.MaxValue);
        for (var index = 0; index < 4; index++)
        {
            var side = index < 2 ? shape.Center - down : shape.Center + down;
            var corner = index % 2 == 0 ? side - across : side + across;
            var point = NearestInCore(other, corner);
            var squared = (point - corner).Dot(point - corner);
            if (squared < nearest.Squared)
            {
                nearest = (corner, point, squared);
            }
        }

        return nearest;
    }

    private static Vector2D NearestInCore(in Footprint shape, Vector2D point)
    {
        var local = (point - shape.Center).Into(shape.Axis);
        var inside = new Vector2D(Limited(local.X, shape.HalfWidth), Limited(local.Y, shape.HalfDepth));
        return shape.Center + inside.OutOf(shape.Axis);
    }

    private static double Limited(double value, double limit)
    {
        if (value > limit)
        {
            return limit;
        }

        return value < -limit ? -limit : value;
    }
}
