using System.Text;
using System.Xml.Linq;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Layout;

public class MeasuredDrawingTests
{
    private static ChartBuilder Room => SeatingChart.Measured(9, 6).Desk(new DeskOptions { X = 2, Y = 3 }, "Ada", "Bo");

    [Theory]
    [InlineData(ChartView.FromFront)]
    [InlineData(ChartView.FromBack)]
    public void The_room_and_its_furniture_are_to_scale(ChartView view)
    {
        var page = MeasuredSheet.Of(Room.View(view));
        var meter = page.Floor.Width / 9;
        var center = page.PointOf(2, 3, 9, view);

        Assert.Equal(6 * meter, page.Floor.Height, 0.02);
        At(page.Filled(MeasuredSheet.TableColor).Single(), center.X - (0.65 * meter), center.Y - (0.25 * meter), 1.3 * meter, 0.5 * meter);
        Assert.All(page.Filled(MeasuredSheet.ChairColor), chair => Assert.Equal(0.45 * meter, chair.Width, 0.02));
    }

    [Theory]
    [InlineData(0, ChartView.FromFront, 0, -1)]
    [InlineData(90, ChartView.FromFront, 1, 0)]
    [InlineData(-45, ChartView.FromFront, -1, -1)]
    [InlineData(90, ChartView.FromBack, -1, 0)]
    public void The_back_of_a_chair_shows_which_way_it_faces(double angle, ChartView view, int right, int down)
    {
        var page = MeasuredSheet.Of(SeatingChart.Measured(4, 3).Chair("7", 2, 1, angle).View(view));
        var chair = page.Filled(MeasuredSheet.ChairColor).Single();
        var back = page.Filled(MeasuredSheet.BackColor).Single();

        Assert.Equal(right, Math.Sign(Math.Round(back.CenterX - chair.CenterX)));
        Assert.Equal(down, Math.Sign(Math.Round(back.CenterY - chair.CenterY)));
    }

    [Fact]
    public void A_door_swings_into_the_room_and_a_window_lies_in_its_wall()
    {
        var page = MeasuredSheet.Of(Room.Door(RoomSide.Right, 0.4).Window(RoomSide.Back, 1.5, 4));
        var meter = page.Floor.Width / 9;
        var swing = page.PointOf(8.1, 1.3, 9);
        var window = page.WallLines.Single(line => line.StrokeWidth < 1 && !line.IsCurved).Area;

        At(page.WallLines.Single(line => line.IsCurved).Area, swing.X, swing.Y, 0.9 * meter, 0.9 * meter);
        Assert.Equal(page.PointOf(1.5, 6, 9).X, window.X, 0.02);
        Assert.Equal(4 * meter, window.Width, 0.02);
        Assert.InRange(window.CenterY, page.Floor.Y - 5, page.Floor.Y);
    }

    [Theory]
    [InlineData(9, RoomUnit.Meters, "2 m", 2)]
    [InlineData(45, RoomUnit.Meters, "10 m", 10)]
    [InlineData(30, RoomUnit.Feet, "5 ft", 5)]
    public void The_scale_bar_is_as_long_as_it_says(double width, RoomUnit unit, string caption, double length)
    {
        var page = MeasuredSheet.Of(SeatingChart.Measured(width, width / 2).Unit(unit).Chair("7", 3, 3, 0));
        var bar = page.Sheet.Shapes.Single(shape => shape.Stroke == "#000000").Area;

        Assert.Equal(length * page.Floor.Width / width, bar.Width, 0.02);
        Assert.InRange(page.Sheet[caption].X - bar.Right, 0, 6);
    }

    [Fact]
    public void The_label_of_a_thin_fixture_runs_along_it()
    {
        var shelves = new FixtureOptions
        {
            X = 8.8,
            Y = 3,
            Width = 0.4,
            Depth = 3,
        };
        var page = MeasuredSheet.Of(Room.Fixture(shelves, "Shelves"));
        var fixture = page.Filled("#e0e0e0").Single();
        var letters = page.Sheet.Phrases.Where(phrase => fixture.Contains(phrase.Ink)).ToList();
        var ink = Area.Around(letters.Select(letter => letter.Ink));

        Assert.Equal("Shelves", string.Concat(letters.Select(letter => letter.Text)));
        Assert.True(ink.Height > 3 * ink.Width);
    }

    [Fact]
    public void A_title_stands_on_its_table_and_the_names_keep_off_it()
    {
        var page = MeasuredSheet.Of(
            SeatingChart
                .Measured(9, 6)
                .RoundTable(
                    new TableOptions
                    {
                        X = 4,
                        Y = 3,
                        Seats = 8,
                        Title = "Paris",
                    },
                    "Ada",
                    "Bo"
                )
        );
        var table = page.Filled(MeasuredSheet.TableColor).Single();

        Assert.Equal(["Paris"], page.Sheet.Phrases.Where(phrase => table.Overlaps(phrase.Ink)).Select(phrase => phrase.Text));
        Assert.True(table.Contains(page.Sheet["Paris"].Ink));
    }

    [Fact]
    public void On_a_grid_a_title_shares_its_table_with_the_names()
    {
        var titled = new TableOptions { Title = "Paris" };
        var charts = new[] { SeatingChart.Free(2, 2).HTable(titled, "Ada", "Bo"), SeatingChart.Free(2, 2).RoundTable(titled, "Ada", "Bo") };

        foreach (var sheet in charts.Select(chart => chart.Drawn()))
        {
            var inks = sheet.Phrases.Select(phrase => phrase.Ink).ToList();
            Assert.Equal(["Ada", "Bo", "Paris"], sheet.Texts.Order(StringComparer.Ordinal));
            Assert.True(Area.Around(sheet.Outlines).Contains(sheet["Paris"].Ink));
            Assert.All(inks, ink => Assert.Single(inks, ink.Overlaps));
        }
    }

    [Theory]
    [InlineData(ChartView.FromFront)]
    [InlineData(ChartView.FromBack)]
    public void A_tiled_arc_has_each_name_on_one_page_and_one_scale_on_all(ChartView view)
    {
        var block = new SeatBlockOptions
        {
            X = 12,
            Y = 4,
            Radius = 12,
            Rows = 12,
            Seats = 20,
        };
        var room = SeatingChart.Measured(24, 16).SeatBlock(block).Build();
        var hall = room.WithNames(room.Seats.Select(seat => "n" + seat.Label)).WithView(view);

        var pages = PdfSheet.ReadAll(new ChartDocument().AddTiled(hall, across: 2, down: 3).Render());

        var names = pages.SelectMany(page => page.Texts).Where(text => text.StartsWith('n'));
        var bars = pages.Select(page => page.Shapes.Single(shape => shape is { Stroke: "#000000", StrokeWidth: 0.5 }).Area.Width);
        Assert.Equal(hall.Seats.Select(seat => seat.Name).Order(StringComparer.Ordinal), names.Order(StringComparer.Ordinal));
        Assert.Equal(6, pages.Count);
        Assert.Single(bars.Select(width => Math.Round(width, 1)).Distinct());
    }

    [Fact]
    public void An_svg_names_every_seat() => Assert.All(RandomMeasuredRooms.Take(10), chart =>
        {
            var svg = XDocument.Parse(Encoding.UTF8.GetString(chart.Render(new ChartRenderOptions { Format = ChartFormat.Svg })));
            var labels = svg.Descendants().Select(element => (string?)element.Attribute("data-seat")).OfType<string>();

            Assert.Equal(chart.Seats.Select(seat => seat.Label).Order(StringComparer.Ordinal), labels.Order(StringComparer.Ordinal));
        });
}
