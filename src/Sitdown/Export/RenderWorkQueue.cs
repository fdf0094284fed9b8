using System.Runtime.ExceptionServices;

namespace Sitdown.Export;

/// <summary>
/// Shares the work of one render between the thread that owns it and the thread pool. The owner works while it waits, and
/// helpers never wait, so a render also ends on a server whose pool is fully taken.
/// </summary>
internal sealed class RenderWorkQueue(int threads) : IThreadPoolWorkItem, IDisposable
{
    private readonly Queue<WorkItem> _waiting = new();
    private int _helpers;
    private int _unfinished;

    /// <summary>Queues work. Unless it is <paramref name="eager"/>, a lone chore waits for the owner, who is quicker than a thread that has to wake.</summary>
    public WorkItem Post(Action work, bool eager = false)
    {
        var chore = new WorkItem(work);
        lock (_waiting)
        {
            _waiting.Enqueue(chore);
            _unfinished++;
            if ((_waiting.Count == 1 && !eager) || _helpers >= threads - 1)
            {
                return chore;
            }

            _helpers++;
        }

        ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        return chore;
    }

    /// <summary>Returns when the chore is done, or throws what it threw.</summary>
    public void Await(WorkItem chore)
    {
        while (NextUntilDone(chore) is { } next)
        {
            Run(next);
        }

        chore.Failure?.Throw();
    }

    /// <summary>Drops the chores that have not begun, and waits for the others.</summary>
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

    void IThreadPoolWorkItem.Execute()
    {
        while (NextForHelper() is { } next)
        {
            Run(next);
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

    private WorkItem? NextForHelper()
    {
        lock (_waiting)
        {
            if (!_waiting.TryDequeue(out var next))
            {
                _helpers--;
            }

            return next;
        }
    }

    private void Run(WorkItem chore)
    {
        try
        {
            chore.Work!();
        }
        catch (Exception exception)
        {
            chore.Failure = ExceptionDispatchInfo.Capture(exception);
        }

        lock (_waiting)
        {
            chore.Work = null;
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
