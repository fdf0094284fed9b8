using Sitdown.Tests.Layout;

namespace Sitdown.Tests.Documents;

public class TilingTests
{
    [Theory]
    [InlineData("AABBAABBAABB|BBAABBAABBAA", ChartView.FromFront)]
    [InlineData("AAABBBAAABBB|.CCCDDDCCCD.", ChartView.FromFront)]
    [InlineData("AAABBBAAABBB|.CCCDDDCCCD.", ChartView.FromBack)]
    public void Each_table_is_whole_on_exactly_one_page(string rows, ChartView view)
    {
        var room = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(rows.Replace('|', '\n'), 3))).Build();
        var hall = room.WithNames(room.Seats.Select(seat => "n" + seat.Label)).WithView(view);

        var pages = PdfSheet.ReadAll(new ChartDocument().AddTiled(hall, across: 3, down: 2).Render());

        var drawn = pages.SelectMany(page =>
            page.Shapes.Where(shape => shape.StrokeWidth == 2 && shape.Stroke is not null)
                .Select(table =>
                    string.Join(' ', page.Phrases.Where(phrase => table.Area.Contains(phrase.Ink)).Select(phrase => phrase.Text))
                )
        );
        Assert.Equal(6, pages.Count);
        Assert.Equal(
            hall.Tables.Select(table => string.Join(' ', table.Seats.Select(seat => seat.Name))).Order(StringComparer.Ordinal),
            drawn.Order(StringComparer.Ordinal)
        );
        Assert.Contains(view == ChartView.FromFront ? "nF1" : "nA10", pages[0].Texts);
    }

    [Fact]
    public void Each_page_marks_its_own_part_of_the_map()
    {
        var hall = SeatingChart.FloorPlan("oooo\noooo").Title("Hall").Build();

        var pages = PdfSheet.ReadAll(new ChartDocument().AddTiled(hall, across: 2, down: 2).Render());

        var map = pages[0].Shapes.Single(shape => shape.Stroke == "#cccccc").Area;
        var marks = pages.Select(page => page.Shapes.Single(shape => shape.Fill == "#ffb400").Area);
        Assert.Equal(
            [(false, false), (true, false), (false, true), (true, true)],
            marks.Select(mark => (mark.CenterX > map.CenterX, mark.CenterY > map.CenterY))
        );
        Assert.Equal(["Hall", "2/4: B3 – B4"], pages[1].Texts);
    }

    [Fact]
    public void A_curved_row_stays_on_one_page_and_so_does_a_block_of_about_a_pages_width()
    {
        var builder = SeatingChart.Measured(24, 15).Fit(NameFit.Grow);
        foreach (var (prefix, x, y, angle) in new[] { ("L", 6.55, 2.69, -27.0), ("M", 12, 4, 0), ("R", 17.45, 2.69, 27) })
        {
            var block = new SeatBlockOptions
            {
                X = x,
                Y = y,
                Angle = angle,
                Radius = 12,
                Rows = 10,
                Seats = 8,
                Prefix = prefix,
            };
            builder = builder.SeatBlock(block);
        }

        var room = builder.Build();
        var hall = room.WithNames(room.Seats.Select(seat => "n" + seat.Label));

        Assert.All(PagesOf(1, 3).GroupBy(seat => seat.Label[1]), row => Assert.Single(row.DistinctBy(seat => seat.Page)));
        Assert.All(PagesOf(3, 2).GroupBy(seat => seat.Label[..2]), row => Assert.Single(row.DistinctBy(seat => seat.Page)));

        List<(string Label, int Page)> PagesOf(int across, int down)
        {
            var pages = PrintedPage.ReadAll(new ChartDocument().AddTiled(hall, across, down).Render());
            var seats = pages
                .SelectMany((page, index) => hall.Seats.Where(seat => page.Find(seat.Name!).Count > 0).Select(seat => (seat.Label, index)))
                .ToList();
            Assert.Equal((across * down, 240), (pages.Count, seats.Count));
            return seats;
        }
    }

    [Fact]
    public void A_hall_of_a_hundred_parts_has_every_name_once_on_any_number_of_threads()
    {
        var room = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 36), 36))).Build();
        var small = room.WithPage(
            new PageSetup
            {
                Width = "200pt",
                Height = "200pt",
                Margin = "10pt",
            }
        );
        var hall = new ChartDocument().AddTiled(small.WithNames(room.Seats.Select(seat => "n" + seat.Label)));

        var pdf = hall.Render(new ChartRenderOptions { Threads = 4 });

        var pages = PdfSheet.ReadAll(pdf);
        var names = pages.SelectMany(page => page.Texts).Where(text => text.StartsWith('n'));
        Assert.InRange(pages.Count, 80, 200);
        Assert.Equal(room.Seats.Select(seat => "n" + seat.Label).Order(StringComparer.Ordinal), names.Order(StringComparer.Ordinal));
        Assert.Equal(hall.Render(new ChartRenderOptions { Threads = 1 }), pdf);
    }

    [Fact]
    public void Left_to_itself_a_hall_takes_as_many_pages_as_keep_its_seats_large()
    {
        var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 40), 30))).Build();

        var seats = PdfSheet
            .ReadAll(new ChartDocument().AddTiled(hall).Render())
            .SelectMany(page => page.Shapes)
            .Where(shape => shape.StrokeWidth == 2 && shape.Stroke is not null)
            .ToList();

        Assert.Equal(1200, seats.Count);
        Assert.All(seats, seat => Assert.True(seat.Area is { Width: > 45, Height: > 28 }));
    }
}
