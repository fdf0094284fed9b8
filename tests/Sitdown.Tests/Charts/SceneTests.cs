using System.Numerics;
using Sitdown.Core;

namespace Sitdown.Tests.Charts;

public class SceneTests
{
    [Fact]
    public void A_column_is_as_many_seats_wide_as_share_its_cells()
    {
        var scene = SeatingChart.Simple().Row(["a", "b"], [], ["c"]).Row(["d"]).Build().State.Scene;

        Assert.Equal([new(0.5, 0.5), new(1.5, 0.5), new(3.5, 0.5), new Pose(1, 1.5)], scene.Seats.Select(seat => seat.Pose));
        Assert.Equal([1, 1, 1, 2], scene.Seats.Select(seat => seat.Width));
        Assert.Equal(new Core.Area(0, 0, 4, 2), scene.Floor);
    }

    [Fact]
    public void Those_at_a_round_table_face_its_centre()
    {
        var scene = SeatingChart.Free().RoundTable("a", "b", "c", "d").Build().State.Scene;

        Assert.Equal([new(1, 0.25, 0), new(1.75, 1, 90), new(1, 1.75, 180), new Pose(0.25, 1, 270)], scene.Seats.Select(seat => seat.Pose));
    }

    [Fact]
    public void The_graph_tells_beside_from_in_front_and_an_aisle_parts_seats()
    {
        var graph = SeatingChart.SeatMap("0 1 . 2\n3 4 . 5").Build().State.Scene.Graph;

        Assert.Equal([0, 4], graph.NeighborsOf(1));
        Assert.Equal([0, 3, 4], graph.TouchingOf(1));
        Assert.True(graph.AreBeside(1, 0));
        Assert.False(graph.AreBeside(1, 4));
    }

    [Fact]
    public void The_lists_of_the_graph_agree_with_its_questions()
    {
        foreach (var scene in RandomCharts.Take(100).Select(chart => chart.State.Scene))
        {
            var seats = Enumerable.Range(0, scene.Seats.Count).ToList();
            foreach (var seat in seats)
            {
                Assert.Equal(seats.Where(other => other != seat && scene.Graph.AreNeighbors(other, seat)), scene.Graph.NeighborsOf(seat));
                Assert.Equal(seats.Where(other => other != seat && scene.Graph.AreTouching(other, seat)), scene.Graph.TouchingOf(seat));
            }
        }
    }

    [Theory]
    [InlineData(ChartView.FromFront)]
    [InlineData(ChartView.FromBack)]
    public void A_seat_is_drawn_where_its_pose_is(ChartView view)
    {
        var chart = SeatingChart
            .FloorPlan("AAA.\nAAA.\n.oBB")
            .FontSize("4pt")
            .OnCard()
            .Labels()
            .View(view)
            .BlockStyle(ChartPart.Table, new BlockStyle { Inset = "0" })
            .Build();

        var page = chart.Drawn();

        foreach (var seat in chart.State.Scene.Seats)
        {
            var fromFront = new Vector2((float)seat.Pose.X * 100, (float)seat.Pose.Y * 200 / 3);
            var expected = view == ChartView.FromFront ? fromFront : new Vector2(400, 200) - fromFront;
            Assert.Equal(expected.X, page[seat.Label].Ink.CenterX, 1.0);
            Assert.Equal(expected.Y, page[seat.Label].Ink.CenterY, 1.0);
        }
    }
}
