using System.Runtime.InteropServices;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>What a process took, in milliseconds.</summary>
/// <param name="Wall">From its start to its end.</param>
/// <param name="Processor">On all cores together, in the program and in the kernel.</param>
internal readonly record struct Timing(double Wall, double Processor)
{
    private const int Children = -1;

    /// <summary>Of all child processes that have ended. .NET cannot tell that on Linux, and this call is only right there.</summary>
    public static double ProcessorTimeOfChildren()
    {
        var usage = new long[18];
        var isKnown = OperatingSystem.IsLinux() && getrusage(Children, usage) == 0;
        return isKnown ? ((usage[0] + usage[2]) * 1e3) + ((usage[1] + usage[3]) / 1e3) : double.NaN;
    }

    [DllImport("libc")]
    private static extern int getrusage(int who, [Out] long[] usage);
}
