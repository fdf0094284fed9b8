namespace Sitdown.Core;

/// <summary>All the places with whole coordinates from a first to a last X and Y.</summary>
internal readonly record struct PlaceRange(int FirstX, int LastX, int FirstY, int LastY)
{
    public bool IsEmpty => FirstX > LastX || FirstY > LastY;

    public Vector2D Middle => new(MiddleX, MiddleY);

    /// <summary>From the middle to the furthest place.</summary>
    public double Reach => new Vector2D(LastX - MiddleX, LastY - MiddleY).Length;

    private int MiddleX => FirstX + ((LastX - FirstX) / 2);

    private int MiddleY => FirstY + ((LastY - FirstY) / 2);

    public double DistanceTo(Vector2D point)
    {
        var nearest = new Vector2D(Math.Max(FirstX, Math.Min(LastX, point.X)), Math.Max(FirstY, Math.Min(LastY, point.Y)));
        return (nearest - point).Length;
    }

    public (PlaceRange First, PlaceRange Second) Halves() =>
        LastX - FirstX >= LastY - FirstY
            ? (this with { LastX = MiddleX }, this with { FirstX = MiddleX + 1 })
            : (this with { LastY = MiddleY }, this with { FirstY = MiddleY + 1 });
}
