using System.Runtime.InteropServices;

namespace Sitdown.Fonts;

/// <summary>Tells a lack of memory from a damaged font, which the system and HarfBuzz report in the same ways.</summary>
internal static unsafe class MemoryShortage
{
    private const int UnixNoMemory = 12;
    private const int WindowsNotEnoughMemory = unchecked((int)0x80070008);
    private const int WindowsOutOfMemory = unchecked((int)0x8007000E);
    private const int WindowsNoSystemResources = unchecked((int)0x800705AA);
    private const int WindowsCommitmentLimit = unchecked((int)0x800705AF);

    // HarfBuzz has freed what it took by the time that we look, so the trial must ask for more than it can have needed.
    private const long LeastTrial = 32 << 20;
    private const int TrialPerInputByte = 16;

    public static bool Caused(IOException exception) =>
        exception.HResult
            is UnixNoMemory
                or WindowsNotEnoughMemory
                or WindowsOutOfMemory
                or WindowsNoSystemResources
                or WindowsCommitmentLimit;

    public static InsufficientMemoryException Error(string task, Exception? cause = null) =>
        new($"There is not enough memory to {task}. Give the process more memory, or render less at a time.", cause);

    /// <summary>After HarfBuzz has failed without saying why, throws if a trial allocation fails too.</summary>
    /// <param name="task">What was being done, as the end of "not enough memory to".</param>
    /// <param name="inputBytes">The size of what HarfBuzz was working on.</param>
    public static void ThrowIfShort(string task, long inputBytes)
    {
        var trial = Math.Min(LeastTrial + (TrialPerInputByte * inputBytes), int.MaxValue);
        try
        {
            NativeMemory.Free(NativeMemory.Alloc((nuint)trial));
        }
        catch (OutOfMemoryException exception)
        {
            throw Error(task, exception);
        }
    }
}
