using Sitdown.Geometry;

namespace Sitdown.Frames;

/// <summary>What a group is to someone who cannot see it.</summary>
internal enum GroupRole
{
    /// <summary>Its items are read like any others.</summary>
    Content,

    /// <summary>A picture. Its alternative text, if it has one, is read in place of its items.</summary>
    Figure,

    /// <summary>It repeats or adorns other content, and is not read.</summary>
    Decoration,

    /// <summary>A page's header or footer.</summary>
    PageMargin,

    /// <summary>Things that belong together, such as one chart or one card. Its seats are read as one list, after its other text.</summary>
    Section,

    /// <summary>Its text heads what follows. A text that one of its page's bookmarks repeats is a heading without this.</summary>
    Heading,

    /// <summary>A row of a table, which holds a cell for each column. Rows that follow each other make a table.</summary>
    Row,

    /// <summary>A row whose cells head their columns. It starts a new table.</summary>
    HeaderRow,

    Cell,
}

/// <summary>Items that are drawn under a transform, which maps their coordinates to those around the group.</summary>
internal sealed record GroupItem(Transform Transform, IReadOnlyList<FrameItem> Items) : ParentItem(Items)
{
    public GroupRole Role { get; init; }

    /// <summary>What a figure shows, in words, or the title of a section's chart. Other roles ignore it.</summary>
    public string? AlternativeText { get; init; }

    /// <summary>What a row, a card or a loose text takes of the page, so that a search can mark it.</summary>
    public Box? Bounds { get; init; }

    /// <summary>Whom a row, a card or a slip is about.</summary>
    public ChartMention? Mention { get; init; }

    /// <summary>Whether the same items are drawn in many places, so that a file does well to hold them once.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>The text that is read in place of the items, or null if there is none.</summary>
    public string? Description => Role == GroupRole.Figure && !string.IsNullOrWhiteSpace(AlternativeText) ? AlternativeText : null;

    /// <summary>Whether a screen reader gets the text and the seats inside the group.</summary>
    public bool ExposesItems => Role != GroupRole.Decoration && Description is null;

    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}

internal static class GroupItemExtensions
{
    /// <summary>Adds a group that moves nothing, and returns the list for its items.</summary>
    public static List<FrameItem> OpenGroup(this List<FrameItem> items, GroupRole role, string? alternativeText = null)
    {
        var inner = new List<FrameItem>();
        items.Add(new GroupItem(Transform.Identity, inner) { Role = role, AlternativeText = alternativeText });
        return inner;
    }
}
