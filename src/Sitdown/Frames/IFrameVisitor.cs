using System.Runtime.CompilerServices;

namespace Sitdown.Frames;

/// <summary>Whatever reads a display list implements this, so a new kind of item does not compile until each of them handles it.</summary>
internal interface IFrameVisitor
{
    void Visit(BoxItem box);

    void Visit(PathItem path);

    void Visit(GlyphRunItem run);

    void Visit(ImageItem image);

    void Visit(ClipItem clip);

    void Visit(SeatItem seat);

    void Visit(GroupItem group);
}

internal static class FrameVisitorExtensions
{
    /// <summary>Visits the items in the order in which they are painted.</summary>
    [MethodImpl(Hot.Path)]
    public static void VisitAll(this IFrameVisitor visitor, IReadOnlyList<FrameItem> items)
    {
        for (var i = 0; i < items.Count; i++)
        {
            items[i].Accept(visitor);
        }
    }
}
