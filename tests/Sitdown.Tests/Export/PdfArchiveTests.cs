using Sitdown.Export;
using Sitdown.Frames;
using UglyToad.PdfPig;

namespace Sitdown.Tests.Export;

public sealed class PdfArchiveTests
{
    [SkippableTheory]
    [InlineData(PdfStandard.A2b, "2b")]
    [InlineData(PdfStandard.A3b, "3b")]
    public void VeraPdf_accepts_every_kind_of_font_with_transparency(PdfStandard standard, string flavour)
    {
        string[] fonts =
        [
            "LinLibertine_R.otf",
            "NotoSansCJK-Regular.ttc",
            "NotoNaskhArabic-Regular.ttf",
            "NotoSansTamil-Regular.ttf",
            "Inter-roman.var.ttf",
        ];
        var chart = SeatingChart
            .Free(columns: 2, rows: 3)
            .Title("Räume <&> 王")
            .Fill("#ff000040")
            .Stroke("2pt dashed #00000080")
            .TextStyle("cff", new TextStyle { Font = "Linux Libertine O", Fill = "#0000ff80" })
            .TextStyle(
                "variable",
                new TextStyle
                {
                    Font = "Inter",
                    Weight = 650,
                    Stroke = "0.3pt red",
                }
            )
            .HTable(new TableOptions { Style = "cff" }, "office Zoë Zoe\u0308", "𠮷田 \u2FA6金")
            .HTable(new TableOptions { Style = "variable" }, "Ada", "مُحَمَّد علاء")
            .HTable("கோபால்", "Zoë")
            .Build();
        using var folder = new ScratchFolder();
        var options = new ChartRenderOptions { PdfStandard = standard, Fonts = FontLibrary.FromPaths([.. fonts.Select(Needs.Font)]) };
        chart.Render(folder.PathOf("chart.pdf"), options);

        // Among so many streams, some end in a line feed.
        var job = Jobs.Numbered(700) with
        {
            Title = PdfStructureTests.Awkward,
            Author = new string('王', 20_000),
            Language = "de",
            Attachments = () => [("ä.json", [49, 10]), ("ä.json", [50])],
        };
        Renderer.ToFile(job, folder.PathOf("long.pdf"), options with { CreationDate = DateTimeOffset.UnixEpoch });

        var report = Needs.Tool("verapdf").Run("--format", "text", "--verbose", folder.PathOf("chart.pdf"), folder.PathOf("long.pdf"));

        Assert.Equal(
            [$"PASS {folder.PathOf("chart.pdf")} {flavour}", $"PASS {folder.PathOf("long.pdf")} {flavour}"],
            report.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        );
    }

    [Fact]
    public void The_attachment_of_A3b_loads_as_the_chart()
    {
        var chart = Jobs.Desks("Ada", "Bo").WithTitle("7b");
        using var pdf = PdfDocument.Open(chart.Render(new ChartRenderOptions { PdfStandard = PdfStandard.A3b }));
        using var folder = new ScratchFolder();

        Assert.True(pdf.Advanced.TryGetEmbeddedFiles(out var files));

        Assert.Equal(chart.Render(), SeatingChart.Load(folder.Write("chart.json", Assert.Single(files).Bytes.ToArray())).Render());
    }

    [Theory]
    [InlineData(PdfStandard.None)]
    [InlineData(PdfStandard.A2b)]
    public void Nothing_else_has_attachments(PdfStandard standard)
    {
        using var pdf = PdfDocument.Open(Jobs.Desks("Ada").Render(new ChartRenderOptions { PdfStandard = standard }));
        Assert.False(pdf.Advanced.TryGetEmbeddedFiles(out _));
    }

    [Fact]
    public void A_missing_glyph_is_refused_even_where_warnings_are_allowed()
    {
        var options = new ChartRenderOptions { Fonts = FontLibrary.Bundled, OnWarning = _ => { } };
        Assert.Contains("王", Assert.Single(Jobs.PageTexts(Jobs.Desks("Ada 王").Render(options))));
        Assert.Contains(
            "no font has '王'",
            Jobs.Refusal(() => Jobs.Desks("Ada 王").Render(options with { PdfStandard = PdfStandard.A2b }))
        );
    }

    [Theory]
    [InlineData(2.9)]
    [InlineData(14_401)]
    public void A_page_of_a_forbidden_size_is_refused(double width) =>
        Assert.Contains(
            "PDF/A allows 3pt to 14400pt",
            Jobs.Refusal(() => Renderer.ToBytes(Jobs.Of(_ => new PageFrame(width, 100)), new() { PdfStandard = PdfStandard.A2b }))
        );
}
