namespace Sitdown.Frames;

/// <summary>A laid-out page. Its origin is its top left corner.</summary>
internal sealed class PageFrame(double width, double height)
{
    public double Width { get; } = width;

    public double Height { get; } = height;

    /// <summary>Whether a printer must not scale it, as for a sheet of labels.</summary>
    public bool IsTrueToSize { get; init; }

    public List<FrameItem> Items { get; } = [];

    public List<Bookmark> Bookmarks { get; } = [];

    /// <summary>What makes the page wrong, such as a missing glyph. Each is thrown, or passed to <c>OnWarning</c>.</summary>
    public List<ChartDiagnostic> Diagnostics { get; } = [];
}

/// <summary>An entry of the outline, which points at a height on its page. Level 0 is the top level.</summary>
internal sealed record Bookmark(string Title, double Y, int Level = 0);
