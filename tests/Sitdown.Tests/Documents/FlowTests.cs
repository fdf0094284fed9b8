using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Documents;

/// <summary>The rules of block flow, on pages of 300 by 200 points inside margins of 20.</summary>
public class FlowTests
{
    private const double Cap = 11 * 0.714;
    private const double Gap = 11 * 1.2;

    private static readonly PageSetup Card = new()
    {
        Width = "340pt",
        Height = "240pt",
        Margin = "20pt",
    };
    private static readonly ChartDocument Empty = new ChartDocument().WithPage(Card);
    private static readonly BlockStyle Grey = new() { Fill = "silver" };

    [Fact]
    public void A_heading_a_chart_and_a_note_make_one_page()
    {
        var sheet = Assert.Single(Pages(Empty.AddText("Head").Add(Desk().Build()).AddText("Note")));

        Assert.Equal(20 + Cap, sheet["Head"].Baseline, 0.02);
        At(sheet.Outlines.Single(), 20, 20 + Cap + Gap, 300, 200 - (2 * (Cap + Gap)));
        Assert.Equal(220, sheet["Note"].Baseline, 0.02);
    }

    [Fact]
    public void Each_chart_of_automatic_height_has_a_page_and_a_sticky_heading_goes_with_it()
    {
        var pages = Pages(
            Empty.AddHeading("One").Add(Desk().Build()).AddText("Note").AddHeading("Two").Add(Desk().Build()).Add(Desk().Build())
        );

        Assert.Equal(["One Ada Note", "Two Ada", "Ada"], Texts(pages));
        Assert.All(pages.Skip(1), page => Assert.Equal(220, page.Outlines.Single().Bottom, 0.02));
    }

    [Fact]
    public void Percentages_refer_to_the_page_and_fixed_charts_share_one()
    {
        var pages = Pages(
            Empty
                .AddRange(Enumerable.Repeat(Desk().Height("40%").Width("50%").Build(), 3))
                .AddText("", block: Grey with { Width = "10%", Height = "25%" })
        );

        At(pages[0].Outlines[1], 20, 100 + Gap, 150, 80);
        At(pages[1].Outlines.Single(), 20, 20, 150, 80);
        At(pages[1].Shapes[1].Area, 20, 100 + Gap, 30, 50);
    }

    [Theory]
    [InlineData("30pt", "10pt", 30)]
    [InlineData("10pt", "30pt", 30)]
    [InlineData("2pt", null, 2)]
    [InlineData(null, "2em", 22)]
    [InlineData(null, null, Gap)]
    public void Between_two_blocks_the_larger_stated_gap_wins(string? below, string? above, double gap)
    {
        var sheet = Pages(
            Empty
                .AddText("a", block: new BlockStyle { Above = "50pt", Below = below is null ? default(ChartLength?) : below })
                .AddText("b", block: new BlockStyle { Above = above is null ? default(ChartLength?) : above })
        )[0];

        Assert.Equal(20 + Cap, sheet["a"].Baseline, 0.02);
        Assert.Equal(gap + Cap, sheet["b"].Baseline - sheet["a"].Baseline, 0.02);
    }

    [Fact]
    public void Spacing_sets_both_gaps_also_of_a_chart()
    {
        var chart = Desk().BlockStyle(ChartPart.Chart, new BlockStyle { Spacing = "30pt", Below = "5pt" }).Build();

        At(Pages(Empty.AddText("a").Add(chart).AddText("b"))[0].Outlines.Single(), 20, 50 + Cap, 300, 165 - (2 * Cap));
    }

    [Fact]
    public void A_breakable_block_goes_on_with_its_fill_and_stroke()
    {
        var pages = Pages(Filled(100).AddText(Lines(10), block: Grey with { Stroke = "1pt red", Inset = "4pt" }));

        Assert.Equal(Lines(10).Split('\n'), pages.SelectMany(page => page.Texts));
        Assert.All(pages, page => Assert.Equal(("#c0c0c0", "#ff0000"), (page.Shapes.Single().Fill, page.Shapes.Single().Stroke)));
        Assert.InRange(pages[0].Shapes[0].Area.Bottom, 205, 220);
        Assert.Equal((2, 20), (pages.Count, Math.Round(pages[1].Shapes[0].Area.Y, 2)));
        Assert.Equal(24 + Cap, pages[1].Phrases[0].Baseline, 0.02);
    }

    [Fact]
    public void A_stated_height_is_divided_among_pages() =>
        Assert.Equal(
            [Math.Round(100 - Gap, 1), 200, Math.Round(50 + Gap, 1)],
            Pages(Filled(100).AddText("a", block: Grey with { Height = "350pt" }))
                .Select(page => Math.Round(page.Shapes.Single().Area.Height, 1))
        );

    [Fact]
    public void A_block_that_is_not_breakable_moves_whole() =>
        Assert.Equal(
            [0, 10],
            Pages(Filled(100).AddText(Lines(10), block: new BlockStyle { Breakable = false })).Select(page => page.Texts.Count)
        );

