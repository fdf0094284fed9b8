using System.IO.Compression;

namespace Sitdown.Fonts;

/// <summary>Reads the fonts and patterns that the assembly carries as Brotli files, which keeps a program's output small.</summary>
internal static class PackedResource
{
    // None of them shrinks to less than a third.
    private const int MostShrinking = 3;

    /// <summary>The bytes, at the start of an array that does not move.</summary>
    public static ArraySegment<byte> Unpack(string name)
    {
        using var stream = typeof(PackedResource).Assembly.GetManifestResourceStream($"{name}.br")!;
        using var brotli = new BrotliStream(stream, CompressionMode.Decompress);
        var bytes = GC.AllocateUninitializedArray<byte>(MostShrinking * (int)stream.Length, pinned: true);
        var length = brotli.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length < bytes.Length ? new(bytes, 0, length) : throw new InvalidDataException($"{name} is packed too tightly");
    }
}
