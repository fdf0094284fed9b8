using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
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
    public IReadOnlyList<Mention>? Mentions { get; init; }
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

/// <summary>Whole pages that their maker plans for the box inside the margins, and then draws on any thread.</summary>
internal sealed record DrawnPagesEntry(Func<Typesetter, Box, IEnumerable<Drawing>> Plan) : DocumentEntry
{
    /// <summary>The chart that a PDF/A-3 attaches for these pages, if any.</summary>
    public SeatingChart? Attached { get; init; }
}

/// <summary>Draws into a box of a page. It is pure, and may run on any thread.</summary>
internal delegate void Drawing(PageFrame page, Typesetter typesetter, Box box);
