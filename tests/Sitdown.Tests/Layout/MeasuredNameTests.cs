using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Layout;

public class MeasuredNameTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_a_written_fit_each_name_is_whole_inside_the_room_clear_of_every_other_and_nearest_to_its_chair(int seed)
    {
        var room = new RandomMeasuredRooms(seed).NextBuilder().Fit(NameFit.Grow).Build();
        var names = room.Seats.Select((seat, index) => (seat.Label, new SeatOptions { Name = $"{FullRooms.Name(seed + index)}{index}q" }));
        var view = seed % 4 == 0 ? ChartView.FromBack : ChartView.FromFront;
        var chart = room.WithSeats(names.ToDictionary()).WithView(view);
        var pdf = chart.Render();

        var plan = new MeasuredSheet(PdfSheet.Read(pdf));
        var page = Assert.Single(PrintedPage.ReadAll(pdf));
        var scene = chart.State.Scene;
        var width = scene.Floor.Width * scene.Walls!.UnitsPerSeat;
        var centers = chart.Seats.ToDictionary(seat => seat, seat => plan.PointOf(seat.X, seat.Y, width, view));
        var chairs = plan.Filled(MeasuredSheet.ChairColor);

        // At 45 degrees PdfPig can miss the tip of a rounded corner, which moves the centre by 2.3% of the chair.
        Assert.All(centers.Values, center => Assert.Single(chairs, chair => Distance(center, CenterOf(chair)) < 0.025 * chair.Width));
        Assert.Null(page.FirstOverlap());
        Assert.All(chart.Seats, seat =>
        {
            var name = Assert.Single(page.Find(seat.Name!));
            Assert.InRange(name.Size, 1, 30);
            Assert.True(plan.Floor.Contains(name.Ink), $"{name.Ink} is not inside {plan.Floor}");
            Assert.Equal(seat.Label, chart.Seats.MinBy(other => Distance(centers[other], name.Ink))!.Label);
        });
    }

    [Fact]
    public void One_long_name_does_not_make_the_others_small()
    {
        var room = SeatingChart
            .Measured(9, 7)
            .Desk(
                new DeskOptions
                {
                    X = 4.5,
                    Y = 3,
                    Seats = 10,
                }
            );
        var chart = room.Build().WithNames(["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Io"]);

        var without = MeasuredSheet.Of(chart).Sheet;
        var beside = MeasuredSheet.Of(chart.WithNames(["Wolfeschlegelsteinhausen"])).Sheet;

        Assert.True(beside["Ada"].Size >= 0.8 * without["Ada"].Size);
        Assert.True(beside["Wolfeschlegelsteinhausen"].Size < 0.6 * beside["Ada"].Size);
    }

    [Fact]
    public void The_lines_of_a_name_never_touch()
    {
        var sheet = MeasuredSheet.Of(SeatingChart.Measured(4, 3).Desk(new DeskOptions { X = 2, Y = 1 }, "Peggy\nẪn")).Sheet;

        Assert.True(sheet["Peggy"].Ink.Bottom < sheet["Ẫn"].Ink.Y);
    }

    [Fact]
    public void A_uniform_fit_gives_all_names_one_size()
    {
        var room = SeatingChart.Measured(9, 7).Fit(NameFit.Uniform);
        var chart = room.Desk(new DeskOptions { X = 4.5, Y = 3 }, "Ada", "Wolfeschlegelsteinhausen", "Bo").Build();

        var page = Assert.Single(PrintedPage.ReadAll(chart.Render()));

        Assert.Equal(page.Find("Wolfeschlegelsteinhausen")[0].Size, page.Find("Ada")[0].Size, 0.1);
    }

    [Fact]
    public void A_name_below_the_smallest_size_is_reported()
    {
        var room = SeatingChart.Measured(60, 40).TextStyle(ChartPart.Seat, new TextStyle { MinSize = "9pt" });
        var chart = room.SeatBlock(
                new SeatBlockOptions
                {
                    X = 30,
                    Y = 5,
                    Rows = 2,
                    Seats = 3,
                }
            )
            .Build()
            .WithNames(["Maximiliane"]);

        var error = Assert.Throws<SeatingChartException>(() => chart.Render());

        Assert.Contains("Maximiliane", Assert.Single(error.Diagnostics).Message, StringComparison.Ordinal);
    }

    private static Area CenterOf(Area area) => new(area.CenterX, area.CenterY, 0, 0);

    private static double Distance(Area point, Area area) =>
        double.Hypot(point.X - Math.Clamp(point.X, area.X, area.Right), point.Y - Math.Clamp(point.Y, area.Y, area.Bottom));
}
