using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Floors;

public class WalkingTests
{
    private static readonly SeatOptions Wheelchair = new() { Tags = ["Wheelchair"] };

    [Fact]
    public void Three_rows_from_wall_to_wall_cut_off_a_wheelchair_seat_at_the_back()
    {
        ThreeRows(gap: 0.7)
            .Seat("3-8", Wheelchair)
            .Says(
                "SIT048",
                "no wheelchair can get from a door to the seat '3-8': the best way to it is only 0.7 m wide between "
                    + "the desk at X = 2.6, Y = 2 and the right wall; leave 0.915 m there, or set the room's WheelchairAisle"
            );
    }

    [Theory]
    [InlineData(0.3, "is only 0.3 m wide", "right")]
    [InlineData(0, "is closed", "left")]
    public void The_seats_behind_one_line_get_one_warning(double gap, string width, string wall)
    {
        ThreeRows(gap)
            .Says(
                "SIT048",
                $"nobody can walk from a door to the seats '1-1', '1-2', '1-3', '1-4' and 20 more: the best way to '1-1' {width} between "
                    + $"the desk at X = 2.6, Y = 2 and the {wall} wall; leave 0.4 m there, or set the room's Aisle"
            );
    }

    [Theory]
    [InlineData(0.4, false, 0)]
    [InlineData(0.39, false, 1)]
    [InlineData(0.9144, true, 0)]
    [InlineData(0.9, true, 1)]
    public void A_gap_that_is_as_wide_as_the_way_is_enough(double gap, bool hasWheelchair, int warnings)
    {
        var room = ThreeRows(gap);

        Assert.Equal(warnings, (hasWheelchair ? room.Seat("3-8", Wheelchair) : room).Diagnostics().Count);
    }

    [Fact]
    public void The_room_sets_the_width_of_each_way()
    {
        Assert.Empty(ThreeRows(gap: 0.3).Aisle(0.3).Diagnostics());
        Assert.Empty(ThreeRows(gap: 0).Aisle(0).Diagnostics());
        Assert.Empty(ThreeRows(gap: 0.7).Seat("3-8", Wheelchair).WheelchairAisle(0.7).Diagnostics());
        Assert.Contains("only 0.5 m wide", Assert.Single(ThreeRows(gap: 0.5).Aisle(0.6).Diagnostics()).Message);
    }

    [Fact]
    public void Any_door_will_do_and_a_room_without_one_is_not_checked()
    {
        var room = SeatingChart.Measured(5.2, 7).Desk(new DeskOptions { Y = 2, Seats = 8 });

        Assert.Empty(room.Diagnostics());
        Assert.Single(room.Door(RoomSide.Front).Diagnostics());
        Assert.Empty(room.Door(RoomSide.Back).Diagnostics());
    }

    [Fact]
    public void A_blocked_seat_needs_no_way()
    {
        Assert.Empty(ThreeRows(gap: 0.7).Seat("3-8", Wheelchair with { Blocked = true }).Diagnostics());
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void A_flat_fixture_is_in_nobodys_way(bool isFlat, int warnings)
    {
        var floor = new FixtureOptions
        {
            Y = 2,
            Width = 6,
            Flat = isFlat,
        };
        var room = SeatingChart.Measured(6, 6).Door(RoomSide.Front).Fixture(floor, "Dance floor").Chair("A", 3, 4);

        Assert.Equal(warnings, room.Diagnostics().Count);
    }

    [Fact]
    public void Chairs_block_a_wheelchair_only()
    {
        var room = SeatingChart
            .Measured(8, 7)
            .Door(RoomSide.Front)
            .SeatBlock(
                new SeatBlockOptions
                {
                    Y = 2,
                    Rows = 3,
                    Seats = 8,
                }
            );

        Assert.Empty(room.Seat("A4", Wheelchair).Seat("B1", Wheelchair).Diagnostics());
        room.Seat("B4", Wheelchair)
            .Says(
                "SIT048",
                "no wheelchair can get from a door to the seat 'B4': the best way to it is only 0.45 m wide between "
                    + "the chair 'C5' and the chair 'B5'; leave 0.915 m there, or set the room's WheelchairAisle"
            );
    }

    [Fact]
    public void An_inner_wall_is_named_by_its_ends_and_lengths_are_in_the_rooms_unit()
    {
        SeatingChart
            .Measured(20, 20)
            .Unit(RoomUnit.Feet)
            .Cutout(RoomSide.Back | RoomSide.Right, 10, 10)
            .Door(RoomSide.Front)
            .Desk(
                new DeskOptions
                {
                    X = 4.5,
                    Y = 14,
                    Width = 9,
                },
                "Ada"
            )
            .Says(
                "SIT048",
                "nobody can walk from a door to the seat '1-1': the best way to it is only 1 ft wide between the desk of 'Ada' "
                    + "and the wall from X = 10, Y = 20 to X = 10, Y = 10; leave 1.312 ft there, or set the room's Aisle"
            );
    }

    [Fact]
    public void A_room_in_which_everything_is_near_everything_else_says_that_it_is_not_checked()
    {
        var desks = new DeskOptions
        {
            X = 0.35,
            Y = 2,
            RepeatX = 40,
            StepX = 0.7,
            RepeatY = 40,
            StepY = 1,
        };
        var room = SeatingChart.Measured(28, 44).Door(RoomSide.Front).Desk(desks);

        Assert.Contains(room.Diagnostics(), diagnostic => diagnostic.Id == "SIT048");
        var warning = Assert.Single(room.Aisle(20).Diagnostics(), diagnostic => diagnostic.Id == "SIT048");
        Assert.StartsWith("too many items are within Aisle of each other to check", warning.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(room.Aisle(0).Diagnostics(), diagnostic => diagnostic.Id == "SIT048");
    }

    /// <summary>They touch the left wall, and leave a gap at the right one.</summary>
    private static ChartBuilder ThreeRows(double gap)
    {
        var rows = new DeskOptions
        {
            X = 2.6,
            Y = 2,
            Seats = 8,
            RepeatY = 3,
            StepY = 1.7,
        };
        return SeatingChart.Measured(5.2 + gap, 7).Door(RoomSide.Front).Desk(rows);
    }
}
