using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Where the items of a measured room put their seats, and what they call them. All positions are worked out by hand.</summary>
public class MeasuredRoomTests
{
    private const RoomSide AllSides = RoomSide.Front | RoomSide.Back | RoomSide.Left | RoomSide.Right;

    private static readonly DeskOptions Desk = new() { X = 4, Y = 3 };
    private static readonly TableOptions Round = new() { X = 4, Y = 3 };
    private static readonly SeatBlockOptions Block = new() { X = 4, Y = 3 };

    [Fact]
    public void Random_rooms_are_valid()
    {
        var diagnostics = RandomMeasuredRooms.Take(200).SelectMany(room => room.Inspect());

        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Severity != ChartSeverity.Info);
    }

    [Fact]
    public void Those_at_a_desk_sit_behind_it_and_face_the_front()
    {
        var room = Room().Desk(Desk, "Ada", "Bo").Build();

        Assert.Equal(["1-1 3.675 3.475 0", "1-2 4.325 3.475 0"], room.Poses());
        Assert.Equal("Ada Bo", room.Names());
    }

    [Fact]
    public void An_angle_turns_a_desk_clockwise()
    {
        Assert.Equal(["1-1 4.475 3.325 90", "1-2 4.475 2.675 90"], Room().Desk(Desk with { Seats = 2, Angle = 90 }).Build().Poses());
        Assert.Equal(["1-1 3.664 3.336 -45"], Room().Desk(Desk with { Angle = 315 }).Build().Poses());
    }

    [Fact]
    public void Chairs_share_the_width_that_is_written()
    {
        var room = Room().Desk(Desk with { Seats = 3, Width = 3, Depth = 1 }).Build();

        Assert.Equal(["1-1 3 3.725 0", "1-2 4 3.725 0", "1-3 5 3.725 0"], room.Poses());
    }

    [Fact]
    public void Chairs_on_all_sides_face_the_desk_and_are_neighbours_round_its_corners()
    {
        var room = Room().Desk(Desk with { Seats = 6, Depth = 0.9, Chairs = AllSides }).Build();

        Assert.Equal(
            ["1-1 3.675 3.675 0", "1-2 4.325 3.675 0", "1-3 3.125 3 -90", "1-4 4.875 3 90", "1-5 3.675 2.325 180", "1-6 4.325 2.325 180"],
            room.Poses()
        );
        Assert.Equal("1-2 1-3 1-5", room.NeighborsOf("1-1"));
        Assert.Equal("1-1 1-5", room.NeighborsOf("1-3"));
    }

    [Fact]
    public void Copies_run_along_X_first_and_names_run_through_them()
    {
        var room = Room().Desk(Desk with { Seats = 1, RepeatX = 2, StepX = 1.9, RepeatY = 2, StepY = 1.5 }, "a", "b", "c").Build();

        Assert.Equal(["1-1 4 3.475 0", "2-1 5.9 3.475 0", "3-1 4 4.975 0", "4-1 5.9 4.975 0"], room.Poses());
        Assert.Equal("c _ a b", room.Names());
        Assert.Equal((2, 2), (room.Columns, room.Rows));
        Assert.Equal("3-1", room.NeighborsOf("1-1"));
    }

    [Fact]
    public void Chairs_stand_outside_a_round_table_clockwise_from_the_back()
    {
        var room = Room().RoundTable(Round with { Diameter = 1.55 }, "a", "b", "c", "d").Build();

        Assert.Equal(["1-1 4 4 0", "1-2 5 3 90", "1-3 4 2 180", "1-4 3 3 -90"], room.Poses());
        Assert.Equal("1-2 1-4", room.NeighborsOf("1-1"));
    }

    [Fact]
    public void A_round_table_has_a_rim_to_suit_its_seats_and_repeats()
    {
        var room = Room().RoundTable(Round with { Seats = 10, RepeatX = 2, StepX = 3 }).Build();

        // A rim of 6 m has a radius of 0.955 m.
        Assert.Equal(["1-1 4 4.18 0", "2-1 7 4.18 0"], room.Poses().Where((_, index) => index % 10 == 0));
    }

    [Fact]
    public void A_block_starts_at_the_middle_of_its_first_row()
    {
        var room = Room().SeatBlock(Block with { Rows = 2, Seats = 2 }).Build();
        var tapered = Room().SeatBlock(Block with { SeatsPerRow = [1, 2], Spacing = 0.6, RowSpacing = 1 }).Build();

        Assert.Equal(["A1 3.725 3 0", "A2 4.275 3 0", "B1 3.725 3.9 0", "B2 4.275 3.9 0"], room.Poses());
        Assert.Equal(["B1 1 1", "B2 2 1", "A1 1 2", "A2 2 2"], room.Seats.Select(seat => $"{seat.Label} {seat.Column} {seat.Row}"));
        Assert.Equal(["A1 4 3 0", "B1 3.7 4 0", "B2 4.3 4 0"], tapered.Poses());
        Assert.Equal("B1 B2", tapered.NeighborsOf("A1"));
    }

    [Fact]
    public void A_radius_bends_the_rows_round_a_centre_in_front()
    {
        // The centre is at Y = 1. A sixth of pi along an arc of radius 2 is 15 degrees, and along one of radius 3 it is 10.
        var room = Room().SeatBlock(Block with { Rows = 2, Seats = 3, Radius = 2, RowSpacing = 1, Spacing = Math.PI / 6 }).Build();

        Assert.Equal(
            ["A1 3.482 2.932 -15", "A2 4 3 0", "A3 4.518 2.932 15", "B1 3.479 3.954 -10", "B2 4 4 0", "B3 4.521 3.954 10"],
            room.Poses()
        );
    }

    [Theory]
    [InlineData(null, "A2-A3 B5", "B1 B2 B3 B4 A1 A4 A5")]
    [InlineData("L", "A2-A3 LB5", "LB1 LB2 LB3 LB4 LA1 LA4 LA5")]
    [InlineData("L-", "L-A1-L-A5", "L-B1 L-B2 L-B3 L-B4 L-B5")]
    public void Omitted_seats_go_without_renumbering_the_rest(string? prefix, string omit, string labels) =>
        Assert.Equal(labels, Room().SeatBlock(Block with { Rows = 2, Seats = 5, Prefix = prefix, Omit = omit }).Build().Labels());

    [Fact]
    public void An_omitted_seat_parts_its_neighbours() =>
        Assert.Equal("B1", Room().SeatBlock(Block with { Rows = 2, Seats = 3, Omit = "A2" }).Build().NeighborsOf("A1"));

    [Fact]
    public void An_item_gives_its_own_labels()
    {
        var room = Room()
            .SeatBlock(Block with { Rows = 2, Seats = 2, Omit = "A1", Labels = "1 3 142A" })
            .Desk(Desk with { Y = 1, Seats = 2, Labels = "left right" })
            .Chair("Door", 8, 6, 30)
            .Build();

        Assert.Equal(
            ["1 4.275 3 0", "3 3.725 3.9 0", "142A 4.275 3.9 0", "left 3.675 1.475 0", "right 4.325 1.475 0", "Door 8 6 30"],
            room.Poses()
        );
    }

    [Fact]
    public void Feet_are_what_is_written_and_read_but_default_sizes_stay()
    {
        var room = SeatingChart.Measured(30, 20).Unit(RoomUnit.Feet).Desk(Desk with { Seats = 2 }).Chair("c", 12.5, 7.25).Build();

        // 0.325 m is 1.066 ft, and 0.475 m is 1.558 ft.
        Assert.Equal(["1-1 2.934 4.558 0", "1-2 5.066 4.558 0", "c 12.5 7.25 0"], room.Poses());
        Assert.Equal((12.5, 7.25), (room.Seats[0].X, room.Seats[0].Y));
    }

    [Fact]
    public void Names_go_in_by_reading_order_by_table_and_by_seat()
    {
        var room = Room().Desk(Desk with { Y = 1, Seats = 2, Id = "front" }).SeatBlock(Block with { Rows = 1, Seats = 2 }).Build();

        Assert.Equal("a b c _", room.WithNames(["a", "b", "c"]).Names());
        Assert.Equal("_ z x y", room.WithTable("front", "x", "y").WithSeat("a2", "z").Names());
    }

    [Fact]
    public void Labels_can_be_replaced_and_seats_keep_their_names()
    {
        var room = Room().SeatBlock(Block with { Rows = 2, Seats = 2 }).Build().WithSeat("A1", "Ada");

        var fromRight = room.WithLabels(new LabelOptions { FromRight = true });
        var listed = room.WithLabels(new LabelOptions { List = "w x y z" });
        var formatted = room.WithLabels(new LabelOptions { Format = "{row}/{seat}" });

        Assert.Equal(("B2 B1 A2 A1", "_ _ Ada _"), (fromRight.Labels(), fromRight.Names()));
        Assert.Equal(("w x y z", "_ _ Ada _"), (listed.Labels(), listed.Names()));
        Assert.Equal("B/1 B/2 A/1 A/2", formatted.Labels());
    }

    [Fact]
    public void New_labels_leave_the_same_seats_omitted()
    {
        var room = Room().SeatBlock(Block with { Rows = 2, Seats = 3, Omit = "A1" }).Build().WithSeat("A3", "Ada");

        foreach (
            var options in new LabelOptions[]
            {
                new() { FromRight = true },
                new() { FromBack = true },
                new() { Rows = LabelRows.Numbers },
            }
        )
        {
            var relabelled = room.WithLabels(options);
            Assert.Equal(
                room.Seats.Select(seat => (seat.X, seat.Y, seat.Name)),
                relabelled.Seats.Select(seat => (seat.X, seat.Y, seat.Name))
            );
        }

        Assert.Equal("B3 B2 B1 A2 A1", room.WithLabels(new LabelOptions { FromRight = true }).Labels());
    }

    [Fact]
    public void A_range_runs_along_a_curved_row_and_along_a_desk()
    {
        var room = Room()
            .SeatBlock(Block with { Rows = 1, Seats = 5, Radius = 2 })
            .Desk(Desk with { Y = 1, Seats = 3, Angle = 30 })
            .SeatRange("A2-A4 1-2-1-3", new SeatRangeOptions { Blocked = true })
            .Build();

        Assert.Equal("_ x x x _ _ x x", room.Names());
    }

    [Fact]
    public void A_table_has_a_title_in_every_kind_of_chart()
    {
        var measured = Room().RoundTable(Round with { Title = ChartText.Bold("Paris") }).Chair("c", 1, 1).Build();
        var free = SeatingChart.Free().HTable(new TableOptions { Title = "Rome" }, "a").Build();
        var drawn = SeatingChart.FloorPlan("AA.o").Legend('A', new LegendOptions { Title = "Oslo" }).Build();

        Assert.Equal(["Paris", null, "Rome", "Oslo", null], measured.Tables.Concat(free.Tables).Concat(drawn.Tables).Select(t => t.Title));
    }

    [Fact]
    public void Seats_of_a_grid_have_a_pose_in_seats_and_neighbours()
    {
        var hall = SeatingChart.SeatMap("B1 B2 . B3\nA1 A2 . A3").Build();
        var round = SeatingChart.Free(2, 2).RoundTable("a", "b", "c", "d").Build();

        Assert.Equal(["B1 0.5 1.5 0", "B2 1.5 1.5 0", "B3 3.5 1.5 0", "A1 0.5 0.5 0", "A2 1.5 0.5 0", "A3 3.5 0.5 0"], hall.Poses());
        Assert.Equal("B2 A1", hall.NeighborsOf("A2"));
        Assert.Same(hall.Seats[1], hall.Seats[0].Neighbors[0]);
        Assert.Equal([0, 90, 180, -90], round.Tables[0].Seats.Select(seat => seat.Angle));
    }

    [Fact]
    public void The_text_of_a_room_is_a_sketch()
    {
        var room = SeatingChart
            .Measured(3, 2.4)
            .Title("8c")
            .Door(RoomSide.Front, 0)
            .Window(RoomSide.Right)
            .Desk(
                new DeskOptions
                {
                    X = 2,
                    Y = 1.2,
                    Title = "Oslo",
                },
                "Ada",
                "Bo"
            )
            .Fixture(
                new FixtureOptions
                {
                    X = 0.38,
                    Y = 2.25,
                    Width = 0.1,
                    Depth = 0.1,
                },
                "Pillar"
            )
            .Build();

        Assert.Equal(
            """
            8c: 3 by 2.4 m, 2 seats
            +--------------------+
            |  :                 |
            |                    |
            |           v   v    W
            |         #########  W
            |         #1 Oslo##  W
            |                    W
            |                    |
            |                    |
            +DDDDDD--------------+
            (front)
            # table   : fixture   v < ^ > the way a seat faces   D door   W window
            Pillar is at X = 0.38, Y = 2.25
            1-1: Ada
            1-2: Bo
            """.ReplaceLineEndings("\n"),
            room.ToString()
        );
    }

    [Fact]
    public void Inspect_says_where_a_name_sits_twice()
    {
        var room = Room().Desk(Desk, "Ada").Chair("c", 1, 1).Desk(Desk with { X = 6 }).Build().WithSeat("2-1", "Ada");

        Assert.StartsWith("'Ada' also has a seat at X = 4, Y = 3.48;", Assert.Single(room.Inspect()).Message, StringComparison.Ordinal);
    }
}
