using System.Runtime.InteropServices;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>This process's memory after a full collection, in megabytes.</summary>
/// <param name="Managed">The live objects.</param>
/// <param name="Malloc">What native code has allocated and not freed. Only the GNU C library tells.</param>
/// <param name="Native">All that is resident outside the managed heap, with mapped fonts and the gaps that the allocator keeps.</param>
internal sealed record MemoryReading(double Managed, double? Malloc, double Native)
{
    public static MemoryReading Take()
    {
        // Native objects hang on chains of finalizers: a face, then the view of its tables.
        for (var link = 0; link < 3; link++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var native = Environment.WorkingSet - GC.GetGCMemoryInfo().TotalCommittedBytes;
        return new MemoryReading(GC.GetTotalMemory(forceFullCollection: false) / 1e6, MallocBytes() / 1e6, native / 1e6);
    }

    public override string ToString() => $"{Managed:0.0} | {Malloc:0.0} | {Native:0.0}";

    private static double? MallocBytes()
    {
        try
        {
            var heap = mallinfo2();
            return heap.Mapped + heap.InUse;
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc.so.6")]
    private static extern HeapFigures mallinfo2();

    private readonly record struct HeapFigures(
        nuint Arena,
        nuint FreeChunks,
        nuint FastChunks,
        nuint Mappings,
        nuint Mapped,
        nuint Unused,
        nuint FastFree,
        nuint InUse,
        nuint Free,
        nuint Releasable
    );
}
