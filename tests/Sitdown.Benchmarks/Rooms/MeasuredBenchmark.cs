using System.Diagnostics;

namespace Sitdown.Benchmarks.Rooms;

/// <summary>Times the check of a curved hall whose chairs are given one by one, at two sizes that take turns.</summary>
internal sealed class MeasuredBenchmark : IBenchmark
{
    private const int Small = 2_000;
    private const int Large = 20_000;
    private const int WarmUpRounds = 20;
    private const int Rounds = 15;

    public string Name => "measured";

    public string Summary => "the check of 2,000 and of 20,000 chairs that are given by their coordinates";

    public int Run(string[] arguments)
    {
        var smallHall = Hall(Small);
        var largeHall = Hall(Large);
        var rounds = new List<(Reading Small, Reading Large)>();
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            rounds.Add((Check(smallHall), Check(largeHall)));
        }

        var small = Median(rounds.Skip(WarmUpRounds).Select(round => round.Small));
        var large = Median(rounds.Skip(WarmUpRounds).Select(round => round.Large));
        Console.WriteLine($"{Small:N0} chairs: {small}");
        Console.WriteLine($"{Large:N0} chairs: {large}");
        Console.WriteLine(
            $"{large.Milliseconds / small.Milliseconds:0.0} times as long, "
                + $"{large.ProcessorMilliseconds / small.ProcessorMilliseconds:0.0} times the processor time, "
                + $"{large.Megabytes / small.Megabytes:0.0} times the memory; medians of {Rounds} runs"
        );
        return 0;
    }

    private static Reading Median(IEnumerable<Reading> readings) => readings.OrderBy(reading => reading.Milliseconds).ElementAt(Rounds / 2);

    private static Reading Check(ChartBuilder hall)
    {
        // Otherwise a run pays for the garbage of the one before.
        GC.Collect();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var busyBefore = Environment.CpuUsage.TotalTime;
        var start = Stopwatch.GetTimestamp();
        hall.Build();
        var elapsed = Stopwatch.GetElapsedTime(start);
        var busy = Environment.CpuUsage.TotalTime - busyBefore;
        return new Reading(
            elapsed.TotalMilliseconds,
            busy.TotalMilliseconds,
            (GC.GetAllocatedBytesForCurrentThread() - before) / 1048576.0
        );
    }

    /// <summary>Arcs of 120 degrees round one centre, in a shuffled order, as a database may give them.</summary>
    private static ChartBuilder Hall(int chairs)
    {
        var poses = Enumerable.Range(0, chairs).SelectMany(Row).Take(chairs).ToArray();
        new Random(1).Shuffle(poses);
        var hall = SeatingChart.Measured(240, 120);
        for (var index = 0; index < poses.Length; index++)
        {
            hall.Chair($"C{index}", poses[index].X, poses[index].Y, poses[index].Angle);
        }

        return hall;
    }

    private static IEnumerable<(double X, double Y, double Angle)> Row(int row)
    {
        var radius = 10 + (0.9 * row);
        for (var radians = -Math.PI / 3; radians < Math.PI / 3; radians += 0.55 / radius)
        {
            yield return (120 + (radius * Math.Sin(radians)), 1 + (radius * Math.Cos(radians)), double.RadiansToDegrees(radians));
        }
    }

    private readonly record struct Reading(double Milliseconds, double ProcessorMilliseconds, double Megabytes)
    {
        public override string ToString() =>
            $"{Milliseconds:0.0} ms, {ProcessorMilliseconds:0.0} ms of processor time, {Megabytes:0.0} MB allocated";
    }
}
