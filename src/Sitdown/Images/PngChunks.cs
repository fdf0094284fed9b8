using System.Buffers.Binary;
using System.IO.Hashing;

namespace Sitdown.Images;

/// <summary>The framing of a PNG file.</summary>
internal static class PngChunks
{
    /// <summary>The signature and the IHDR chunk.</summary>
    public const int HeaderLength = 33;

    /// <summary>A chunk's length, type and checksum.</summary>
    public const int Overhead = 12;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    public static byte[] Create(ReadOnlySpan<byte> type, ReadOnlySpan<byte> content)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. content, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, content.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(chunk.AsSpan(4..^4)));
        return chunk;
    }

    /// <summary>The file with one more chunk, right after its header.</summary>
    public static byte[] Insert(ReadOnlySpan<byte> png, ReadOnlySpan<byte> type, ReadOnlySpan<byte> content) =>
        [.. png[..HeaderLength], .. Create(type, content), .. png[HeaderLength..]];
}
