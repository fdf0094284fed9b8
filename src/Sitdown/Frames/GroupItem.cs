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
}

/// <summary>Items that are drawn under a transform, which maps their coordinates to those around the group.</summary>
internal sealed record GroupItem(Transform Transform, IReadOnlyList<FrameItem> Items) : FrameItem
{
    public GroupRole Role { get; init; }

    /// <summary>What a figure shows, in words. Other roles ignore it.</summary>
    public string? AlternativeText { get; init; }

    /// <summary>The text that is read in place of the items, or null if there is none.</summary>
    public string? Description => Role == GroupRole.Figure && !string.IsNullOrWhiteSpace(AlternativeText) ? AlternativeText : null;

    /// <summary>Whether a screen reader gets the text and the seats inside the group.</summary>
    public bool ExposesItems => Role != GroupRole.Decoration && Description is null;

    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}
