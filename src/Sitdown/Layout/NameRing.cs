using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Puts a <see cref="RingShape"/> into the circle of a round table on a page.</summary>
internal sealed class NameRing(SeatArrangement seats, bool hasTitle = false)
{
    private readonly RingShape _shape = new(seats, hasTitle);

    public static Box TitleBox(Box circle) =>
        circle.Centered(RingShape.TitleHalfWidth * circle.ShortSide(), RingShape.TitleHalfHeight * circle.ShortSide());

    /// <summary>The box of the seat that lies in a direction from the centre.</summary>
    public Box BoxOf((double X, double Y) direction, Box circle)
    {
        var radius = circle.ShortSide() / 2;
        var box = circle.Centered(_shape.BoxSize.X * radius, _shape.BoxSize.Y * radius);
        return box.Moved(direction.X * _shape.Radii.X * radius, direction.Y * _shape.Radii.Y * radius);
    }
}
