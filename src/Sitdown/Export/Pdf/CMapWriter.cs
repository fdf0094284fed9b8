using Entry = Sitdown.Export.Pdf.GlyphCodes.Entry;

namespace Sitdown.Export.Pdf;

/// <summary>Writes the tables that map a font's two-byte character codes to text and to glyphs.</summary>
internal static class CMapWriter
{
    public const string EncodingName = "/Sitdown-H";

    private const int MostInBlock = 100;

    // A mapping may have 512 bytes.
    private const int LongestText = 256;

    public static byte[] ToUnicode(List<Entry> entries) =>
        Write("UCS", "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def", "bfchar", entries, (output, entry) =>
            output.Byte('<').Utf16Hex(entry.Text.AsSpan(0, Math.Min(entry.Text.Length, LongestText))).Byte('>')
        );

    public static byte[] ToGlyphs(List<Entry> entries, FontSubset subset) =>
        Write("Identity", $"/CMapName {EncodingName} def\n/CMapType 1 def", "cidchar", entries, (output, entry) =>
            output.Byte(' ').Fixed(subset.GlyphOfCode[entry.Code])
        );

    private static byte[] Write(string ordering, string names, string block, List<Entry> entries, Action<ByteWriter, Entry> writeTarget)
    {
        var output = new ByteWriter().Bytes("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"u8);
        output.Text($"/CIDSystemInfo << /Registry (Adobe) /Ordering ({ordering}) /Supplement 0 >> def\n{names}\n");
        output.Bytes("1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"u8);
        foreach (var chunk in entries.Chunk(MostInBlock))
        {
            output.Fixed(chunk.Length).Text($" begin{block}\n");
            foreach (var entry in chunk)
            {
                writeTarget(output.Byte('<').Hex(entry.Code, 4).Byte('>'), entry);
                output.Byte('\n');
            }

            output.Text($"end{block}\n");
        }

        return output.Bytes("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"u8).Written.ToArray();
    }
}
