using Sitdown.Documents;
using Sitdown.Frames;
using Sitdown.Printing;

namespace Sitdown;

// What printouts add to a document.
public sealed partial class ChartDocument
{
    /// <summary>Sets the <see cref="ChartWords"/>, which are in the document's language.</summary>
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
        var words = ChartWords.For(_settings.Language) with
        {
            Language = _settings.Language ?? ChartWords.English.Language,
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
        return Add(new DrawnEntry(Plan, null));

        IEnumerable<Drawing> Plan(DrawingContext context)
        {
            if (attached is not null)
            {
                context.OnChart(attached);
            }

            var (typesetter, box) = (context.Typesetter, context.Page.Content);
            var scratch = new PageCanvas(new PageFrame(box.Right, box.Bottom), typesetter, inherited, body);
            return pages(scratch, box).Select(ToDrawing);
        }

        Drawing ToDrawing(PageDrawing draw) => (page, typesetter, box) => draw(new PageCanvas(page, typesetter, inherited, body), box);
    }
}
