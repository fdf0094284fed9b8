namespace Sitdown.Tests.Export;

/// <summary>Names come back out of the PDF, whatever ligatures, marks and reordering their script has.</summary>
public sealed class PdfTextTests
{
    public static TheoryData<string, string> Simple =>
        new()
        {
            { "NotoSans-Regular.ttf", "Sofia office Zoë Łucja Олег Thảo (\\)" },
            { "NotoSans-Regular.ttf", "A\u0391\u0410 \u03A9\u2126 \u00C5\u212B" },
            { "LinLibertine_R.otf", "office Quiet Thảo" },
            { "NotoSansCJK-Regular.ttc", "𠮷田 王芳 さくら" },
            { "NotoSansArabic-Regular.ttf", "محمد علاء عبد الله" },
            { "NotoNaskhArabic-Regular.ttf", "فاطمة ليلى بلال" },
            { "NotoNaskhArabic-Regular.ttf", "مُحَمَّد" },
            { "NotoSansHebrew-Regular.ttf", "נועה לוי" },
            { "NotoSansHebrew-Regular.ttf", "שָׂרָה" },
            { "NotoSansDevanagari-Regular.ttf", "प्रिया शर्मा लक्ष्मी कृष्ण सिंह" },
            { "NotoSansThai-Regular.ttf", "สมศักดิ์ ปิ่น" },
            { "NotoSansKhmer-Regular.ttf", "សុខា ស្រីពៅ" },
        };

    /// <summary>Two characters that share a glyph of a CFF font, and clusters with more glyphs than characters.</summary>
    public static TheoryData<string, string> Hard =>
        new()
        {
            { "NotoSansCJK-Regular.ttc", "\u4E00\u2F00" },
            { "NotoSansThai-Regular.ttf", "น้ำฝน" },
            { "NotoSansTamil-Regular.ttf", "கோபால் பொன்னி" },
            { "NotoNastaliqUrdu-Regular.ttf", "بشیر خان" },
        };

    [SkippableTheory]
    [MemberData(nameof(Simple))]
    [MemberData(nameof(Hard))]
    public void Poppler_reads_the_name(string font, string name)
    {
        using var folder = new ScratchFolder();
        var text = Needs.Tool("pdftotext").Run("-enc", "UTF-8", folder.Write("a.pdf", Render(font, name)), "-");
        Assert.Equal(name, text.Replace("\u202B", "").Replace("\u202C", "").Trim());
    }

    [SkippableTheory]
    [MemberData(nameof(Simple))]
    [MemberData(nameof(Hard))]
    public void PdfPig_reads_the_name_from_left_to_right(string font, string name) =>
        Assert.Equal([LeftToRight(name)], Jobs.PageTexts(Render(font, name)));

    [SkippableTheory]
    [MemberData(nameof(Simple))]
    [MemberData(nameof(Hard))]
    public void MuPdf_reads_the_letters(string font, string name)
    {
        using var folder = new ScratchFolder();
        var text = Needs.Tool("mutool").Run("draw", "-q", "-F", "txt", folder.Write("a.pdf", Render(font, name)));

        // Its versions differ in whether they turn a right-to-left line round, and it guesses at spaces.
        Assert.Contains(Squeezed(text), (string[])[Squeezed(name), Squeezed(LeftToRight(name))]);

        static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
    }

    [SkippableTheory]
    [MemberData(nameof(Hard))]
    public void No_code_stands_for_an_empty_text(string font, string name)
    {
        var pdf = System.Text.Encoding.Latin1.GetString(Render(font, name));

        Assert.Contains("beginbfchar", pdf);
        Assert.DoesNotMatch("<[0-9A-F]{4}><>", pdf);
    }

    [SkippableFact]
    public void The_texts_of_one_CFF_glyph_share_one_font_program() =>
        Assert.Equal(1, Render("NotoSansCJK-Regular.ttc", "\u4E00\u2F00").AsSpan().Count("/FontFile3"u8));

    [SkippableFact]
    public void Only_the_glyphs_that_are_used_are_embedded() =>
        Assert.InRange(Render("NotoSansCJK-Regular.ttc", "𠮷田 王芳 さくら").Length, 1000, 8000);

    private static string LeftToRight(string name) =>
        name[0] is >= '\u0590' and < '\u0700' ? string.Concat(name.EnumerateRunes().Reverse()) : name;

    private static byte[] Render(string font, string name)
    {
        var path = Needs.Font(font);
        return SeatingChart
            .FloorPlan("o")
            .Font(FontInfo.Load(path).Family)
            .Build()
            .WithNames([name])
            .Render(new ChartRenderOptions { Fonts = FontLibrary.FromPaths(path) });
    }
}
