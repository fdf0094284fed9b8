using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>One thing that was added to a document.</summary>
internal abstract record DocumentEntry;

internal sealed record TextEntry(RichText Text, TextStyle? Style, BlockStyle? Block) : DocumentEntry;

internal sealed record ListEntry(IReadOnlyList<ChartListColumn> Columns, IReadOnlyList<string[]> Rows, ChartListStyle Style) : DocumentEntry
{
    /// <summary>In points: the height of every row, to which its text shrinks. Null lets rows grow with their text.</summary>
    public double? FixedRowHeight { get; init; }

    /// <summary>Whom each row is about, in a list of people.</summary>
    public IReadOnlyList<ChartMention?>? Mentions { get; init; }
}

internal sealed record ImageEntry(ChartImage Image, string? Description, BlockStyle? Block) : DocumentEntry;

internal sealed record ChartEntry(SeatingChart Chart) : DocumentEntry
{
    /// <summary>Null for a chart that flows with the other blocks.</summary>
    public ChartPageOptions? Options { get; init; }
}

/// <summary>A chart over several pages. Zero pages across and down means as many as it needs.</summary>
internal sealed record TiledEntry(SeatingChart Chart, int Across, int Down) : DocumentEntry;

internal sealed record LayoutEntry(Func<ChartSize, SeatingChart> Choose) : DocumentEntry;

/// <summary>Entries that are taken one at a time, in each render.</summary>
internal sealed record LazyEntries(IEnumerable<DocumentEntry> Entries) : DocumentEntry;

/// <summary>Ends the page. A page element, if there is one, is the document's from here on.</summary>
internal sealed record PageBreakEntry(Element? Page = null) : DocumentEntry;

/// <summary>A bookmark at the next block. The bookmarks of the charts that follow stand one level under it.</summary>
internal sealed record BookmarkEntry(string Title, int Level) : DocumentEntry;

internal sealed record SheetBreakEntry : DocumentEntry;

/// <summary>Another document.</summary>
internal sealed record NestedEntry(DocumentSettings Settings, IReadOnlyList<DocumentEntry> Entries) : DocumentEntry;

/// <summary>Whole pages, which are planned on the thread that renders. Without a page element they take the document's.</summary>
internal sealed record DrawnEntry(Func<DrawingContext, IEnumerable<Drawing>> Plan, Element? Page) : DocumentEntry
{
    /// <summary>Whether a printer must not scale them.</summary>
    public bool IsTrueToSize { get; init; }
}

/// <summary>What pages are planned with. <c>OnChart</c> is told of each chart on them.</summary>
internal sealed record DrawingContext(
    DocumentSettings Settings,
    Typesetter Typesetter,
    PageStyle Page,
    CanvasFormats Formats,
    Action<SeatingChart> OnChart
);

/// <summary>Draws into a box of a page. It is pure, and may run on any thread.</summary>
internal delegate void Drawing(PageFrame page, Typesetter typesetter, Box box);
