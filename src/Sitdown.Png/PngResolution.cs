using System.Buffers.Binary;
using Sitdown.Images;

namespace Sitdown.Png;

/// <summary>Adds the chunk that tells a PNG's size on paper, which Skia does not write.</summary>
internal static class PngResolution
{
    private const double MetersPerInch = 0.0254;

    public static byte[] Insert(ReadOnlySpan<byte> png, double dpi)
    {
        // The pixels to a unit across and down, and the unit, where 1 is the metre.
        Span<byte> content = [0, 0, 0, 0, 0, 0, 0, 0, 1];
        var pixelsPerMeter = (uint)Math.Round(dpi / MetersPerInch);
        BinaryPrimitives.WriteUInt32BigEndian(content, pixelsPerMeter);
        BinaryPrimitives.WriteUInt32BigEndian(content[4..], pixelsPerMeter);
        return PngChunks.Insert(png, "pHYs"u8, content);
    }
}
