using System.Runtime.ExceptionServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Export;

/// <summary>Lays a job's pages out a few at a time on all cores, and hands them on in order on the calling thread.</summary>
internal sealed class PagePipeline(ChartRenderOptions options) : IDisposable
{
    private const int PagesAheadPerThread = 4;

    private readonly Stack<Typesetter> _idleTypesetters = new();
    private readonly Queue<Slot> _ahead = new();
    private CancellationToken _cancellation;

    public RenderWorkQueue RenderWorkQueue { get; } = new(options.Threads);

    public DiagnosticReporter Diagnostics { get; } = new(options.OnWarning);

    public void Run(RenderJob job, Action<PageFrame> export, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        _cancellation = cancellation;
        using var typesetter = NewTypesetter();
        using var pages = job.Pages(typesetter).GetEnumerator();
        var done = 0;
        var mayHaveMore = ReadAhead(pages, cancellation);
        while (_ahead.TryDequeue(out var slot))
        {
            cancellation.ThrowIfCancellationRequested();
            RenderWorkQueue.Await(slot.WorkItem!);
            cancellation.ThrowIfCancellationRequested();
            Diagnostics.Report(slot.Page!.Diagnostics);
            export(slot.Page);
            done++;
            options.Progress?.Report(done);
            if (mayHaveMore)
            {
                mayHaveMore = ReadAhead(pages, cancellation);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        if (done == 0)
        {
            throw new SeatingChartException(DiagnosticId.BadOutput, "there is no page to render; add a chart or some text to the document");
        }
    }

    public void Dispose()
    {
        RenderWorkQueue.Dispose();
        while (_idleTypesetters.TryPop(out var typesetter))
        {
            typesetter.Dispose();
        }
    }

    /// <summary>Starts the next pages, and tells whether there may be more.</summary>
    private bool ReadAhead(IEnumerator<PendingPage> pages, CancellationToken cancellation)
    {
        try
        {
            while (_ahead.Count < options.Threads * PagesAheadPerThread)
            {
                cancellation.ThrowIfCancellationRequested();
                if (!pages.MoveNext())
                {
                    return false;
                }

                Start(pages.Current);
            }

            return true;
        }
        catch (Exception exception)
        {
            // It is queued like a page, so that the first error in page order is the one thrown, however far ahead we read.
            var failure = ExceptionDispatchInfo.Capture(exception);
            _ahead.Enqueue(new Slot { WorkItem = RenderWorkQueue.Post(failure.Throw) });
            return false;
        }
    }

    private void Start(PendingPage page)
    {
        var slot = new Slot();
        slot.WorkItem = RenderWorkQueue.Post(() => slot.Page = LayOut(page));
        _ahead.Enqueue(slot);
    }

    private PageFrame LayOut(PendingPage page)
    {
        Typesetter? typesetter;
        lock (_idleTypesetters)
        {
            _idleTypesetters.TryPop(out typesetter);
        }

        typesetter ??= NewTypesetter();
        try
        {
            var frame = page(typesetter);
            PictureCropper.Crop(frame);
            return frame;
        }
        finally
        {
            lock (_idleTypesetters)
            {
                _idleTypesetters.Push(typesetter);
            }
        }
    }

    private Typesetter NewTypesetter() => new(options.Fonts ?? FontLibrary.Default) { Cancellation = _cancellation };

    private sealed class Slot
    {
        public RenderWorkQueue.WorkItem? WorkItem { get; set; }

        public PageFrame? Page { get; set; }
    }
}
