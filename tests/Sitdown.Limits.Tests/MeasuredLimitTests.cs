namespace Sitdown.Limits.Tests;

public class MeasuredLimitTests
{
    private static readonly DeskOptions Desk = new() { X = 1, Y = 1 };
    private static readonly SeatBlockOptions Block = new()
    {
        X = 500,
        Y = 200,
        Rows = 500,
        Seats = 500,
    };

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    [InlineData(double.NegativeInfinity, "-Infinity")]
    [InlineData(1e300, "1E+300")]
    public void Every_number_is_finite_and_bounded(double number, string text)
    {
        (string Key, ChartBuilder Room)[] cases =
        [
            ("RoomWidth", SeatingChart.Measured(number, 5)),
            ("X", Room().Chair("a", number, 1)),
            ("Y", Room().Chair("a", 1, number)),
            ("Angle", Room().Chair("a", 1, 1, number)),
            ("Width", Room().Desk(Desk with { Width = number })),
            ("Depth", Room().Desk(Desk with { Depth = number })),
            ("StepX", Room().Desk(Desk with { RepeatX = 2, StepX = number })),
            (
                "Diameter",
                Room()
                    .RoundTable(
                        new TableOptions
                        {
                            X = 5,
                            Y = 5,
                            Diameter = number,
                        }
                    )
            ),
            ("Radius", Room().SeatBlock(Block with { Radius = number })),
            ("Spacing", Room().SeatBlock(Block with { Spacing = number })),
            ("From", Room().Door(RoomSide.Left, number)),
        ];

        Assert.All(cases, each => Refusal.Expect(each.Room.Build, $"{each.Key} is {text}, but must be a number from"));
    }

    [Fact]
    public void A_huge_repeat_or_block_is_refused_before_any_seat_is_made()
    {
        var repeated = Desk with { RepeatX = 2000, StepX = 1, RepeatY = 2000, StepY = 1, Seats = 100 };

        Refusal.Expect(Room().Desk(repeated).Build, "more than 250000 seats");
        Refusal.Expect(Room().Desk(repeated with { RepeatX = int.MaxValue }).Build, "from 1 to 2000");
        Refusal.Expect(Room().Desk(Desk with { Seats = 101 }).Build, "from 1 to 100");
        Refusal.Expect(Room().SeatBlock(Block with { Rows = 501 }).Build, "more than 250000 seats");
        Refusal.Expect(Room().SeatBlock(Block with { Rows = null, Seats = null, SeatsPerRow = [int.MaxValue] }).Build, "from 1 to 2000");
        Refusal.Expect(Room().SeatBlock(Block with { Prefix = new string('a', 51) }).Build, "the limit is 50");
    }

    [Fact]
    public void A_heap_of_chairs_on_one_spot_is_refused()
    {
        var heap = Enumerable.Range(0, 20_000).Aggregate(Room(), (room, chair) => room.Chair($"C{chair}", 5, 5));
        var copies = Desk with { RepeatX = 200, StepX = 0, RepeatY = 100, StepY = 0 };

        Refusal.Expect(heap.Build, "the chair 'C1' overlaps the chair 'C0' by 0.45 m; move it to X = 5.45", megabytes: 64);
        Refusal.Expect(Room().Desk(copies).Build, "raise its StepX or StepY", megabytes: 64);
    }

    [Fact]
    public void Thousands_of_long_items_side_by_side_at_an_angle_are_refused()
    {
        var plank = new FixtureOptions
        {
            Y = 500,
            Width = 500,
            Depth = 0.01,
            Angle = 45,
        };
        var planks = Enumerable
            .Range(0, 10_000)
            .Aggregate(Room(), (room, index) => room.Fixture(plank with { X = 300 + (0.02 * index) }, "p"));

        Refusal.Expect(planks.Build, "they cannot be checked; divide the room", megabytes: 32);
    }

    [Fact]
    public void The_largest_block_is_built()
    {
        var hall = Room().SeatBlock(Block with { Radius = 200 }).Build();

        Assert.Equal((250_000, 500), (hall.Seats.Count, hall.Rows));
        Assert.Equal("A499", hall.Seats[^1].Neighbors[^1].Label);
    }

    [Fact]
    public void The_most_desks_are_built()
    {
        var hall = Room().Desk(Desk with { RepeatX = 500, StepX = 1.5, RepeatY = 500, StepY = 1.5 }).Build();

        Assert.Equal("499-1", hall.Seats[^2].Label);
    }

    [Fact]
    public void The_most_loose_chairs_are_built()
    {
        var hall = Chairs(250_000).Build();

        Assert.Equal((250_000, 500, 2), (hall.Seats.Count, hall.Rows, hall.Seats[0].Neighbors.Count));
    }

    [Fact]
    public void Ten_times_the_chairs_allocate_about_ten_times_the_memory()
    {
        static double Allocated(int chairs)
        {
            var room = Chairs(chairs);
            var before = GC.GetAllocatedBytesForCurrentThread();
            room.Build();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(10);
        Assert.InRange(Allocated(20_000) / Allocated(2_000), 8, 12);
    }

    private static ChartBuilder Room() => SeatingChart.Measured(1000, 1000);

    private static ChartBuilder Chairs(int count) =>
        Enumerable.Range(0, count).Aggregate(Room(), (room, chair) => room.Chair($"C{chair}", 1 + (chair % 500 * 0.55), 1 + (chair / 500)));
}
