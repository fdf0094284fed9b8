using Sitdown.Export;
using Sitdown.Images;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Decodes pictures and scales them down. The main library finds this type by its name.</summary>
internal sealed class SkiaImageScaler : IImageScaler
{
    private const int JpegQuality = 88;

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

    public byte[] Scale(ChartImage image, int width, int height)
    {
        using var bitmap = Decode(image, width, height);
        using var file = bitmap.Encode(image.Data is JpegData ? SKEncodedImageFormat.Jpeg : SKEncodedImageFormat.Png, JpegQuality);
        return file?.ToArray() ?? throw OutOfMemory(image);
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
        var bitmap = new SKBitmap();
        var hasMemory = bitmap.TryAllocPixels(info);
        if (hasMemory && codec.GetPixels(info, bitmap.GetPixels()) == SKCodecResult.Success)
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
