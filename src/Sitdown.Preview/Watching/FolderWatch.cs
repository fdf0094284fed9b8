using System.Diagnostics;

namespace Sitdown.Preview.Watching;

/// <summary>Says when it is time to scan a folder again.</summary>
internal static class FolderWatch
{
    // Network drives, containers and the targets of links send no events.
    private static readonly TimeSpan ShortestRest = TimeSpan.FromSeconds(1);

    // An editor saves in several steps.
    private static readonly TimeSpan TimeToSave = TimeSpan.FromMilliseconds(15);

    private const int RestPerScan = 20;

    /// <summary>Calls <paramref name="scan"/> after each event in the folder and at intervals, until it is cancelled.</summary>
    public static async Task RunAsync(string folder, Action scan, CancellationToken cancellation)
    {
        var events = new Signal();
        using var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
        watcher.Changed += OnEvent;
        watcher.Created += OnEvent;
        watcher.Deleted += OnEvent;
        watcher.Renamed += OnEvent;
        await Task.Run(() => Start(watcher), CancellationToken.None).ConfigureAwait(false);
        while (!cancellation.IsCancellationRequested)
        {
            var next = events.Next;
            var start = Stopwatch.GetTimestamp();
            scan();
            var rest = ShortestRest + (RestPerScan * Stopwatch.GetElapsedTime(start));
            await next.WaitAsync(rest, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Task.Delay(TimeToSave, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        void OnEvent(object sender, FileSystemEventArgs change)
        {
            var names = (change.Name ?? "").Split(Path.DirectorySeparatorChar);
            if (!Array.Exists(names, name => FolderScan.IsSkipped(name)))
            {
                events.Raise();
            }
        }
    }

    private static void Start(FileSystemWatcher watcher)
    {
        try
        {
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system has no watcher to spare, which leaves the intervals.
        }
    }
}
