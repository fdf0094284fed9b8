using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>What the charts make of the cells of a column.</summary>
public class ColorAndBadgeTests
{
    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };
    private static readonly PrintoutOptions Colored = new() { ColorBy = "Extra" };

    [Theory]
    [InlineData(4)]
    [InlineData(12)]
    public void Any_two_values_differ_in_grey_or_in_their_outline(int values)
    {
        var cells = Enumerable.Range(0, values).Select(value => $"set {value}").ToArray();
        var document = Chart(cells, Colored with { NoteColumn = "Extra" });

        var page = PdfSheet.Read(document.Render(Bundled));

        var seats = Enumerable.Range(0, values).Select(person => SeatOf(page, person)).ToList();
        foreach (var alike in seats.GroupBy(seat => (seat.Stroke, seat.IsDashed)))
        {
            var greys = alike.Select(seat => GreyOf(seat.Fill!)).Order().ToList();
            Assert.All(greys.Zip(greys.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 20, $"{pair} are too close"));
        }

        Assert.Empty(document.Inspect(Bundled));
    }

    [Fact]
    public void Many_numbers_get_a_scale_and_a_word_among_them_a_shade_of_its_own()
    {
        string[] cells = [.. Enumerable.Range(1, 20).Select(mark => $"{5 * mark}"), "absent"];

        var page = PdfSheet.Read(Chart(cells, Colored).Render(Bundled));

        var greys = Enumerable.Range(0, 20).Select(person => GreyOf(SeatOf(page, person).Fill!)).ToList();
        Assert.Equal(["5 – 25", "30 – 50", "55 – 75", "80 – 100", "absent"], KeyOf(page));
        Assert.Equal(greys.OrderDescending(), greys);
        Assert.Equal([5, 5, 5, 5], greys.CountBy(grey => grey).Select(band => band.Value));
        Assert.NotNull(SeatOf(page, 20).Stroke);
    }

    [Theory]
    [InlineData("10;-3;2,5;9.75", "-3 – 2,5;9.75 – 10")]
    [InlineData("1,200;950;2.000;80", "80 – 950;1,200 – 2.000")]
    [InlineData("25%;5%;100%;50 %", "5% – 25%;50 % – 100%")]
    public void Numbers_are_ordered_by_their_value_however_they_are_written(string cells, string key)
    {
        var page = PdfSheet.Read(Chart(cells.Split(';'), Colored with { Colors = ["#eeeeff", "#aaaaff"] }).Render(Bundled));

        Assert.Equal(key.Split(';'), KeyOf(page));
    }

    [Theory]
    [InlineData("Yes;No;tbc", "Extra;;tbc")]
    [InlineData("x;-;ask", "Extra;;ask")]
    [InlineData("Y;N;?", "Extra;;?")]
    [InlineData("1;0;tbc", "Extra;;tbc")]
    [InlineData("no;nuts;yes;na", ";nuts;Extra;na")]
    [InlineData("0;1;2", "0;1;2")]
    [InlineData("Y;R;N", "Y;R;N")]
    [InlineData("de;en;no;ja", "de;en;no;ja")]
    public void A_badge_is_decided_cell_by_cell_but_a_value_among_its_like_stays(string cells, string badges)
    {
        var page = PdfSheet.Read(Chart(cells.Split(';'), new PrintoutOptions { BadgeColumns = ["Extra"] }).Render(Bundled));

        Assert.Equal(badges.Split(';'), cells.Split(';').Select((_, person) => BadgeOf(person)));

        string BadgeOf(int person)
        {
            var name = page[$"P{person}"];
            var seat = page.Outlines.Single(outline => outline.Contains(name.Ink));
            return string.Concat(page.Phrases.Where(phrase => phrase != name && seat.Contains(phrase.Ink)).Select(phrase => phrase.Text));
        }
    }

    private static ChartDocument Chart(string[] cells, PrintoutOptions options)
    {
        var roster = Roster.From(cells.Select((cell, index) => new RosterEntry($"{index}", $"P{index}").With("Extra", cell)));
        return SeatingPlan.Create(Hall(6, 4), roster).ToDocument(PlanPages.ChartFromFront, options);
    }

    private static Shape SeatOf(PdfSheet page, int person) =>
        page.Shapes.Single(shape => shape.Fill is not null && shape.Area.Contains(page[$"P{person}"].Ink));

    private static IEnumerable<string> KeyOf(PdfSheet page) =>
        page.Phrases.Where(phrase => phrase.Baseline > 540).Skip(1).Select(phrase => phrase.Text);

    private static double GreyOf(string color)
    {
        var channels = Convert.FromHexString(color[1..]);
        return (0.3 * channels[0]) + (0.59 * channels[1]) + (0.11 * channels[2]);
    }
}
