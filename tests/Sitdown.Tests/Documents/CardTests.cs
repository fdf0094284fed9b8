using System.Text;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Documents;

public sealed class CardTests(Browser browser) : IClassFixture<Browser>
{
    private const double Millimeter = 72 / 25.4;

    private static readonly BlockStyle Outlined = new() { Stroke = "1pt" };
    private static readonly ChartSheet Tents = new()
    {
        Across = 2,
        Down = 3,
        Folded = true,
        CutMarks = true,
    };

    // In millimetres: the paper, the first face, and the top left corner of the last.
    [Theory]
    [InlineData("Avery 5160", 30, 215.9, new[] { 4.76, 12.7, 66.68, 25.4, 144.46, 241.3 })]
    [InlineData("Avery 5162", 14, 215.9, new[] { 3.97, 21.17, 101.6, 33.87, 110.33, 224.37 })]
    [InlineData("Avery 5163", 10, 215.9, new[] { 3.97, 12.7, 101.6, 50.8, 110.33, 215.9 })]
    [InlineData("Avery 5164", 6, 215.9, new[] { 3.97, 12.7, 101.6, 84.67, 110.33, 182.03 })]
    [InlineData("Avery 5388", 3, 215.9, new[] { 44.45, 25.4, 127, 76.2, 44.45, 177.8 })]
    [InlineData("Avery C32011", 10, 210, new[] { 15, 13.5, 85, 54, 110, 229.5 })]
    [InlineData("Avery C32015", 8, 210, new[] { 17, 31.5, 85, 54, 108, 211.5 })]
    [InlineData("Avery L4785", 10, 210, new[] { 17.5, 13.5, 80, 50, 112.5, 233.5 })]
    [InlineData("Avery L7161", 18, 210, new[] { 7.21, 8.7, 63.5, 46.6, 139.29, 241.7 })]
    [InlineData("Avery L7162", 16, 210, new[] { 4.65, 12.9, 99.1, 33.9, 106.25, 250.2 })]
    [InlineData("Avery L7165", 8, 210, new[] { 4.65, 13.1, 99.1, 67.7, 106.25, 216.2 })]
    [InlineData("Avery L7414", 10, 210, new[] { 15, 18.5, 90, 52, 105, 226.5 })]
    [InlineData("Avery 5305", 2, 215.9, new[] { 0, 76.2, 215.9, 63.5, 0, 203.2 })]
    [InlineData("Avery 5371", 10, 215.9, new[] { 19.05, 12.7, 88.9, 50.8, 107.95, 215.9 })]
    [InlineData("avery5395", 8, 215.9, new[] { 17.46, 14.82, 85.73, 59.27, 112.71, 205.32 })]
    [InlineData("Avery L7160", 21, 210, new[] { 7.21, 15.15, 63.5, 38.1, 139.29, 243.75 })]
    [InlineData("Avery L7163", 14, 210, new[] { 4.63, 15.15, 99.1, 38.1, 106.27, 243.75 })]
    public void The_cards_lie_on_the_pieces_of_their_stock(string name, int count, double paper, double[] measures)
    {
        var pages = Drawn(count + 1, ChartSheet.Named(name), (card, _) => card.Box(Outlined));

        var first = pages[0].Outlines[0];
        var last = pages[0].Outlines.MaxBy(area => area.X + area.Y);
        double[] found = [first.X, first.Y, first.Width, first.Height, last.X, last.Y];
        Assert.Equal(2, pages.Count);
        Assert.Equal(count * pages[1].Outlines.Count, pages[0].Outlines.Count);
        Assert.Equal(paper, pages[0].Width / Millimeter, 0.05);
        Assert.All(measures.Zip(found), pair => Assert.Equal(pair.First, pair.Second / Millimeter, 0.05));
    }

    [Fact]
    public void A_test_page_has_the_outline_and_the_number_of_every_piece()
    {
        var sheet = ChartSheet.Named("Avery 5395");

        var page = PdfSheet.Read(new ChartDocument().AddOutlines(sheet with { Skip = 3 }).Render());

        Assert.Equal(Drawn(8, sheet, (card, _) => card.Box(Outlined))[0].Outlines, page.Outlines);
        Assert.Equal(["1", "2", "3", "4", "5", "6", "7", "8"], page.Texts);
    }

