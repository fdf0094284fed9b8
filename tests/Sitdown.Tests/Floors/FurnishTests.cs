using Sitdown.Tests.Charts;
using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Floors;

public class FurnishTests
{
    [Fact]
    public void Rows_are_centred_evenly_spaced_and_numbered_from_the_front_left()
    {
        var chart = Filled(RoomPattern.Rows, 24).Build();

        var lefts = chart.Tables.Select(table => table.Seats[0]).ToList();
        Assert.Equal(lefts.OrderBy(seat => seat.Y).ThenBy(seat => seat.X), lefts);
        Assert.All(chart.Seats, seat => Assert.Equal(0, seat.Angle));
        Assert.Equal(4.5, chart.Seats.Average(seat => seat.X), 6);
        Assert.Single(Steps(lefts.Select(seat => seat.X)));
        Assert.Single(Steps(lefts.Select(seat => seat.Y)));
        Assert.InRange(lefts[0].Y, 2.2, 3.2);
    }

    [Fact]
    public void An_unfinished_last_row_is_centred()
    {
        var rows = Filled(RoomPattern.Rows, 22).Build().Seats.GroupBy(seat => seat.Y).OrderBy(row => row.Key).ToList();

        Assert.Equal([8, 8, 6], rows.Select(row => row.Count()));
        Assert.Equal(4.5, rows[2].Average(seat => seat.X), tolerance: 0.03);
    }

    [Theory]
    [InlineData(RoomPattern.Rows, 7, null, "2 2 2 1")]
    [InlineData(RoomPattern.Rows, 7, 3, "3 2 2")]
    [InlineData(RoomPattern.Islands, 13, null, "4 3 3 3")]
    [InlineData(RoomPattern.Banquet, 30, null, "8 8 7 7")]
    [InlineData(RoomPattern.Banquet, 5, null, "5")]
    public void The_last_tables_have_a_seat_less(RoomPattern pattern, int seats, int? perTable, string expected)
    {
        Assert.Equal(expected, string.Join(' ', Filled(pattern, seats, perTable).Build().Tables.Select(table => table.Seats.Count)));
    }

    [Theory]
    [InlineData(RoomUnit.Meters, 1, 28)]
    [InlineData(RoomUnit.Feet, 0.3048, 24)]
    public void Exam_desks_are_single_and_at_least_125_cm_apart(RoomUnit unit, double meters, int seats)
    {
        var room = SeatingChart.Measured(Math.Round(9 / meters), Math.Round(7 / meters)).Unit(unit);
        var chart = room.Furnish(new FurnishOptions { Pattern = RoomPattern.Exam }).Build();

        Assert.Equal(seats, chart.Tables.Count);
        Assert.Equal(seats, chart.Seats.Count);
        var steps = Steps(chart.Seats.Select(seat => seat.X)).Concat(Steps(chart.Seats.Select(seat => seat.Y)));
        Assert.All(steps, step => Assert.InRange(step * meters, 1.25, 1.6));
    }

