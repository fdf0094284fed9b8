using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout.Names;

/// <summary>The upright box of a text, which grows from a fixed point with its font size. A larger box holds every smaller one.</summary>
/// <param name="Anchor">The point on the page that stays where it is.</param>
/// <param name="Extent">The width and the height at a font size of 1pt.</param>
/// <param name="Lean">Where the box lies from its anchor. Each coordinate is 0 for the middle, and -1 or 1 for wholly on one side.</param>
internal readonly record struct NameBox(Vector2D Anchor, Vector2D Extent, Vector2D Lean = default)
{
    // The size is found to within a part in two thousand of the largest.
    private const int Bisections = 11;

    public Area At(double size)
    {
        var halfWidth = size * Extent.X / 2;
        var halfHeight = size * Extent.Y / 2;
        var x = Anchor.X + (Lean.X * halfWidth);
        var y = Anchor.Y + (Lean.Y * halfHeight);
        return new Area(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    /// <summary>The largest size up to a limit at which the box passes a test. It is 0 if even a tiny one fails.</summary>
    public double LargestSize(double limit, Func<Area, bool> fits)
    {
        var box = this;
        return fits(At(limit)) ? limit : Bisection.LastGood(0, limit, Bisections, size => fits(box.At(size)));
    }

    /// <summary>
    /// The size at which this box has used up its share of the gap to another. The two divide the gap along the same axis,
    /// so they never touch, and a long name does not make its neighbour small.
    /// </summary>
    public double SizeBeside(in NameBox other)
    {
        var gap = other.Anchor - Anchor;
        var across = Divide(gap.X, Extent.X, Lean.X, other.Extent.X, other.Lean.X);
        var down = Divide(gap.Y, Extent.Y, Lean.Y, other.Extent.Y, other.Lean.Y);
        return Math.Min(across.Own, across.Other) >= Math.Min(down.Own, down.Other) ? across.Own : down.Own;
    }

    /// <summary>The sizes at which two boxes meet along one axis, if each gets as much of the gap as it leans towards the other.</summary>
    private static (double Own, double Other) Divide(double gap, double extent, double lean, double otherExtent, double otherLean)
    {
        var towards = (1 + (Math.Sign(gap) * lean)) / 2;
        var otherTowards = (1 - (Math.Sign(gap) * otherLean)) / 2;
        var reach = Math.Abs(gap) / (towards + otherTowards);
        return (towards == 0 ? double.PositiveInfinity : reach / extent, otherTowards == 0 ? double.PositiveInfinity : reach / otherExtent);
    }
}
