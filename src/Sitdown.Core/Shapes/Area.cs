namespace Sitdown.Core;

/// <summary>An upright rectangle of a room's floor.</summary>
internal readonly record struct Area(double Left, double Back, double Right, double Front)
{
    public double Width => Right - Left;

    public double Depth => Front - Back;

    public Vector2D Center => new((Left + Right) / 2, (Back + Front) / 2);

    public static Area Around(Vector2D point, double reach) => new(point.X - reach, point.Y - reach, point.X + reach, point.Y + reach);

    public Area Union(Area other) =>
        new(Math.Min(Left, other.Left), Math.Min(Back, other.Back), Math.Max(Right, other.Right), Math.Max(Front, other.Front));

    /// <summary>Null if the two share no more than an edge.</summary>
    public Area? Intersect(Area other)
    {
        var shared = new Area(
            Math.Max(Left, other.Left),
            Math.Max(Back, other.Back),
            Math.Min(Right, other.Right),
            Math.Min(Front, other.Front)
        );
        return shared.Width > 0 && shared.Depth > 0 ? shared : null;
    }

    /// <summary>Whether the two share at least a point.</summary>
    public bool Touches(in Area other) => Left <= other.Right && other.Left <= Right && Back <= other.Front && other.Back <= Front;

    public Area Grown(double margin) => new(Left - margin, Back - margin, Right + margin, Front + margin);

    public Area Scaled(double factor) => new(factor * Left, factor * Back, factor * Right, factor * Front);
}
