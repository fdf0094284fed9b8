using static Sitdown.Tests.Charts.ChartAssert;
using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>What is said about a measured room that does not fit or is not complete.</summary>
public class MeasuredMessageTests
{
    private static readonly DeskOptions Desk = new() { X = 4, Y = 3 };
    private static readonly SeatBlockOptions Block = new()
    {
        X = 4,
        Y = 3,
        Rows = 2,
        Seats = 3,
    };
    private static readonly FixtureOptions Square = new() { X = 4, Y = 3 };

    [Fact]
    public void An_overlap_names_both_items_the_distance_and_a_free_place()
    {
        // The rim reaches X = 1.92, where the desk would begin at 1.8.
        var paris = new TableOptions
        {
            X = 1.17,
            Y = 3,
            Seats = 2,
            Diameter = 1.5,
            Title = "Paris",
        };

        Room()
            .RoundTable(paris)
            .Desk(Desk with { X = 2.3, Width = 1 }, "Ada")
            .Says("SIT002", "the desk of 'Ada' overlaps the round table 'Paris' by 0.12 m; move it to X = 2.42");
    }

    [Fact]
    public void Chairs_overlap_too() =>
        Room()
            .Desk(Desk with { Id = "first" })
            .Desk(Desk with { Y = 3.85 })
            .Says("SIT002", "the desk at X = 4, Y = 3.85 overlaps the desk 'first' by 0.1 m; move it to Y = 3.95 (chairs count too)");

    [Fact]
    public void Edges_may_touch_each_other_and_the_walls()
    {
        var desks = new DeskOptions
        {
            X = 0.65,
            Y = 0.25,
            Seats = 2,
            RepeatX = 3,
            StepX = 1.3,
            RepeatY = 2,
            StepY = 0.95,
        };

        Assert.Empty(SeatingChart.Measured(3.9, 1.9).Desk(desks).Diagnostics());
    }

    [Fact]
    public void Turned_shapes_count_and_not_their_boxes()
    {
        var plank = Square with { Width = 3, Depth = 0.2, Angle = 45 };

        Assert.Empty(Room().Chair("c", 1, 1).Fixture(plank, "a").Fixture(plank with { X = 4.3 }, "b").Diagnostics());
        Assert.Empty(Room().Fixture(Square with { Round = true }, "pillar").Chair("c", 4.6, 3.6).Diagnostics());
        Refused(
            "SIT002",
            Room().Fixture(Square, "pillar").Chair("c", 4.6, 3.6).Build,
            "the chair 'c' overlaps the fixture 'pillar' by 0.1"
        );
    }

    [Theory]
    [InlineData(0.5, 3, "left wall; move it to X = 0.71")]
    [InlineData(8.5, 3, "right wall; move it to X = 8.29")]
    [InlineData(4, 0.5, "front wall; move it to Y = 0.71")]
    [InlineData(4, 6.5, "back wall; move it to Y = 6.29")]
    public void The_corner_of_a_turned_item_is_past_a_wall(double x, double y, string end) =>
        Room()
            .Fixture(Square with { X = x, Y = y, Angle = 45 }, "Piano")
            .Says("SIT001", $"the fixture 'Piano' reaches 0.21 m past the {end}");

    [Fact]
    public void A_message_speaks_in_the_rooms_unit() =>
        Room()
            .Unit(RoomUnit.Feet)
            .Fixture(Square with { X = 8, Width = 4 }, "Board")
            .Says("SIT001", "the fixture 'Board' reaches 1 ft past the right wall; move it to X = 7");

    [Fact]
    public void What_fits_nowhere_is_not_told_to_move_somewhere() =>
        Room()
            .Fixture(Square with { X = 4.5, Width = 10 }, "Stage")
            .Says("SIT001", "the fixture 'Stage' reaches 0.5 m past the left wall; move it, make it smaller, or make the room larger");

    [Fact]
    public void An_item_that_overlaps_itself_is_told_what_to_raise()
    {
        Room()
            .Desk(Desk with { RepeatX = 2, StepX = 0.55 })
            .Says("SIT002", "the copies of the desk at X = 4.55, Y = 3 overlap each other by 0.1 m; raise its StepX or StepY");
        Room()
            .SeatBlock(Block with { Spacing = 0.4 })
            .Says("SIT002", "the chairs of the block with seat 'A2' overlap each other by 0.05 m; raise its Spacing or RowSpacing");
        Refused("SIT002", Room().Desk(Desk with { Seats = 4, Width = 1.6 }).Build, "by 0.05 m; raise its Width or Depth");
        Refused(
            "SIT002",
            Room()
                .RoundTable(
                    new TableOptions
                    {
                        X = 4,
                        Y = 3,
                        Seats = 12,
                        Diameter = 1,
                    }
                )
                .Build,
            "raise its Diameter"
        );
    }

    [Fact]
    public void Furniture_in_the_swing_of_a_door_is_a_warning()
    {
        // The hinge is at X = 9, Y = 0.4, and the leaf reaches X = 8.1.
        var room = Room().Door(RoomSide.Right, 0.4).Chair("c", 8, 0.5);

        room.Says("SIT045", "the chair 'c' stands 0.13 m inside the swing of a door; move it to X = 7.87");
        Assert.Equal(ChartSeverity.Warning, room.Build().Inspect()[0].Severity);
    }

