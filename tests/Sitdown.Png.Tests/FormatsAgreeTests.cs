namespace Sitdown.Png.Tests;

/// <summary>The PNG is drawn from the fonts' own outlines, so a PDF that looks like it has embedded its fonts rightly.</summary>
public sealed class FormatsAgreeTests
{
    private static readonly PageSetup Small = new()
    {
        Width = "360pt",
        Height = "120pt",
        Margin = "10pt",
    };

    [SkippableTheory]
    [InlineData("NotoSans-Regular.ttf", "Noto Sans", 400, "Zoë office Ọlájídẹ́")]
    [InlineData("LinLibertine_R.otf", "Linux Libertine O", 400, "Quiet office Thảo")]
    [InlineData("NotoSansCJK-Regular.ttc", "Noto Sans CJK JP", 400, "𠮷田 直 さくら Ab")]
    [InlineData("NotoSansCJK-Regular.ttc", "Noto Sans CJK SC", 400, "王芳 直 \u4E00\u2F00 李")]
    [InlineData("Inter-roman.var.ttf", "Inter", 150, "Ada Łucja Åse")]
    [InlineData("Inter-roman.var.ttf", "Inter", 870, "Ada Łucja Åse")]
    [InlineData("NotoNaskhArabic-Regular.ttf", "Noto Naskh Arabic", 400, "مُحَمَّد علاء")]
    [InlineData("NotoSansHebrew-Regular.ttf", "Noto Sans Hebrew", 400, "נועה לוי 7b")]
    [InlineData("NotoNastaliqUrdu-Regular.ttf", "Noto Nastaliq Urdu", 400, "بشیر خان")]
    [InlineData("NotoSansDevanagari-Regular.ttf", "Noto Sans Devanagari", 400, "प्रिया कृष्ण अर्जुन")]
    [InlineData("NotoSansThai-Regular.ttf", "Noto Sans Thai", 400, "สมศักดิ์ น้ำฝน")]
    public void Every_kind_of_font_looks_alike_everywhere(string file, string family, int weight, string name) =>
        AssertAlike(
            Desk(
                new TextStyle
                {
                    Font = family,
                    Weight = weight,
                    Size = "32pt",
                },
                name
            ),
            FontLibrary.FromPaths(Needs.Font(file))
        );

    [SkippableTheory]
    [InlineData("Cff2048")]
    [InlineData("Whole")]
    [InlineData("Variable1000")]
    [InlineData("Variable2048")]
    public void Rare_kinds_of_font_look_alike_everywhere(string family) =>
        AssertAlike(
            Desk(
                new TextStyle
                {
                    Font = family,
                    Weight = 850,
                    Size = "60pt",
                },
                "CA"
            ),
            FontLibrary.FromPaths(Repo.PathOf($"tests/Sitdown.Png.Tests/Fonts/{family}.otf"))
        );

    [SkippableFact]
    public void The_box_of_a_missing_glyph_looks_alike_everywhere() =>
        AssertAlike(Desk(new TextStyle { Size = "32pt" }, "Ada 王"), FontLibrary.Bundled, _ => { });

    [SkippableFact]
    public void Paint_looks_alike_everywhere()
    {
        // The dashes end in a gap, since PDF readers disagree on whether a last dash joins the first.
        var chart = SeatingChart
            .Free(columns: 4, rows: 1)
            .Page(Small with { Fill = "#ffe" })
            .Gutter("10pt")
            .Fit(NameFit.None)
            .BlockStyle(
                "round",
                new BlockStyle
                {
                    Radius = "20pt",
                    Clip = true,
                    Fill = "#0a06",
                    Stroke = "3pt dotted navy",
                }
            )
            .TextStyle(
                "hollow",
                new TextStyle
                {
                    Size = "40pt",
                    Weight = 700,
                    Fill = "none",
                    Stroke = "1pt crimson",
                }
            )
            .TextStyle("faint", new TextStyle { Size = "40pt", Fill = "#00f6" })
            .HTable(new TableOptions { Style = "round" }, "Maximiliane")
            .HTable(new TableOptions { Style = "hollow", Stroke = "3.5pt dashed teal" }, "Bo")
            .HTable(
                new TableOptions
                {
                    Style = "faint",
                    Fill = "#f008",
                    Stroke = "8pt #0008",
                },
                "Ed"
            )
            .HTable("Al")
            .Build();

        AssertAlike(chart, FontLibrary.Bundled);
    }

    [SkippableFact]
    public void A_measured_room_looks_alike_everywhere()
    {
        var room = SeatingChart
            .Measured(9, 3)
            .Page(Small with { Width = "720pt", Height = "280pt" })
            .Door(RoomSide.Left, 0.3)
            .Window(RoomSide.Back)
            .Fixture(
                new FixtureOptions
                {
                    X = 8.6,
                    Y = 1.5,
                    Width = 0.5,
                    Depth = 2.5,
                },
                "Shelves"
            )
            .Desk(
                new DeskOptions
                {
                    X = 2.5,
                    Y = 1.3,
                    Angle = 30,
                },
                "Ada",
                "Bo"
            )
            .RoundTable(
                new TableOptions
                {
                    X = 6,
                    Y = 1.5,
                    Title = "Paris",
                },
                "Cy",
                "Di",
                "Ed",
                "Flo"
            );

        AssertAlike(room.Build(), FontLibrary.Bundled);
    }

    [Theory]
    [InlineData("Maja", "Maia")]
    [InlineData("Zoe", "Zoë")]
    public void The_comparison_sees_one_wrong_letter_or_accent(string name, string other)
    {
        Assert.InRange(Draw(name).Difference(Draw(other)).Share, Picture.Tolerance, 1);

        static Picture Draw(string name) =>
            new(Desk(new TextStyle(), name).Render(new ChartRenderOptions { Format = ChartFormat.Png, Dpi = Picture.Dpi }));
    }

    private static SeatingChart Desk(TextStyle style, string name) =>
        SeatingChart.FloorPlan("o").Page(Small).TextStyle(ChartPart.Seat, style).Build().WithNames([name]);

    private static void AssertAlike(SeatingChart chart, FontLibrary fonts, Action<ChartDiagnostic>? onWarning = null)
    {
        using var folder = new ScratchFolder();
        var png = new Picture(File.ReadAllBytes(Render("a.png")));
        var pdf = Render("a.pdf");

        Rasterisers.Rsvg(Render("a.svg")).AssertLike(png, "the SVG");
        Rasterisers.MuPdf(pdf).AssertLike(png, "the PDF in MuPDF");
        Rasterisers.Poppler(pdf).AssertLike(png, "the PDF in Poppler");
        Rasterisers.Pdfium(pdf).AssertLike(png, "the PDF in PDFium");
        PdfJs.Read(pdf).Picture.AssertLike(png, "the PDF in pdf.js");

        string Render(string name)
        {
            chart.Render(
                folder.PathOf(name),
                new ChartRenderOptions
                {
                    Fonts = fonts,
                    Dpi = Picture.Dpi,
                    OnWarning = onWarning,
                }
            );
            return folder.PathOf(name);
        }
    }
}
