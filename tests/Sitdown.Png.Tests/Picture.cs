using SkiaSharp;

namespace Sitdown.Png.Tests;

/// <summary>A bitmap that can be compared with one from another renderer.</summary>
internal sealed class Picture
{
    /// <summary>The resolution of every comparison.</summary>
    public const int Dpi = 216;

    /// <summary>
    /// Renderers smooth edges in their own ways, so pictures are compared by the mean colour of each square of 12 pixels, or 4 pt.
    /// No channel of any square may differ by more than this share of the range.
    /// </summary>
    public const double Tolerance = 0.12;

    private const int Square = 12;

    private readonly byte[] _pixels;

    public Picture(byte[] png)
    {
        var bounds = SKBitmap.DecodeBounds(png);
        using var bitmap = SKBitmap.Decode(png, new SKImageInfo(bounds.Width, bounds.Height, SKColorType.Rgba8888));
        (Width, Height, _pixels) = (bitmap.Width, bitmap.Height, bitmap.Bytes);
    }

    public int Width { get; }

    public int Height { get; }

    public (int R, int G, int B, int A) this[int x, int y] => (Channel(x, y, 0), Channel(x, y, 1), Channel(x, y, 2), Channel(x, y, 3));

    public void AssertLike(Picture expected, string what)
    {
        Assert.True(Math.Abs(Width - expected.Width) <= 1 && Math.Abs(Height - expected.Height) <= 1, $"{what} has another size");
        var (share, x, y) = Difference(expected);
        Assert.True(share <= Tolerance, FormattableString.Invariant($"{what} differs by {share:P1} at pixel ({x}, {y})"));
    }

    /// <summary>The square that differs most.</summary>
    public (double Share, int X, int Y) Difference(Picture other)
    {
        var (width, height) = (Math.Min(Width, other.Width), Math.Min(Height, other.Height));
        (double Share, int X, int Y) worst = default;
        for (var top = 0; top + Square <= height; top += Square)
        {
            for (var left = 0; left + Square <= width; left += Square)
            {
                var share = SquareDifference(other, left, top) / (255.0 * Square * Square);
                worst = share > worst.Share ? (share, left, top) : worst;
            }
        }

        return worst;
    }

    private int SquareDifference(Picture other, int left, int top)
    {
        Span<int> sums = stackalloc int[4];
        for (var y = top; y < top + Square; y++)
        {
            var ours = _pixels.AsSpan(4 * ((y * Width) + left), 4 * Square);
            var theirs = other._pixels.AsSpan(4 * ((y * other.Width) + left), 4 * Square);
            for (var i = ours.SequenceEqual(theirs) ? ours.Length : 0; i < ours.Length; i++)
            {
                sums[i % 4] += ours[i] - theirs[i];
            }
        }

        return Math.Max(Math.Abs(sums[0]), Math.Max(Math.Abs(sums[1]), Math.Abs(sums[2])));
    }

    private int Channel(int x, int y, int channel) => _pixels[(4 * ((y * Width) + x)) + channel];
}
