using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class LabelListTests
{
    private static readonly SeatingChart Room = SeatingChart.FloorPlan("AA\n.x\n.o").Build();

    [Theory]
    [InlineData("1 3 5 142A", "1|3|5|142A")]
    [InlineData("1, 3,\r\n5;142A,", "1|3|5|142A")]
    [InlineData("\"Box 1\" 3 5 7", "Box 1|3|5|7")]
    public void A_list_labels_the_seats_in_reading_order(string list, string labels)
    {
        var room = Room.WithLabels(new LabelOptions { List = list });

        Assert.Equal(labels.Split('|'), room.Seats.Select(seat => seat.Label));
        Assert.Equal(labels.Split('|'), room.Drawn().Texts);
    }

    [Fact]
    public void Seats_and_ranges_use_the_listed_labels()
    {
        var room = SeatingChart
            .Free()
            .HTable("", "", "", "")
            .Labels(new LabelOptions { List = "7 5 3 1" })
            .Seat("1", new SeatOptions { Name = "Ada" })
            .SeatRange("5-7", new SeatRangeOptions { Blocked = true });

        Assert.Equal("x x _ Ada", room.Build().Names());
    }

    [Theory]
    [InlineData("SIT042", "1 3 5", "3 labels, but the room has 4 seats", "column 2, row 3")]
    [InlineData("SIT042", "1 3 5 7 9 11", "6 labels, but the room has 4 seats", "none for '9'")]
    [InlineData("SIT042", "", "0 labels")]
    [InlineData("SIT039", "1a 3 1A 7", "'1A' as label 1 and as label 3")]
    public void A_wrong_list_says_where_it_is_wrong(string id, string list, params string[] words) =>
        Refused(id, () => Room.WithLabels(new LabelOptions { List = list }), words);

    [Fact]
    public void A_list_takes_no_scheme() =>
        Refused("SIT012", () => Room.WithLabels(new LabelOptions { List = "1 2 3 4", FromBack = true }), "FromBack", "List");
}
