namespace Sitdown.Fonts;

/// <summary>Reads the measures in 'head', 'hhea', 'OS/2' and 'post'.</summary>
internal static class MetricTables
{
    public static FontFaceMetrics Read(Sfnt face)
    {
        var head = face.Required("head");
        var hhea = face.Required("hhea");
        if (!face.Has("hmtx") || face.Required("maxp").UInt16(4) == 0)
        {
            throw new InvalidDataException("it has no glyphs, or no widths for them");
        }

        var os2 = face.Optional("OS/2");
        var post = face.Start("post", 16);
        double em = head.UInt16(18);
        if (em is < 16 or > 16384)
        {
            throw head.Damaged();
        }

        var isTypographic = os2.Length >= 72 && (os2.Int16(68) != 0 || os2.Int16(70) != 0);
        var hasHeights = os2.Length >= 90 && os2.UInt16(0) >= 2;
        return new FontFaceMetrics
        {
            UnitsPerEm = (int)em,
            ItalicAngle = post.IsEmpty ? 0 : post.Fixed(4),
            Ascender = (isTypographic ? os2.Int16(68) : hhea.Int16(4)) / em,
            Descender = (isTypographic ? os2.Int16(70) : hhea.Int16(6)) / em,
            XHeight = hasHeights && os2.Int16(86) > 0 ? os2.Int16(86) / em : null,
            CapHeight = hasHeights && os2.Int16(88) > 0 ? os2.Int16(88) / em : null,
            UnderlinePosition = post.IsEmpty ? null : post.Int16(8) / em,
            UnderlineThickness = post.IsEmpty ? null : post.Int16(10) / em,
            StrikethroughPosition = os2.IsEmpty ? null : os2.Int16(28) / em,
            StrikethroughThickness = os2.IsEmpty ? null : os2.Int16(26) / em,
        };
    }
}
