using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Frames;

/// <summary>An entry of a display list. Later items paint over earlier ones, and coordinates outside a group are the page's.</summary>
internal abstract record FrameItem
{
    /// <summary>Whether it is a picture, or holds one.</summary>
    public virtual bool HasPicture => false;

    public abstract void Accept(IFrameVisitor visitor);
}

/// <summary>An item that holds others.</summary>
internal abstract record ParentItem(IReadOnlyList<FrameItem> Items) : FrameItem
{
    public override bool HasPicture
    {
        [MethodImpl(Hot.Path)]
        get
        {
            for (var i = Items.Count - 1; i >= 0; i--)
            {
                if (Items[i].HasPicture)
                {
                    return true;
                }
            }

            return false;
        }
    }
}

/// <summary>A rectangle, filled and then stroked.</summary>
internal sealed record BoxItem(Box Box, Rgba Fill, Pen? Pen) : FrameItem
{
    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}

/// <summary>A path, filled by the non-zero rule and then stroked.</summary>
internal sealed record PathItem(PathStep[] Steps, Rgba Fill, Pen? Pen) : FrameItem
{
    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}

/// <summary>Items that show only inside a path.</summary>
internal sealed record ClipItem(PathStep[] Steps, IReadOnlyList<FrameItem> Items) : ParentItem(Items)
{
    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}

/// <summary>What is drawn for one seat, with the facts that SVG and HTML tell about it.</summary>
/// <param name="Label">The seat's label, drawn or not.</param>
/// <param name="Name">Who sits there, or null.</param>
/// <param name="IsBlocked">Whether the seat is crossed out.</param>
/// <param name="Box">The seat's share of its table.</param>
/// <param name="Items">The seat's paint, name and label.</param>
internal sealed record SeatItem(string Label, string? Name, bool IsBlocked, Box Box, IReadOnlyList<FrameItem> Items) : ParentItem(Items)
{
    /// <summary>The font size of the name as it is drawn, or 0 if there is none. The layout sets it once all names are fitted.</summary>
    public double NameSize { get; set; }

    /// <summary>The title of its table, or null.</summary>
    public string? TableTitle { get; init; }

    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}
