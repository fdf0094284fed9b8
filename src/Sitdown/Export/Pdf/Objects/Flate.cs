using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace Sitdown.Export.Pdf;

/// <summary>Compresses the streams of a PDF.</summary>
internal static class Flate
{
    // An empty stream would get no zlib header.
    public static byte[] Deflate(ReadOnlySpan<byte> content) => Deflate([], content.IsEmpty ? " "u8 : content, CompressionLevel.Optimal);

    public static byte[] Deflate(ReadOnlySpan<byte> head, ReadOnlySpan<byte> body, CompressionLevel level)
    {
        using var output = new MemoryStream((head.Length + body.Length) / 5 * 2);
        using (var zlib = new ZLibStream(output, level, leaveOpen: true))
        {
            zlib.Write(head);
            zlib.Write(body);
        }

        return WithoutFinalLineEnd(output.GetBuffer().AsSpan(0, (int)output.Length));
    }

    /// <summary>Deflates the difference of each row from the one above, for a stream with a PNG predictor.</summary>
    [MethodImpl(Hot.Path)]
    public static byte[] DeflateRows(ReadOnlySpan<byte> rows, int rowLength)
    {
        const byte UpFilter = 2;
        var filtered = new byte[rows.Length + (rows.Length / rowLength)];
        var next = 0;
        for (var start = 0; start < rows.Length; start += rowLength)
        {
            filtered[next++] = UpFilter;
            for (var i = start; i < start + rowLength; i++)
            {
                filtered[next++] = (byte)(rows[i] - (start == 0 ? 0 : rows[i - rowLength]));
            }
        }

        return Deflate(filtered);
    }

    /// <summary>A copy of a zlib stream, with a space after it if its last byte would be taken for the end of a line.</summary>
    public static byte[] WithoutFinalLineEnd(ReadOnlySpan<byte> deflated) =>
        EndsLine(deflated) ? [.. deflated, (byte)' '] : deflated.ToArray();

    // PdfSharpCore takes a stream's last line feed for the one before "endstream", which makes the length wrong for PDF/A.
    public static bool EndsLine(ReadOnlySpan<byte> stream) => stream is [.., (byte)'\n' or (byte)'\r'];
}
