using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>What PDF/A and PDF/UA ask for beyond plain PDF and its tags, and what they forbid.</summary>
internal static class PdfStandards
{
    private const double ShortestSide = 3;
    private const double LongestSide = 14_400;

    public static void Check(PageFrame page, int number, ChartRenderOptions options)
    {
        if (options.PdfStandard != PdfStandard.None)
        {
            CheckSize(page, number);
            CheckGlyphs(page.Items, number, "PDF/A", nameof(options.PdfStandard));
        }
        else if (options.Accessible)
        {
            CheckGlyphs(page.Items, number, "PDF/UA", nameof(options.Accessible));
        }
    }

    public static void Declare(PdfDocument document, PdfMetadata metadata, ChartRenderOptions options)
    {
        var isArchive = options.PdfStandard != PdfStandard.None;
        if (isArchive || options.Accessible)
        {
            var xmp = document.NewObject().With("/Type", "/Metadata").With("/Subtype", "/XML");
            xmp.CreateStream(XmpPacket.Write(metadata, options.PdfStandard, options.Accessible));
            document.Internals.Catalog.With("/Metadata", xmp);
        }

        if (isArchive)
        {
            var intent = new PdfDictionary(document)
                .With("/Type", "/OutputIntent")
                .With("/S", "/GTS_PDFA1")
                .With("/OutputConditionIdentifier", PdfObjects.Text("sRGB"))
                .With("/DestOutputProfile", document.NewObject().With("/N", 3).WithStream(EmbeddedFile.Read("sRGB.icc")));
            document.Internals.Catalog.With("/OutputIntents", new PdfArray(document, intent));
        }
    }

    private static void CheckSize(PageFrame page, int number)
    {
        if (Math.Min(page.Width, page.Height) < ShortestSide || Math.Max(page.Width, page.Height) > LongestSide)
        {
            throw OutputError.Create(
                $"page {number} is {page.Width:0.##}pt by {page.Height:0.##}pt, and PDF/A allows {ShortestSide}pt to {LongestSide}pt",
                $"change the page, or leave PdfStandard out"
            );
        }
    }

    private static void CheckGlyphs(IReadOnlyList<FrameItem> items, int number, string standard, string option)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (items[i] is ParentItem parent)
            {
                CheckGlyphs(parent.Items, number, standard, option);
            }
            else if (items[i] is GlyphRunItem run && Array.FindIndex(run.Glyphs, glyph => glyph.Id == 0) is >= 0 and var missing)
            {
                var letters = MessageText.Quote(run.Text.Substring(run.Glyphs[missing].TextStart, run.Glyphs[missing].TextLength));
                var text = MessageText.Quote(run.Text);
                throw OutputError.Create(
                    $"no font has {letters} of {text} on page {number}, and {standard} forbids the box that stands for a missing glyph",
                    $"add a font that has it, or leave {option} out"
                );
            }
        }
    }
}
