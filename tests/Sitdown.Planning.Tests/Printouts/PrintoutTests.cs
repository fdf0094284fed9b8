using System.Globalization;
using System.Text;
using UglyToad.PdfPig;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

public class PrintoutTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [Fact]
    public void Each_rooms_list_holds_only_its_own_people()
    {
        var plan = SeatingPlan.Create(
            [Hall(3, 1, "Small"), Hall(5, 1, "Large"), Hall(2, 1, "Unused")],
            Roster.FromNames("Ada Li", "Bo Wu", "Cem Öz", "Dina Roy")
        );
        var pages = Pages(plan, PlanPages.DoorList);
        Assert.Equal(
            [("Small", 3), ("Large", 1)],
            pages.Select(page => (page.Texts[0], page.Texts.Count(text => text.Contains(',', StringComparison.Ordinal))))
        );
        Assert.All(plan.Assignments, seated =>
        {
            var page = pages.Single(page => page.Texts[0] == seated.Room.Title);
            Assert.Equal(page[$"{seated.Person.FamilyName}, {seated.Person.GivenName}"].Baseline, page[seated.Seat.Label].Baseline, 0.1);
        });
    }

    [Theory]
    [InlineData(null, "Åberg, Eva/Adler, Jo/de Vries, Bo/Öz, Cem/Weiß, Ada/Weiss, Max/Zorn, Li")]
    [InlineData("sv-SE", "Adler, Jo/de Vries, Bo/Weiss, Max/Weiß, Ada/Zorn, Li/Åberg, Eva/Öz, Cem")]
    [InlineData("nl-NL", "Åberg, Eva/Adler, Jo/Öz, Cem/de Vries, Bo/Weiss, Max/Weiß, Ada/Zorn, Li")]
    public void A_door_list_is_in_the_order_of_the_alphabet(string? culture, string expected)
    {
        var plan = SeatingPlan.Create(
            Hall(4, 2),
            Roster.FromNames("Li Zorn", "Cem Öz", "Max Weiss", "Ada Weiß", "Eva Åberg", "Bo de Vries", "Jo Adler")
        );
        var page = Pages(plan, PlanPages.DoorList, new PrintoutOptions { Culture = culture is null ? null : new CultureInfo(culture) })[0];
        Assert.Equal(expected.Split('/'), page.Texts.Where(text => text.Contains(',', StringComparison.Ordinal)));
    }

    [Fact]
    public void A_signature_sheet_counts_A2_before_A10()
    {
        var labels = Pages(SeatingPlan.Create(Hall(11, 1), People(11)), PlanPages.SignatureSheet)[0].Texts.Where(text => text[0] == 'A');
        Assert.Equal(Enumerable.Range(1, 11).Select(number => $"A{number}"), labels);
    }

    [Theory]
    [InlineData(PlanPages.RoomFinder, 2)]
    [InlineData(PlanPages.DoorList, 1)]
    [InlineData(PlanPages.SignatureSheet, 3)]
    [InlineData(PlanPages.DeskCards, 29)]
    [InlineData(PlanPages.Slips, 22)]
    [InlineData(PlanPages.ChartFromBack, 1)]
    public void Everyone_is_on_each_kind_of_page_once_and_no_text_overlaps(PlanPages kind, int count)
    {
        var pages = Pages(
            SeatingPlan.Create(Hall(13, 14, "Hall"), People(171)),
            kind,
            new PrintoutOptions { Names = NameDisplay.Id, Title = "Final" }
        );
        Assert.Equal(count, pages.Count);
        var everyone = Enumerable.Range(0, 171).Select(id => $"p{id}").Order(StringComparer.Ordinal).ToList();
        var ids = pages.SelectMany(page => page.Phrases).Where(phrase => phrase.Text[0] == 'p');
        var byTurn = ids.ToLookup(phrase => phrase.IsUpsideDown, phrase => phrase.Text);
        Assert.Equal(everyone, byTurn[false].Order(StringComparer.Ordinal));
        Assert.Equal(kind == PlanPages.DeskCards ? everyone : [], byTurn[true].Order(StringComparer.Ordinal));
        Assert.All(pages, page => Assert.All(page.Phrases, phrase => Assert.Single(page.Phrases, other => other.Ink.Overlaps(phrase.Ink))));
    }

    [Fact]
    public void Names_are_as_short_as_tells_them_apart()
    {
        var roster = Roster.From(
            "Ada Li/Max Keller/Max Klein/Max Bauer/Max van Dijk/Jo Li/Jo Lin/Bo Wu/Bo Wu"
                .Split('/')
                .Select((name, id) => new RosterEntry($"{id}", name))
        );
        var page = Pages(
            SeatingPlan.Create(Hall(3, 3), roster),
            PlanPages.ChartFromFront,
            new PrintoutOptions { Names = NameDisplay.ShortestUnique }
        )[0];
        Assert.Equal(
            ["Ada", "Bo Wu (7)", "Bo Wu (8)", "Jo Li", "Jo Lin", "Max B.", "Max D.", "Max Ke.", "Max Kl.", "front"],
            page.Texts.Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_card_has_the_name_upside_down_above_the_fold()
    {
        var page = Pages(SeatingPlan.Create(Hall(1, 1), Roster.FromNames("Maximiliane")), PlanPages.DeskCards)[0];
        var fold = Assert.Single(page.Shapes, shape => shape.IsDashed).Area;
        var name = Assert.Single(page.Phrases, phrase => phrase is { Text: "Maximiliane", IsUpsideDown: false }).Ink;
        var turned = Assert.Single(page.Phrases, phrase => phrase is { Text: "Maximiliane", IsUpsideDown: true }).Ink;
        Assert.DoesNotContain(page.Shapes, shape => shape.Fill is not null);
        Assert.Equal(name.Width, turned.Width, 1.0);
        Assert.Equal(name.CenterY - fold.Y, fold.Y - turned.CenterY, 1.0);
    }

    [Fact]
    public void A_slip_marks_the_seat_as_its_owner_sees_the_room()
    {
        var page = Pages(SeatingPlan.Create(Hall(3, 2), People(1), [SeatingRule.At("p0", "A1")]), PlanPages.Slips)[0];
        var seats = page.Shapes.Where(shape => shape.Fill is not null).ToLookup(shape => shape.Fill == "#000000", shape => shape.Area);
        var own = Assert.Single(seats[true]);
        Assert.Equal((seats[false].Max(seat => seat.X), seats[false].Min(seat => seat.Y)), (own.X, own.Y));
        Assert.True(page["front"].Baseline < own.Y);
    }

    [Fact]
    public void Seats_have_the_colours_of_the_key()
    {
        var plan = SeatingPlan.Create(Hall(2, 2), People(1, 2));
        var page = Pages(plan, PlanPages.ChartFromFront, new PrintoutOptions { ColorBy = "paper", Colors = ["red", "#00ff00"] })[0];
        string Behind(string name) => page.Shapes.Single(shape => shape.Fill is not null && shape.Area.Contains(page[name].Ink)).Fill!;
        string Before(string value) =>
            page
                .Shapes.Where(shape => shape.Area.Y > page[value].Ink.Y - 5 && shape.Area.X < page[value].X)
                .MaxBy(shape => shape.Area.X)!
                .Fill!;
        Assert.Equal(
            ["#ff0000", "#ff0000", "#00ff00", "#00ff00"],
            [Behind("Person 0"), Before("paper 0"), Behind("Person 2"), Before("paper 1")]
        );
        Assert.Throws<SeatingPlanException>(() => plan.ToDocument(options: new PrintoutOptions { ColorBy = "Paper", Colors = ["red"] }));
    }

    [Fact]
    public void There_are_twelve_default_colours()
    {
        IReadOnlyList<PdfSheet> Colored(int values) =>
            Pages(
                SeatingPlan.Create(Hall(4, 4), People([.. Enumerable.Repeat(1, values)])),
                PlanPages.ChartFromFront,
                new PrintoutOptions { ColorBy = "Paper" }
            );
        IEnumerable<string> FillsOf(int values) => Colored(values)[0].Shapes.Select(shape => shape.Fill).OfType<string>();

        // The arrows that mark the front are on every chart.
        Assert.Equal(11, FillsOf(12).Except(FillsOf(1)).Count());
        Assert.Contains("PrintoutOptions.Colors", Assert.Throws<SeatingPlanException>(() => Colored(13)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_pack_has_a_bookmark_for_each_room_and_kind_in_the_chosen_words()
    {
        var options = new PrintoutOptions { Headings = PrintoutHeadings.German with { DoorList = "Aushang" } };
        using var pdf = PdfDocument.Open(
            SeatingPlan.Create([Hall(1, 1, "Aula"), Hall(1, 1)], People(2)).ToDocument(options: options).Render(Bundled)
        );
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["Raumverteilung", "Aula", "Raum 2"], bookmarks.Roots.Select(node => node.Title));
        Assert.Equal(
            ["Sitzplan, Blick von vorn", "Sitzplan, Blick nach vorn", "Aushang", "Anwesenheitsliste", "Tischkarten", "Platzzettel"],
            bookmarks.Roots[2].Children.Select(node => node.Title)
        );
        Assert.Equal(13, pdf.NumberOfPages);
    }

    [Fact]
    public void A_name_that_no_font_has_is_reported() =>
        Assert.All(new[] { PlanPages.DoorList, PlanPages.DeskCards, PlanPages.Slips, PlanPages.ChartFromFront }, kind =>
            Assert.Contains(
                "王芳",
                Assert.Throws<SeatingChartException>(() => Pages(SeatingPlan.Create(Hall(1, 1), Roster.FromNames("王芳")), kind)).Message,
                StringComparison.Ordinal
            )
        );

    [Fact]
    public void No_column_is_in_any_output_unless_it_is_asked_for()
    {
        var roster = Roster.From([
            new RosterEntry("1", "Ada Lovelace").With("Notes", "hunter2"),
            new RosterEntry("2", "Bo Wu").With("Notes", "hunter2"),
        ]);
        var plan = SeatingPlan.Create(Hall(2, 1).WithSeat("A1", "Ada Lovelace"), roster, [SeatingRule.NoNeighborsShare("Notes").Prefer()]);
        string Pdf(PrintoutOptions options)
        {
            using var pdf = PdfDocument.Open(plan.ToDocument(options: options).Render(Bundled with { PdfStandard = PdfStandard.A3b }));
            pdf.Advanced.TryGetEmbeddedFiles(out var files);
            return string.Join(
                '\n',
                [
                    pdf.Information.ToString(),
                    .. pdf.GetPages().Select(page => page.Text),
                    .. (files ?? []).Select(file => Encoding.UTF8.GetString(file.Bytes)),
                ]
            );
        }

        string[] Outputs(PrintoutOptions options) =>
            [
                Pdf(options),
                Text(stream => plan.ToDocument(options: options).Render(stream, Bundled with { Format = ChartFormat.Html })),
                Text(stream => plan.SaveCsv(stream, options)),
            ];
        Assert.All([.. Outputs(new PrintoutOptions()), Text(stream => plan.Save(stream))], output =>
            Assert.DoesNotContain("hunter2", output, StringComparison.Ordinal)
        );
        Assert.All(Outputs(new PrintoutOptions { Names = NameDisplay.Id }), output =>
            Assert.DoesNotContain("Lovelace", output, StringComparison.Ordinal)
        );
        Assert.All(
            [
                .. Outputs(new PrintoutOptions { Columns = ["Notes"] }),
                Text(stream => plan.Save(stream, new PlanFileOptions { Columns = ["Notes"] })),
            ],
            output => Assert.Contains("hunter2", output, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Csv_keeps_text_as_text_and_loads_as_a_roster()
    {
        var roster = Roster.From([new("=1", "+Ada", "-Li"), new("2", "@Bo", "Wu; \"Jr\"")]);
        var csv = Text(stream => SeatingPlan.Create(Hall(2, 1, "=Lab"), roster, [SeatingRule.At("2", "A2")]).SaveCsv(stream));
        Assert.Equal("\uFEFFRoom,Seat,ID,First name,Last name\r\n'=Lab,A1,'=1,'+Ada,'-Li\r\n'=Lab,A2,2,'@Bo,\"Wu; \"\"Jr\"\"\"\r\n", csv);

        var german = Text(stream =>
            SeatingPlan
                .Create(Hall(1, 1), Roster.FromNames("Zoë Weiß"))
                .SaveCsv(stream, new PrintoutOptions { Headings = PrintoutHeadings.German, CsvSeparator = ';' })
        );
        var person = Assert.Single(Roster.Load(new MemoryStream(Encoding.UTF8.GetBytes(german))).People);
        Assert.Equal(("Zoë Weiß", "A1"), (person.Name, person["Platz"]));
    }

    [Fact]
    public void The_lines_of_a_name_on_a_card_never_touch()
    {
        var plan = SeatingPlan.Create(Hall(1, 1), Roster.FromNames("Peggy-Margaret Ẫnderssonová"));

        var upright = Pages(plan, PlanPages.DeskCards)[0].Phrases.Where(phrase => !phrase.IsUpsideDown).ToList();

        var first = upright.Single(phrase => phrase.Text == "Peggy-Margaret");
        var second = upright.Single(phrase => phrase.Text == "Ẫnderssonová");
        Assert.True(first.Ink.Bottom < second.Ink.Y);
    }

    private static IReadOnlyList<PdfSheet> Pages(SeatingPlan plan, PlanPages pages, PrintoutOptions? options = null) =>
        PdfSheet.ReadAll(plan.ToDocument(pages, options).Render(Bundled));

    private static string Text(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
