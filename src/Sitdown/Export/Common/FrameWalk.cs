using Sitdown.Frames;

namespace Sitdown.Export;

internal static class FrameWalk
{
    /// <summary>The items and all that they hold, in the order in which they are painted. No group's transform is applied.</summary>
    public static IEnumerable<FrameItem> Flattened(this IReadOnlyList<FrameItem> items) =>
        items.SelectMany(item => item is ParentItem parent ? parent.Items.Flattened().Prepend(item) : [item]);
}
