using Sitdown.Export;
using Sitdown.Frames;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Draws one page on white paper. The main library finds this type by its name.</summary>
internal sealed class PngExporter(double dpi) : IExporter
{
    private const int LongestSide = 32_767;

    // Enough for A0 at 300 dpi. Drawing takes four bytes a pixel.
    private const int MostPixels = 150_000_000;
    private const string LowerDpi = "lower Dpi, or render to .pdf or .svg";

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

        using var surface = CreateSurface((int)width, (int)height);
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale((float)scale);
        using (var painter = new SkiaPainter(surface.Canvas))
        {
            painter.VisitAll(page.Items);
        }

        using var png = Encode(surface);
        _file = PngResolution.Insert(png.AsSpan(), dpi);
    }

    public ArraySegment<byte> Finish() => _file;

    private static SKSurface CreateSurface(int width, int height)
    {
        var surface = SKSurface.Create(new SKImageInfo(width, height, SKImageInfo.PlatformColorType, SKAlphaType.Premul));
        if (surface is null)
        {
            throw OutputError.Create($"there is not enough memory for a PNG of {width} by {height} pixels; {LowerDpi}");
        }

        return surface;
    }

    private static SKData Encode(SKSurface surface)
    {
        // Called opaque, the picture is saved without an alpha channel.
        using var pixels = surface.PeekPixels();
        using var opaque = pixels.WithAlphaType(SKAlphaType.Opaque);
        var png = opaque.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 6));
        if (png is null)
        {
            throw OutputError.Create($"a PNG of {pixels.Width} by {pixels.Height} pixels could not be encoded; {LowerDpi}");
        }

        return png;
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
