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

    private byte[] _file = [];

    public void Add(PageFrame page)
    {
        var scale = dpi / 72;
        var (width, height) = (Math.Max(1, Math.Round(page.Width * scale)), Math.Max(1, Math.Round(page.Height * scale)));
        if (Math.Max(width, height) > LongestSide || width * height > MostPixels)
        {
            var mostDpi = Math.Floor(
                72
                    * Math.Min(
                        LongestSide / Math.Max(page.Width, page.Height),
                        Math.Sqrt(MostPixels / ((page.Width + 1) * (page.Height + 1)))
                    )
            );
            throw Formats.Refusal(
                $"at {dpi} dpi the PNG would be {width} by {height} pixels, and the limit is {LongestSide} a side and {MostPixels / 1_000_000} million in all; set Dpi to {mostDpi} or less, or render to .pdf or .svg"
            );
        }

        using var surface = SKSurface.Create(new SKImageInfo((int)width, (int)height, SKImageInfo.PlatformColorType, SKAlphaType.Premul))
            ?? throw Formats.Refusal(
                $"there is not enough memory for a PNG of {width} by {height} pixels; lower Dpi, or render to .pdf or .svg"
            );
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale((float)scale);
        using (var painter = new SkiaPainter(surface.Canvas))
        {
            painter.VisitAll(page.Items);
        }

        // Called opaque, the picture is saved without an alpha channel.
        using var pixels = surface.PeekPixels();
        using var opaque = pixels.WithAlphaType(SKAlphaType.Opaque);
        using var png = opaque.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 6))
            ?? throw Formats.Refusal($"a PNG of {width} by {height} pixels could not be encoded; lower Dpi, or render to .pdf or .svg");
        _file = PngResolution.Insert(png.AsSpan(), dpi);
    }

    public ArraySegment<byte> Finish() => _file;
}
