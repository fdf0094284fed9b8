using System.Globalization;
using System.Text;
using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>What PDF/A asks for beyond plain PDF, and what it forbids.</summary>
internal static class PdfArchive
{
    private const double ShortestSide = 3;
    private const double LongestSide = 14_400;

    public static void Check(PageFrame page, int number)
    {
        if (Math.Min(page.Width, page.Height) < ShortestSide || Math.Max(page.Width, page.Height) > LongestSide)
        {
            throw OutputError.Create(
                $"page {number} is {page.Width:0.##}pt by {page.Height:0.##}pt, and PDF/A allows {ShortestSide}pt to {LongestSide}pt",
                $"change the page, or leave PdfStandard out"
            );
        }

        foreach (var run in page.Items.Flattened().OfType<GlyphRunItem>())
        {
            var missing = Array.FindIndex(run.Glyphs, glyph => glyph.Id == 0);
            if (missing >= 0)
            {
                throw MissingGlyph(run, run.Glyphs[missing], number);
            }
        }
    }

    public static void Declare(PdfDocument document, PdfStandard standard, PdfMetadata metadata)
    {
        var xmp = document.NewObject().With("/Type", "/Metadata").With("/Subtype", "/XML");
        xmp.CreateStream(Encoding.UTF8.GetBytes(Xmp(standard, metadata)));
        var intent = new PdfDictionary(document)
            .With("/Type", "/OutputIntent")
            .With("/S", "/GTS_PDFA1")
            .With("/OutputConditionIdentifier", PdfObjects.Text("sRGB"))
            .With("/DestOutputProfile", document.NewObject().With("/N", 3).WithStream(EmbeddedFile.Read("sRGB.icc")));
        document.Internals.Catalog.With("/Metadata", xmp).With("/OutputIntents", new PdfArray(document, intent));
    }

    private static SeatingChartException MissingGlyph(GlyphRunItem run, Glyph glyph, int page)
    {
        var letters = MessageText.Quote(run.Text.Substring(glyph.TextStart, glyph.TextLength));
        var text = MessageText.Quote(run.Text);
        return OutputError.Create(
            $"no font has {letters} of {text} on page {page}, and PDF/A forbids the box that stands for a missing glyph",
            $"add a font that has it, or leave PdfStandard out"
        );
    }

    private static string Xmp(PdfStandard standard, PdfMetadata metadata)
    {
        var date = metadata.Date?.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);
        string[] properties =
        [
            Property("<pdfaid:part>", standard == PdfStandard.A2b ? "2" : "3", "</pdfaid:part>"),
            Property("<pdfaid:conformance>", "B", "</pdfaid:conformance>"),
            Property("<xmp:CreatorTool>", PdfMetadata.Creator, "</xmp:CreatorTool>"),
            Property("<xmp:CreateDate>", date, "</xmp:CreateDate>"),
            Property("<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">", metadata.Title, "</rdf:li></rdf:Alt></dc:title>"),
            Property("<dc:creator><rdf:Seq><rdf:li>", metadata.Author, "</rdf:li></rdf:Seq></dc:creator>"),
            Property("<dc:language><rdf:Bag><rdf:li>", metadata.Language, "</rdf:li></rdf:Bag></dc:language>"),
        ];
        return $"""
            <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
             xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
            {string.Concat(properties)}</rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="r"?>
            """;

        static string Property(string open, string? value, string close) => value is null ? "" : $"{open}{SafeText.Escape(value)}{close}\n";
    }
}
