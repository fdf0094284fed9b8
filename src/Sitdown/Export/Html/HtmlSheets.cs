using System.IO.Compression;

namespace Sitdown.Export.Html;

/// <summary>One page as markup.</summary>
/// <param name="Start">What stands before its picture.</param>
/// <param name="Picture">Its <c>svg</c> element.</param>
/// <param name="Definitions">An unseen <c>svg</c> element with the shapes that no earlier page has used.</param>
/// <param name="End">What stands after its picture.</param>
internal sealed record HtmlSheet(ArraySegment<byte> Start, byte[] Picture, ArraySegment<byte> Definitions, ArraySegment<byte> End)
{
    public long Length => (long)Start.Count + Picture.Length + Definitions.Count + End.Count;
}

/// <summary>
/// Writes the pages of a file. A short file needs no script. In a long one the later pictures are compressed, and the script
/// draws them only as they are reached, since a browser takes a minute to build those of a large pack.
/// </summary>
internal static class HtmlSheets
{
    private const int LongestPlainFile = 900_000;
    private const int PlainStartOfLongFile = 100_000;

    public static void Write(ByteWriter output, List<HtmlSheet> sheets, RenderWorkQueue workQueue)
    {
        var plainCount = CountPlain(sheets);
        foreach (var sheet in sheets.Take(plainCount))
        {
            output.Bytes(sheet.Start).Bytes("<div class=\"sheet\">"u8).Bytes(sheet.Picture).Bytes("</div>\n"u8);
            output.Bytes(sheet.Definitions).Bytes(sheet.End);
        }

        var later = sheets[plainCount..];
        foreach (var (sheet, packed) in later.Zip(workQueue.Map(later, Pack)))
        {
            output.Bytes(sheet.Start).Bytes("<div class=\"sheet\" data-packed=\""u8).Text(packed).Bytes("\"></div>\n"u8);
            output.Bytes(sheet.End);
        }
    }

    private static int CountPlain(List<HtmlSheet> sheets)
    {
        if (sheets.Sum(sheet => sheet.Length) <= LongestPlainFile)
        {
            return sheets.Count;
        }

        var count = 0;
        for (long length = 0; length < PlainStartOfLongFile; count++)
        {
            length += sheets[count].Length;
        }

        return count;
    }

    private static string Pack(HtmlSheet sheet)
    {
        using var packed = new MemoryStream();
        using (var compressor = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            compressor.Write(sheet.Picture);
            compressor.Write(sheet.Definitions);
        }

        return Convert.ToBase64String(packed.ToArray());
    }
}
