using System.Globalization;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Table lists, counts, place cards, posters and cover sheets, read back against the plan for every person.</summary>
public class StationeryTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };
    private static readonly string[] Meals = ["Beef", "Fish", "Vegan", "beef", "", "Fish", "Beef"];
    private static readonly SeatingPlan Plan = PlanTwoRooms();

    public static TheoryData<string> Languages => ["en", "de"];

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_poster_tells_everyone_their_room_and_their_table_or_seat(string language)
    {
        var page = Assert.Single(Assert.Single(PackIn(language)[PlanPages.Poster]));

        Assert.Equal(Plan.Assignments.Count, page.Texts.Count(text => text.StartsWith("Fa", StringComparison.Ordinal)));
        Assert.All(Plan.Assignments, seated =>
            Assert.Equal([seated.Room.Title!, seated.Seat.Table.Title ?? seated.Seat.Label], After(page, ListName(seated), 2))
        );
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_table_list_has_everyone_under_their_table(string language)
    {
        var words = HeadingsIn(language);

        foreach (var (room, pages) in Plan.Charts.Zip(PackIn(language)[PlanPages.TableList]))
        {
            var listed = pages
                .SelectMany(Sections)
                .SelectMany(section => section.Rows.Select(row => $"{section.Header[0]}: {row[0]}, {row[1]}"));
            var expected = In(room).Select(seated => $"{TableOf(seated, words) ?? words.Name}: {seated.Person.Name}, {seated.Seat.Label}");
            Assert.Equal(expected.Order(StringComparer.Ordinal), listed.Order(StringComparer.Ordinal));
        }
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_counts_are_those_of_the_plan_of_each_room_and_of_each_table(string language)
    {
        var words = HeadingsIn(language);
        var counts = PackIn(language)[PlanPages.Counts];

        Assert.Equal(3, counts.Count);
        Check(counts[0], [.. Plan.Assignments], seated => seated.Room.Title!);
        Check(counts[1], In(Plan.Charts[0]), seated => TableOf(seated, words) ?? words.SingleSeats);
        Check(counts[2], In(Plan.Charts[1]), seated => TableOf(seated, words) ?? words.SingleSeats);

        void Check(PdfSheet[] pages, List<SeatAssignment> people, Func<SeatAssignment, string> groupOf)
        {
            var groups = people.GroupBy(groupOf).Concat(people.GroupBy(_ => words.Total));
            var expected = groups.Select(group => $"{group.Key} {group.Count()}: {string.Join(", ", Tally(group, words))}");
            var printed = pages
                .SelectMany(Sections)
                .Select(section => $"{Spaced(section.Header)}: {string.Join(", ", section.Rows.Select(Spaced))}");
            Assert.Equal(expected.Order(StringComparer.Ordinal), printed.Order(StringComparer.Ordinal));
        }
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Everyone_has_one_place_card_with_their_name_and_table_on_both_sides_and_no_seat(string language)
    {
        var cards = PackIn(language)[PlanPages.PlaceCards].SelectMany(pages => pages).SelectMany(PrintedPack.Cut).ToList();

        var expected = Plan.Assignments.Select(seated => $"{seated.Person.Name} {seated.Seat.Table.Title}".Trim());
        Assert.All([false, true], isUpsideDown =>
        {
            var sides = cards.Select(card => card.Phrases.Where(phrase => phrase.IsUpsideDown == isUpsideDown));
            var texts = sides.Select(side => Spaced(side.Select(phrase => phrase.Text)));
            Assert.Equal(expected.Order(StringComparer.Ordinal), texts.Order(StringComparer.Ordinal));
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_cover_sheet_has_its_rooms_papers_and_space_for_absentees_and_signatures(string language)
    {
        var words = HeadingsIn(language);

        foreach (var (room, pages) in Plan.Charts.Zip(PackIn(language)[PlanPages.CoverSheet]))
        {
            var page = Assert.Single(pages);
            var sections = Sections(page);
            Assert.Equal(room.Title, page.Texts[0]);
            Assert.Equal(["Meal", words.Absent, words.Invigilator], sections.Select(section => section.Header[0]));
            Assert.Equal([.. Tally(In(room), words), $"{words.Total} {In(room).Count}"], sections[0].Rows.Select(Spaced));
            Assert.True(page[words.Invigilator].Baseline - page[words.Absent].Baseline > 200);
            Assert.Contains(words.Signature, sections[2].Header);
        }
    }

    [Theory]
    [InlineData(PlanPages.RoomFinder)]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.SignatureSheet)]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.Slips)]
    [InlineData(PlanPages.TableList)]
    [InlineData(PlanPages.PlaceCards)]
    [InlineData(PlanPages.Poster)]
    [InlineData(PlanPages.CoverSheet)]
    [InlineData(PlanPages.TablePoster)]
    [InlineData(PlanPages.EscortCards)]
    [InlineData(PlanPages.Badges)]
    public void A_medical_note_is_only_on_the_kind_of_page_that_is_chosen(PlanPages chosen)
    {
        var roster = Roster.From([new RosterEntry("1", "Ada Li").With("Medical", "diabetes"), new RosterEntry("2", "Bo Wu")]);
        var plan = SeatingPlan.Create([Plans.Scene.Hall(1, 1), Plans.Scene.Hall(1, 1)], roster);
        var options = new PrintoutOptions { Columns = ["Medical"], ColumnsOn = chosen };

        var pack = new PrintedPack(plan.ToDocument(PrintedPack.EveryKind & ~PlanPages.Counts, options).Render(Bundled), options.Headings);

        var showing = Enum.GetValues<PlanPages>().Where(kind => TextOf(pack, kind).Contains("diabetes", StringComparison.Ordinal));
        Assert.Equal([chosen], showing);
    }

    [Fact]
    public void The_invigilator_gets_each_note_beside_its_seat_and_name_and_no_blank_ones()
    {
        var options = new PrintoutOptions { Columns = ["Meal"], ColumnsOn = PlanPages.CoverSheet };

        var pack = new PrintedPack(Plan.ToDocument(PlanPages.CoverSheet, options).Render(Bundled), options.Headings);

        var notes = pack[PlanPages.CoverSheet][1][1];
        var noted = In(Plan.Charts[1]).FindAll(seated => seated.Person["Meal"] != "");
        Assert.Equal(noted.Count, notes.Texts.Count(text => text.StartsWith("Fa", StringComparison.Ordinal)));
        Assert.All(noted, seated => Assert.Equal([ListName(seated), seated.Person["Meal"]], After(notes, seated.Seat.Label, 2)));
    }

    [Theory]
    [InlineData(PlanPages.TableList)]
    [InlineData(PlanPages.PlaceCards)]
    public void A_table_with_no_title_goes_by_the_number_on_its_seats(PlanPages kind)
    {
        var tables = new TableOptions
        {
            X = 2,
            Y = 2,
            Seats = 4,
            RepeatX = 2,
            StepX = 4,
        };
        var plan = SeatingPlan.Create(
            SeatingChart.Measured(8, 4).RoundTable(tables).Build(),
            Roster.FromNames("Ada"),
            [SeatingRule.At("Ada", "2-3")]
        );

        var pdf = plan.ToDocument(kind, new PrintoutOptions { Headings = PrintoutHeadings.German }).Render(new ChartRenderOptions());

        Assert.Contains("Tisch 2", PdfSheet.Read(pdf).Phrases.Select(phrase => phrase.Text));
    }

    [Fact]
    public void All_text_inherits_the_style()
    {
        var options = new PrintoutOptions
        {
            Title = "Dinner",
            CountBy = "Meal",
            Text = new TextStyle { Fill = "#204060", Weight = 700 },
        };

        var pages = PdfSheet.ReadAll(Plan.ToDocument(PrintedPack.EveryKind, options).Render(Bundled));

        var names = pages.SelectMany(page => page.Phrases).Where(phrase => phrase.Text.Contains("Fa", StringComparison.Ordinal));
        Assert.Equal(["#204060"], names.Select(phrase => phrase.Fill).Distinct());
        Assert.EndsWith("Bold", Assert.Single(names.Select(phrase => phrase.Font).Distinct()), StringComparison.Ordinal);
        Assert.Equal("#204060", pages[0]["Dinner"].Fill);
    }

    [Fact]
    public void The_size_of_the_style_scales_lists_and_cards()
    {
        var plan = SeatingPlan.Create(Plans.Scene.Hall(1, 1), Roster.FromNames("Ada"));
        IEnumerable<double> Sizes(TextStyle? text) =>
            PdfSheet
                .ReadAll(plan.ToDocument(PlanPages.DoorList | PlanPages.PlaceCards, new PrintoutOptions { Text = text }).Render(Bundled))
                .Select(page => Math.Round(page.Phrases.First(phrase => phrase.Text == "Ada").Size));

        Assert.Equal([15, 24], Sizes(null));
        Assert.Equal([30, 48], Sizes(new TextStyle { Size = "22pt" }));
    }

    [Fact]
    public void Counts_need_a_column_that_the_roster_has()
    {
        var none = Assert.Throws<SeatingPlanException>(() => Plan.ToDocument(PlanPages.Counts));
        var wrong = Assert.Throws<SeatingPlanException>(() => Plan.ToDocument(PlanPages.Counts, new PrintoutOptions { CountBy = "Meals" }));

        Assert.Contains("PrintoutOptions.CountBy", none.Message, StringComparison.Ordinal);
        Assert.Contains("'Meal'", wrong.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>("ColumnsOn", () => new PrintoutOptions { ColumnsOn = (PlanPages)(1 << 30) });
        Assert.Equal(127, (int)PlanPages.All);
    }

    private static string TextOf(PrintedPack pack, PlanPages kind) =>
        Spaced(pack[kind].SelectMany(pages => pages).SelectMany(page => page.Texts));

    private static string Spaced(IEnumerable<string> texts) => string.Join(' ', texts);

    private static string ListName(SeatAssignment seated) => $"{seated.Person.FamilyName}, {seated.Person.GivenName}";

    private static List<SeatAssignment> In(SeatingChart room) => [.. Plan.Assignments.Where(seated => seated.Room == room)];

    private static string? TableOf(SeatAssignment seated, PrintoutHeadings words)
    {
        var seats = seated.Seat.Table.Seats;
        return seated.Seat.Table.Title ?? (seats.Count > 1 ? $"{words.Table} {seats[0].Label} – {seats[^1].Label}" : null);
    }

    private static IEnumerable<string> Tally(IEnumerable<SeatAssignment> people, PrintoutHeadings words) =>
        from meal in new[] { "Beef", "Fish", "Vegan", "" }
        let count = people.Count(seated => seated.Person["Meal"].Equals(meal, StringComparison.OrdinalIgnoreCase))
        where count > 0
        select string.Create(CultureInfo.InvariantCulture, $"{(meal == "" ? words.NotStated : meal)} {count}");

    /// <summary>The next phrases to the right of one, on its line.</summary>
    private static IEnumerable<string> After(PdfSheet page, string text, int count)
    {
        var first = page[text];
        var line = page.Phrases.Where(phrase => Math.Abs(phrase.Baseline - first.Baseline) < first.Size / 2 && phrase.X > first.X);
        return line.OrderBy(phrase => phrase.X).Take(count).Select(phrase => phrase.Text);
    }

    /// <summary>A section has its header above a black rule, and reaches down to the header of the next.</summary>
    private static List<(string[] Header, string[][] Rows)> Sections(PdfSheet page)
    {
        var rules = page.Shapes.Where(shape => shape.Stroke == "#000000").Select(shape => shape.Area).ToList();
        return rules.ConvertAll(rule =>
        {
            var next = rules.Where(other => other.X == rule.X && other.Y > rule.Y).Select(other => other.Y).Append(double.MaxValue).Min();
            var lines = page
                .Phrases.Where(phrase => phrase.X >= rule.X && phrase.X < rule.Right && phrase.Baseline < next)
                .GroupBy(phrase => Math.Round(phrase.Baseline, 1))
                .OrderBy(line => line.Key)
                .ToLookup(line => line.Key < rule.Y, line => line.OrderBy(phrase => phrase.X).Select(phrase => phrase.Text).ToArray());
            return (lines[true].Last(), lines[false].SkipLast(next < double.MaxValue ? 1 : 0).ToArray());
        });
    }

    private static PrintoutHeadings HeadingsIn(string language) => language == "de" ? PrintoutHeadings.German : PrintoutHeadings.English;

    private static PrintedPack PackIn(string language)
    {
        var options = new PrintoutOptions { CountBy = "meal", Headings = HeadingsIn(language) };
        return new PrintedPack(Plan.ToDocument(PrintedPack.EveryKind & ~PlanPages.All, options).Render(Bundled), options.Headings);
    }

    /// <summary>Tables with and without titles, and single desks.</summary>
    private static SeatingPlan PlanTwoRooms()
    {
        var garden = SeatingChart.FloorPlan("PP.RR.LL\nPP.RR.LL\n........\nAAA.BB.o").Title("Garden");
        foreach (var title in new[] { "Paris", "Rome", "Lisbon" })
        {
            garden = garden.Legend(
                title[0],
                new LegendOptions
                {
                    Title = title,
                    Round = true,
                    Seats = 9,
                }
            );
        }

        var annex = SeatingChart.FloorPlan("AAAA.oo\nBBBB.oo").Title("Annex").Build();
        var guests = PackReadBackTests.People(45).People.Select((person, index) => person.With("Meal", Meals[index % Meals.Length]));
        return SeatingPlan.Create([garden.Build(), annex], Roster.From(guests));
    }
}
