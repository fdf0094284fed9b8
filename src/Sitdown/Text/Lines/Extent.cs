using System.Runtime.CompilerServices;
using Sitdown.Geometry;

namespace Sitdown.Text;

/// <summary>The bounds of some ink, which may be none. Y grows downwards.</summary>
internal readonly record struct Extent(double Left, double Top, double Right, double Bottom)
{
    public static Extent Nothing => new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    /// <summary>These bounds, grown to hold others that are scaled and then moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent With(in Extent other, double scale, double x, double y) =>
        new(
            Least(Left, (other.Left * scale) + x),
            Least(Top, (other.Top * scale) + y),
            Most(Right, (other.Right * scale) + x),
            Most(Bottom, (other.Bottom * scale) + y)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box ToBox(double margin) =>
        Left > Right ? default : new Box(Left - margin, Top - margin, Right - Left + (2 * margin), Bottom - Top + (2 * margin));

    // Unlike Math.Min and Math.Max, these pass over the NaN that no ink at a scale of 0 gives.
    private static double Least(double one, double other) => other < one ? other : one;

    private static double Most(double one, double other) => other > one ? other : one;
}
