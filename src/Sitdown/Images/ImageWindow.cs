using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Images;

/// <summary>The part of a picture that a file holds, in the unit square of its stored pixels.</summary>
/// <param name="Outline">The corners of a convex polygon. There are none for the whole picture.</param>
/// <param name="Bounds">The whole pixels round it.</param>
internal sealed record ImageWindow(EquatableArray<(double X, double Y)> Outline, Box Bounds)
{
    // A little more than shows is kept, or the blank outside would bleed into the edge.
    private const double Growth = 1.03;

    // Corners are rounded so that frames of one shape have one window wherever they lie. With a prime, no usual share is a tie.
    private const double Steps = 1021;

    public static ImageWindow Whole { get; } = new(default, new Box(0, 0, 1, 1));

    public bool IsWhole => Outline.Count == 0;

    public static ImageWindow Around(ConvexPolygon visible, ImageData image)
    {
        var tight = visible.Bounds;
        var growth = Transform.Onto(tight).Inverse().Then(Transform.Onto(tight.Centered(Growth * tight.Width, Growth * tight.Height)));
        var corners = visible.Mapped(growth).Corners.Select(corner => (Rounded(corner.X), Rounded(corner.Y))).Distinct().ToList();

        // It starts at the same corner, whichever came first.
        var first = corners.IndexOf(corners.Min());
        (double X, double Y)[] outline = [.. corners[first..], .. corners[..first]];
        var bounds = new ConvexPolygon(outline).Bounds;
        var (left, right) = Pixels(bounds.X, bounds.Right, image.Width);
        var (top, bottom) = Pixels(bounds.Y, bounds.Bottom, image.Height);
        return new ImageWindow(outline, new Box(left, top, right - left, bottom - top));
    }

    /// <summary>What tells it from other windows.</summary>
    public string Key => string.Concat(Outline.Select(corner => MessageText.Text($"{corner.X} {corner.Y} ")));

    private static double Rounded(double share) => (Math.Round(share * Steps) / Steps) + 0.0;

    private static (double Start, double End) Pixels(double start, double end, int count)
    {
        var first = Math.Clamp(Math.Floor(start * count), 0, count - 1);
        var last = Math.Clamp(Math.Ceiling(end * count), first + 1, count);
        return (first / count, last / count);
    }
}
