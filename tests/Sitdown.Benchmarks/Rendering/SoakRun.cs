using System.Diagnostics;
using System.Globalization;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>Renders for a long time on eight threads, reads every result back, and watches the memory.</summary>
internal sealed class SoakRun : IBenchmark
{
    private const int Threads = 8;
    private const int Stages = 10;

    // Caches, the JIT and the allocators settle in the first stages.
    private const int SettlingStages = 3;

    public string Name => "soak";

    public string Summary => "100,000 renders (or the number given) on 8 threads: each is valid, and memory stays flat";

    public int Run(string[] arguments)
    {
        var perStage = (arguments is [var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 100_000) / Stages;
        var renders = new SoakRenders();
        var readings = new List<MemoryReading>();
        var clock = Stopwatch.StartNew();
        Console.WriteLine("| renders | seconds | managed MB | malloc MB | native resident MB |\n|--:|--:|--:|--:|--:|");
        for (var stage = 0; stage < Stages; stage++)
        {
            RunStage(renders, stage * perStage, perStage);
            readings.Add(MemoryReading.Take());
            Console.WriteLine($"| {(stage + 1) * perStage:N0} | {clock.Elapsed.TotalSeconds:0} | {readings[^1]} |");
        }

        var isFlat = IsFlat(readings, reading => reading.Managed) && IsFlat(readings, reading => reading.Malloc ?? reading.Native);
        Console.WriteLine($"\nEvery result was valid, and memory {(isFlat ? "stayed flat" : "GREW")}.");
        return isFlat ? 0 : 1;
    }

    private static void RunStage(SoakRenders renders, int first, int count) =>
        Task.WaitAll(
            Enumerable
                .Range(0, Threads)
                .Select(thread =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            for (var number = first + thread; number < first + count; number += Threads)
                            {
                                renders.RenderAndCheck(number);
                            }
                        },
                        TaskCreationOptions.LongRunning
                    )
                )
        );

    private static bool IsFlat(List<MemoryReading> readings, Func<MemoryReading, double> megabytes) =>
        readings.TakeLast(SettlingStages).Average(megabytes) <= (readings.Take(SettlingStages).Max(megabytes) * 1.05) + 1;
}
