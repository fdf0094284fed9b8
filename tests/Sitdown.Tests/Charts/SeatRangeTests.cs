using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class SeatRangeTests
{
    private const string Hall = "B5,B3,B1,,B2,B4,B6\n4-1,4-2,4-3,,Box 1,Box 2,\"C,1\"";

    private static readonly SeatRangeOptions Blocked = new() { Blocked = true };

    [Theory]
    [InlineData("B5 b2", "B5 B2")]
    [InlineData("B2-B6", "B2 B4 B6")]
    [InlineData("B6–B2", "B2 B4 B6")]
    [InlineData("B3-B2", "B3 B1 B2")]
    [InlineData("B5 B2 - B4;\n4-3", "B5 B2 B4 4-3")]
    [InlineData("4-1-4-2", "4-1 4-2")]
    [InlineData("B1, Box 1-Box 2", "B1 Box 1 Box 2")]
    [InlineData("\"C,1\" \"Box 2\" B1-B1", "B1 Box 2 C,1")]
    public void A_range_takes_the_seats_between_its_ends(string range, string labels)
    {
        var hall = SeatingChart.SeatMap(Hall).SeatRange(range, Blocked).Build();

        Assert.Equal(labels, string.Join(' ', hall.Seats.Where(seat => seat.IsBlocked).Select(seat => seat.Label)));
    }

    [Theory]
    [InlineData("SIT038", "B1 B7", "no seat 'B7'")]
    [InlineData("SIT038", "B2-B8", "no seat 'B8'")]
    [InlineData("SIT038", "03B-B1", "did you mean 'B3'?")]
    [InlineData("SIT043", "B5-4-2", "'B5' and '4-2' are in different rows")]
    [InlineData("SIT043", " , ", "names no seat")]
    public void A_wrong_range_says_which_label_is_wrong(string id, string range, string words) =>
        Refused(id, () => SeatingChart.SeatMap(Hall).SeatRange(range, Blocked).Build(), words);

    [Fact]
    public void A_range_with_two_readings_is_refused() =>
        Refused("SIT043", () => SeatingChart.SeatMap("1 1-2 2-3 3").SeatRange("1-2-3", Blocked).Build(), "more than one range");

    [Fact]
    public void Ranges_work_in_every_kind_of_chart()
    {
        ChartBuilder[] rooms =
        [
            SeatingChart.Simple().Row(["", ""], ["", ""]),
            SeatingChart.Free().RoundTable("", "", "", ""),
            SeatingChart.FloorPlan("AA.oo"),
        ];

        Assert.All(rooms, room => Assert.Equal("_ x x _", room.SeatRange("A2-A3", Blocked).Build().Names()));
    }

    [Fact]
    public void Tags_add_up_and_a_seat_wins_over_its_ranges()
    {
        var room = Layered();

        Assert.Equal(["desk left", "desk left lit", "desk lit own"], room.Seats.Select(seat => string.Join(' ', seat.Tags)));
        Assert.Equal("_ x _", room.Names());
        Assert.Equal(["#ff0000", "#0000ff", "#008000"], room.Drawn().Shapes.Select(shape => shape.Fill).OfType<string>());
    }

    [Fact]
    public void Seats_keep_what_ranges_gave_them_under_new_labels_and_in_a_file()
    {
        SeatingChart[] rooms = [Layered(), Layered().WithLabels(new LabelOptions { FromRight = true, Hidden = true })];

        Assert.All(rooms, room =>
        {
            using var file = new MemoryStream();
            room.Save(file);
            file.Position = 0;
            var loaded = SeatingChart.Load(file);

            Assert.Equal(room.Facts(), loaded.Facts());
            Assert.Equal(Layered().Render(), loaded.Render());
        });
    }

    [Fact]
    public void A_range_takes_a_named_style()
    {
        var room = SeatingChart
            .SeatMap("A1 A2")
            .TextStyle("red", new TextStyle { Fill = "red" })
            .SeatRange("A2", new SeatRangeOptions { Style = "red" });

        var page = room.Build().WithNames(["Ada", "Bo"]).Drawn();

        Assert.Equal(("#000000", "#ff0000"), (page["Ada"].Fill, page["Bo"].Fill));
    }

    [Fact]
    public void A_range_cannot_block_a_named_seat() =>
        Refused("SIT040", () => SeatingChart.Simple().Row(["", "Ada"]).SeatRange("A1-A2", Blocked).Build(), "A2", "'Ada'");

    private static SeatingChart Layered() =>
        SeatingChart
            .FloorPlan("AAA")
            .Legend('A', new LegendOptions { Tags = ["desk"] })
            .Seat(
                "A3",
                new SeatOptions
                {
                    Tags = ["own", "lit"],
                    Fill = "green",
                    Blocked = false,
                }
            )
            .SeatRange("A1-A2", new SeatRangeOptions { Tags = ["left"], Fill = "red" })
            .SeatRange(
                "A2-A3",
                new SeatRangeOptions
                {
                    Tags = ["lit"],
                    Fill = "blue",
                    Blocked = true,
                }
            )
            .Build();
}
