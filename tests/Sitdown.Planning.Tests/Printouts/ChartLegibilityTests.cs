using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Outline;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>
/// Every name is on a chart, in its key, on its parts or in its list at 7 pt or more. The sizes are read back from the PDF.
/// </summary>
public class ChartLegibilityTests
{
    private const PlanPages BothCharts = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    private static readonly PrintoutOptions Colored = new() { Title = "Finals", ColorBy = "Paper" };

    private static readonly Dictionary<string, Func<ChartBuilder>> Rooms = new()
    {
        ["8 rows of 26"] = () => Grid(26, 8),
        ["deep"] = () => Grid(8, 30),
        ["long benches"] = () => SeatingChart.FloorPlan($"{new string('A', 90)}\n{new string('B', 90)}"),
        ["one table"] = () => SeatingChart.Free(20).GroupTable(new TableOptions { Columns = 20, Rows = 14 }),
        ["round tables"] = () =>
            Enumerable.Range(0, 20).Aggregate(SeatingChart.Free(10), (room, _) => room.RoundTable(new TableOptions { Seats = 10 })),
        ["seat map"] = () =>
            SeatingChart.SeatMap(string.Join('\n', Enumerable.Range(1, 240).Chunk(20).Select(row => string.Join(' ', row)))),
        ["measured"] = () =>
            SeatingChart
                .Measured(18, 12)
                .SeatBlock(
                    new SeatBlockOptions
                    {
                        X = 9,
                        Y = 3,
                        Radius = 15,
                        Rows = 6,
                        Seats = 20,
                    }
                ),
        ["round table of 100"] = () => SeatingChart.Free(2, 2).RoundTable(new TableOptions { Seats = 100 }),
        ["uniform"] = () => Grid(16, 14).Fit(NameFit.Uniform),
        ["small chart"] = () => Grid(6, 5).Width("6cm").Height("4cm"),
        ["fixed tracks"] = () => Grid(6, 5).ColumnWidths("1cm 1cm 1cm 1cm 1cm 1cm"),
        ["tracks wider than the page"] = () => Grid(4, 5).ColumnWidths("9cm 9cm 9cm 9cm"),
        ["least size"] = () => Grid(16, 14).TextStyle(ChartPart.Seat, new TextStyle { MinSize = "8pt" }),
    };

    public static TheoryData<string> RoomNames => [.. Rooms.Keys];

    [Theory]
    [MemberData(nameof(RoomNames))]
    public void Every_name_of_a_full_room_is_legible_from_both_sides(string kind)
    {
        var room = Rooms[kind]().Title("Arena").Build();
        var plan = SeatingPlan.Create(room, RealNames.People(room.Seats.Count));

        foreach (var view in new[] { PlanPages.ChartFromFront, PlanPages.ChartFromBack })
        {
            AssertLegible(plan, plan.ToDocument(view, Colored).Render(Bundled));
        }
    }

    [Fact]
    public void The_size_of_the_names_decides_and_not_the_number_of_seats()
    {
        var large = SeatingPlan.Create(Hall(20, 15), People(300));
        var named = SeatingPlan.Create(Hall(20, 15), RealNames.People(300));

        Assert.Single(Pages(large, PlanPages.ChartFromFront, new PrintoutOptions { Names = NameDisplay.Id }));
        Assert.True(Pages(named, PlanPages.ChartFromFront, new PrintoutOptions()).Count > 1);
    }

    [Fact]
    public void A_written_font_size_is_obeyed()
    {
        var plan = SeatingPlan.Create(Grid(6, 5).FontSize("5pt").Build(), Roster.FromNames("Ada Li"));

        Assert.Equal(5, Assert.Single(Pages(plan, PlanPages.ChartFromFront, new PrintoutOptions()))["Ada Li"].Size);
    }

    [Fact]
    public void A_curved_hall_with_58_people_has_a_labelled_map_and_one_more_page()
    {
        var block = new SeatBlockOptions
        {
            X = 11,
            Y = 5.5,
            Rows = 12,
            Seats = 28,
            Radius = 6,
        };
        var hall = SeatingChart.Measured(22, 17).SeatBlock(block).Build();
        var plan = SeatingPlan.Create(hall, RealNames.People(58), [], new PlanOptions { Packing = PlanPacking.Spread });

        var pdf = plan.ToDocument(PlanPages.ChartFromFront).Render(Bundled);

        var pages = PdfSheet.ReadAll(pdf);
        Assert.Equal(2, pages.Count);
        Assert.All("ABCDEFGHIJKL", row => Assert.Contains(row.ToString(), pages[0].Texts));
        Assert.Equal(12, pages[0].Texts.Count(text => text == "28"));
        AssertLegible(plan, pdf);
    }

    [Fact]
    public void Names_stay_legible_beside_notes_and_badges()
    {
        var plan = SeatingPlan.Create(Hall(14, 10), RealNames.People(140));
        var options = new PrintoutOptions { NoteColumn = "Paper", BadgeColumns = ["Paper"] };

        AssertLegible(plan, plan.ToDocument(PlanPages.ChartFromFront, options).Render(Bundled), hasFootnotes: true);
    }

