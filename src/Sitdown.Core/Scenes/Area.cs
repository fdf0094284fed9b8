namespace Sitdown.Core;

/// <summary>An upright rectangle of a scene's floor.</summary>
internal readonly record struct Area(double Left, double Back, double Right, double Front)
{
    public double Width => Right - Left;

    public double Depth => Front - Back;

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
}
