namespace Sitdown.Tests.Charts;

/// <summary>One call for each seat of a large room.</summary>
public class ManyChangesTests
{
    private static readonly BlockStyle Gold = new() { Fill = "gold" };

    [Theory]
    [InlineData("seat")]
    [InlineData("style")]
    [InlineData("table")]
    public void Ten_times_the_seats_allocate_about_ten_times_as_much(string call) =>
        Assert.InRange((double)Allocated(call, 10_000) / Allocated(call, 1_000), 5, 15);

    [Fact]
    public void Every_chart_of_a_chain_keeps_its_own_names()
    {
        var random = new Random(18);
        var room = RoomOf(500);
        List<(SeatingChart Chart, string?[] Names)> versions = [(room, new string?[500])];
        for (var step = 0; step < 300; step++)
        {
            var (chart, names) = versions[Math.Max(0, versions.Count - 1 - random.Next(2))];
            var seat = random.Next(40);
            string?[] changed = [.. names];
            changed[seat] = step % 9 == 0 ? null : $"Person {step}";
            versions.Add((chart.WithSeat(room.Seats[seat].Label, changed[seat] ?? ""), changed));
        }

        Assert.All(versions, version => Assert.Equal(version.Names, version.Chart.Seats.Select(seat => seat.Name)));
    }

    private static SeatingChart RoomOf(int seats) =>
        Enumerable
            .Range(0, seats)
            .Aggregate(SeatingChart.Free(100), (builder, table) => builder.HTable(new TableOptions { Id = $"T{table}" }, ""))
            .Build();

    private static long Allocated(string call, int seats)
    {
        var chart = RoomOf(seats);
        var all = chart.Seats;
        var before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var seat in all)
        {
            chart = call switch
            {
                "seat" => chart.WithSeat(seat.Label, "Ada"),
                "style" => chart.WithSeatStyle(seat.Label, Gold),
                _ => chart.WithTable(seat.Table.Id!, "Ada"),
            };
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
