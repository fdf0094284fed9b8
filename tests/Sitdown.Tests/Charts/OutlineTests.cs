using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Rooms that are no rectangles.</summary>
public class OutlineTests
{
    private const string L = "0,0 9,0 9,4 6.5,4 6.5,7 0,7";

    [Theory]
    [InlineData(L)]
    [InlineData("0,7 6.5,7 6.5,4 9,4 9,0 0,0 0,7")]
    [InlineData(" 0, 0; 9, 0; 9, 4;\n6.5 ,4;6.5,7;0,7 ")]
    public void An_outline_however_it_is_typed_equals_its_cutout(string corners)
    {
        var cut = WithDoors(Room().Cutout(RoomSide.Back | RoomSide.Right, 2.5, 3));

        Assert.Equal(cut.ToString(), WithDoors(Room().Outline(corners)).ToString());
    }

    [Fact]
    public void The_sketch_follows_the_walls()
    {
        var room = SeatingChart.Measured(3, 2.4).Cutout(RoomSide.Back | RoomSide.Right, 1.2, 1.2).Door(RoomSide.Right, 1.6, 0.6);

        Assert.Equal(
            """
            +------------+
            |            D
            |            D
            |            D
            |            +-------+
            |                    |
            |                    |
            |                    |
            |                    |
            +--------------------+
            """.ReplaceLineEndings("\n"),
            string.Join('\n', room.Build().ToString().Split('\n')[1..11])
        );
    }

    [Theory]
    [InlineData(8, 6, "reaches 2 m past the outline of the walls; move it to X = 6")]
    [InlineData(6.2, 6, "reaches 0.2 m past the outline of the walls; move it to X = 6")]
    [InlineData(6.3, 3.6, "reaches 0.1 m past the outline of the walls; move it to Y = 3.5")]
    public void What_lies_outside_is_told_the_nearest_place_inside(double x, double y, string message) =>
        Room().Outline(L).Fixture(new FixtureOptions { X = x, Y = y }, "Piano").Says("SIT001", "the fixture 'Piano' " + message);

    [Fact]
    public void A_slanted_wall_stops_a_corner_and_lets_a_circle_closer()
    {
        var room = () => Room().Outline("0,0 9,0 9,3 5,7 0,7");
        var piano = new FixtureOptions { X = 6.6, Y = 4.6 };

        Assert.Equal("SIT001", Assert.Single(room().Fixture(piano, "Piano").Diagnostics()).Id);
        Assert.Empty(room().Fixture(piano with { Round = true }, "Drum").Diagnostics());
    }

    [Theory]
    [InlineData(RoomSide.Back, "3.25 6.775")]
    [InlineData(RoomSide.Right, "8.775 2")]
    [InlineData(RoomSide.Front, "4.5 0.225")]
    [InlineData(RoomSide.Back | RoomSide.Right, "6.275 6.775")]
    public void An_item_stands_against_a_wall_that_is_there(RoomSide walls, string place) =>
        Assert.Equal([$"A {place} 0"], Room().Outline(L).Chair("A", new ChairOptions { Against = walls }).Build().Poses());

    [Fact]
    public void An_item_slides_up_to_a_slanted_wall()
    {
        var room = Room().Outline("2,0 7,0 9,7 0,7").Chair("A", new ChairOptions { Against = RoomSide.Left, Y = 3.725 });

        Assert.Equal(["A 1.225 3.725 0"], room.Build().Poses());
    }

    [Theory]
    [InlineData(0.3, 9, 0.75)]
    [InlineData(5.0, 6.5, 5.45)]
    [InlineData(null, 9, 2)]
    public void A_door_is_in_the_wall_that_its_place_names(double? from, double x, double y)
    {
        var chart = Room().Outline(L).Door(RoomSide.Right, from).Chair("A", 1, y).Build();

        Assert.Equal(x - 1, chart.Seats[0].DistanceTo("Door"), 5);
    }

    [Fact]
    public void A_door_across_a_corner_is_told_where_it_fits() =>
        Room()
            .Outline(L)
            .Door(RoomSide.Right, from: 3.8)
            .Says("SIT001", "the door in the right wall runs 0.2 m past the end of that wall, which is 3 m long; move it to From = 4");

    [Fact]
    public void Cutouts_may_overlap_and_jut_from_one_wall()
    {
        var corner = RoomSide.Front | RoomSide.Left;
        var cut = Room().Cutout(corner, 1, 2).Cutout(corner, 2, 1).Cutout(RoomSide.Back, 1, 0.5);

        Assert.Equal(
            WithDoors(Room().Outline("0,2 1,2 1,1 2,1 2,0 9,0 9,7 5,7 5,6.5 4,6.5 4,7 0,7")).ToString(),
            WithDoors(cut).ToString()
        );
    }

    [Theory]
    [InlineData("0,0 9,0", "it has 2 corners")]
    [InlineData("0,0 9,0 6,5,4", "'6,5,4' is no corner")]
    [InlineData("0,0 9,0 NaN,4", "'NaN,4' is no corner")]
    [InlineData("0,0 9,0 9,8", "the corner 9,8 lies outside the room, which is 9 m wide and 7 m deep")]
    [InlineData("0,0 9,0 0,7 9,7", "the wall from 9,7 to 0,0 meets the one from 9,0 to 0,7")]
    [InlineData("0,0 9,0 4,0", "the wall from 9,0 to 4,0 meets the one from 0,0 to 9,0")]
    [InlineData("0,0 9,0 9,7 4,0 0,7", "the wall from 9,7 to 4,0 meets the one from 0,0 to 9,0")]
    public void An_outline_that_is_no_room_is_refused(string corners, string words) =>
        ChartAssert.Refused("SIT092", Room().Outline(corners).Build, words);

    [Fact]
    public void A_cutout_that_divides_the_room_is_refused() =>
        ChartAssert.Refused("SIT092", Room().Cutout(RoomSide.Front, 1, 4).Cutout(RoomSide.Back, 1, 3).Build, "divides it in two");

    private static SeatingChart WithDoors(ChartBuilder room) =>
        room.Door(RoomSide.Right, from: 5).Window(RoomSide.Back).Desk(new DeskOptions { Against = RoomSide.Back }, "Ada").Build();
}
