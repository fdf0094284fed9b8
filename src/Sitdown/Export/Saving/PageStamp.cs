using System.Security.Cryptography;
using System.Text;
using Sitdown.Core;
using Sitdown.Images;

namespace Sitdown.Export.Saving;

/// <summary>A comment with a page's number and checksum, which shows that Sitdown wrote a file and that nobody has changed it.</summary>
internal static class PageStamp
{
    public static byte[] Add(ReadOnlySpan<byte> page, int number, ChartFormat format)
    {
        var stamp = MessageText.Text($"Sitdown page {number} {Convert.ToHexString(SHA256.HashData(page))}");
        if (format == ChartFormat.Png)
        {
            return PngChunks.Insert(page, "tEXt"u8, Encoding.ASCII.GetBytes($"Comment\0{stamp}"));
        }

        return [.. page, .. Encoding.ASCII.GetBytes($"<!-- {stamp} -->\n")];
    }

    public static bool IsOn(ReadOnlySpan<byte> file, int number, ChartFormat format)
    {
        // All stamps of one number are equally long.
        var length = Add(new byte[PngChunks.HeaderLength], number, format).Length - PngChunks.HeaderLength;
        if (file.Length < PngChunks.HeaderLength + length)
        {
            return false;
        }

        var start = format == ChartFormat.Png ? PngChunks.HeaderLength : file.Length - length;
        return file.SequenceEqual(Add([.. file[..start], .. file[(start + length)..]], number, format));
    }
}
