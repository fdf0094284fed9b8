using static Sitdown.Planning.Tests.Printouts.Banquets;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>The stationery of a dinner, read back against the plan for every person.</summary>
public class BanquetTests
{
    private static readonly SeatingPlan Plan = Of(37);
    private static readonly PrintoutOptions Formal = new() { Title = "Dinner", Theme = PlanTheme.Formal };

    public static TheoryData<string, bool> Looks =>
        new()
        {
            { "en", false },
            { "de", false },
            { "en", true },
            { "de", true },
        };

    [Theory]
    [MemberData(nameof(Looks))]
    public void The_poster_has_everyone_under_their_table(string language, bool isFormal)
    {
        var options = OptionsFor(language, isFormal);

        var page = Assert.Single(Plan.Print(PlanPages.TablePoster, options));

        var headings = Plan
            .Assignments.Select(seated => TableOf(seated, options.Headings))
            .Distinct()
            .Select(table => page[table])
            .ToList();
        Assert.Equal("Dinner", page.Texts[0]);
        Assert.Contains(options.Headings.TablePoster, page.Texts[1], StringComparison.Ordinal);
        Assert.All(Plan.Assignments, seated =>
        {
            var name = page[seated.Person.Name];
            var above = headings.Where(heading => heading.Baseline < name.Baseline && Math.Abs(heading.Ink.CenterX - name.Ink.CenterX) < 5);
            Assert.Equal(TableOf(seated, options.Headings), above.MaxBy(heading => heading.Baseline)?.Text);
        });
    }

    [Theory]
    [MemberData(nameof(Looks))]
    public void Escort_cards_and_badges_are_in_the_order_of_the_names_and_give_the_table(string language, bool isFormal)
    {
        var options = OptionsFor(language, isFormal);

        var cards = Plan.Print(PlanPages.EscortCards, options).SelectMany(PrintedPack.Cut);
        var badges = Plan.Print(PlanPages.Badges, options).SelectMany(PrintedPack.Cut);

        var expected = Plan
            .Assignments.OrderByNameOf(seated => seated.Person)
            .Select(seated => $"{seated.Person.Name} {TableOf(seated, options.Headings)}")
            .ToList();
        Assert.Equal(expected, cards.Select(Banquets.Upright));
        Assert.Equal(expected.Select(text => $"Dinner {text}"), badges.Select(Banquets.Upright));
    }

    [Theory]
    [MemberData(nameof(Looks))]
    public void Each_table_has_a_sign_with_its_name_on_both_sides(string language, bool isFormal)
    {
        var options = OptionsFor(language, isFormal);

        var signs = Plan.Print(PlanPages.TableSigns, options);

        var tables = Plan
            .Assignments.OrderBy(seated => seated.Seat.Label, ChartOrder.Labels)
            .Select(seated => TableOf(seated, options.Headings));
        Assert.Equal(tables.Distinct().Select(table => $"{table} Dinner"), signs.Select(Banquets.Upright));
        Assert.All(signs, sign =>
            Assert.Equal(sign.Upright(), string.Join(' ', sign.Phrases.Where(phrase => phrase.IsUpsideDown).Select(phrase => phrase.Text)))
        );
    }

