using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Documents;

public class MetadataTests
{
    private static readonly SeatingChart Desk = SeatingChart.Simple().Row(["Ada"]).Build();

    [Fact]
    public void Each_titled_chart_has_a_bookmark_under_its_heading()
    {
        using var pdf = PdfDocument.Open(
            new ChartDocument()
                .Add(Desk.WithTitle("First"))
                .Add(Desk)
                .AddHeading("Year 7")
                .AddRange([Desk.WithTitle("7a"), Desk.WithTitle("7b")])
                .Render()
        );

        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(
            [("First", 0, 1), ("Year 7", 0, 3), ("7a", 1, 3), ("7b", 1, 4)],
            bookmarks.GetNodes().Cast<DocumentBookmarkNode>().Select(node => (node.Title, node.Level, node.PageNumber))
        );
    }

    [Fact]
    public void A_document_has_a_title_an_author_and_a_language()
    {
        using var pdf = PdfDocument.Open(new ChartDocument().Add(Desk).WithTitle("Räume").WithAuthor("Zoë").WithLanguage("de-CH").Render());

        Assert.Equal(("Räume", "Zoë"), (pdf.Information.Title, pdf.Information.Author));
        Assert.Contains("de-CH", pdf.Structure.Catalog.CatalogDictionary.Data["Lang"].ToString(), StringComparison.Ordinal);
        Refused("SIT032", () => new ChartDocument().WithLanguage("Swiss German"), "language tag");
    }

    [Fact]
    public void A_chart_gives_its_title_to_the_file()
    {
        using var pdf = PdfDocument.Open(Desk.WithTitle("7b").Render());

        Assert.Equal("7b", pdf.Information.Title);
    }

    [Fact]
    public void A_document_is_immutable_and_takes_its_charts_only_when_it_renders()
    {
        var taken = 0;
        var first = new ChartDocument().AddRange(Enumerable.Range(0, 3).Select(_ => Desk.WithTitle($"Room {++taken}")));
        var second = first.Add(Desk);

        Assert.Equal(0, taken);
        Assert.Equal((3, 4), (PdfSheet.ReadAll(first.Render()).Count, PdfSheet.ReadAll(second.Render()).Count));
        Assert.Equal(6, taken);
    }
}
