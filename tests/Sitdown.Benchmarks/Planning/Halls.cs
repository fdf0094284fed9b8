using System.Diagnostics;

namespace Sitdown.Benchmarks.Planning;

/// <summary>Rooms, rosters and a stopwatch for the planner's benchmarks.</summary>
internal static class Halls
{
    public static SeatingChart Grid(int columns, int rows) => Repeated(new string('o', columns), rows);

    public static SeatingChart Repeated(string row, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(row, rows))).Build();

    public static Roster People(int count, int papers) =>
        Roster.From(
            Enumerable.Range(0, count).Select(index => new RosterEntry($"p{index}", $"Person {index}").With("Paper", $"{index % papers}"))
        );

    /// <summary>A result, the processor time it took, which other programs disturb less, and the time by the clock.</summary>
    public static (T Result, double Seconds, double ByClock) Timed<T>(Func<T> work)
    {
        var (start, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var result = work();
        return (result, (Environment.CpuUsage.TotalTime - start).TotalSeconds, clock.Elapsed.TotalSeconds);
    }
}
