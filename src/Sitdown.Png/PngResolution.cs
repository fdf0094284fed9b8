using System.Buffers.Binary;

namespace Sitdown.Png;

/// <summary>Adds the chunk that tells a PNG's size on paper, which Skia does not write.</summary>
internal static class PngResolution
{
    // The signature and the IHDR chunk.
    private const int HeaderLength = 33;
    private const double MetersPerInch = 0.0254;

    public static byte[] Insert(ReadOnlySpan<byte> png, double dpi)
    {
        // The length, the type, the pixels to a unit across and down, the unit (1 is the metre), and the checksum.
        Span<byte> chunk = [0, 0, 0, 9, .. "pHYs"u8, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0];
        var pixelsPerMeter = (uint)Math.Round(dpi / MetersPerInch);
        BinaryPrimitives.WriteUInt32BigEndian(chunk[8..], pixelsPerMeter);
        BinaryPrimitives.WriteUInt32BigEndian(chunk[12..], pixelsPerMeter);
        BinaryPrimitives.WriteUInt32BigEndian(chunk[17..], Crc32(chunk[4..17]));
        return [.. png[..HeaderLength], .. chunk, .. png[HeaderLength..]];
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        return ~crc;
    }
}
