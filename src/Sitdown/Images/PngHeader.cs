using System.Buffers.Binary;

namespace Sitdown.Images;

internal enum PngColorType
{
    Gray = 0,
    Rgb = 2,
    Palette = 3,
    GrayAlpha = 4,
    RgbAlpha = 6,
}

/// <summary>The IHDR chunk of a PNG. The depth is in bits to a sample.</summary>
internal sealed record PngHeader(int Width, int Height, int Depth, PngColorType ColorType, bool IsInterlaced)
{
    public const int Length = 13;

    public bool HasAlphaChannel => ColorType is PngColorType.GrayAlpha or PngColorType.RgbAlpha;

    /// <summary>The stored samples of a pixel.</summary>
    public int Channels =>
        ColorType switch
        {
            PngColorType.Rgb => 3,
            PngColorType.GrayAlpha => 2,
            PngColorType.RgbAlpha => 4,
            _ => 1,
        };

    private bool IsPossible =>
        ColorType switch
        {
            PngColorType.Gray => Depth is 1 or 2 or 4 or 8 or 16,
            PngColorType.Palette => Depth is 1 or 2 or 4 or 8,
            PngColorType.Rgb or PngColorType.GrayAlpha or PngColorType.RgbAlpha => Depth is 8 or 16,
            _ => false,
        };

    public static PngHeader Read(ReadOnlySpan<byte> chunk, ImageErrors errors)
    {
        const string Cause = "its header is not that of a PNG";
        if (chunk is not [_, _, _, _, _, _, _, _, var depth, var colorType, 0, 0, <= 1 and var interlacing])
        {
            throw errors.Damaged(Cause);
        }

        var width = BinaryPrimitives.ReadUInt32BigEndian(chunk);
        var height = BinaryPrimitives.ReadUInt32BigEndian(chunk[4..]);
        errors.CheckSize(width, height, ImageLimits.PngPixels);
        var header = new PngHeader((int)width, (int)height, depth, (PngColorType)colorType, interlacing == 1);
        return header.IsPossible ? header : throw errors.Damaged(Cause);
    }

    public int BytesOfRow(int pixels) => ((pixels * Channels * Depth) + 7) / 8;
}
