using Sitdown.Documents;
using Sitdown.Printing;

namespace Sitdown;

// What printouts add to a document.
public sealed partial class ChartDocument
{
    /// <summary>Adds a bookmark at the next block. Level 0 is the top level.</summary>
    internal ChartDocument AddBookmark(string title, int level) => Add(new BookmarkEntry(title, level));

    /// <summary>Ends the page, and goes on with the page setup of a chart, if it has one.</summary>
    internal ChartDocument AddPageBreakFor(SeatingChart chart) => Add(new PageBreakEntry(chart.State.Page));

    /// <summary>Adds whole pages, which are drawn in each render under the text style that the document has now.</summary>
    internal ChartDocument AddDrawnPages(IEnumerable<PageDrawing> pages)
    {
        var inherited = _settings.Text;
        var body = _settings.BodyText();
        return Add(new LazyEntries(pages.Select(ToEntry)));

        DocumentEntry ToEntry(PageDrawing draw) =>
            new DrawnPageEntry((page, typesetter, box) => draw(new PageCanvas(page, typesetter, inherited, body), box));
    }
}
