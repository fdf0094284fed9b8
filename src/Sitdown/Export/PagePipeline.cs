using System.Collections.Concurrent;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Export;

/// <summary>Lays a job's pages out a few at a time on all cores, and hands them on in order on the calling thread.</summary>
internal sealed class PagePipeline(ChartRenderOptions options) : IDisposable
{
    private const int PagesAheadPerThread = 4;

    private readonly ConcurrentStack<Typesetter> _idleTypesetters = new();
    private readonly Queue<Task<PageFrame>> _ahead = new();

    public RenderWorkQueue WorkQueue { get; } = new(options.Threads);

    private FontLibrary Fonts => options.Fonts ?? FontLibrary.Default;

    public void Run(RenderJob job, Action<PageFrame> export, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var typesetter = new Typesetter(Fonts)
        {
            Cancellation = cancellation,
            AllHold = tests => tests.ConvertAll(test => Post(test, cancellation)).TrueForAll(WorkQueue.Await),
        };
        using var pages = job.Pages(typesetter).GetEnumerator();
        var diagnostics = new DiagnosticReporter(options.OnWarning);
        var done = 0;
        var mayHaveMore = ReadAhead(pages, cancellation);
        while (_ahead.TryDequeue(out var next))
        {
            var page = WorkQueue.Await(next);
            cancellation.ThrowIfCancellationRequested();
            diagnostics.Report(page.Diagnostics);
            export(page);
            done++;
            options.Progress?.Report(done);
            cancellation.ThrowIfCancellationRequested();
            mayHaveMore = mayHaveMore && ReadAhead(pages, cancellation);
        }

        if (done == 0)
        {
            throw OutputError.Create($"there is no page to render; add a chart or some text to the document");
        }
    }

    public void Dispose()
    {
        WorkQueue.Dispose();
        while (_idleTypesetters.TryPop(out var typesetter))
        {
            typesetter.Dispose();
        }
    }

    /// <summary>Starts the next pages, and tells whether there may be more.</summary>
    private bool ReadAhead(IEnumerator<PendingPage> pages, CancellationToken cancellation)
    {
        var most = options.Threads * PagesAheadPerThread;
        try
        {
            while (_ahead.Count < most && pages.MoveNext())
            {
                cancellation.ThrowIfCancellationRequested();
                var page = pages.Current;
                _ahead.Enqueue(Post(own => PictureCropper.Crop(page(own)), cancellation));
            }

            return _ahead.Count == most;
        }
        catch (Exception exception)
        {
            // It is queued like a page, so that the first error in page order is the one thrown, however far ahead we read.
            var failure = Task.FromException<PageFrame>(exception);
            _ = failure.Exception;
            _ahead.Enqueue(failure);
            return false;
        }
    }

    private Task<T> Post<T>(Func<Typesetter, T> work, CancellationToken cancellation) =>
        WorkQueue.Post(() =>
        {
            var typesetter = _idleTypesetters.TryPop(out var idle) ? idle : new Typesetter(Fonts) { Cancellation = cancellation };
            try
            {
                return work(typesetter);
            }
            finally
            {
                _idleTypesetters.Push(typesetter);
            }
        });
}
