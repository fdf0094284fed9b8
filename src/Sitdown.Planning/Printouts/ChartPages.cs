namespace Sitdown.Printouts;

/// <summary>
/// A room's chart from one side. Each page has the occasion above it, a mark for the front, and the key to its colours below.
/// </summary>
internal sealed class ChartPages(PlanPages kind, Func<PrintoutHeadings, string> name, ChartView view) : Printout(kind, name)
{
    public const PlanPages BothViews = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    // In points, on A4.
    private const double CaptionSize = 11;

    // The height of a line above or below the chart, as a share of the page's: 14pt on A4.
    private const double LineWhenUpright = 0.0189;
    private const double LineWhenLying = 0.0279;

    public override ChartDocument OfRoom(PrintJob job, int room)
    {
        var chart = job.Charts.Of(room);
        var key = job.Legend?.KeyFor(job.In(room));
        var viewName = job.Pages.HasFlag(BothViews) ? NameIn(job) : null;
        var line = chart.IsDeep ? LineWhenUpright : LineWhenLying;
        var above = TextLooks.Length(job.Options.Title is null && viewName is null ? 0 : 117 * line, "%");
        var below = TextLooks.Length(key is null ? 0 : 133 * line, "%");
        var options = new ChartPageOptions
        {
            SmallestName = ListSizes.SmallestName,
            Front = job.Words.Front,
            Inset = $"{above} 0 {below}",
            EachPage = DrawLines,
            EachRoomPage = DrawView,
        };
        return job.NewDocument().WithPage(job.UprightPage with { Portrait = chart.IsDeep }).Add(chart.WithView(view), options);

        void DrawLines(ChartCanvas page)
        {
            var scale = Math.Max(1, page.PaperScale());
            page.Share(0, 0, 0.68, line).Text(job.Options.Title, job.Looks.Muted(CaptionSize * scale));
            key?.Draw(page.Share(0, 1 - line, 1, line), scale);
        }

        void DrawView(ChartCanvas page) =>
            page.Share(0.7, 0, 0.3, line).Text(viewName, job.Looks.Muted(CaptionSize * Math.Max(1, page.PaperScale()), NameAlignment.End));
    }
}