    [Theory]
    [InlineData(PlanPages.Poster)]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.TableList)]
    public void A_formal_list_has_names_as_they_are_said_and_no_seats_or_stripes(PlanPages kind)
    {
        var pages = Plan.Print(kind, Formal);

        var text = string.Join(' ', pages.Select(Banquets.Upright));
        Assert.StartsWith("Dinner Barn", text, StringComparison.Ordinal);
        Assert.All(Plan.Assignments, seated =>
        {
            var table = kind == PlanPages.TableList ? "" : $" {TableOf(seated, Formal.Headings)}";
            Assert.Contains(seated.Person.Name + table, text, StringComparison.Ordinal);
            Assert.DoesNotContain(seated.Seat.Label, text, StringComparison.Ordinal);
        });
        Assert.All(pages.SelectMany(page => page.Phrases), phrase => Assert.Contains("EBGaramond", phrase.Font, StringComparison.Ordinal));
        Assert.DoesNotContain(pages.SelectMany(page => page.Shapes), shape => shape.Fill is not null && shape.Area.Width > 20);
    }

    [Theory]
    [InlineData(40, "a4", 1, 11)]
    [InlineData(250, "a4", 1, 7)]
    [InlineData(250, "a2", 1, 13)]
    [InlineData(100, "a6", 4, 7)]
    public void A_poster_keeps_long_names_legible_and_apart(int guests, string paper, int mostPages, double leastSize)
    {
        var names = PackReadBackTests.People(guests - 1).People.Select(person => person.Name).Append(LongName);

        var pages = Of(Roster.FromNames([.. names])).Print(PlanPages.TablePoster, Formal with { Paper = paper });

        var phrases = pages.SelectMany(page => page.Phrases).ToList();
        Assert.InRange(pages.Count, 1, mostPages);
        Assert.Equal(
            guests - 1,
            phrases.Count(phrase => phrase.Text.StartsWith("Gi", StringComparison.Ordinal) && phrase.Size >= leastSize)
        );
        Assert.True(phrases.Single(phrase => phrase.Text.Contains("Wolfe", StringComparison.Ordinal)).Size >= 7);
        Assert.All(pages, page => Assert.All(page.Phrases, phrase => Assert.Single(page.Phrases, other => other.Ink.Overlaps(phrase.Ink))));
    }

    [Fact]
    public void A_table_whose_title_is_the_number_of_another_is_told_from_it()
    {
        var table = new TableOptions { Y = 2, Seats = 4 };
        var room = SeatingChart.Measured(8, 4).RoundTable(table with { X = 2, Title = "2" }).RoundTable(table with { X = 6 }).Build();

        var signs = SeatingPlan.Create(room, PackReadBackTests.People(8)).Print(PlanPages.TableSigns, new PrintoutOptions());

        Assert.Equal(["Table 2 (1-1 – 1-4)", "Table 2 (2-1 – 2-4)"], signs.Select(Banquets.Upright));
    }

    [Fact]
    public void One_table_with_long_notes_stays_on_its_poster()
    {
        var note = string.Join(' ', Enumerable.Repeat("May eat and drink at the desk", 8));
        var plan = Of(Roster.From(PackReadBackTests.People(8).People.Select(person => person.With("Note", note))));

        var page = Assert.Single(plan.Print(PlanPages.TablePoster, Formal with { Columns = ["Note"], ColumnsOn = PlanPages.TablePoster }));

        Assert.All(plan.Roster.People, person => Assert.Contains(person.Name, page.Upright(), StringComparison.Ordinal));
    }

    [Fact]
    public void A_poster_of_long_tables_and_single_desks_in_two_rooms_has_everyone()
    {
        var refectory = SeatingChart.FloorPlan($"{new string('A', 60)}\n{new string('A', 60)}").Title("Refectory").Build();
        var plan = SeatingPlan.Create([refectory, Plans.Scene.Hall(6, 5, "Gym")], PackReadBackTests.People(150));

        var page = Assert.Single(plan.Print(PlanPages.TablePoster, Formal));

        Assert.All(plan.Assignments, seated =>
            Assert.Contains(seated.Room.Title == "Gym" ? $"{seated.Person.Name}  ·  {seated.Seat.Label}" : seated.Person.Name, page.Texts)
        );
        Assert.Contains("Single seats  ·  Gym", page.Texts);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public void The_caterer_gets_each_meal_with_each_allergy_and_the_names_of_those_who_have_one(string language)
    {
        string[] meals = ["Beef", "Fish", "Beef", "Beef", "Fish", "Beef"];
        string[] allergies = ["", "Nuts", "nuts", "None", "-", "Nuts"];
        var plan = Of(
            Roster.From(
                meals.Select((meal, index) => new RosterEntry($"{index}", $"P{index}").With("Meal", meal).With("Allergy", allergies[index]))
            )
        );
        var options = OptionsFor(language, isFormal: false) with { CountBy = "Meal", ThenCountBy = "Allergy" };

        var pages = plan.Print(PlanPages.Counts, options);

        Assert.Equal(2, pages.Count);
        Assert.Contains(
            $"{options.Headings.Total} 6 Beef 2 Beef (Allergy: nuts) 2 Fish 1 Fish (Allergy: Nuts) 1",
            pages[0].Upright(),
            StringComparison.OrdinalIgnoreCase
        );
        Assert.All(plan.Assignments, seated =>
        {
            var row = $"{seated.Person.Name} {seated.Person["Meal"]} {seated.Person["Allergy"]} Paris {seated.Seat.Label}";
            Assert.Equal(seated.Person.Is("Allergy", "nuts"), pages[1].Upright().Contains(row, StringComparison.Ordinal));
            Assert.Equal(seated.Person.Is("Allergy", "nuts"), pages[1].Texts.Contains(seated.Person.Name));
        });
    }

    [SkippableFact]
    public void VeraPdf_accepts_every_kind_of_page_in_the_formal_theme_with_a_logo_and_codes()
    {
        var options = OptionsFor("de", isFormal: true) with
        {
            CountBy = "Paper",
            ThenCountBy = "Paper",
            Logo = ChartImage.FromBytes(TestImages.Make("PNG32", TestImages.Quarters)),
            Code = person => person.Id,
            Duplex = true,
        };
        var tagged = Bundled with { Accessible = true };

        var alone = Plan.ToDocument(PlanPages.PlaceCards, options with { Only = person => person.Id == "n0" });

        TaggedPdf.AssertValid("ua1", Of(10).ToDocument(PrintedPack.EveryKind, options).Render(tagged), alone.Render(tagged));
    }

    private static PrintoutOptions OptionsFor(string language, bool isFormal) =>
        Formal with
        {
            Theme = isFormal ? PlanTheme.Formal : PlanTheme.Plain,
            Headings = language == "de" ? PrintoutHeadings.German : PrintoutHeadings.English,
        };
}
