using System.Text;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Preview.Views;
using Sitdown.Text;

namespace Sitdown.Preview.Drawing;

/// <summary>One chart, whole and uncropped, with every name at its seat however small that makes it. The page can zoom.</summary>
/// <param name="View">Its SVG.</param>
/// <param name="Projection">Where its scene lies in that.</param>
/// <param name="Problems">What showed only in drawing, such as a letter that no font has.</param>
internal sealed record ChartPicture(PictureView View, Projection Projection, IReadOnlyList<ProblemView> Problems)
{
    // In points. A measured room is drawn in its own proportions.
    private const double PointsPerMeter = 60;
    private const double ShortestSide = 720;
    private const double LongestSide = 6000;
    private const double RoomForTitle = 36;
    private const double Margin = 12;

    /// <exception cref="SeatingChartException">Its page leaves no room for it.</exception>
    public static ChartPicture Of(ChartState chart, FontLibrary? fonts)
    {
        var problems = new List<ProblemView>();
        var options = new ChartRenderOptions
        {
            Format = ChartFormat.Svg,
            Fonts = fonts,
            OnWarning = found => problems.Add(ProblemView.Of(found)),
        };
        var (page, request) = chart.Scene.Walls is null ? OnOwnPaper(chart) : ToScale(chart);
        Projection? projection = null;
        var svg = Encoding.UTF8.GetString(Renderer.ToBytes(new RenderJob(_ => [Draw]), options));
        return new ChartPicture(new PictureView(chart.Title.Text ?? "", svg, page.Width, page.Height), projection!, problems);

        PageFrame Draw(Typesetter typesetter)
        {
            var drawing = ChartDrawing.Measure(request with { Floor = default }, typesetter)!;
            drawing.Paint(page.Items, page, typesetter);
            projection = drawing.Room.Projection;
            return page;
        }
    }

    private static (PageFrame, ChartRequest) OnOwnPaper(ChartState chart)
    {
        var styles = chart.Blueprint.StylesUnder(null);
        var paper = PageStyle.Of(chart.Page, styles.Metrics.Em);
        return (paper.Start(), ChartRequest.In(paper.Content, chart, styles));
    }

    private static (PageFrame, ChartRequest) ToScale(ChartState chart)
    {
        var floor = chart.Scene.Floor.Scaled(RoomSpace.MetersPerSeat);
        var longest = Math.Max(floor.Width, floor.Depth);
        var scale = Math.Clamp(PointsPerMeter * longest, ShortestSide, LongestSide) / longest;
        var bands = ScaleBar.Height + (chart.Title.IsBlank ? 0 : RoomForTitle);
        var box = new Box(Margin, Margin, (scale * floor.Width) + Margin, (scale * floor.Depth) + Margin + bands);
        var page = new PageFrame(box.Right + Margin, box.Bottom + Margin);
        return (page, new ChartRequest(chart, chart.Blueprint.StylesUnder(null), box, default));
    }
}