    [Fact]
    public void Only_the_first_sheet_skips_pieces_and_none_has_the_footer()
    {
        var sheet = new ChartSheet
        {
            Across = 2,
            Down = 2,
            Skip = 3,
        };
        var document = new ChartDocument().WithPage(new PageSetup { Footer = "Footer" });

        var pdf = document.AddCards(["Ada", "Bo", "Cem"], sheet, (card, name) => card.Text(name)).Render();

        var pages = PdfSheet.ReadAll(pdf);
        Assert.Equal(["Ada", "Bo Cem"], pages.Select(page => string.Join(' ', page.Texts)));
        Assert.True(pages[0]["Ada"] is { X: > 300, Baseline: > 420 });
        Assert.True(pages[1]["Bo"] is { X: < 300, Baseline: < 420 });
        Assert.Contains("/PrintScaling/None", Encoding.Latin1.GetString(pdf), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_folded_card_shows_its_face_twice_and_is_read_once()
    {
        var pdf = new ChartDocument()
            .AddCards(["Ada"], Tents, (card, name) => card.Text(name))
            .Render(new ChartRenderOptions { Accessible = true });

        var sheet = PdfSheet.Read(pdf);
        var crease = Assert.Single(sheet.Shapes, shape => shape.IsDashed).Area;
        Assert.Equal([false, true], sheet.Phrases.Select(phrase => phrase.IsUpsideDown));
        Assert.Equal(sheet.Phrases[0].Ink.CenterY - crease.Y, crease.Y - sheet.Phrases[1].Ink.CenterY, 0.05);
        Assert.Equal(2, TaggedPdf.Outline(pdf).Split("Ada").Length);
        TaggedPdf.AssertValid("ua1", pdf);
    }

    [Fact]
    public void Pieces_with_a_gap_get_a_mark_at_each_edge()
    {
        var sheet = new ChartSheet
        {
            Across = 2,
            Width = "100pt",
            Height = "50pt",
            Left = "40pt",
            Top = "60pt",
            StepX = "120pt",
            CutMarks = true,
        };

        var marks = Drawn(2, sheet, (_, _) => { })[0].Shapes.Where(shape => shape.Stroke == "#000000").Select(shape => shape.Area);

        Assert.Equal([40, 140, 160, 260], marks.Where(mark => mark.Bottom < 60 - 1).Select(mark => Math.Round(mark.X)));
    }

    [Fact]
    public void Cards_are_drawn_in_order_on_the_thread_that_renders()
    {
        List<(int Item, int Thread)> calls = [];

        Drawn(200, Tents, (_, item) => calls.Add((item, Environment.CurrentManagedThreadId)));

        Assert.Equal(Enumerable.Range(0, 200).Select(item => (item, Environment.CurrentManagedThreadId)), calls);
    }

    [Fact]
    public void A_wrong_sheet_is_refused_when_it_is_added()
    {
        var labels = ChartSheet.Named("Avery L7160");

        Refused("SIT007", () => ChartSheet.Named("7160"), "did you mean 'Avery L7160'");
        Refused("SIT007", () => ChartSheet.Named("Avery 5161"), "use one of Avery 5160, Avery 5162");
        Refused("SIT007", () => Add(labels with { Paper = "a44" }), "a44");
        Refused("SIT010", () => Add(labels with { Across = 0 }), "Across");
        Refused("SIT010", () => Add(labels with { Skip = 21 }), "Skip", "0 to 20");
        Refused("SIT004", () => Add(labels with { Width = "50%" }), "Width");
        Refused("SIT021", () => Add(labels with { StepX = "2.5mm" }), "StepX", "overlap");
        Refused("SIT021", () => Add(labels with { Down = 8 }), "Down", "the paper has 841.9pt");
        Assert.Throws<InvalidOperationException>(() => Drawn(1, labels, (card, _) => card.NextPage()));

        static ChartDocument Add(ChartSheet sheet) => new ChartDocument().AddCards([1], sheet, (_, _) => { });
    }

    [SkippableTheory]
    [InlineData("dana", "Dana · Table 4: Page 3")]
    [InlineData("welcome", "Welcome, Ada: Page 1")]
    [InlineData("ada", "Ada: A1, Lab")]
    [InlineData("4711", "Ada: A1, Lab")]
    [InlineData("ornament", "Nobody found")]
    public void A_web_page_finds_cards_and_people_and_failing_those_loose_text(string typed, string status)
    {
        var room = SeatingChart.FloorPlan("AA").Build().WithTitle("Lab").WithNames(["Ada"]);
        var ada = new ChartMention("Ada")
        {
            Room = "Lab",
            Seat = "A1",
            OtherWords = "4711",
        };
        var document = new ChartDocument()
            .AddPage(page =>
            {
                var rows = page.Rows("1fr 1fr 5fr");
                rows[0].Text("Welcome, Ada");
                rows[1].Decoration().Text("Ornament");
                rows[2].Chart(room);
            })
            .AddCards([ada], Tents, (card, person) => card.About(person).Text(person.Name))
            .AddCards(["Dana"], Tents, (card, name) => card.Rows("1fr 1fr").Zip([name, "Table 4"]).ToList().ForEach(Write));

        browser.Open(document.Render(new ChartRenderOptions { Format = ChartFormat.Html }));
        browser.Press("/");
        browser.Type(typed);

        Assert.Equal(status, browser.Evaluate("document.querySelector('output').textContent"));

        static void Write((ChartCanvas Row, string Text) line) => line.Row.Text(line.Text);
    }

    private static IReadOnlyList<PdfSheet> Drawn(int count, ChartSheet sheet, Action<ChartCanvas, int> draw) =>
        PdfSheet.ReadAll(new ChartDocument().AddCards(Enumerable.Range(0, count), sheet, draw).Render());
}
