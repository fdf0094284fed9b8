using Sitdown.Frames;

namespace Sitdown.Export;

internal static class FrameWalk
{
    /// <summary>The items and all that they hold, in the order in which they are painted. No group's transform is applied.</summary>
    public static List<FrameItem> Flattened(this IReadOnlyList<FrameItem> items) => AddTo([], items);

    private static List<FrameItem> AddTo(List<FrameItem> found, IReadOnlyList<FrameItem> items)
    {
        for (var i = 0; i < items.Count; i++)
        {
            found.Add(items[i]);
            if (items[i] is ParentItem parent)
            {
                AddTo(found, parent.Items);
            }
        }

        return found;
    }
}
