using Sitdown.Layout;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Layout;

public class RoomDrawingTests
{
    [Fact]
    public void The_view_from_the_back_turns_the_room_and_keeps_the_title_on_top()
    {
        var chart = SeatingChart.Free(3, 2).OnCard().Title("T").ColumnWidths("1fr 2fr 1fr").GroupTable("a", "b", "c").HTable("d").Build();
        var (front, back) = (chart.Drawn(), chart.WithView(ChartView.FromBack).Drawn());

        var top = front.Outlines[0].Y;
        Assert.Equal(front["T"], back["T"]);
        Assert.All(front.Outlines.Zip(back.Outlines), pair =>
            At(pair.Second, 400 - pair.First.Right, top + 200 - pair.First.Bottom, pair.First.Width, pair.First.Height)
        );
        Assert.All("abcd".Select(name => new string(name, 1)), name =>
        {
            Assert.Equal(
                400
                    - new TextStyle { Size = "20pt" }
                        .Measure(name)
                        .Width,
                front[name].X + back[name].X,
                0.02
            );
            Assert.Equal(top + 200 + (20 * 0.714), front[name].Baseline + back[name].Baseline, 0.02);
        });
    }

    [Fact]
    public void The_sides_of_a_table_turn_with_the_room()
    {
        var chart = SeatingChart
            .Free(1, 1)
            .OnCard()
            .HTable("Ada")
            .BlockStyle(ChartPart.Table, new BlockStyle { Stroke = "none", StrokeBottom = "3pt" })
            .View(ChartView.FromBack);

        At(chart.Drawn().Outlines.Single(), 0, 0, 400, 0);
    }

    [Fact]
    public void A_round_table_is_a_circle_whose_seats_go_clockwise_from_the_top()
    {
        var sheet = SeatingChart.Free(2, 2).OnCard().RoundTable("N", "E", "S", "W").Drawn();

        At(sheet.Shapes.Single(shape => shape is { IsCurved: true, Stroke: not null }).Area, 100, 0, 200, 200);
        Assert.Equal(["N", "E", "S", "W"], sheet.Texts);
        Assert.Equal(
            [(0, -1), (1, 0), (0, 1), (-1, 0)],
            sheet.Phrases.Select(phrase => (Side(phrase.X + 6 - 200), Side(phrase.Baseline - 7 - 100)))
        );

        static int Side(double offset) => Math.Abs(offset) < 10 ? 0 : Math.Sign(offset);
    }

    [Fact]
    public void The_seats_of_any_round_table_lie_inside_it_and_never_touch() => Assert.All(Enumerable.Range(1, 100), count =>
        {
            var arrangement = new Core.SeatArrangement(count, 1);
            var ring = new NameRing(arrangement);
            var seats = Enumerable
                .Range(0, count)
                .Select(place => ring.BoxOf(arrangement.DirectionOf(place), new(-1, -1, 2, 2)))
                .Select(box => new Area(box.X, box.Y, box.Width, box.Height))
                .ToList();

            Assert.All(seats, seat =>
                Assert.True(seat.Height > 0 && double.Hypot(Math.Max(-seat.X, seat.Right), Math.Max(-seat.Y, seat.Bottom)) < 1)
            );
            Assert.All(seats, seat => Assert.Single(seats, seat.Overlaps));
        });

    [Fact]
    public void A_fixture_is_filled_and_has_no_outline()
    {
        var shape = Assert.Single(SeatingChart.Free(1, 1).OnCard().Fill("red").Fixture("Board").Drawn().Shapes);

        Assert.Equal(("#e0e0e0", null), (shape.Fill, shape.Stroke));
    }

    [Fact]
    public void A_blocked_seat_is_crossed_out()
    {
        var cross = SeatingChart.FloorPlan("ox").OnCard().Drawn().Shapes.Single(shape => shape.Stroke == "#888888");

        Assert.Equal((300, 100), (Math.Round(cross.Area.CenterX), Math.Round(cross.Area.CenterY)));
    }

    [Fact]
    public void Debug_numbers_the_items_and_outlines_the_floor_in_red()
    {
        var sheet = SeatingChart.Free(2, 1).OnCard().Debug().Empty().HTable("Ada").Drawn();

        Assert.Equal(["1", "2"], sheet.Phrases.Where(phrase => phrase.Fill == "#ff0000").Select(phrase => phrase.Text));
        At(sheet.Shapes.Single(shape => shape.Stroke == "#ff0000").Area, 0, 0, 200, 200);
    }

    [Fact]
    public void A_page_has_a_fill_a_header_and_a_footer()
    {
        var page = new PageSetup
        {
            Width = "400pt",
            Height = "200pt",
            Margin = "30pt",
            Fill = "ivory",
            Header = "{title} {x}",
            Footer = "{page}/{pages}",
        };
        var sheet = SeatingChart.Simple().Row(["Ada"]).Title("{page}").Page(page).Drawn();

        At(sheet.Shapes.Single(shape => shape.Fill == "#fffff0").Area, 0, 0, 400, 200);
        Assert.InRange(sheet["{page} {x}"].Baseline, 10, 30);
        Assert.InRange(sheet["1/1"].Baseline, 175, 200);
    }

    [Fact]
    public void A_room_that_does_not_fit_its_page_is_refused_with_the_remedy()
    {
        var hall = SeatingChart.FloorPlan(new string('o', 300)).Gutter("4pt");

        Refused("SIT021", () => hall.Build().Render(), "300 columns", "Gutter");
        Refused("SIT021", hall.Page(new PageSetup()).Build, "300 columns", "Gutter");
        Refused("SIT021", () => SeatingChart.Simple().Row(["Ada"]).Width("40cm").Build().Render(), "Width");
    }
}
