using System.Buffers.Binary;

namespace Sitdown.Fuzz;

/// <summary>A changed byte in a PNG only breaks the checksum of its chunk, so the checksums are written anew.</summary>
internal static class PngChecksums
{
    private const int SignatureLength = 8;
    private const int Overhead = 12;

    public static byte[] Mended(byte[] input)
    {
        var file = input.ToArray();
        var rest = file is [0x89, (byte)'P', _, _, _, _, _, _, ..] ? file.AsSpan(SignatureLength) : [];
        while (BinaryPrimitives.TryReadUInt32BigEndian(rest, out var length) && length <= rest.Length - Overhead)
        {
            var typeAndContent = rest.Slice(4, 4 + (int)length);
            BinaryPrimitives.WriteUInt32BigEndian(rest[(4 + typeAndContent.Length)..], Crc32(typeAndContent));
            rest = rest[(Overhead + (int)length)..];
        }

        return file;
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
