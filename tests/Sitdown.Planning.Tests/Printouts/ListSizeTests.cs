using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Lists use their paper. The sizes are read back from the PDF.</summary>
public class ListSizeTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [Theory]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.RoomFinder)]
    [InlineData(PlanPages.Poster)]
    public void One_A1_sheet_holds_120_names_in_large_even_type(PlanPages kind)
    {
        var page = Assert.Single(Pages(120, kind, new PrintoutOptions { Paper = "a1" }));

        var names = NamesOn(page);
        Assert.Equal(120, names.Count);
        Assert.InRange(Assert.Single(names.Select(name => name.Size).Distinct()), 21, 40);
        Assert.True(names.Max(name => name.Baseline) > 0.9 * page.Height);
        AssertNothingOverlaps(page);
    }

    [Theory]
    [InlineData("a4")]
    [InlineData("us-letter")]
    public void One_signature_sheet_holds_29_pupils_with_7_mm_for_each(string paper)
    {
        var page = Assert.Single(Pages(29, PlanPages.SignatureSheet, new PrintoutOptions { Paper = paper, ShowIds = true }));

        var names = NamesOn(page);
        Assert.Equal(29, names.Count);
        Assert.All(names, name => Assert.InRange(name.Size, 11, 12));
        Assert.All(names.Zip(names.Skip(1)), pair => Assert.True(pair.Second.Baseline - pair.First.Baseline >= 20));
        Assert.True(page.Width - 40 - page["Signature"].X > 140);
    }

    [Theory]
    [InlineData(PlanPages.DoorList, 1, 9)]
    [InlineData(PlanPages.DoorList, 43, 9)]
    [InlineData(PlanPages.DoorList, 85, 9)]
    [InlineData(PlanPages.DoorList, 140, 9)]
    [InlineData(PlanPages.SignatureSheet, 35, 10)]
    [InlineData(PlanPages.Poster, 140, 7)]
    public void No_name_is_lost_or_small_on_A4(PlanPages kind, int people, double least)
    {
        var pages = Pages(people, kind, new PrintoutOptions());

        var names = pages.SelectMany(NamesOn).ToList();
        Assert.Equal(people, names.Count);
        Assert.All(names, name => Assert.True(name.Size >= least));
        Assert.All(pages, AssertNothingOverlaps);
    }

    [Fact]
    public void A_poster_takes_a_second_sheet_before_its_type_gets_smaller_than_7pt()
    {
        var pages = Pages(140, PlanPages.Poster, new PrintoutOptions { Paper = "a6" });

        Assert.True(pages.Count > 1);
        Assert.Equal(140, pages.SelectMany(NamesOn).Count(name => name.Size >= 7));
    }

    [Fact]
    public void A_long_note_makes_the_rows_higher_and_stays_legible()
    {
        const string Note = "Diabetes: may eat and drink, and may leave the room with an invigilator to check her blood sugar";
        var roster = Roster.From(RealNames.People(20).People.Select(person => person.With("Medical", person.Id[^1] == '3' ? Note : "")));

        var sheet = SeatingPlan.Create(Hall(5, 4), roster).ToDocument(PlanPages.SignatureSheet, new() { Columns = ["Medical"] });

        var pages = PdfSheet.ReadAll(sheet.Render(Bundled));
        Assert.Contains(Note, string.Join(' ', pages.SelectMany(page => page.Texts).Select(text => text.Trim())), StringComparison.Ordinal);
        Assert.All(pages.SelectMany(page => page.Phrases), phrase => Assert.True(phrase.Size >= 8));
        Assert.All(pages, AssertNothingOverlaps);
    }

    [Theory]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.TableList)]
    [InlineData(PlanPages.Poster)]
    public void One_very_long_name_among_short_ones_keeps_7pt(PlanPages kind)
    {
        var names = Enumerable.Range(0, 139).Select(number => $"Bo Li{number}").Append("Maximiliane Wolfeschlegelsteinhausen-Bergerdorff");

        var pages = PdfSheet.ReadAll(SeatingPlan.Create(Hall(12, 12), Roster.FromNames([.. names])).ToDocument(kind).Render(Bundled));

        var name = Assert.Single(pages.SelectMany(page => page.Phrases), phrase => phrase.Text.Contains("Wolfe", StringComparison.Ordinal));
        Assert.InRange(name.Size, 6.995, 20);
        Assert.All(pages, AssertNothingOverlaps);
    }

    [Theory]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.PlaceCards)]
    [InlineData(PlanPages.Slips)]
    public void A_note_of_300_letters_keeps_6pt_on_a_card(PlanPages kind)
    {
        var note = string.Join(' ', Enumerable.Repeat("May eat and drink at the desk", 10));
        var roster = Roster.From([new RosterEntry("1", "Ada Li").With("Medical", note)]);

        var cards = SeatingPlan.Create(Hall(2, 2), roster).ToDocument(kind, new() { Columns = ["Medical"], ColumnsOn = kind });

        var page = PdfSheet.Read(cards.Render(Bundled));
        Assert.Contains(note, string.Join(' ', page.Texts.Select(text => text.Trim())), StringComparison.Ordinal);
        Assert.All(page.Phrases, phrase => Assert.True(phrase.Size >= 6));
        AssertNothingOverlaps(page);
    }

    [Theory]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.PlaceCards)]
    [InlineData(PlanPages.Slips)]
    public void A_note_that_no_card_can_hold_is_an_error(PlanPages kind)
    {
        var note = string.Join(' ', Enumerable.Repeat("May eat and drink at the desk", 40));
        var plan = SeatingPlan.Create(Hall(2, 2), Roster.From([new RosterEntry("1", "Ada Li").With("Medical", note)]));
        var options = new PrintoutOptions { Columns = ["Medical"], ColumnsOn = kind };

        var error = Assert.Throws<SeatingChartException>(() => plan.ToDocument(kind, options).Render(Bundled));

        Assert.Contains("May eat and drink", error.Message, StringComparison.Ordinal);
        Assert.Contains("lower MinSize", error.Message, StringComparison.Ordinal);
        var small = PdfSheet.Read(plan.ToDocument(kind, options with { Text = new() { MinSize = "2pt" } }).Render(Bundled));
        Assert.Contains(note, string.Join(' ', small.Texts.Select(text => text.Trim())), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.PlaceCards)]
    [InlineData(PlanPages.Slips)]
    public void A_name_and_a_short_note_keep_6pt_on_cards_cut_from_A6(PlanPages kind)
    {
        var plan = SeatingPlan.Create(Hall(2, 2), Roster.From([new RosterEntry("1", "Maximiliane Schulze").With("Medical", "Inhaler")]));
        var options = new PrintoutOptions
        {
            Columns = ["Medical"],
            ColumnsOn = kind,
            Paper = "a6",
        };

        var page = PdfSheet.Read(plan.ToDocument(kind, options).Render(Bundled));

        Assert.All(["Maximiliane", "Inhaler"], word =>
            Assert.InRange(page.Phrases.First(phrase => phrase.Text.Contains(word, StringComparison.Ordinal)).Size, 6, 30)
        );
    }

    [Theory]
    [InlineData(PlanPages.DeskCards, "a4")]
    [InlineData(PlanPages.PlaceCards, "a4")]
    [InlineData(PlanPages.Slips, "a4")]
    [InlineData(PlanPages.DeskCards, "a5")]
    [InlineData(PlanPages.Slips, "a5")]
    public void A_long_occasion_and_a_long_title_of_a_table_keep_6pt_on_a_card(PlanPages kind, string paper)
    {
        const string Title = "General Certificate of Secondary Education, Mathematics, higher tier, paper 2, on Monday 14 June 2027";
        var table = new TableOptions { Seats = 4, Title = "Candidates with extra time and a reader or a scribe" };
        var room = SeatingChart.Measured(5, 5).RoundTable(table with { X = 2.5, Y = 2.5 }).Title("Sports hall").Build();
        var options = new PrintoutOptions { Title = Title, Paper = paper };

        var page = PdfSheet.Read(SeatingPlan.Create(room, RealNames.People(1)).ToDocument(kind, options).Render(Bundled));

        Assert.Contains(table.Title.Value.Text, string.Join(' ', page.Texts.Select(text => text.Trim())), StringComparison.Ordinal);
        Assert.All(page.Phrases, phrase => Assert.True(phrase.Size >= 6, $"{phrase.Text} has {phrase.Size}pt"));
        AssertNothingOverlaps(page);
    }

    [SkippableFact]
    public void Hebrew_and_Arabic_names_start_at_the_same_edge_as_the_others()
    {
        var fonts = FontLibrary.FromPaths(Needs.Font("DejaVuSans.ttf"));
        var plan = SeatingPlan.Create(Hall(3, 1), Roster.FromNames("Ada Li", "דוד כהן", "ليلى حداد"));

        var page = PdfSheet.Read(plan.ToDocument(PlanPages.DoorList).Render(new ChartRenderOptions { Fonts = fonts }));

        Assert.All(plan.Assignments, seated =>
        {
            var line = page.Phrases.Where(phrase => Math.Abs(phrase.Baseline - page[seated.Seat.Label].Baseline) < 5);
            Assert.Equal(page["Name"].X, line.Min(phrase => phrase.X), 0.1);
        });
    }

    private static void AssertNothingOverlaps(PdfSheet page) => Assert.All(page.Phrases, phrase =>
        {
            Assert.True(new Area(39, 39, page.Width - 78, page.Height - 78).Contains(phrase.Ink));
            Assert.Single(page.Phrases, other => other.Ink.Overlaps(phrase.Ink));
        });

    private static List<Phrase> NamesOn(PdfSheet page) => [.. page.Phrases.Where(phrase => RealNames.IsInAName(phrase.Text))];

    private static IReadOnlyList<PdfSheet> Pages(int people, PlanPages kind, PrintoutOptions options) =>
        PdfSheet.ReadAll(SeatingPlan.Create(Hall(12, 12, "Gym"), RealNames.People(people)).ToDocument(kind, options).Render(Bundled));
}
