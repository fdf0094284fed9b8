namespace Sitdown.Png.Tests;

/// <summary>Poppler, MuPDF, PDFium and pdf.js draw each script as the PNG has it, and give its text back.</summary>
public sealed class ViewersAgreeTests
{
    private const string Cff = "FreeSerif.otf";

    private static readonly PageSetup Strip = new()
    {
        Width = "480pt",
        Height = "80pt",
        Margin = "4pt",
    };

    /// <summary>Most of the CFF cases use one glyph for several texts.</summary>
    public static TheoryData<string, string, string?> LeftToRight =>
        new()
        {
            { "NotoSans-Regular.ttf", "Zoë Renée Zoe\u0308 Rene\u0301e", null },
            { "LinLibertine_R.otf", "Zoë Renée Zoe\u0308 Rene\u0301e", null },
            { "LinLibertine_R.otf", "Zoe\u0308 Rene\u0301e Zoë Renée", null },
            { "NotoSans-Regular.ttf", "Anna Hahn", "smcp c2sc" },
            { "LinLibertine_R.otf", "Anna Hahn", "smcp c2sc" },
            { "NotoSansCJK-Regular.ttc", "\u2FA6 金敏", null },
            { "NotoSansDevanagari-Regular.ttf", "प्रिया किरण सिंह रिया", null },
            { Cff, "प्रिया शर्मा किरण सिंह रिया", null },
            { "NotoSansThai-Regular.ttf", "น้ำฝน สมศักดิ์", null },
            { "NotoSansTamil-Regular.ttf", "கோபால் பொன்னி", null },
            { Cff, "கோபால்", null },
        };

    public static TheoryData<string, string> RightToLeft =>
        new()
        {
            { "NotoNaskhArabic-Regular.ttf", "محمد علاء" },
            { Cff, "محمد علاء" },
            { "NotoNastaliqUrdu-Regular.ttf", "بشیر خان" },
            { "NotoSansHebrew-Regular.ttf", "נועה לוי" },
            { Cff, "נועה לוי" },
        };

    [SkippableTheory]
    [MemberData(nameof(LeftToRight))]
    public void A_name_is_drawn_and_copied_alike(string font, string name, string? features)
    {
        using var folder = new ScratchFolder();

        var texts = AssertSameInk(folder, Needs.Font(font), name, features);

        Assert.All(texts, text => Assert.Equal(name, text.Value));
    }

    [SkippableTheory]
    [MemberData(nameof(RightToLeft))]
    public void A_right_to_left_name_is_drawn_and_copied_alike(string font, string name)
    {
        using var folder = new ScratchFolder();

        var texts = AssertSameInk(folder, Needs.Font(font), name);

        // MuPDF's versions differ in whether they reverse the line.
        texts.Remove("MuPDF", out var fromMuPdf);
        Assert.Contains(fromMuPdf, (string[])[name, string.Concat(name.Reverse())]);
        Assert.All(texts, text => Assert.Equal(name, text.Value));
    }

    // Round these marks, PDFium, pdf.js or MuPDF adds a space or drops one.
    [SkippableTheory]
    [InlineData(Cff, "น้ำฝน สมศักดิ์")]
    [InlineData(Cff, "கோபால் பொன்னி")]
    [InlineData("NotoSansDevanagari-Regular.ttf", "शर्मा किरण लक्ष्मी कृष्ण")]
    [InlineData("NotoSansKhmer-Regular.ttf", "សុខា ស្រីពៅ")]
    public void A_name_with_stacked_marks_is_drawn_alike_and_copied_but_for_spaces(string font, string name)
    {
        using var folder = new ScratchFolder();

        var texts = AssertSameInk(folder, Needs.Font(font), name);

        Assert.All(texts, text => Assert.Equal(name.Replace(" ", ""), text.Value.Replace(" ", "")));
    }

    // pdf.js puts each letter with marks in a piece of its own, and does not reverse the order of the pieces.
    [SkippableTheory]
    [InlineData("NotoNaskhArabic-Regular.ttf", "مُحَمَّد")]
    [InlineData("NotoSansHebrew-Regular.ttf", "שָׂרָה")]
    [InlineData(Cff, "שָׂרָה")]
    public void A_right_to_left_name_with_vowels_is_drawn_alike_and_loses_no_character(string font, string name)
    {
        using var folder = new ScratchFolder();

        var texts = AssertSameInk(folder, Needs.Font(font), name);

        Assert.All(texts, text => Assert.Equal(Sorted(name), Sorted(text.Value)));

        static string Sorted(string text) => string.Concat(text.Where(unit => !char.IsWhiteSpace(unit)).Order());
    }

    // The stand-in's glyph is one bar at the baseline until its instructions lift a second one.
    [SkippableFact]
    public void A_font_that_needs_its_hinting_keeps_it()
    {
        using var folder = new ScratchFolder();
        var whole = new Picture(File.ReadAllBytes(Render(folder, StandIn("SimHei"), "王小明", null, "whole.png")));
        var unhinted = new Picture(File.ReadAllBytes(Render(folder, StandIn("DFKai-SB"), "王小明", null, "unhinted.png")));
        var pdf = Render(folder, StandIn("DFKai-SB"), "王小明", null, "a.pdf");

        Assert.InRange(unhinted.Difference(whole).Share, 0.5, 1);
        Rasterisers.MuPdf(pdf).AssertLike(whole, "the PDF in MuPDF");
        Rasterisers.Poppler(pdf).AssertLike(whole, "the PDF in Poppler");
        Rasterisers.Pdfium(pdf).AssertLike(whole, "the PDF in PDFium");

        static string StandIn(string family) => Repo.PathOf($"tests/Sitdown.Tests/Fonts/StandIns/{family}-Regular.ttf");
    }

    /// <summary>Returns the text that each viewer copies.</summary>
    private static Dictionary<string, string> AssertSameInk(ScratchFolder folder, string font, string name, string? features = null)
    {
        var png = new Picture(File.ReadAllBytes(Render(folder, font, name, features, "a.png")));
        var pdf = Render(folder, font, name, features, "a.pdf");
        var pdfJs = PdfJs.Read(pdf);

        pdfJs.Picture.AssertLike(png, "the PDF in pdf.js");
        Rasterisers.MuPdf(pdf).AssertLike(png, "the PDF in MuPDF");
        Rasterisers.Poppler(pdf).AssertLike(png, "the PDF in Poppler");
        Rasterisers.Pdfium(pdf).AssertLike(png, "the PDF in PDFium");

        var fromPoppler = Needs.Tool("pdftotext").Run("-enc", "UTF-8", pdf, "-");
        return new Dictionary<string, string>
        {
            ["pdf.js"] = pdfJs.Text.Trim(),
            ["MuPDF"] = Needs.Tool("mutool").Run("draw", "-q", "-F", "txt", pdf).Trim(),
            ["Poppler"] = fromPoppler.Replace("\u202B", "").Replace("\u202C", "").Trim(),
            ["PDFium"] = PdfiumText.Read(pdf).Trim(),
        };
    }

    private static string Render(ScratchFolder folder, string font, string name, string? features, string file)
    {
        var style = new TextStyle
        {
            Font = FontInfo.Load(font).Family,
            Fallback = false,
            Size = "32pt",
            Features = features,
        };
        var chart = SeatingChart.FloorPlan("o").Page(Strip).TextStyle(ChartPart.Seat, style).Build().WithNames([name]);
        chart.Render(folder.PathOf(file), new ChartRenderOptions { Fonts = FontLibrary.FromPaths(font), Dpi = Picture.Dpi });
        return folder.PathOf(file);
    }
}
