namespace Sitdown.Images;

/// <summary>The sizes past which a picture is refused before it is decoded.</summary>
internal static class ImageLimits
{
    public const int Bytes = 64 << 20;

    public const int Side = 30_000;

    /// <summary>Enough for a phone of 108 megapixels. A JPEG is decoded at no more than the size that is needed.</summary>
    public const int JpegPixels = 120_000_000;

    /// <summary>A PNG is decoded whole, at four bytes a pixel.</summary>
    public const int PngPixels = 50_000_000;
}
