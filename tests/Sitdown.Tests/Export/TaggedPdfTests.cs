using System.Text;
using Sitdown.Tests.Fonts;

namespace Sitdown.Tests.Export;

public sealed class TaggedPdfTests
{
    private static readonly ChartRenderOptions Tagged = new() { Fonts = FontLibrary.Bundled, Accessible = true };

    private static readonly SeatingChart Room = SeatingChart.FloorPlan("oo\nox").Title("Maths").Build().WithNames(["Ada", "Bo", "Cem"]);

    [SkippableFact]
    public void VeraPdf_accepts_charts_and_documents_also_as_archives()
    {
        var fonts = TestFonts.Library("NotoNaskhArabic-Regular.ttf", "NotoSansThai-Regular.ttf", TestFonts.Cjk, "NotoColorEmoji.ttf");
        var photo = ChartImage.FromBytes(TestImages.Make("PNG32", "-size", "8x8", "xc:#ff000080"));
        var options = Tagged with { Fonts = fonts };
        var details = new SeatOptions
        {
            Name = "مُحَمَّد 王",
            Note = "น้ำฝน",
            Badges = ["😀", "EAL"],
            Photo = photo,
        };
        var chart = Room.WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = details });
        var document = new ChartDocument()
            .WithPage(new PageSetup { Footer = "{page} of {pages}" })
            .AddText("Before any heading")
            .AddHeading("Monday")
            .Add(chart)
            .AddImage(photo)
            .AddList(["Name", ""], Enumerable.Repeat<string?[]>([null, "x"], 60).Append(["short"]))
            .AddTiled(Room, across: 2, down: 1);
        var archive = document.Render(options with { PdfStandard = PdfStandard.A2b });

        TaggedPdf.AssertValid("ua1", chart.WithTitle(null).Render(options), document.Render(options), archive);
        TaggedPdf.AssertValid("2b", archive);
    }

    [SkippableTheory]
    [InlineData(ChartView.FromFront)]
    [InlineData(ChartView.FromBack)]
    public void Seats_are_read_in_the_order_of_their_labels_from_either_side(ChartView view) =>
        Assert.Equal(
            """Document Sect H1 "Maths" L LI Lbl LBody "Cem" LI Lbl LBody LI Lbl LBody "Ada" LI Lbl LBody "Bo" """.TrimEnd(),
            TaggedPdf.Outline(Room.WithView(view).Render(Tagged)).Replace(" \"\"", "", StringComparison.Ordinal)
        );

    [SkippableFact]
    public void What_is_not_drawn_in_one_piece_is_spelt_out()
    {
        using var folder = new ScratchFolder();
        var chart = SeatingChart.FloorPlan("ox").Width("4cm").Build().WithNames(["Ann-Kathrin Meyer"]);

        var objects = Needs.Tool("qpdf").Run("--json", folder.Write("a.pdf", chart.Render(Tagged)));

        Assert.All(["Ann-Kathrin Meyer", "A1", "A2", "blocked"], text =>
            Assert.Contains($"\"/ActualText\": \"u:{text}\"", objects, StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void A_footer_is_not_read_and_the_tags_change_nothing_on_the_page()
    {
        var chart = Room.WithPage(new PageSetup { Footer = "Printed on Monday" });
        var plain = PdfSheet.Read(chart.Render(Tagged with { Accessible = false }));
        var tagged = PdfSheet.Read(chart.Render(Tagged));

        Assert.DoesNotContain("Monday", TaggedPdf.Outline(chart.Render(Tagged)), StringComparison.Ordinal);
        Assert.Equal(plain.Phrases, tagged.Phrases);
        Assert.Equal(plain.Shapes, tagged.Shapes);
    }

    [SkippableFact]
    public void Many_pages_make_a_sound_file_with_the_same_bytes_every_time()
    {
        using var folder = new ScratchFolder();
        var document = new ChartDocument().AddRange(Enumerable.Repeat(Room, 150));
        var pdf = document.Render(Tagged);

        Assert.Contains(
            "No syntax or stream encoding errors",
            Needs.Tool("qpdf").Run("--check", folder.Write("a.pdf", pdf)),
            StringComparison.Ordinal
        );
        Assert.Equal(pdf, document.Render(Tagged));
        Assert.DoesNotContain("StructTreeRoot", Encoding.Latin1.GetString(Room.Render()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_glyph_is_refused_even_with_OnWarning() =>
        Assert.Contains(
            "PDF/UA forbids",
            Jobs.Refusal(() => Jobs.Desks("王").Render(Tagged with { OnWarning = _ => { } })),
            StringComparison.Ordinal
        );
}
