using System.Runtime.CompilerServices;

namespace Sitdown;

internal static class Hot
{
    /// <summary>
    /// Marks the few methods that run for every glyph or seat. The JIT then optimises them at once: a batch of a thousand pages is over
    /// before tiered compilation would get to them.
    /// </summary>
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;
}
