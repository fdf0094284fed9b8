using System.Text;

namespace Sitdown.Export.Pdf;

/// <summary>Writes the tables that map a font's two-byte character codes to text and to glyphs.</summary>
internal static class CMapWriter
{
    public const string EncodingName = "/Sitdown-H";

    private const int MostInBlock = 100;

    // A mapping may have 512 bytes.
    private const int LongestText = 256;

    public static ReadOnlySpan<byte> ToUnicode(List<GlyphCodes.Entry> entries) =>
        Write("UCS", "/Adobe-Identity-UCS", type: 2, "bfchar", entries, (output, entry) =>
        {
            output.Byte('<');
            foreach (var pair in Encoding.BigEndianUnicode.GetBytes(entry.Text[..Math.Min(entry.Text.Length, LongestText)]))
            {
                output.Hex(pair, 2);
            }

            output.Byte('>');
        });

    public static ReadOnlySpan<byte> ToGlyphs(List<GlyphCodes.Entry> entries, FontSubset subset) =>
        Write("Identity", EncodingName, type: 1, "cidchar", entries, (output, entry) =>
            output.Byte(' ').Fixed(subset.GlyphOfCode[entry.Code])
        );

    private static ReadOnlySpan<byte> Write(
        string ordering,
        string name,
        int type,
        string block,
        List<GlyphCodes.Entry> entries,
        Action<ByteWriter, GlyphCodes.Entry> writeTarget
    )
    {
        var output = new ByteWriter(512 + (16 * entries.Count))
            .Bytes("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CIDSystemInfo << /Registry (Adobe) /Ordering ("u8)
            .Text(ordering)
            .Bytes(") /Supplement 0 >> def\n/CMapName "u8)
            .Text(name)
            .Bytes(" def\n/CMapType "u8)
            .Fixed(type)
            .Bytes(" def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"u8);
        for (var first = 0; first < entries.Count; first += MostInBlock)
        {
            var count = Math.Min(MostInBlock, entries.Count - first);
            output.Fixed(count).Bytes(" begin"u8).Text(block).Byte('\n');
            for (var i = first; i < first + count; i++)
            {
                writeTarget(output.Byte('<').Hex(entries[i].Code, 4).Byte('>'), entries[i]);
                output.Byte('\n');
            }

            output.Bytes("end"u8).Text(block).Byte('\n');
        }

        return output.Bytes("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"u8).Written;
    }
}
