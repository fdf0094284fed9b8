[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Sitdown.Limits.Tests;

internal static class Refusal
{
    /// <summary>Asserts that the heap is capped, and that the act throws with these words and allocates no more than it may.</summary>
    public static void Expect<TException>(Func<object?> act, string words, int megabytes = 4)
        where TException : Exception
    {
        Assert.InRange(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, 1, 512 << 20);
        var before = GC.GetAllocatedBytesForCurrentThread();

        var exception = Assert.Throws<TException>(act);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (long)megabytes << 20);
        Assert.Contains(words, exception.Message, StringComparison.Ordinal);
    }

    public static void Expect(Func<object?> act, string words, int megabytes = 4) => Expect<SeatingChartException>(act, words, megabytes);
}
