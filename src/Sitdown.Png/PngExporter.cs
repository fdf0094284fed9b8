using System.Buffers.Binary;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Images;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Draws one page on white paper. The main library finds this type by its name.</summary>
internal sealed class PngExporter(double dpi) : IExporter
{
    private const int LongestSide = 32_767;

    // Enough for A0 at 300 dpi. Drawing takes four bytes a pixel.
    private const int MostPixels = 150_000_000;
    private const double MetersPerInch = 0.0254;

    private byte[] _file = [];

    public void Add(PageFrame page)
    {
        var scale = dpi / 72;
        var width = Math.Max(1, Math.Round(page.Width * scale));
        var height = Math.Max(1, Math.Round(page.Height * scale));
        if (Math.Max(width, height) > LongestSide || width * height > MostPixels)
        {
            throw TooLarge(page, width, height);
        }

        var info = new SKImageInfo((int)width, (int)height, SKImageInfo.PlatformColorType, SKAlphaType.Premul);
        using var surface = SKSurface.Create(info) ?? throw OutOfMemory(info);
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale((float)scale);
        using (var painter = new SkiaPainter(surface.Canvas))
        {
            painter.VisitAll(page.Items);
        }

        // Called opaque, the picture is saved without an alpha channel.
        using var pixels = surface.PeekPixels();
        using var opaque = pixels.WithAlphaType(SKAlphaType.Opaque);
        using var png = opaque.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 6)) ?? throw OutOfMemory(info);
        _file = WithResolution(png.AsSpan());
    }

    public ArraySegment<byte> Finish() => _file;

    private static SeatingChartException OutOfMemory(SKImageInfo size) =>
        OutputError.Create(
            $"there is not enough memory for a PNG of {size.Width} by {size.Height} pixels; lower Dpi, or render to .pdf or .svg"
        );

    /// <summary>Adds the chunk that tells a PNG's size on paper, which Skia does not write.</summary>
    private byte[] WithResolution(ReadOnlySpan<byte> png)
    {
        // The pixels to a unit across and down, and the unit, where 1 is the metre.
        Span<byte> pixelsPerMeter = stackalloc byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(pixelsPerMeter, (uint)Math.Round(dpi / MetersPerInch));
        return PngChunks.Insert(png, "pHYs"u8, [.. pixelsPerMeter, .. pixelsPerMeter, 1]);
    }

    private SeatingChartException TooLarge(PageFrame page, double width, double height)
    {
        var scaleBySide = LongestSide / Math.Max(page.Width, page.Height);
        var scaleByArea = Math.Sqrt(MostPixels / ((page.Width + 1) * (page.Height + 1)));
        var mostDpi = Math.Floor(72 * Math.Min(scaleBySide, scaleByArea));
        var limit = FormattableString.Invariant($"{LongestSide} a side and {MostPixels / 1_000_000} million in all");
        return OutputError.Create(
            $"at {dpi} dpi the PNG would be {width} by {height} pixels, and the limit is {limit}",
            $"set Dpi to {mostDpi} or less, or render to .pdf or .svg"
        );
    }
}
