using Sitdown.Frames;

namespace Sitdown.Export;

internal static class FrameWalk
{
    /// <summary>The items and all that they hold, in the order in which they are painted.</summary>
    public static IEnumerable<FrameItem> Flattened(this IEnumerable<FrameItem> items) =>
        items.SelectMany(item =>
            item switch
            {
                ClipItem clip => clip.Items.Flattened().Prepend(item),
                SeatItem seat => seat.Items.Flattened().Prepend(item),
                _ => [item],
            }
        );
}
