using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>The pages of a room's chart. Each has the occasion above it, a mark for the front, and the key to its colours below.</summary>
/// <param name="job">The printouts.</param>
/// <param name="chart">The chart, with all that its seats show.</param>
/// <param name="view">From where it is seen.</param>
/// <param name="key">The key, if the seats have colours.</param>
/// <param name="viewName">The words for that, if it must be said.</param>
internal sealed class ChartPages(PrintJob job, SeatingChart chart, ChartView view, ColorKey? key, string? viewName)
{
    // In points, on A4: a line above or below the chart, and its type.
    private const double TallestBand = 24;
    private const double CaptionSize = 11;
    private const double FrontSize = 10;

    private static readonly ChartColor ArrowColor = "#888888";

    private bool HasCaption => job.Options.Title is not null || viewName is not null;

    private bool IsFrontAtTop => view == ChartView.FromBack;

    /// <param name="scratch">Measures the text.</param>
    /// <param name="page">The page inside its margins.</param>
    /// <param name="partLevel">The level of the bookmarks of enlarged parts.</param>
    public IEnumerable<PageDrawing> Pages(PageCanvas scratch, Box page, int partLevel)
    {
        var scale = Math.Max(1, ListSizes.PaperScale(page));
        var band = Math.Min(TallestBand * scale, 0.08 * page.Height);
        var frontHeight = 0.7 * band;
        var body = page.Below(HasCaption ? 0.7 * band : 0);
        body = body with { Height = body.Height - (key is null ? 0 : 0.8 * band) - frontHeight };
        var printed = new PrintedChart(chart.WithView(view), scratch, body.Moved(0, IsFrontAtTop ? frontHeight : 0));
        return Enumerable.Range(0, printed.PageCount).Select(DrawingOf);

        PageDrawing DrawingOf(int number) =>
            (canvas, _) =>
            {
                var box = printed.BoxOn(number);
                DrawCaption(canvas, page with { Height = 0.6 * band }, scale);
                printed.Draw(canvas, number, partLevel);
                DrawFront(canvas, box with { Y = IsFrontAtTop ? box.Y - frontHeight : box.Bottom, Height = frontHeight }, scale);
                key?.Draw(canvas, page.Below(page.Height - (0.6 * band)), scale);
            };
    }

    private void DrawCaption(PageCanvas canvas, Box line, double scale)
    {
        var look = new TextLook(CaptionSize * scale, IsMuted: true);
        canvas.Write(job.Options.Title, look, line.Part(0, 0, 0.68, 1));
        canvas.Write(viewName, look with { Align = NameAlignment.End }, line.Part(0.7, 0, 0.3, 1));
    }

    /// <summary>The word stands between two arrows, since a part need not reach the front.</summary>
    private void DrawFront(PageCanvas canvas, Box band, double scale)
    {
        var word = job.Words.Front;
        if (string.IsNullOrWhiteSpace(word))
        {
            return;
        }

        var line = band.Part(0, IsFrontAtTop ? 0 : 0.25, 1, 0.75);
        var em = Math.Min(FrontSize * scale * canvas.TextScale, line.Height);
        var width = Math.Min((canvas.WidthInEm(word, isBold: false) + 0.2) * em, 0.6 * line.Width);
        canvas.Write(word, new TextLook(FrontSize * scale, NameAlignment.Center, IsMuted: true), line.Centered(width, line.Height));

        var arrow = line.Centered(0.8 * em, 0.5 * em);
        canvas.Arrowhead(arrow.Moved(-(width / 2) - em, 0), IsFrontAtTop, ArrowColor);
        canvas.Arrowhead(arrow.Moved((width / 2) + em, 0), IsFrontAtTop, ArrowColor);
    }
}
