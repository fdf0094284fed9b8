using Sitdown.Frames;

namespace Sitdown.Export;

internal static class FrameWalk
{
    /// <summary>The items and all that they hold, in the order in which they are painted. No group's transform is applied.</summary>
    public static IEnumerable<FrameItem> Flattened(this IReadOnlyList<FrameItem> items)
    {
        var collector = new Collector();
        collector.VisitAll(items);
        return collector.Items;
    }

    private sealed class Collector : IFrameVisitor
    {
        public List<FrameItem> Items { get; } = [];

        public void Visit(BoxItem box) => Items.Add(box);

        public void Visit(PathItem path) => Items.Add(path);

        public void Visit(GlyphRunItem run) => Items.Add(run);

        public void Visit(ImageItem image) => Items.Add(image);

        public void Visit(ClipItem clip) => AddWithChildren(clip, clip.Items);

        public void Visit(SeatItem seat) => AddWithChildren(seat, seat.Items);

        public void Visit(GroupItem group) => AddWithChildren(group, group.Items);

        private void AddWithChildren(FrameItem parent, IReadOnlyList<FrameItem> children)
        {
            Items.Add(parent);
            this.VisitAll(children);
        }
    }
}
