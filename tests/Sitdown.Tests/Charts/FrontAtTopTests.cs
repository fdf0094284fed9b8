using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

/// <summary>A floor plan or a seat map whose first line is the front.</summary>
public class FrontAtTopTests
{
    private static readonly string[] Pupils = ["Ada", "Bo", "Cem", "Dan", "Eli"];

    [Fact]
    public void The_first_line_is_row_A_and_names_fill_it_from_the_left()
    {
        var chart = SeatingChart.FloorPlan("AA.o\nBB..").FrontAtTop().Build().WithNames(Pupils);

        Assert.Equal(["A1: Ada", "A2: Bo", "A3: Cem", "B1: Dan", "B2: Eli"], chart.Seats.Select(seat => seat.ToString()).Order());
        Assert.Equal(chart.Rows, chart.Seats.Single(seat => seat.Name == "Ada").Row);
    }

    [Fact]
    public void A_list_of_labels_is_read_as_the_plan_is()
    {
        var chart = SeatingChart.FloorPlan("oo\n.o").FrontAtTop().Labels(new LabelOptions { List = "7 8 9" }).Build();

        Assert.Equal(["7: Ada", "8: Bo", "9: Cem"], chart.WithNames(Pupils[..3]).Seats.Select(seat => seat.ToString()).Order());
    }

    [Fact]
    public void It_is_drawn_as_it_was_typed_with_its_tracks()
    {
        ChartBuilder Plan() => SeatingChart.FloorPlan("AA.o\nBB..").ColumnWidths("1fr 1fr 1fr 3fr").RowHeights("2fr 1fr");
        (string, double, double)[] Places(ChartBuilder room) =>
            [
                .. room.Build()
                    .WithNames(Pupils)
                    .Drawn()
                    .Phrases.Select(text => (text.Text, Math.Round(text.X), Math.Round(text.Baseline)))
                    .Order(),
            ];

        Assert.Equal(Places(Plan()), Places(Plan().FrontAtTop()));
    }

    [Fact]
    public void A_saved_hall_keeps_its_front_and_its_view()
    {
        var chart = SeatingChart.SeatMap("A1 A2\nB1 B2").FrontAtTop().Build();

        SeatingChart[] views = [chart, chart.WithView(ChartView.FromFront)];

        Assert.All(views, view => Assert.Equal(view.Render(), SeatingChart.Load(new MemoryStream(view.ToJson())).Render()));
        Assert.Equal("B2 B1 A2 A1", chart.Labels());
    }

    [Fact]
    public void The_room_that_a_PDF_attaches_has_the_same_seats()
    {
        var chart = SeatingChart.FloorPlan("AA.x\nBo..").FrontAtTop().Build().WithNames(Pupils[..2]);

        Assert.Equal(chart.Facts(), SeatingChart.Load(new MemoryStream(Sitdown.Json.ShownRoom.Alone(chart))).Facts());
    }

    [Fact]
    public void One_pitch_needs_the_other() => Refused("SIT011", SeatingChart.FloorPlan("oo").SeatPitch(1).Build, "without RowPitch");
}
