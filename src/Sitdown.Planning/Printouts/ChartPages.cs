namespace Sitdown.Printouts;

/// <summary>
/// A room's chart from one side. Each page has the occasion above it, a mark for the front, and the key to its colours below.
/// </summary>
internal class ChartPages(PlanPages kind, Func<PrintoutHeadings, string> name, ChartView view) : Printout(kind, name)
{
    public const PlanPages BothViews = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    // In points, on A4.
    private const double CaptionSize = 11;
    private const double LegendSize = 9;

    // The height of a line above or below the chart, as a share of the page's: 14pt on A4.
    private const double LineWhenUpright = 0.0189;
    private const double LineWhenLying = 0.0279;

    // The box of a logo: its height in such lines, and its share of the width.
    private const double LogoLines = 2.6;
    private const double LogoWidth = 0.14;

    public override ChartDocument OfRoom(PrintJob job, int room) =>
        Draw(job, room, new ChartPageOptions(), corner: job.Pages.HasFlag(BothViews) ? NameIn(job) : null, legend: null);

    /// <param name="job">The plan and its options.</param>
    /// <param name="room">The index of the room.</param>
    /// <param name="options">What the chart shows beyond the usual.</param>
    /// <param name="corner">What stands at the top right of the pages that show the room.</param>
    /// <param name="legend">A text under the chart.</param>
    protected ChartDocument Draw(PrintJob job, int room, ChartPageOptions options, string? corner, string? legend)
    {
        var chart = job.Charts.Of(room);
        var key = job.Legend?.KeyFor(job.In(room));
        var line = chart.IsDeep ? LineWhenUpright : LineWhenLying;
        var logo = job.Options.Logo;
        var forCaption = job.Options.Title is null && corner is null ? 0 : 117 * line;
        var above = TextLooks.Length(logo is null ? forCaption : 100 * LogoLines * line, "%");
        var captionWidth = logo is null ? 1 : 1 - LogoWidth;
        var forKey = key is null ? 0 : 1.33 * line;
        var forLegend = legend is null ? 0 : 2 * line;
        var below = TextLooks.Length(100 * (forKey + forLegend), "%");
        options = options with
        {
            SmallestName = ListSizes.SmallestName,
            Front = job.Words.Front,
            Inset = $"{above} 0 {below}",
            EachPage = DrawLines,
            EachRoomPage = DrawCorner,
        };
        return job.NewDocument().WithPage(job.UprightPage with { Portrait = chart.IsDeep }).Add(chart.WithView(view), options);

        void DrawLines(ChartCanvas page)
        {
            var scale = Math.Max(1, page.PaperScale());
            page.Share(0, 0, 0.68 * captionWidth, line).Text(job.Options.Title, job.Looks.Muted(CaptionSize * scale));
            if (logo is not null)
            {
                page.Share(captionWidth, 0, LogoWidth, LogoLines * line).Share(0.1, 0, 0.9, 0.92).Decoration().Image(logo);
            }

            key?.Draw(page.Share(0, 1 - line, 1, line), scale);
            if (legend is not null)
            {
                page.Share(0, 1 - forKey - forLegend, 1, forLegend).Text(legend, job.Looks.Muted(LegendSize * scale));
            }
        }

        void DrawCorner(ChartCanvas page) =>
            page.Share(0.7 * captionWidth, 0, 0.3 * captionWidth, line)
                .Text(corner, job.Looks.Muted(CaptionSize * Math.Max(1, page.PaperScale()), NameAlignment.End));
    }
}
