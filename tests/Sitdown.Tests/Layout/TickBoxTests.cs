namespace Sitdown.Tests.Layout;

public class TickBoxTests
{
    private const string Ink = "#666666";

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    [Fact]
    public void In_any_room_each_name_has_its_boxes_at_full_size_with_their_headings_and_nothing_else_in_them()
    {
        var charts = Enumerable.Range(0, 80).Select(seed => new CrowdedRooms(seed).Next()).ToList();
        var options = new ChartPageOptions { TickBoxes = ["A", "B", "C", "D"] };
        var names = charts.SelectMany(chart => chart.Seats).Count(seat => seat.Name is not null);

        var pages = PdfSheet.ReadAll(charts.Aggregate(new ChartDocument(), (all, chart) => all.Add(chart, options)).Render(Bundled));

        Assert.Equal(4 * names, pages.Sum(page => BoxesOf(page).Count));
        Assert.All(pages, page =>
        {
            var boxes = BoxesOf(page);
            var headings = page.Phrases.Where(phrase => phrase.Fill == Ink).ToList();
            Assert.All(boxes, box => Assert.True(Math.Min(box.Width, box.Height) > 11.99 && Math.Max(box.Width, box.Height) > 13.99));
            Assert.All(boxes, box => Assert.Single(boxes, other => other.Overlaps(Core(box))));
            Assert.All(boxes, box => Assert.Contains(headings, heading => heading.Ink.Overlaps(box)));
            Assert.All(page.Phrases.Except(headings), text => Assert.False(boxes.Exists(box => Core(box).Overlaps(text.Ink)), text.Text));
            Assert.All(headings, heading => Assert.Equal(6, heading.Size, 0.01));
        });

        static Area Core(Area box) => new(box.X + 0.5, box.Y + 0.5, box.Width - 1, box.Height - 1);
    }

    [Fact]
    public void More_boxes_than_a_page_is_wide_are_an_error()
    {
        var options = new ChartPageOptions { TickBoxes = [.. Enumerable.Repeat("Attendance in the morning", 200)] };
        var document = new ChartDocument().Add(FullRooms.Hall(3, 4).Filled(), options);

        var error = Assert.Throws<SeatingChartException>(() => document.Render(Bundled));

        Assert.Contains("ask for fewer boxes", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_heading_that_no_font_has_is_an_error()
    {
        var document = new ChartDocument().Add(FullRooms.Hall(1, 2).Filled(), new ChartPageOptions { TickBoxes = ["月"] });

        var error = Assert.Single(Assert.Throws<SeatingChartException>(() => document.Render(Bundled)).Diagnostics);

        Assert.StartsWith("the heading '月'", error.Message, StringComparison.Ordinal);
    }

    private static List<Area> BoxesOf(PdfSheet page) => [.. page.Shapes.Where(shape => shape.Stroke == Ink).Select(shape => shape.Area)];
}
