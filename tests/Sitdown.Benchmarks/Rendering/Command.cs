using System.Diagnostics;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>A program with its arguments, which is measured as a whole process.</summary>
internal sealed class Command(string program, params string[] arguments)
{
    public Command With(params string[] more) => new(program, [.. arguments, .. more]);

    /// <summary>The median times of each command. They take turns, after one round that is not counted.</summary>
    public static Timing[] Race(int rounds, params Command[] commands)
    {
        var times = Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(commands, command => command.Time())).Skip(1).ToList();
        return
        [
            .. commands.Select(
                (_, index) =>
                    new Timing(
                        Statistics.Median(times.Select(round => round[index].Wall)),
                        Statistics.Median(times.Select(round => round[index].Processor))
                    )
            ),
        ];
    }

    public string Output()
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        Finish(process, output);
        return output.Trim();
    }

    /// <summary>The median peak resident memory of three runs. They are not timed, because watching them takes a core.</summary>
    public double PeakMegabytes() =>
        Statistics.Median(
            Enumerable
                .Range(0, 3)
                .Select(_ =>
                {
                    using var process = Process.Start(program, arguments);
                    long peak = 0;
                    while (!process.HasExited)
                    {
                        peak = Math.Max(peak, PeakOf(process));
                    }

                    Finish(process);
                    return peak / 1e6;
                })
        );

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private Timing Time()
    {
        var busyBefore = Timing.ProcessorTimeOfChildren();
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(program, arguments);
        Finish(process);
        return new Timing(Stopwatch.GetElapsedTime(start).TotalMilliseconds, Timing.ProcessorTimeOfChildren() - busyBefore);
    }

    private void Finish(Process process, string output = "")
    {
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}\n{output}");
        }
    }
}
