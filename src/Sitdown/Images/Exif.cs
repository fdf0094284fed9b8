using System.Buffers.Binary;

namespace Sitdown.Images;

/// <summary>Reads and writes the one tag of EXIF that matters for drawing: the orientation.</summary>
internal static class Exif
{
    private const int OrientationTag = 0x0112;
    private const int LongType = 4;
    private const int HeaderLength = 8;
    private const int EntryLength = 12;

    /// <summary>What stands before the block in a JPEG, and in some PNGs.</summary>
    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    /// <summary>A damaged block counts as upright, as it does in viewers.</summary>
    public static int ReadOrientation(ReadOnlySpan<byte> block)
    {
        var tiff = block.StartsWith(Prefix) ? block[Prefix.Length..] : block;
        var isBigEndian = tiff.StartsWith("MM"u8);
        if (tiff.Length < HeaderLength || !(isBigEndian || tiff.StartsWith("II"u8)))
        {
            return Orientations.Upright;
        }

        var directory = UInt32(tiff[4..], isBigEndian);
        if (directory > tiff.Length - 2)
        {
            return Orientations.Upright;
        }

        var count = UInt16(tiff[(int)directory..], isBigEndian);
        var entries = tiff[((int)directory + 2)..];
        for (var i = 0; i < Math.Min(count, entries.Length / EntryLength); i++)
        {
            var entry = entries[(i * EntryLength)..];
            if (UInt16(entry, isBigEndian) == OrientationTag)
            {
                return OrientationOf(entry, isBigEndian);
            }
        }

        return Orientations.Upright;
    }

    /// <summary>A big-endian header, and a directory with one entry of one short value.</summary>
    public static byte[] Write(int orientation) =>
        [.. "MM\0*"u8, 0, 0, 0, HeaderLength, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0, 0, 0, 0, 0];

    private static int OrientationOf(ReadOnlySpan<byte> entry, bool isBigEndian)
    {
        var isLong = UInt16(entry[2..], isBigEndian) == LongType;
        var value = isLong ? UInt32(entry[8..], isBigEndian) : UInt16(entry[8..], isBigEndian);
        return value is >= Orientations.Upright and <= Orientations.Last ? (int)value : Orientations.Upright;
    }

    private static ushort UInt16(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    private static uint UInt32(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
}
