using Sitdown.Tests.Export;
using Sitdown.Tests.Fonts;
using UglyToad.PdfPig;

namespace Sitdown.Tests.Text;

/// <summary>Names in many scripts, from a chart to a PDF and back.</summary>
public class PrintedNameTests
{
    private static ChartRenderOptions AllScripts => new() { Fonts = TestFonts.Conformance };

    [SkippableTheory]
    [InlineData("Sofia Jeffrey")]
    [InlineData("Nguyễn Thị Thảo")]
    [InlineData("Nguye\u0302\u0303n")]
    [InlineData("Ольга Ґудзь")]
    [InlineData("Γιώργος")]
    [InlineData("王芳")]
    [InlineData("さくら")]
    [InlineData("𠮷田")]
    [InlineData("김민준")]
    [InlineData("محمد علي")]
    [InlineData("علاء")]
    [InlineData("שרה כהן")]
    [InlineData("प्रिया शर्मा")]
    [InlineData("สมศักดิ์ ใจดี")]
    public void Pdftotext_gives_a_name_back(string name)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("chart.pdf", Jobs.Desks(name).Render(AllScripts));

        var text = Needs.Tool("pdftotext").Run("-enc", "UTF-8", path, "-");

        // Poppler wraps right-to-left text in embedding controls.
        Assert.Equal(name, string.Concat(text.Where(unit => unit is not (>= '\u202A' and <= '\u202C'))).Trim());
    }

    [SkippableFact]
    public void Three_Chinese_names_take_under_30_KB_of_a_large_collection()
    {
        var pdf = Jobs.Desks("王小明", "李华", "欧阳芳").Render(AllScripts);

        Assert.True(new FileInfo(Needs.Font(TestFonts.Cjk)).Length > 15_000_000);
        Assert.InRange(pdf.Length, 1, 30_000);
        Assert.Equal(["王小明李华欧阳芳"], Jobs.PageTexts(pdf));
    }

    [SkippableTheory]
    [InlineData("zh", "NotoSansCJKsc-Regular")]
    [InlineData("ja", "NotoSansCJKjp-Regular")]
    public void Lang_picks_the_face_that_is_embedded(string lang, string face)
    {
        var chart = SeatingChart.Free(2, 1).HTable("王芳", "さくら").TextStyle(ChartPart.Chart, new() { Lang = lang }).Build();

        using var pdf = PdfDocument.Open(chart.Render(AllScripts));

        Assert.All(pdf.GetPage(1).Letters, letter => Assert.Contains(face, letter.FontName, StringComparison.Ordinal));
        Assert.Equal("王芳さくら", pdf.GetPage(1).Text);
    }

    [SkippableFact]
    public void Hebrew_runs_from_the_right_with_its_number_to_the_left()
    {
        using var pdf = PdfDocument.Open(Jobs.Desks("נועה לוי 7b").Render(AllScripts));

        Assert.Equal(
            "7b יול העונ",
            string.Concat(pdf.GetPage(1).Letters.OrderBy(letter => letter.StartBaseLine.X).Select(letter => letter.Value))
        );
    }

    [SkippableFact]
    public void Arabic_letters_join()
    {
        var isolated = "محمد".SelectMany(letter => new Typeset(letter.ToString(), fonts: TestFonts.Conformance).GlyphIds);

        Assert.Empty(new Typeset("محمد", fonts: TestFonts.Conformance).GlyphIds.Intersect(isolated));
    }

    [Fact]
    public void A_missing_glyph_gives_one_report_that_names_the_seat_and_the_code_point()
    {
        var diagnostic = Assert.Throws<SeatingChartException>(() =>
            Jobs.Desks("Bo", "Ada 😀").Render(new ChartRenderOptions { Fonts = FontLibrary.Bundled })
        );

        var report = Assert.Single(diagnostic.Diagnostics);
        Assert.Equal("SIT101", report.Id);
        Assert.Matches(@"\bA1\b.*U\+1F600", report.Message);
    }

    [Fact]
    public void The_bundled_font_gives_the_same_bytes_with_and_without_system_fonts()
    {
        using var nothing = new ScratchFolder();
        var chart = Jobs.Desks("Zoë", "Олег").WithTitle("Room 1");

        Assert.Equal(chart.Render(), chart.Render(new ChartRenderOptions { Fonts = TestFonts.WithSystem(nothing.PathOf("missing")) }));
    }

    [Fact]
    public void Two_files_with_one_internal_name_both_work_in_one_process()
    {
        var regular = TestFonts.NotoSans();
        var impostor = TestFonts.NotoSans("Bold").WithTable("name", regular.Table("name")).WithTable("OS/2", regular.Table("OS/2"));
        var chart = Jobs.Desks("Teacher");

        Assert.Equal([73.72, 78.4, 73.72], new[] { regular, impostor, regular }.Select(PrintedWidth), (one, other) =>
            Math.Abs(one - other) < 0.05
        );

        double PrintedWidth(byte[] font)
        {
            using var pdf = PdfDocument.Open(chart.Render(new ChartRenderOptions { Fonts = FontLibrary.FromBytes(font) }));
            return pdf.GetPage(1).Letters[^1].EndBaseLine.X - pdf.GetPage(1).Letters[0].StartBaseLine.X;
        }
    }
}
