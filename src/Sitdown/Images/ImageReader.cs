using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Images;

/// <summary>Tells a picture's format from its first bytes, and hands it to that format's reader.</summary>
internal static class ImageReader
{
    // Videos come in the same container as AVIF and HEIC.
    private static readonly (string Pattern, string Name)[] OtherFormats =
    [
        ("^....ftyp.*avif", "AVIF"),
        ("^....ftyp.*(hei|mif1)", "HEIC"),
        ("^.{8}WEBP", "WebP"),
        ("^GIF8", "GIF"),
        ("^BM", "BMP"),
        (@"^(II\*\0|MM\0\*)", "TIFF or camera raw"),
        ("^%PDF", "PDF"),
        ("^8BPS", "PSD"),
        ("^....jP  ", "JPEG 2000"),
        (@"^(....JXL |\xFF\n)", "JPEG XL"),
        ("<svg", "SVG"),
    ];

    public static ImageData Read(ReadOnlySpan<byte> file, ImageErrors errors)
    {
        errors.CheckLength(file.Length);
        if (file.IsEmpty)
        {
            throw errors.Damaged("it is empty");
        }

        if (file is [0xFF, 0xD8, ..])
        {
            var jpeg = new JpegReader(errors).Read(file);
            var isCutShort = jpeg.MayBeCutShort && ImageScaling.Scaler?.HasAllPixels(jpeg) == false;
            return isCutShort ? throw errors.Damaged("it ends before its last pixel") : jpeg;
        }

        if (file.StartsWith(PngChunks.Signature))
        {
            return new PngReader(errors).Read(file);
        }

        var head = Encoding.Latin1.GetString(file[..Math.Min(file.Length, 256)]);
        var other = Array.Find(OtherFormats, format => Regex.IsMatch(head, format.Pattern, RegexOptions.Singleline)).Name;
        throw errors.Unsupported(other is null ? "in an unknown format" : $"in the format {other}");
    }
}
