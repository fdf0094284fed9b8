namespace Sitdown.Core;

/// <summary>A straight edge of a polygon, which lies on its right hand.</summary>
internal readonly record struct Segment(Vector2D Start, Vector2D End)
{
    public double Length => (End - Start).Length;

    /// <summary>Its direction, as a unit vector.</summary>
    public Vector2D Along => new((End.X - Start.X) / Length, (End.Y - Start.Y) / Length);

    /// <summary>The direction into the polygon, as a unit vector.</summary>
    public Vector2D Inward => Along.Perpendicular;

    public Footprint Footprint => new(0.5 * (Start + End), Along, Length / 2, 0);
}
