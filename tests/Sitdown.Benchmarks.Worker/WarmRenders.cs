using System.Diagnostics;

namespace Sitdown.Benchmarks.Worker;

/// <summary>Renders one page after another to bytes, as a web server does, each with new names.</summary>
internal static class WarmRenders
{
    /// <summary>Prints the median milliseconds and the mean bytes allocated for a render, in the last third of the time.</summary>
    public static void Report(TimeSpan duration)
    {
        var room = Workload.Room();
        var page = 0;
        RenderFor(duration * 2 / 3);
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var times = RenderFor(duration / 3);
        allocated = GC.GetTotalAllocatedBytes(precise: true) - allocated;
        times.Sort();
        Console.WriteLine(FormattableString.Invariant($"{times[times.Count / 2]} {allocated / times.Count}"));

        List<double> RenderFor(TimeSpan time)
        {
            var milliseconds = new List<double>();
            for (var clock = Stopwatch.StartNew(); clock.Elapsed < time; )
            {
                var start = Stopwatch.GetTimestamp();
                Workload.Page(room, page++, Names.European).Render();
                milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }

            return milliseconds;
        }
    }
}