    [Fact]
    public void Each_part_has_the_title_the_occasion_the_key_and_a_bookmark()
    {
        var plan = SeatingPlan.Create(Hall(20, 22, "Arena"), RealNames.People(440));

        var pdf = plan.ToDocument(PlanPages.ChartFromFront, Colored).Render(Bundled);

        var pages = PdfSheet.ReadAll(pdf);
        Assert.InRange(pages.Count, 3, 9);
        Assert.All(pages, page => Assert.Empty(new List<string> { "Arena", "Finals", "Paper", "Biology", "Physics" }.Except(page.Texts)));
        using var document = PdfDocument.Open(pdf);
        Assert.True(document.TryGetBookmarks(out var bookmarks));
        var parts = Assert.Single(bookmarks.Roots).Children.Cast<DocumentBookmarkNode>().ToList();
        Assert.Equal(Enumerable.Range(2, pages.Count - 1), parts.Select(part => part.PageNumber));
        Assert.All(parts, part => Assert.Contains(part.Title, pages[part.PageNumber - 1].Texts));
    }

    [Theory]
    [InlineData(3, PlanPages.ChartFromFront)]
    [InlineData(3, PlanPages.ChartFromBack)]
    [InlineData(12, PlanPages.ChartFromFront)]
    [InlineData(12, PlanPages.ChartFromBack)]
    [InlineData(18, PlanPages.ChartFromFront)]
    [InlineData(18, PlanPages.ChartFromBack)]
    public void Every_page_with_seats_marks_the_front_on_the_side_of_the_first_row(int side, PlanPages view)
    {
        var plan = SeatingPlan.Create(Hall(side, side), RealNames.People(side * side));

        var pages = Pages(plan, view | PlanPages.DoorList, new PrintoutOptions { Headings = PrintoutHeadings.German });

        var labels = plan.Charts[0].Seats.Select(seat => seat.Label).ToHashSet();
        var charts = pages.Where(page => page.Width > page.Height && page.Outlines.Count >= side).ToList();
        Assert.NotEmpty(charts);
        Assert.All(charts, page =>
        {
            var seats = page.Phrases.Where(phrase => labels.Contains(phrase.Text)).ToList();
            var distances = seats.OrderBy(seat => seat.Text[0]).Select(seat => Math.Abs(seat.Baseline - page["vorn"].Baseline)).ToList();
            Assert.Equal(distances.Order(), distances);
            Assert.All(seats, seat => Assert.Equal(view == PlanPages.ChartFromBack, page["vorn"].Baseline < seat.Baseline));
        });
    }

    [Fact]
    public void A_part_in_which_nobody_sits_gets_no_page()
    {
        var plan = SeatingPlan.Create(Grid(40, 30).Build(), RealNames.People(1));

        Assert.Equal(4, Pages(plan, BothCharts, Colored).Count);
    }

    [Fact]
    public void A_hall_of_6000_gets_an_overview_and_further_pages()
    {
        var row = string.Join('.', Enumerable.Repeat(new string('o', 10), 10));
        var plan = SeatingPlan.Create(Room(string.Join('/', Enumerable.Repeat(row, 60)), "Arena"), RealNames.People(6000));

        var pdf = plan.ToDocument(PlanPages.ChartFromBack, Colored).Render(Bundled);

        using var document = PdfDocument.Open(pdf);
        var overview = document.GetPage(1);
        Assert.InRange(document.NumberOfPages, 20, 101);
        Assert.Contains("Arena", overview.Text, StringComparison.Ordinal);
        Assert.True(overview.Paths.Count > 6000);
        AssertLegible(plan, pdf);
    }

    private static ChartBuilder Grid(int columns, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows))).Labels();

    private static IReadOnlyList<PdfSheet> Pages(SeatingPlan plan, PlanPages pages, PrintoutOptions options) =>
        PdfSheet.ReadAll(plan.ToDocument(pages, options).Render(Bundled));

    /// <summary>Each name is legible as often as people have it, on few pages. A footnote names its person once more.</summary>
    private static void AssertLegible(SeatingPlan plan, byte[] pdf, bool hasFootnotes = false)
    {
        using var document = PdfDocument.Open(pdf);
        var text = string.Concat(document.GetPages().Select(LegibleTextOn));
        Assert.InRange(document.NumberOfPages, 1, 1 + Math.Ceiling(plan.Roster.People.Count / 60.0));
        Assert.All(plan.Roster.People.CountBy(person => person.Name), name =>
        {
            var count = text.AsSpan().Count(name.Key.Replace(" ", "", StringComparison.Ordinal));
            Assert.InRange(count, name.Value, hasFootnotes ? 2 * name.Value : name.Value);
        });
    }

    /// <summary>The letters of 7 pt or more that lie on the page, in the order in which they are drawn, with no spaces.</summary>
    private static string LegibleTextOn(Page page)
    {
        var paper = new Area(0, 0, page.Width, page.Height);
        var letters = page.Letters.Where(letter =>
            letter.PointSize >= 7 && paper.Contains(new Area(letter.Location.X, letter.Location.Y, 0, 0))
        );
        return string.Concat(letters.Select(letter => letter.Value.Trim())).Normalize(NormalizationForm.FormC);
    }
}
