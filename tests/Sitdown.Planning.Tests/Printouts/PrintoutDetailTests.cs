using UglyToad.PdfPig;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>What the printouts say for unusual people and for each option. Their look is left to the reference pictures.</summary>
public class PrintoutDetailTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [Theory]
    [InlineData(NameDisplay.Full, "Name/Li, Zoe/Suharto/Wu, Bo (n10)/Wu, Bo (n9)")]
    [InlineData(NameDisplay.Given, "Name/Bo/Bo/Suharto/Zoe")]
    [InlineData(NameDisplay.Id, "ID/n1/n2/n9/n10")]
    public void A_list_is_sorted_by_what_it_shows_and_tells_namesakes_apart(NameDisplay names, string expected)
    {
        var page = Pages(Namesakes(), PlanPages.DoorList, new PrintoutOptions { Names = names })[0];

        var heading = page[expected.Split('/')[0]];
        var column = page.Phrases.Where(phrase => Math.Abs(phrase.X - heading.X) < 1 && phrase.Baseline >= heading.Baseline);
        Assert.Equal(expected.Split('/'), column.Select(phrase => phrase.Text));
    }

    [Theory]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.Slips)]
    public void Only_namesakes_get_their_ids_on_cards_and_slips(PlanPages kind)
    {
        var ids = Pages(Namesakes(), kind)[0].Texts.Where(text => text.StartsWith("ID", StringComparison.Ordinal));

        Assert.Equal(["ID n10", "ID n9"], ids.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_short_name_never_ends_in_a_hyphen_a_space_or_an_apostrophe()
    {
        var roster = Roster.From([new("1", "Jo", "O'Neil"), new("2", "Jo", "Oakes"), new("3", "Al", "Li-Chen"), new("4", "Al", "Lind")]);

        var page = Pages(SeatingPlan.Create(Hall(2, 2), roster), PlanPages.ChartFromFront, new() { Names = NameDisplay.ShortestUnique })[0];

        Assert.Equal(["Al Li-C.", "Al Lin.", "Jo O'N.", "Jo Oa.", "front"], page.Texts.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_occasion_is_on_every_page_and_is_the_documents_title()
    {
        var pdf = TwoRooms().ToDocument(options: new PrintoutOptions { Title = "Finals" }).Render(Bundled);

        using var document = PdfDocument.Open(pdf);
        Assert.Equal("Finals", document.Information.Title);
        Assert.All(document.GetPages(), page => Assert.Contains("Finals", page.Text, StringComparison.Ordinal));
    }

    [Fact]
    public void Two_charts_of_one_room_say_which_room_and_from_where()
    {
        var pages = Pages(TwoRooms(), PlanPages.ChartFromFront | PlanPages.ChartFromBack);

        Assert.Equal(
            ["Room 1, Seen from the front", "Room 1, Seen from the back", "Room 2, Seen from the front", "Room 2, Seen from the back"],
            pages.Select(page => string.Join(", ", page.Texts.Where(text => text[0] is 'R' or 'S').Order(StringComparer.Ordinal)))
        );
    }

    [Fact]
    public void The_pages_of_a_long_list_are_counted_and_a_single_one_is_not()
    {
        IEnumerable<string> Counts(int people) =>
            Pages(SeatingPlan.Create(Hall(10, 8), People(people)), PlanPages.SignatureSheet)
                .SelectMany(page => page.Texts)
                .Where(text => text.Contains('/', StringComparison.Ordinal));

        Assert.Equal(["1 / 2", "2 / 2"], Counts(80));
        Assert.Empty(Counts(5));
    }

    [Fact]
    public void A_chart_keeps_a_page_of_its_own_and_the_lists_stay_upright()
    {
        var room = Hall(2, 1).WithPage(new PageSetup { Width = "400pt", Height = "300pt" });

        var pages = Pages(SeatingPlan.Create(room, People(1)), PlanPages.ChartFromFront | PlanPages.DoorList);

        Assert.Equal([(400, 300), (595, 842)], pages.Select(page => ((int)Math.Round(page.Width), (int)Math.Round(page.Height))));
    }

    [SkippableFact]
    public void The_font_is_that_of_all_text()
    {
        var fonts = FontLibrary.FromPaths(Needs.Font("DejaVuSansMono.ttf"));

        var pdf = TwoRooms().ToDocument(options: new PrintoutOptions { Font = "DejaVu Sans Mono" }).Render(Bundled with { Fonts = fonts });

        var used = PdfSheet.ReadAll(pdf).SelectMany(page => page.Phrases).Select(phrase => phrase.Font).Distinct();
        Assert.EndsWith("DejaVuSansMono", Assert.Single(used), StringComparison.Ordinal);
    }

    [Fact]
    public void A_blank_cell_gets_neither_a_caption_nor_a_colour()
    {
        var roster = Roster.From([new RosterEntry("1", "Ada Li").With("Club", "Chess"), new RosterEntry("2", "Bo Wu").With("Club", "")]);
        var plan = SeatingPlan.Create(Hall(2, 1), roster);
        var options = new PrintoutOptions
        {
            Columns = ["Club"],
            ColorBy = "Club",
            Colors = ["red"],
        };

        var slips = Pages(plan, PlanPages.Slips, options)[0];
        var chart = Pages(plan, PlanPages.ChartFromFront, options)[0];

        Assert.Equal(["Club: Chess"], slips.Texts.Where(text => text.StartsWith("Club", StringComparison.Ordinal)));
        Assert.Contains(chart.Shapes, shape => shape.Fill == "#ff0000" && shape.Area.Contains(chart["Ada Li"].Ink));
        Assert.DoesNotContain(chart.Shapes, shape => shape.Fill == "#ff0000" && shape.Area.Contains(chart["Bo Wu"].Ink));
    }

    [Fact]
    public void Csv_leaves_its_stream_open()
    {
        using var stream = new MemoryStream();

        TwoRooms().SaveCsv(stream);

        Assert.True(stream.CanWrite && stream.Length > 0);
    }

    [Fact]
    public void An_option_that_means_nothing_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Names", () => new PrintoutOptions { Names = (NameDisplay)9 });
        Assert.Throws<ArgumentOutOfRangeException>("CsvSeparator", () => new PrintoutOptions { CsvSeparator = '|' });
        Assert.Throws<ArgumentOutOfRangeException>("pages", () => TwoRooms().ToDocument(0));
        Assert.Throws<ArgumentOutOfRangeException>("pages", () => TwoRooms().ToDocument((PlanPages)(1 << 30)));
        Assert.Throws<ArgumentNullException>("stream", () => TwoRooms().SaveCsv((Stream)null!));
    }

    private static SeatingPlan Namesakes() =>
        SeatingPlan.Create(Hall(2, 2), Roster.From([new("n9", "Bo Wu"), new("n2", "Suharto"), new("n10", "Bo Wu"), new("n1", "Zoe Li")]));

    private static SeatingPlan TwoRooms() => SeatingPlan.Create([Hall(1, 1), Hall(1, 1)], People(2));

    private static IReadOnlyList<PdfSheet> Pages(SeatingPlan plan, PlanPages pages, PrintoutOptions? options = null) =>
        PdfSheet.ReadAll(plan.ToDocument(pages, options).Render(Bundled));
}
