using System.IO.Compression;

namespace Sitdown.Fonts;

/// <summary>Reads the fonts and patterns that the assembly carries as Brotli files, which keeps a program's output small.</summary>
internal static class PackedResource
{
    public static MemoryStream Unpack(string name)
    {
        using var packed = typeof(PackedResource).Assembly.GetManifestResourceStream($"{name}.br")!;
        using var brotli = new BrotliStream(packed, CompressionMode.Decompress);

        // None of them shrinks to less than a third.
        var bytes = new MemoryStream(capacity: 3 * (int)packed.Length);
        brotli.CopyTo(bytes);
        bytes.Position = 0;
        return bytes;
    }
}
