using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Export.Pdf;

/// <summary>
/// A process's first PDF is mostly the JIT's work. While that PDF is laid out, another core renders one that is thrown away,
/// so that the code for the later steps is compiled by the time it is needed.
/// </summary>
internal static class PdfJitWarmup
{
    private static int _started;

    public static void StartOnce(RenderWorkQueue workQueue, int threads)
    {
        // A render waits for its warm-up, whose save would wait for ever for a lock that the caller holds.
        var canWarmUp = RuntimeFeature.IsDynamicCodeCompiled && threads > 1 && !PdfSaver.IsLockedByThisThread;
        if (canWarmUp && Interlocked.Exchange(ref _started, 1) == 0)
        {
            workQueue.Post(RenderThrowawayPage, eager: true);
        }
    }

    private static byte[]? RenderThrowawayPage()
    {
        var page = new PageFrame(100, 100)
        {
            Bookmarks = { new Bookmark("A", 0) },
            Items = { new BoxItem(new Box(0, 0, 9, 9), default, new Pen(2, Rgba.Black)) },
        };
        using var typesetter = new Typesetter(FontLibrary.Bundled);
        typesetter.Shape("AV", TextFormat.Default).Layout().Draw(page.Items, 0, 0, 100);
        using var workQueue = new RenderWorkQueue(threads: 1);
        var exporter = new PdfExporter(new RenderJob(_ => []), ChartRenderOptions.Default, workQueue);
        exporter.Add(page);
        return exporter.Finish().Array;
    }
}
