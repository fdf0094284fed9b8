using System.Diagnostics;

namespace Sitdown.Export;

/// <summary>
/// Shares the work of one render between the thread that owns it and the thread pool. The owner works while it waits, and
/// pool threads never wait, so a render also ends on a server whose pool is fully taken.
/// </summary>
internal sealed class RenderWorkQueue(int threads) : IThreadPoolWorkItem, IDisposable
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(1);

    private readonly Queue<Task> _waiting = new();
    private int _workers;
    private int _running;

    /// <summary>
    /// Queues work. Unless it is <paramref name="eager"/>, a lone item is left to the owner, which is quicker than waking a thread.
    /// </summary>
    public Task<T> Post<T>(Func<T> work, bool eager = false)
    {
        var task = new Task<T>(work);
        lock (_waiting)
        {
            _waiting.Enqueue(task);
            if ((eager || _waiting.Count > 1) && _workers < threads - 1)
            {
                Interlocked.Increment(ref _workers);
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            }
        }

        return task;
    }

    /// <summary>Gives the result of some work, or throws what it threw.</summary>
    public T Await<T>(Task<T> task)
    {
        while (!task.IsCompleted && RunNext()) { }

        return task.GetAwaiter().GetResult();
    }

    /// <summary>Converts each input on any thread, and returns the results in order.</summary>
    public List<TResult> Map<TInput, TResult>(IEnumerable<TInput> inputs, Func<TInput, TResult> convert) =>
        inputs.Select(input => Post(() => convert(input))).ToList().ConvertAll(Await);

    /// <summary>Drops the work that has not begun, and waits for the rest.</summary>
    public void Dispose()
    {
        lock (_waiting)
        {
            _waiting.Clear();
            while (_running > 0)
            {
                Monitor.Wait(_waiting);
            }
        }
    }

    // After each turn the worker goes to the back of the pool's queue, so that it holds up no other work for long.
    void IThreadPoolWorkItem.Execute()
    {
        var start = Stopwatch.GetTimestamp();
        while (RunNext())
        {
            if (Stopwatch.GetElapsedTime(start) > Turn)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
                return;
            }
        }

        Interlocked.Decrement(ref _workers);
    }

    private bool RunNext()
    {
        Task? next;
        lock (_waiting)
        {
            if (!_waiting.TryDequeue(out next))
            {
                return false;
            }

            _running++;
        }

        next.RunSynchronously(TaskScheduler.Default);

        // Only the first failure of a render is thrown, and the host must not hear of the others as unobserved.
        _ = next.Exception;
        lock (_waiting)
        {
            _running--;
            Monitor.Pulse(_waiting);
        }

        return true;
    }
}