    [Theory]
    [InlineData(18)]
    [InlineData(23)]
    [InlineData(32)]
    public void A_horseshoe_is_symmetrical_and_everyone_looks_inwards(int seats)
    {
        var chart = Filled(RoomPattern.Horseshoe, seats).Build();

        var byAngle = chart.Seats.ToLookup(seat => seat.Angle);
        Assert.Equal([-90, 0, 90], byAngle.Select(side => side.Key).Order());
        Assert.All(byAngle[-90], seat => Assert.InRange(seat.X, 0, 4));
        Assert.All(byAngle[90], seat => Assert.InRange(seat.X, 5, 9));
        Assert.Equal(byAngle[-90].Count(), byAngle[90].Count());
        Assert.Equal(4.5, chart.Seats.Average(seat => seat.X), tolerance: 0.03);
        Assert.True(byAngle[0].Max(seat => seat.Y) > byAngle[90].Max(seat => seat.Y));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void Nobody_at_an_island_has_their_back_to_the_front(int perTable)
    {
        Assert.All(Filled(RoomPattern.Islands, 22, perTable).Build().Seats, seat => Assert.InRange(seat.Angle, -90, 90));
    }

    [Fact]
    public void A_dance_floor_stays_free_but_a_carpet_does_not()
    {
        ChartBuilder Hall(double size) =>
            SeatingChart
                .Measured(16, 16)
                .Fixture(
                    new FixtureOptions
                    {
                        X = 8,
                        Y = 8,
                        Width = size,
                        Depth = size,
                        Flat = true,
                    },
                    "Floor"
                )
                .Furnish(new FurnishOptions { Pattern = RoomPattern.Banquet });

        static bool IsInMiddle(ChartSeat seat) => Math.Abs(seat.X - 8) < 3 && Math.Abs(seat.Y - 8) < 3;

        Assert.DoesNotContain(Hall(6).Build().Seats, IsInMiddle);
        Assert.Contains(Hall(15).Build().Seats, IsInMiddle);
    }

    [Fact]
    public void A_way_stays_free_to_a_desk_for_a_wheelchair()
    {
        var room = Room()
            .Door(RoomSide.Right, from: 0.3)
            .Desk(
                new DeskOptions
                {
                    X = 0.8,
                    Y = 5.3,
                    Tags = ["wheelchair"],
                }
            )
            .Furnish(new FurnishOptions { Pattern = RoomPattern.Rows });

        Assert.Empty(room.Diagnostics());
        Assert.InRange(room.Build().Seats.Count, 23, 33);
    }

    [Fact]
    public void The_error_says_how_many_seats_fit()
    {
        Filled(RoomPattern.Exam, 30)
            .Says("SIT049", "only 28 of the 30 seats fit, with room to walk; set Seats = 28, choose another pattern, or free more floor");
    }

    [Fact]
    public void The_error_says_if_floor_is_cut_off()
    {
        Filled(RoomPattern.Rows, 2)
            .Door(RoomSide.Front)
            .Fixture(
                new FixtureOptions
                {
                    Y = 1.2,
                    Width = 9,
                    Depth = 0.2,
                },
                "Rail"
            )
            .Says(
                "SIT049",
                "no table of this pattern fits on the free floor, with room to walk; choose another pattern, or free more floor "
                    + "(other items cut off some of the floor from the doors)"
            );
    }

    [Fact]
    public void A_door_outside_its_wall_is_reported_as_that()
    {
        Assert.Equal("SIT001", Assert.Single(Filled(RoomPattern.Rows, 2).Door(RoomSide.Front, from: 20).Diagnostics()).Id);
    }

    [Fact]
    public void An_exam_takes_no_larger_desks()
    {
        Filled(RoomPattern.Exam, 10, perTable: 2).Says("SIT010", "the pattern Exam has single desks; remove PerTable, or use Rows");
    }

    [Theory]
    [InlineData(null)]
    [InlineData(10_001)]
    public void The_largest_room_is_refused_unless_few_enough_seats_are_asked_for(int? seats)
    {
        static ChartBuilder Field(int? seats) =>
            SeatingChart.Measured(1000, 1000).Furnish(new FurnishOptions { Pattern = RoomPattern.Exam, Seats = seats });

        Assert.Equal(30, Field(30).Build().Seats.Count);
        Field(seats)
            .Says("SIT028", "Furnish sets out at most 10,000 seats; give it fewer Seats, or repeat a table with RepeatX and RepeatY");
    }

    private static ChartBuilder Filled(RoomPattern pattern, int seats, int? perTable = null) =>
        Room()
            .Furnish(
                new FurnishOptions
                {
                    Pattern = pattern,
                    Seats = seats,
                    PerTable = perTable,
                }
            );

    /// <summary>The different distances from one value to the next.</summary>
    private static List<double> Steps(IEnumerable<double> values)
    {
        var ordered = values.Distinct().Order().ToList();
        return [.. ordered.Zip(ordered.Skip(1), (first, next) => Math.Round(next - first, 4)).Distinct()];
    }
}
