using Sitdown.Documents;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Printing;
using Sitdown.Text;

namespace Sitdown;

// What printouts add to a document.
public sealed partial class ChartDocument
{
    /// <summary>Adds a bookmark at the next block. Level 0 is the top level.</summary>
    internal ChartDocument AddBookmark(string title, int level) => Add(new BookmarkEntry(title, level));

    /// <summary>Sets the <see cref="PageWords"/>, which are in the document's language.</summary>
    internal ChartDocument WithWords(
        string page,
        string photo,
        string blocked,
        string emptySeats,
        string search,
        string nobodyFound,
        string wholePage
    )
    {
        var words = PageWords.For(_settings.Language) with
        {
            Language = _settings.Language ?? PageWords.English.Language,
            Page = page,
            Photo = photo,
            Blocked = blocked,
            EmptySeats = emptySeats,
            Search = search,
            NobodyFound = nobodyFound,
            WholePage = wholePage,
        };
        return new ChartDocument(_entries, _settings with { Words = words });
    }

    /// <summary>Ends the page, and goes on with the page setup of a chart, if it has one.</summary>
    internal ChartDocument AddPageBreakFor(SeatingChart chart) => Add(new PageBreakEntry(chart.State.Page));

    /// <summary>Adds whole pages, which are planned and drawn in each render under the text style that the document has now.</summary>
    internal ChartDocument AddDrawnPages(PageSeries pages, SeatingChart? attached = null)
    {
        var inherited = _settings.Text;
        var body = _settings.BodyText();
        return Add(new DrawnPagesEntry(Plan) { Attached = attached });

        IEnumerable<Drawing> Plan(Typesetter typesetter, Box box)
        {
            var scratch = new PageCanvas(new PageFrame(box.Right, box.Bottom), typesetter, inherited, body);
            return pages(scratch, box).Select(ToDrawing);
        }

        Drawing ToDrawing(PageDrawing draw) => (page, typesetter, box) => draw(new PageCanvas(page, typesetter, inherited, body), box);
    }
}
