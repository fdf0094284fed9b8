using System.Text;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class SeatOrderTests
{
    private const string Hall = "B5 B3 B1 . B2 B4 B6\n. A3 A1 . A2 142A";

    [Theory]
    [InlineData("A1 A3 B2-B6", "A1 A3 B2 B4 B6")]
    [InlineData("B6-B1", "B6 B4 B2 B1")]
    [InlineData("B3 b2, B5-B6", "B3 B2 B5 B1 B4 B6")]
    [InlineData("\uFEFF# The front, \"first [of all\r\n142A\r\n\r\nA1 # isn't A2\r\n#\r\n\t\tB1 \tB5\t\r\n", "142A A1 B1 B5")]
    public void An_order_has_each_seat_where_it_is_first_named(string order, string labels) =>
        Assert.Equal(labels, LabelsOf(SeatingChart.SeatMap(Hall).SeatOrder(order).Build()));

    [Fact]
    public void A_label_may_start_with_the_sign_of_a_comment() =>
        Assert.Equal("#B2 #A1", LabelsOf(SeatingChart.SeatMap("#A1 #B2").SeatOrder("#B2 #A1").Build()));

    [Theory]
    [InlineData("SIT038", "A1 B7", "no seat 'B7'")]
    [InlineData("SIT038", "A1 #7", "no seat '#7'")]
    [InlineData("SIT043", "A1-B1", "different rows")]
    [InlineData("SIT043", "# nothing", "names no seat")]
    public void A_wrong_order_says_what_is_wrong(string id, string order, string words) =>
        Refused(id, () => SeatingChart.SeatMap(Hall).SeatOrder(order).Build(), words);

    [Fact]
    public void An_order_outlasts_new_labels_and_a_file()
    {
        var chart = SeatingChart.FloorPlan("ooo").SeatOrder("A2").SeatOrder("A3 A1").Build();
        using var file = new MemoryStream();

        chart.WithLabels(new LabelOptions { Format = "Desk {seat}" }).Save(file);

        Assert.Equal("Desk 3 Desk 1", LabelsOf(SeatingChart.Load(new MemoryStream(file.ToArray()))));
        Assert.Empty(SeatingChart.FloorPlan("ooo").Build().SeatOrder);
    }

    [Fact]
    public void The_room_that_a_pdf_attaches_has_no_order_and_none_of_its_comments()
    {
        var hall = SeatingChart.SeatMap(Hall);

        Assert.Equal(Sitdown.Json.ShownRoom.Alone(hall.Build()), Sitdown.Json.ShownRoom.Alone(hall.SeatOrder("A1 # for Ada").Build()));
    }

    [Fact]
    public void A_file_names_the_line_of_a_wrong_label()
    {
        const string Json = "{ \"version\": 3, \"kind\": \"floorPlan\", \"plan\": \"oo\",\n\"seatOrder\": { \"seats\": \"A1 A3\" } }";

        Refused("SIT038", () => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(Json))), "line 2: the room has no seat 'A3'");
    }

    private static string LabelsOf(SeatingChart chart) => string.Join(' ', chart.SeatOrder.Select(seat => seat.Label));
}
