namespace Sitdown.Core;

/// <summary>The way that the centre of a disc takes as it rolls round a rectangle, clockwise from the back left corner.</summary>
/// <remarks>A step along it moves the point by no more than the step's length, and by less at a corner.</remarks>
internal readonly struct RoundTrack(Footprint shape, double radius)
{
    public double Length => 4 * (shape.HalfWidth + shape.HalfDepth + CornerLength);

    private double CornerLength => 2 * radius;

    public Vector2D At(double distance)
    {
        var axis = shape.Axis;
        var halfLength = shape.HalfWidth;
        var reach = shape.HalfDepth;
        while (distance > (2 * halfLength) + CornerLength)
        {
            distance -= (2 * halfLength) + CornerLength;
            (axis, halfLength, reach) = (axis.Perpendicular, reach, halfLength);
        }

        // The tangent of half the angle gives a point of a circle with no sine.
        var tangent = Math.Max(0, distance - (2 * halfLength)) / CornerLength;
        var outward = 1 / (1 + (tangent * tangent)) * new Vector2D(2 * tangent, (tangent * tangent) - 1);
        var contact = new Vector2D(Math.Min(distance - halfLength, halfLength), -reach);
        return shape.Center + (contact + (radius * outward)).OutOf(axis);
    }
}
