using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Tests.Fonts;

/// <summary>Libraries of Debian's fonts, and altered copies of the bundled one.</summary>
internal static class TestFonts
{
    public const string Cjk = "NotoSansCJK-Regular.ttc";

    private static readonly ConcurrentDictionary<string, FontLibrary> Libraries = new();

    /// <summary>The faces that were visible when the conformance data was measured.</summary>
    public static FontLibrary Conformance =>
        Library(
            "NotoSerif-Regular.ttf",
            "NotoSerif-Bold.ttf",
            "NotoSerif-Italic.ttf",
            "NotoSans-Regular.ttf",
            "NotoSans-Bold.ttf",
            "NotoSans-Italic.ttf",
            "NotoSans-BoldItalic.ttf",
            "NotoNaskhArabic-Regular.ttf",
            "NotoSansHebrew-Regular.ttf",
            "NotoSansDevanagari-Regular.ttf",
            "NotoSansThai-Regular.ttf",
            Cjk,
            "LinLibertine_R.otf",
            "LinLibertine_RB.otf",
            "LinLibertine_RI.otf"
        );

    public static FontLibrary Library(params string[] files) =>
        Libraries.GetOrAdd(string.Join(' ', files), _ => FontLibrary.FromPaths([.. files.Select(Needs.Font)]));

    /// <summary>A library whose system has the fonts of one folder.</summary>
    public static FontLibrary WithSystem(string folder, params string[] given) =>
        new(FontCollection.FromPaths(given), FontCollection.Scanning(() => [folder]), Hyphenators.Bundled);

    public static byte[] NotoSans(string style = "Regular") =>
        style is "Regular" or "Bold"
            ? File.ReadAllBytes(Repo.PathOf($"src/Sitdown/Fonts/Embedded/NotoSans-{style}.ttf"))
            : PackedResource.Unpack($"NotoSans-{style}.ttf").ToArray();

    /// <summary>The path of a tiny font that has the name and the traits of one of Windows or macOS.</summary>
    public static string StandIn(string name) => Repo.PathOf($"tests/Sitdown.Tests/Fonts/StandIns/{name}.ttf");

    public static byte[] Bytes(string file) => File.ReadAllBytes(Needs.Font(file));

    public static Span<byte> Table(this byte[] font, string tag)
    {
        var record = font.AsSpan(RecordOf(font, tag));
        return font.AsSpan(BinaryPrimitives.ReadInt32BigEndian(record[8..]), BinaryPrimitives.ReadInt32BigEndian(record[12..]));
    }

    public static byte[] WithLicenceBits(this byte[] font, ushort bits)
    {
        BinaryPrimitives.WriteUInt16BigEndian(font.Table("OS/2")[8..], bits);
        return font;
    }

    public static byte[] WithTable(this byte[] font, string tag, ReadOnlySpan<byte> table)
    {
        var record = font.AsSpan(RecordOf(font, tag));
        BinaryPrimitives.WriteInt32BigEndian(record[8..], font.Length);
        BinaryPrimitives.WriteInt32BigEndian(record[12..], table.Length);
        return [.. font, .. table];
    }

    public static byte[] WithTableRenamed(this byte[] font, string tag, string newTag)
    {
        Encoding.ASCII.GetBytes(newTag).CopyTo(font, RecordOf(font, tag));
        return font;
    }

    /// <summary>The font with every outline gone.</summary>
    public static byte[] Blanked(this byte[] font)
    {
        font.Table("loca").Clear();
        return font;
    }

    /// <summary>The font with another word, of the same length, in all its names.</summary>
    public static byte[] Renamed(this byte[] font, string word, string newWord)
    {
        var names = font.Table("name");
        while (names.IndexOf(Encoding.BigEndianUnicode.GetBytes(word)) is >= 0 and var at)
        {
            Encoding.BigEndianUnicode.GetBytes(newWord).CopyTo(names[at..]);
        }

        return font;
    }

    private static int RecordOf(byte[] font, string tag) => font.AsSpan().IndexOf(Encoding.ASCII.GetBytes(tag));
}
