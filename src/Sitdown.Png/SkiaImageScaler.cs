using Sitdown.Export;
using Sitdown.Images;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Decodes pictures into sRGB, and crops them and scales them down. The main library finds this type by its name.</summary>
internal sealed class SkiaImageScaler : IImageScaler
{
    private const int JpegQuality = 88;

    // A decoder reads a little past the last pixel.
    private const int ReadAhead = 16;

    /// <summary>The stored pixels, at this size.</summary>
    public static SKBitmap Decode(ChartImage image, int width, int height)
    {
        var bitmap = DecodeAtLeast(image, width, height);

        // A filter reads only the nearest pixels, so no step may do more than halve the size.
        while (bitmap.Width != width || bitmap.Height != height)
        {
            using var larger = bitmap;
            var size = new SKSizeI(Math.Max(width, (larger.Width + 1) / 2), Math.Max(height, (larger.Height + 1) / 2));
            bitmap = larger.Resize(size, new SKSamplingOptions(SKFilterMode.Linear)) ?? throw OutOfMemory(image);
        }

        return bitmap;
    }

    public byte[] Scale(ChartImage image, ImageWindow window, double share)
    {
        using var whole = Decode(image, (int)Math.Ceiling(image.Data.Width * share), (int)Math.Ceiling(image.Data.Height * share));
        using var part = window.IsWhole ? null : Crop(whole, window) ?? throw OutOfMemory(image);
        using var file = (part ?? whole).Encode(image.Data is JpegData ? SKEncodedImageFormat.Jpeg : SKEncodedImageFormat.Png, JpegQuality);
        return file?.ToArray() ?? throw OutOfMemory(image);
    }

    public bool HasAllPixels(JpegData jpeg)
    {
        // At an end marker, a decoder would make up what is missing.
        using var file = SKData.CreateCopy([.. jpeg.Bytes.AsSpan(..^2), .. new byte[ReadAhead]]);
        using var codec = SKCodec.Create(file);
        if (codec is null)
        {
            return false;
        }

        var size = codec.GetScaledDimensions(1 / 8f);
        return codec.GetPixels(new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888), out _) == SKCodecResult.Success;
    }

    public bool IsSrgb(ImageData image)
    {
        using var colors = image.Profile.Length > 0 ? SKColorSpace.CreateIcc(image.Profile) : null;
        return colors is { IsSrgb: true };
    }

    /// <summary>The bounds of a window, blank outside its outline; or null if there is no memory for them.</summary>
    private static SKBitmap? Crop(SKBitmap whole, ImageWindow window)
    {
        var bounds = window.Bounds;
        var width = Math.Max(1, (int)Math.Round(bounds.Width * whole.Width));
        var height = Math.Max(1, (int)Math.Round(bounds.Height * whole.Height));
        var part = new SKBitmap();
        if (!part.TryAllocPixels(whole.Info.WithSize(width, height)))
        {
            part.Dispose();
            return null;
        }

        using var canvas = new SKCanvas(part);
        canvas.Clear(whole.AlphaType == SKAlphaType.Opaque ? SKColors.White : SKColors.Transparent);
        canvas.Scale((float)(width / bounds.Width), (float)(height / bounds.Height));
        canvas.Translate((float)-bounds.X, (float)-bounds.Y);

        using var corners = new SKPathBuilder();
        corners.AddPoly([.. window.Outline.Select(corner => new SKPoint((float)corner.X, (float)corner.Y))]);
        using var outline = corners.Detach();
        canvas.ClipPath(outline);

        using var pixels = SKImage.FromPixels(whole.PeekPixels());
        canvas.DrawImage(pixels, SKRect.Create(1, 1), new SKSamplingOptions(SKFilterMode.Linear));
        return part;
    }

    private static SKBitmap DecodeAtLeast(ChartImage image, int width, int height)
    {
        using var file = SKData.CreateCopy(image.Data.Bytes);
        using var codec = SKCodec.Create(file) ?? throw Undecodable(image);

        // A JPEG can be decoded at any number of eighths of its size, which is much quicker.
        var share = Math.Max((double)width / image.Data.Width, (double)height / image.Data.Height);
        var size = codec.GetScaledDimensions((float)(Math.Ceiling(share * 8) / 8));
        var alpha = codec.Info.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, alpha);

        // The bitmap does not say that it is in sRGB, so that no file that is made of it holds a profile.
        using var srgb = SKColorSpace.CreateSrgb();
        var bitmap = new SKBitmap();
        var hasMemory = bitmap.TryAllocPixels(info);
        if (hasMemory && codec.GetPixels(info.WithColorSpace(srgb), bitmap.GetPixels()) == SKCodecResult.Success)
        {
            return bitmap;
        }

        bitmap.Dispose();
        throw hasMemory ? Undecodable(image) : OutOfMemory(image);
    }

    private static SeatingChartException Undecodable(ChartImage image) =>
        new ImageErrors(image.Name).Damaged("its pixels cannot be decoded");

    private static SeatingChartException OutOfMemory(ChartImage image) =>
        OutputError.Create($"there is not enough memory for {new ImageErrors(image.Name).Subject} ({image})", $"save a smaller copy");
}
