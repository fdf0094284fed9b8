using System.Buffers.Binary;
using PdfSharpCore.Pdf;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Embeds a subset as a Type 0 font. With TrueType outlines a code is a CID, and a table maps it to a glyph. CFF allows no such
/// table, so there a CMap maps each code to the CID of its glyph, one to one.
/// </summary>
internal sealed class PdfFontWriter
{
    // A name may have 127 bytes.
    private const int LongestName = 100;

    // Flags of a font descriptor.
    private const int FixedPitch = 1;
    private const int Symbolic = 4;
    private const int Italic = 64;

    private readonly PdfDocument _document;
    private readonly GlyphCodes _codes;
    private readonly FontSubset _subset;

    public PdfFontWriter(PdfDocument document, GlyphCodes codes)
    {
        _document = document;
        _codes = codes;
        _subset = FontSubset.Create(codes);
        var tag = codes.Face.AllowsSubsetting ? Fingerprint.Of(_subset.Program, letters: 6) + "+" : "";
        Name = $"/{tag}{Letters(codes.Face.Info.Names.PostScriptName ?? codes.Face.Info.Family)}";
    }

    public string Name { get; }

    /// <summary>A font for each variant. They share all but their ToUnicode maps.</summary>
    public List<PdfDictionary> Write()
    {
        var variants = _codes.ByVariant();
        var glyphs = _document
            .NewObject()
            .With("/Type", "/Font")
            .With("/Subtype", _subset.IsCff ? "/CIDFontType0" : "/CIDFontType2")
            .With("/BaseFont", Name)
            .With("/CIDSystemInfo", IdentityOrdering())
            .With("/FontDescriptor", Descriptor())
            .With("/W", Widths())
            .With("/CIDToGIDMap", _subset.IsCff ? null : GlyphTable());
        PdfItem encoding = _subset.IsCff ? Encoding(variants[0]) : new PdfName("/Identity-H");
        return variants.ConvertAll(entries =>
            _document
                .NewObject()
                .With("/Type", "/Font")
                .With("/Subtype", "/Type0")
                .With("/BaseFont", Name)
                .With("/Encoding", encoding)
                .With("/DescendantFonts", new PdfArray(_document, glyphs.Reference))
                .With("/ToUnicode", _document.NewObject().WithStream(CMapWriter.ToUnicode(entries)))
        );
    }

    private static string Letters(string name)
    {
        var letters = string.Concat(name.Where(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_').Take(LongestName));
        return letters.Length > 0 ? letters : "Font";
    }

    private PdfDictionary IdentityOrdering() =>
        new PdfDictionary(_document)
            .With("/Registry", PdfObjects.Text("Adobe"))
            .With("/Ordering", PdfObjects.Text("Identity"))
            .With("/Supplement", 0);

    private PdfDictionary Encoding(List<GlyphCodes.Entry> entries) =>
        _document
            .NewObject()
            .With("/Type", "/CMap")
            .With("/CMapName", CMapWriter.EncodingName)
            .With("/CIDSystemInfo", IdentityOrdering())
            .WithStream(CMapWriter.ToGlyphs(entries, _subset));

    private PdfDictionary GlyphTable()
    {
        var table = new byte[2 * _subset.GlyphOfCode.Length];
        for (var code = 0; code < _subset.GlyphOfCode.Length; code++)
        {
            BinaryPrimitives.WriteUInt16BigEndian(table.AsSpan(2 * code), _subset.GlyphOfCode[code]);
        }

        return _document.NewObject().WithStream(table);
    }

    private string Widths()
    {
        var widths = new double[_codes.Entries.Max(CidOf) + 1];
        _codes.Entries.ForEach(entry => widths[CidOf(entry)] = entry.Width);

        return $"[0{PdfObjects.Numbers(widths)}]";

        int CidOf(GlyphCodes.Entry entry) => _subset.IsCff ? _subset.GlyphOfCode[entry.Code] : entry.Code;
    }

    private PdfDictionary Descriptor()
    {
        var info = _codes.Face.Info;
        var metrics = info.Metrics;
        var flags = Symbolic | (info.IsMonospace ? FixedPitch : 0) | (info.Style == FontSlant.Normal ? 0 : Italic);
        var program = ProgramStream();
        return _document
            .NewObject()
            .With("/Type", "/FontDescriptor")
            .With("/FontName", Name)
            .With("/Flags", flags)
            .With("/FontBBox", Bounds())
            .With("/ItalicAngle", new PdfReal(Math.Round(metrics.ItalicAngle, 2)))
            .With("/Ascent", (int)Math.Round(1000 * metrics.Ascender))
            .With("/Descent", (int)Math.Round(-1000 * Math.Abs(metrics.Descender)))
            .With("/CapHeight", (int)Math.Round(1000 * (metrics.CapHeight ?? metrics.Ascender)))
            .With("/StemV", info.Weight / 5)
            .With(_subset.IsCff ? "/FontFile3" : "/FontFile2", program);
    }

    private PdfDictionary ProgramStream()
    {
        var stream = _document.NewObject().WithStream(_subset.Program);
        return _subset.IsCff ? stream.With("/Subtype", "/CIDFontType0C") : stream.With("/Length1", _subset.Program.Length);
    }

    private string Bounds()
    {
        var left = 0.0;
        var top = 0.0;
        var right = 0.0;
        var bottom = 0.0;
        foreach (var entry in _codes.Entries)
        {
            var box = _codes.Face.Bounds(entry.Glyph);
            left = Math.Min(left, box.X);
            top = Math.Min(top, box.Y);
            right = Math.Max(right, box.Right);
            bottom = Math.Max(bottom, box.Bottom);
        }

        return PdfObjects.Numbers(1000 * left, -1000 * bottom, 1000 * right, -1000 * top);
    }
}