    [Fact]
    public void A_block_that_can_neither_break_nor_fit_is_reported_and_nothing_is_lost()
    {
        var document = Empty.AddText(Lines(20), block: new BlockStyle { Breakable = false });

        Refused("SIT111", () => document.Render(), "not Breakable");
        Assert.Equal(20, PdfSheet.ReadAll(document.Render(new ChartRenderOptions { OnWarning = _ => { } })).Sum(page => page.Texts.Count));
    }

    [Theory]
    [InlineData(false, "a b|c")]
    [InlineData(true, "|a b c")]
    public void Sticky_blocks_stay_with_the_next(bool sticky, string texts)
    {
        var style = new BlockStyle { Sticky = sticky };

        Assert.Equal(texts, string.Join('|', Texts(Pages(Filled(150).AddText("a", block: style).AddText("b", block: style).AddText("c")))));
    }

    [Fact]
    public void Sticky_blocks_that_fill_pages_still_flow() =>
        Assert.Equal(
            50,
            Pages(Enumerable.Range(0, 50).Aggregate(Empty, (document, _) => document.AddHeading("h"))).Sum(page => page.Texts.Count)
        );

    [Fact]
    public void A_page_break_never_makes_an_empty_page() =>
        Assert.Equal(["a", "b"], Texts(Pages(Empty.AddPageBreak().AddText("a").AddPageBreak().AddPageBreak().AddText("b").AddPageBreak())));

    [Fact]
    public void A_layout_gets_the_size_that_is_left()
    {
        var sizes = new List<ChartSize>();
        SeatingChart Choose(ChartSize size)
        {
            sizes.Add(new ChartSize(Math.Round(size.Width, 2), Math.Round(size.Height, 2)));
            return Desk().Page(new PageSetup()).Build();
        }

        var pages = Pages(Filled(100).AddLayout(Choose).AddLayout(Choose));

        Assert.Equal([new ChartSize(300, 86.8), new ChartSize(300, 200)], sizes);
        Assert.Equal([86.8, 200], pages.Select(page => Math.Round(page.Outlines.Single().Height, 2)));
    }

    [Fact]
    public void Charts_keep_their_own_paper_and_share_the_footer_of_the_document()
    {
        var a5 = Desk().Title("T").Page(new PageSetup { Paper = "a5", Portrait = true }).Build();
        var pages = Pages(
            Empty.WithPage(Card with { Footer = "{title}{page}/{pages}" }).AddText("Intro").Add(a5).AddText("Note").Add(Desk().Build())
        );

        Assert.Equal([340, 420, 340], pages.Select(page => Math.Round(page.Width)));
        Assert.Equal(["Intro 1/3", "T Ada Note T2/3", "Ada 3/3"], Texts(pages));
    }

    [Fact]
    public void Text_with_no_page_of_its_own_takes_that_of_its_chart()
    {
        var sheet = Assert.Single(Pages(new ChartDocument().AddText("Head").Add(Desk().Page(Card).Build()).AddText("Note")));

        Assert.Equal((340, "Head Ada Note"), (sheet.Width, string.Join(' ', sheet.Texts)));
    }

    [Fact]
    public void A_page_break_can_change_the_paper() =>
        Assert.Equal(
            [340, 842],
            Pages(Empty.AddText("a").AddPageBreak(new PageSetup()).AddText("b")).Select(page => Math.Round(page.Width))
        );

    [Fact]
    public void Charts_and_text_inherit_the_text_style_of_the_document()
    {
        var sheet = Pages(Empty.AddText("a").Add(Desk().Build()).WithTextStyle(new TextStyle { Size = "14pt", Fill = "red" }))[0];

        Assert.All(sheet.Phrases, phrase => Assert.Equal((14, "#ff0000"), (phrase.Size, phrase.Fill)));
    }

    [Fact]
    public void Text_wraps_and_a_word_that_is_too_long_shrinks()
    {
        var sheet = Pages(Empty.AddText(string.Join(' ', Enumerable.Repeat("word", 30))).AddText(new string('m', 60)))[0];

        Assert.Equal(4, sheet.Phrases.Count);
        Assert.All(sheet.Phrases, line => Assert.True(Math.Abs(line.X - 20) < 0.02 && line.Ink.Right <= 320.05));
    }

    private static ChartBuilder Desk() => SeatingChart.Free(1, 1).HTable("Ada");

    private static ChartDocument Filled(int points) => Empty.AddText("", block: new BlockStyle { Height = ChartLength.FromPoints(points) });

    private static string Lines(int count) => string.Join('\n', Enumerable.Range(1, count).Select(line => $"line {line}"));

    private static IReadOnlyList<PdfSheet> Pages(ChartDocument document) => PdfSheet.ReadAll(document.Render());

    private static IEnumerable<string> Texts(IEnumerable<PdfSheet> pages) => pages.Select(page => string.Join(' ', page.Texts));
}
