using System.Reflection.Metadata;
using Sitdown.Preview.Following;
using Sitdown.Preview.Watching;

[assembly: MetadataUpdateHandler(typeof(HotReload))]

namespace Sitdown.Preview.Following;

/// <summary>
/// Tells of edits to the running code. The runtime reports those only to a static method, so this is one for the process.
/// </summary>
internal static class HotReload
{
    private static readonly Signal Edits = new();

    /// <summary>Ends with the next edit.</summary>
    public static Task Next => Edits.Next;

    /// <summary>The runtime calls this by its name.</summary>
    internal static void UpdateApplication(Type[]? _) => Edits.Raise();
}
