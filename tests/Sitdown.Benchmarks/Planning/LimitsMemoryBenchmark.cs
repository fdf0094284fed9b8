using System.Diagnostics;
using Sitdown.Testing;

namespace Sitdown.Benchmarks.Planning;

/// <summary>Finds the smallest cap on the heap under which each input at a limit still works.</summary>
internal sealed class LimitsMemoryBenchmark : IBenchmark
{
    private const string Child = "--child";

    private static readonly int[] CapsInMegabytes = [32, 64, 128, 256, 512, 1024, 2048, 4096];

    public string Name => "limits-memory";

    public string Summary => "the heap that an input at each limit needs; give part of a case's name to run only that";

    public int Run(string[] arguments)
    {
        if (arguments is [Child, var name, var inputPath])
        {
            return RunCase(LimitCase.All.Single(limit => limit.Name == name), inputPath);
        }

        var filter = arguments.FirstOrDefault("");
        using var folder = new ScratchFolder();
        foreach (var limit in LimitCase.All.Where(limit => limit.Name.Contains(filter, StringComparison.Ordinal)))
        {
            var path = folder.PathOf("input");
            File.WriteAllBytes(path, limit.MakeInput());
            Console.WriteLine($"{limit.Name}: {SmallestCap(limit, path)}");
        }

        return 0;
    }

    /// <summary>Prints the peak working set in megabytes, or nothing if the heap is too small.</summary>
    private static int RunCase(LimitCase limit, string inputPath)
    {
        try
        {
            limit.Use(inputPath);
        }
        catch (Exception exception) when (exception.GetBaseException() is OutOfMemoryException)
        {
            return 0;
        }

        using var self = Process.GetCurrentProcess();
        Console.Write(self.PeakWorkingSet64 >> 20);
        return 0;
    }

    private string SmallestCap(LimitCase limit, string inputPath)
    {
        var result = $"more than {CapsInMegabytes[^1]} MB of heap";
        var low = 0;
        var high = CapsInMegabytes.Length - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var peak = RunChild(limit, inputPath, CapsInMegabytes[middle]);
            if (peak == "")
            {
                low = middle + 1;
            }
            else
            {
                result = $"{CapsInMegabytes[middle]} MB of heap, {peak} MB for the whole process";
                high = middle - 1;
            }
        }

        return result;
    }

    private string RunChild(LimitCase limit, string inputPath, long megabytes)
    {
        var cap = new Dictionary<string, string?> { ["DOTNET_GCHeapHardLimit"] = $"0x{megabytes << 20:X}" };
        var dotnet = new Tool("dotnet") { Environment = cap };
        var (exitCode, output, errors) = dotnet.TryRun(typeof(LimitCase).Assembly.Location, Name, Child, limit.Name, inputPath);

        // The runtime aborts if it cannot even make the exception.
        if (exitCode != 0 && !errors.Contains("Out of memory", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException($"'{limit.Name}' failed:\n{errors}");
        }

        return output;
    }
}
