using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Draws a small map of a room as those seated see it, with one seat in black.</summary>
/// <param name="chart">The room.</param>
/// <param name="metrics">Its sizes, which give the map its proportions.</param>
/// <param name="write">Writes a text, at a size in points, into a box.</param>
internal sealed class SeatLocator(ChartState chart, ChartMetrics metrics, Action<string, double, Box> write)
{
    // On a map of a larger hall the seats would be specks, and every map would take long to draw.
    private const int MostSeatsOnMap = 500;

    // An average track's width over its height lies between these.
    private const double Narrowest = 0.8;
    private const double Widest = 2.2;

    // In points.
    private const double SmallestMark = 4;
    private const double WallDistance = 2;
    private const double WallThickness = 1.2;
    private const double FrontSize = 7;
    private const double FixtureSize = 5;

    /// <param name="items">What is drawn into.</param>
    /// <param name="space">Where the map goes. The word for the front stands above it.</param>
    /// <param name="seat">The index of the seat to mark.</param>
    /// <param name="front">The word for the front.</param>
    public void Paint(List<FrameItem> items, Box space, int seat, string front)
    {
        var scene = chart.Scene;
        var width = Math.Min(space.Width, space.Height * scene.AspectWith(Widest));
        var height = Math.Min(space.Height, space.Width / scene.AspectWith(Narrowest));
        var map = space.Centered(width, height);
        write(front, FrontSize, space with { Y = map.Y - 13, Height = 9 });

        var projection = Projection.Miniature(chart, metrics, map, ChartView.FromBack);
        PaintWalls(items, projection, map);
        var gap = scene.Walls is null ? 0.14 * Math.Min(width / scene.Columns.Count, height / scene.Rows.Count) : 0;
        var detail = new MarksDetail(chart, projection, gap, (text, box) => write(text, FixtureSize, box));
        var mark = detail.MarkOf(seat);
        var own = mark.Box;
        if (chart.Seats.Count <= MostSeatsOnMap)
        {
            ScenePainter.Paint(items, chart.Scene, projection, detail);
        }
        else
        {
            items.Add(new BoxItem(own with { X = map.X, Width = map.Width }, MarksDetail.SeatFill, null));
            items.Add(new BoxItem(own with { Y = map.Y, Height = map.Height }, MarksDetail.SeatFill, null));
        }

        var visible = own.Centered(Math.Max(SmallestMark, own.Width), Math.Max(SmallestMark, own.Height));
        items.Add((mark with { Box = visible }).ToItem(Rgba.Black));
    }

    /// <summary>A measured room shows its doors, by which people find their way.</summary>
    private void PaintWalls(List<FrameItem> items, Projection projection, Box map)
    {
        if (projection is ScaleProjection toScale && chart.Scene.Walls is { } walls)
        {
            new WallPainter(toScale, WallThickness, MarksDetail.LineColor).Paint(items, chart.Scene.Floor, walls);
        }
        else
        {
            items.Add(new BoxItem(map.Inside(-WallDistance), default, new Pen(0.5, MarksDetail.LineColor)));
        }
    }
}
