namespace Sitdown.Core;

/// <summary>A turned rectangle, a circle or a pill: every point that lies within a radius of a core rectangle.</summary>
/// <param name="Center">Its centre.</param>
/// <param name="Axis">The direction of its width, as a unit vector.</param>
/// <param name="HalfWidth">Half the width of the core.</param>
/// <param name="HalfDepth">Half the depth of the core.</param>
/// <param name="Radius">How far it reaches past the core.</param>
internal readonly record struct Footprint(Vector2D Center, Vector2D Axis, double HalfWidth, double HalfDepth, double Radius = 0)
{
    public Area Bounds
    {
        get
        {
            var across = CoreReachAlong(new Vector2D(1, 0)) + Radius;
            var down = CoreReachAlong(new Vector2D(0, 1)) + Radius;
            return new Area(Center.X - across, Center.Y - down, Center.X + across, Center.Y + down);
        }
    }

    /// <param name="center">Its centre.</param>
    /// <param name="angle">In degrees, clockwise.</param>
    /// <param name="width">Its whole width.</param>
    /// <param name="depth">Its whole depth.</param>
    /// <param name="isRound">Whether its short sides are half circles.</param>
    public static Footprint Of(Vector2D center, double angle, double width, double depth, bool isRound = false)
    {
        var radius = isRound ? Math.Min(width, depth) / 2 : 0;
        return new Footprint(center, Vector2D.AxisAt(angle), (width / 2) - radius, (depth / 2) - radius, radius);
    }

    public static Footprint Of(Area area) => new(area.Center, new Vector2D(1, 0), area.Width / 2, area.Depth / 2);

    public Footprint Moved(Vector2D offset) => this with { Center = Center + offset };

    /// <summary>The shortest move that would part the two. It is 0 if they touch, and negative if they are apart.</summary>
    public double Overlap(in Footprint other)
    {
        // Two rectangles are apart only if they are apart along one of their four axes.
        var ofCores = Math.Min(
            Math.Min(CoreOverlapAlong(Axis, other), CoreOverlapAlong(Axis.Perpendicular, other)),
            Math.Min(CoreOverlapAlong(other.Axis, other), CoreOverlapAlong(other.Axis.Perpendicular, other))
        );
        var radii = Radius + other.Radius;
        if (ofCores > 0 || radii == 0)
        {
            return ofCores + radii;
        }

        return radii - Math.Min(DistanceToCornersOf(other), other.DistanceToCornersOf(this));
    }

    /// <summary>From a point to the nearest edge, or 0 if it lies inside.</summary>
    public double DistanceTo(Vector2D point) => Math.Max(0, DistanceFromCore(point) - Radius);

    public bool Contains(Vector2D point) => DistanceFromCore(point) <= Radius;

    /// <summary>Whether all of an upright rectangle lies inside.</summary>
    public bool Contains(Area area) =>
        Contains(new Vector2D(area.Left, area.Back))
        && Contains(new Vector2D(area.Right, area.Back))
        && Contains(new Vector2D(area.Left, area.Front))
        && Contains(new Vector2D(area.Right, area.Front));

    private double CoreReachAlong(Vector2D direction)
    {
        var local = direction.Into(Axis);
        return (HalfWidth * Math.Abs(local.X)) + (HalfDepth * Math.Abs(local.Y));
    }

    private double CoreOverlapAlong(Vector2D direction, in Footprint other) =>
        CoreReachAlong(direction) + other.CoreReachAlong(direction) - Math.Abs((other.Center - Center).Dot(direction));

    private double DistanceFromCore(Vector2D point)
    {
        var local = (point - Center).Into(Axis);
        return new Vector2D(Math.Max(0, Math.Abs(local.X) - HalfWidth), Math.Max(0, Math.Abs(local.Y) - HalfDepth)).Length;
    }

    private double DistanceToCornersOf(in Footprint other)
    {
        var across = other.HalfWidth * other.Axis;
        var down = other.HalfDepth * other.Axis.Perpendicular;
        return Math.Min(
            Math.Min(DistanceFromCore(other.Center + across + down), DistanceFromCore(other.Center + across - down)),
            Math.Min(DistanceFromCore(other.Center - across + down), DistanceFromCore(other.Center - across - down))
        );
    }
}
