namespace Sitdown.Images;

/// <summary>Tells a picture's format from its first bytes, and hands it to that format's reader.</summary>
internal static class ImageReader
{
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

        throw errors.Unsupported(OtherFormat(file) is { } format ? $"in the format {format}" : "in an unknown format");
    }

    private static string? OtherFormat(ReadOnlySpan<byte> file)
    {
        var head = string.Concat(Array.ConvertAll(file[..Math.Min(file.Length, 256)].ToArray(), value => (char)value));
        if (Has("ftyp", at: 4))
        {
            return ContainerFormat(head[8..]);
        }

        (string Signature, int Offset, string Format)[] formats =
        [
            ("WEBP", 8, "WebP"),
            ("GIF8", 0, "GIF"),
            ("BM", 0, "BMP"),
            ("II*\0", 0, "TIFF or camera raw"),
            ("MM\0*", 0, "TIFF or camera raw"),
            ("%PDF", 0, "PDF"),
            ("8BPS", 0, "PSD"),
            ("jP  ", 4, "JPEG 2000"),
            ("JXL ", 4, "JPEG XL"),
            ("\u00FF\n", 0, "JPEG XL"),
        ];
        var known = Array.Find(formats, format => Has(format.Signature, format.Offset)).Format;
        return known ?? (head.Contains("<svg", StringComparison.Ordinal) ? "SVG" : null);

        bool Has(string signature, int at) => head.Length >= at && head.AsSpan(at).StartsWith(signature, StringComparison.Ordinal);
    }

    // Videos come in the same container.
    private static string? ContainerFormat(string brands)
    {
        if (brands.Contains("avif", StringComparison.Ordinal))
        {
            return "AVIF";
        }

        return brands.Contains("hei", StringComparison.Ordinal) || brands.Contains("mif1", StringComparison.Ordinal) ? "HEIC" : null;
    }
}
