using System.Buffers.Binary;

namespace Sitdown.Limits.Tests;

public class FontLimitTests
{
    [Fact]
    public void Too_many_faces()
    {
        var collection = new byte[8192];
        "ttcf\0\u0001\0\0"u8.CopyTo(collection);
        BinaryPrimitives.WriteInt32BigEndian(collection.AsSpan(8), 1025);

        Refusal.Expect(() => FontInfo.LoadCollection(collection), "1025 faces");
    }

    [Fact]
    public void Too_many_tables()
    {
        var font = new byte[16384];
        "OTTO"u8.CopyTo(font);
        BinaryPrimitives.WriteInt16BigEndian(font.AsSpan(4), 513);

        Refusal.Expect(() => FontInfo.Load(font), "513 tables");
    }

    [Fact]
    public void Too_large_a_file_of_patterns()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("hyph_fr.dic", new byte[(8 << 20) + 1]);

        Refusal.Expect(() => FontLibrary.Bundled.WithHyphenation("fr", path), "8 MB");
    }
}
