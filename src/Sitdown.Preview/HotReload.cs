using System.Reflection.Metadata;
using Sitdown.Preview;

[assembly: MetadataUpdateHandler(typeof(HotReload))]

namespace Sitdown.Preview;

/// <summary>Names the state of the program's code. The runtime reports an edit only to a static method, so this is one for the process.</summary>
internal static class HotReload
{
    private static Revision _current = new();

    public static Revision Current => Volatile.Read(ref _current);

    /// <summary>The runtime calls this by its name.</summary>
    internal static void UpdateApplication(Type[]? _) => Interlocked.Exchange(ref _current, new Revision()).End();

    internal sealed class Revision
    {
        private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);

        /// <summary>It differs between processes too, so that a page also follows a restart.</summary>
        public string Id { get; } = Guid.NewGuid().ToString("N");

        public Task Ended => _ended.Task;

        public void End() => _ended.SetResult();
    }
}