    [Theory]
    [InlineData(RoomSide.Front, 1, 2, 1, 0.9, 1)]
    [InlineData(RoomSide.Front, 7.1, 7, 1, 8.1, 1)]
    [InlineData(RoomSide.Back, 1, 2, 6, 0.9, 6)]
    [InlineData(RoomSide.Left, 1, 1, 2, 1, 0.9)]
    [InlineData(RoomSide.Right, 5.1, 8, 5, 8, 6.1)]
    public void A_door_swings_a_quarter_circle_from_the_end_near_a_corner(
        RoomSide side,
        double from,
        double freeX,
        double freeY,
        double sweptX,
        double sweptY
    )
    {
        Assert.Empty(Room().Door(side, from).Chair("c", freeX, freeY).Diagnostics());
        Assert.Equal("SIT045", Assert.Single(Room().Door(side, from).Chair("c", sweptX, sweptY).Diagnostics()).Id);
        Assert.Empty(Room().Window(side, from).Chair("c", sweptX, sweptY).Diagnostics());
    }

    [Fact]
    public void Openings_fit_their_wall_and_each_other()
    {
        Room()
            .Window(RoomSide.Left, 6)
            .Says("SIT001", "the window in the left wall runs 0.2 m past the end of that wall, which is 7 m long; move it to From = 5.8");
        Room()
            .Door(RoomSide.Back, 1)
            .Window(RoomSide.Back, 1.5)
            .Says("SIT002", "the window in the back wall overlaps the door from 1 m to 1.9 m by 0.4 m; change its From or its Width");
        Refused("SIT001", Room().Door(RoomSide.Left, 5.2).Window(RoomSide.Left, 6.5).Build, "7 m long; change its From or its Width");
        Refused("SIT032", Room().Door(RoomSide.Left | RoomSide.Back).Build, "Front, Back, Left or Right");
    }

    [Fact]
    public void A_property_or_an_item_of_the_wrong_kind_of_chart_is_an_error()
    {
        SeatingChart
            .Free()
            .RoundTable(new TableOptions { X = 1, Y = 1 })
            .Says("SIT012", "X has no meaning in a free chart; place the item with Column and Row, or make the chart a MeasuredRoom");
        Room()
            .RoundTable(new TableOptions { Column = 1, Row = 1 })
            .Says("SIT012", "Column has no meaning in a measured room; place the item with X and Y");
        Refused("SIT012", SeatingChart.Free().HTable(new TableOptions { Angle = 5 }, "a").Build, "Angle has no meaning");
        Refused("SIT012", SeatingChart.Free().Desk(Desk).Build, "belongs in a measured room");
        Refused("SIT012", SeatingChart.FloorPlan("o").Door(RoomSide.Left).Build, "belongs in a measured room");
        Refused("SIT012", SeatingChart.FloorPlan("o").Unit(RoomUnit.Feet).Build, "Unit has no meaning");
        Refused("SIT012", Room().HTable("a").Build, "takes Desk, RoundTable, SeatBlock, Chair, Fixture, Door and Window");
        Refused("SIT012", Room().Desk(Desk).Gutter("1pt").Build, "Gutter has no meaning in a measured room");
        Refused("SIT012", Room().Desk(Desk).Columns(3).Build, "Columns has no meaning");
        Refused("SIT012", Room().Chair("c", 1, 1).Labels(new LabelOptions { List = "x" }).Build, "has labels of its own");
    }

    [Fact]
    public void An_item_that_says_too_little_or_too_much_is_an_error()
    {
        Refused("SIT011", Room().Desk(Desk with { Count = 3 }).Build, "Count is set without Radius");
        Refused("SIT011", Room().Desk(Desk with { RepeatX = 2 }).Build, "RepeatX is set without StepX");
        Refused("SIT011", Room().Desk(Desk with { StepY = 2 }).Build, "StepY is set without RepeatY");
        Refused("SIT011", Room().SeatBlock(Block with { Rows = null }).Build, "needs Rows and Seats, or SeatsPerRow");
        Refused("SIT015", Room().SeatBlock(Block with { SeatsPerRow = [1, 2] }).Build, "leave Rows and Seats out");
        Refused("SIT032", Room().Desk(Desk with { Chairs = 0 }).Build, "one or more of Front, Back, Left and Right");
        Refused("SIT037", Room().Desk(Desk with { Seats = 1 }, "a", "b").Build, "has 2 names but 1 seat; raise its Seats");
    }

    [Fact]
    public void Labels_are_checked()
    {
        Room()
            .SeatBlock(Block)
            .SeatBlock(Block with { X = 7 })
            .Says("SIT039", "the seat at X = 3.45, Y = 3 already has the label 'A1'; give this block a Prefix of its own, or Labels");
        Refused("SIT039", Room().Chair("a", 1, 1).Chair("A", 2, 1).Build, "give each seat its own");
        Refused("SIT042", Room().SeatBlock(Block with { Labels = "1 2" }).Build, "2 labels for 6 seats");
        Refused(
            "SIT038",
            Room().SeatBlock(Block with { Omit = "C1" }).Build,
            "the block has no seat 'C1'; its labels run from 'A1' to 'B3'"
        );
        Refused("SIT043", Room().SeatBlock(Block with { Omit = "A1-B1" }).Build, "different rows");
    }
}
