using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Sitdown.Export;

/// <summary>
/// Shares the work of one render between the thread that owns it and the thread pool. The owner works while it waits, and
/// pool threads never wait, so a render also ends on a server whose pool is fully taken.
/// </summary>
internal sealed class RenderWorkQueue(int threads) : IThreadPoolWorkItem, IDisposable
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(1);

    private readonly Queue<WorkItem> _waiting = new();
    private int _workers;
    private int _unfinished;

    /// <summary>
    /// Queues work. Unless it is <paramref name="eager"/>, a lone item is left to the owner, which is quicker than waking a thread.
    /// </summary>
    public WorkItem Post(Action work, bool eager = false)
    {
        var item = new WorkItem(work);
        lock (_waiting)
        {
            _waiting.Enqueue(item);
            _unfinished++;
            if ((_waiting.Count == 1 && !eager) || _workers >= threads - 1)
            {
                return item;
            }

            _workers++;
        }

        ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        return item;
    }

    /// <summary>Returns when the item is done, or throws what it threw.</summary>
    public void Await(WorkItem item)
    {
        while (NextUntilDone(item) is { } next)
        {
            Run(next);
        }

        item.Failure?.Throw();
    }

    /// <summary>Converts each input on any thread, and returns the results in order.</summary>
    public TResult[] Map<TInput, TResult>(List<TInput> inputs, Func<TInput, TResult> convert)
    {
        var results = new TResult[inputs.Count];
        var items = inputs.Select((input, index) => Post(() => results[index] = convert(input))).ToList();
        items.ForEach(Await);
        return results;
    }

    /// <summary>Drops the items that have not begun, and waits for the others.</summary>
    public void Dispose()
    {
        lock (_waiting)
        {
            _unfinished -= _waiting.Count;
            _waiting.Clear();
            while (_unfinished > 0)
            {
                Monitor.Wait(_waiting);
            }
        }
    }

    // After each turn the worker goes to the back of the pool's queue, so that it holds up no other work for long.
    void IThreadPoolWorkItem.Execute()
    {
        var start = Stopwatch.GetTimestamp();
        while (NextForWorker() is { } next)
        {
            Run(next);
            if (Stopwatch.GetElapsedTime(start) > Turn)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
                return;
            }
        }
    }

    private WorkItem? NextUntilDone(WorkItem awaited)
    {
        lock (_waiting)
        {
            while (awaited.Work is not null)
            {
                if (_waiting.TryDequeue(out var next))
                {
                    return next;
                }

                Monitor.Wait(_waiting);
            }

            return null;
        }
    }

    private WorkItem? NextForWorker()
    {
        lock (_waiting)
        {
            if (!_waiting.TryDequeue(out var next))
            {
                _workers--;
            }

            return next;
        }
    }

    private void Run(WorkItem item)
    {
        try
        {
            item.Work!();
        }
        catch (Exception exception)
        {
            item.Failure = ExceptionDispatchInfo.Capture(exception);
        }

        lock (_waiting)
        {
            item.Work = null;
            _unfinished--;
            Monitor.Pulse(_waiting);
        }
    }

    internal sealed class WorkItem(Action work)
    {
        /// <summary>Null once it is done, which frees what it captured.</summary>
        public Action? Work { get; set; } = work;

        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
