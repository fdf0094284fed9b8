using UglyToad.PdfPig;

namespace Sitdown.Tests.Documents;

public class NestingTests
{
    [Fact]
    public void A_part_keeps_its_own_settings_and_inherits_the_rest()
    {
        var part = new ChartDocument()
            .WithTitle("Menu")
            .WithPage(new PageSetup { Paper = "a5" })
            .WithTextStyle(new TextStyle { Size = "20pt" })
            .AddText("Soup");
        var document = new ChartDocument()
            .WithTitle("Supper")
            .WithPage(new PageSetup { Footer = "{title} {page}/{pages}" })
            .WithTextStyle(new TextStyle { Fill = "#000080" })
            .AddText("Before")
            .Add(part)
            .AddText("After");

        var pages = PdfSheet.ReadAll(document.Render());

        Assert.Equal(["Before Supper 1/3", "Soup Menu 2/3", "After Supper 3/3"], pages.Select(page => string.Join(' ', page.Texts)));
        Assert.Equal([842, 595, 842], pages.Select(page => Math.Round(page.Width)));
        Assert.Equal([11, 20, 11], pages.Select(page => page.Phrases[0].Size));
        Assert.Equal("#000080", pages[1]["Soup"].Fill);
    }

    [Fact]
    public void The_bookmarks_of_a_part_stand_under_the_one_before_it()
    {
        var part = new ChartDocument().AddHeading("Starters").AddText("Soup");

        using var pdf = PdfDocument.Open(new ChartDocument().AddBookmark("Menu").AddBookmark(" ").Add(part).AddHeading("Wine").Render());

        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["Menu", "Wine"], bookmarks.Roots.Select(root => root.Title));
        Assert.Equal("Starters", Assert.Single(bookmarks.Roots[0].Children).Title);
    }

    [Fact]
    public void A_document_with_no_title_or_language_takes_those_of_its_first_part()
    {
        var part = new ChartDocument().WithTitle("Speisen").WithLanguage("de").AddText("Suppe");

        var html = new ChartDocument().Add(part).Render(new ChartRenderOptions { Format = ChartFormat.Html });

        Assert.Matches("(?s)<html lang=\"de\".*<title>Speisen</title>.*Niemand gefunden", System.Text.Encoding.UTF8.GetString(html));
    }

    [Fact]
    public void A_sheet_break_adds_an_empty_back_only_after_a_front()
    {
        var part = new ChartDocument().AddSheetBreak().AddText("two").AddPageBreak().AddText("three");
        var document = new ChartDocument().AddSheetBreak().AddPage(page => page.Text("one"), new PageSetup { Paper = "a5" });

        var pages = PdfSheet.ReadAll(document.Add(part).AddSheetBreak().AddText("four").Render());

        Assert.Equal(["one", "", "two", "three", "four"], pages.Select(page => string.Concat(page.Texts)));
        Assert.Equal(pages[0].Width, pages[1].Width);
    }
}
