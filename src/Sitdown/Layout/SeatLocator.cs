using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Draws a small map of a room as those seated see it, with one seat in black.</summary>
internal sealed class SeatLocator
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

    private readonly ChartState _chart;
    private readonly Action<string, double, Box> _write;
    private readonly Box _space;
    private readonly Box _map;
    private readonly Projection _projection;
    private readonly MarksDetail _detail;

    /// <param name="chart">The room.</param>
    /// <param name="metrics">Its sizes, which give the map its proportions.</param>
    /// <param name="space">Where the map goes. The word for the front stands above it.</param>
    /// <param name="write">Writes a text, at a size in points, into a box.</param>
    public SeatLocator(ChartState chart, ChartMetrics metrics, Box space, Action<string, double, Box> write)
    {
        var scene = chart.Scene;
        var width = Math.Min(space.Width, space.Height * scene.AspectWith(Widest));
        var height = Math.Min(space.Height, space.Width / scene.AspectWith(Narrowest));
        var gap = scene.Walls is null ? 0.14 * Math.Min(width / scene.Columns.Count, height / scene.Rows.Count) : 0;
        _chart = chart;
        _write = write;
        _space = space;
        _map = space.Centered(width, height);
        _projection = Projection.Miniature(chart, metrics, _map, ChartView.FromBack);
        _detail = new MarksDetail(chart, _projection, gap, (text, box) => write(text, FixtureSize, box));
    }

    private bool ShowsAllSeats => _chart.Seats.Count <= MostSeatsOnMap;

    /// <summary>Draws what is the same for every seat.</summary>
    public void PaintRoom(List<FrameItem> items, string front)
    {
        _write(front, FrontSize, _space with { Y = _map.Y - 13, Height = 9 });
        PaintWalls(items);
        if (ShowsAllSeats)
        {
            ScenePainter.Paint(items, _chart.Scene, _projection, _detail);
        }
    }

    /// <summary>What marks the seat with an index.</summary>
    public IEnumerable<FrameItem> MarksOf(int seat)
    {
        var mark = _detail.MarkOf(seat);
        var own = mark.Box;
        if (!ShowsAllSeats)
        {
            yield return new BoxItem(own with { X = _map.X, Width = _map.Width }, MarksDetail.SeatFill, null);
            yield return new BoxItem(own with { Y = _map.Y, Height = _map.Height }, MarksDetail.SeatFill, null);
        }

        var visible = own.Centered(Math.Max(SmallestMark, own.Width), Math.Max(SmallestMark, own.Height));
        yield return (mark with { Box = visible }).ToItem(Rgba.Black);
    }

    /// <summary>A measured room shows its doors, by which people find their way.</summary>
    private void PaintWalls(List<FrameItem> items)
    {
        if (_projection is ScaleProjection toScale && _chart.Scene.Walls is { } walls)
        {
            new WallPainter(toScale, WallThickness, MarksDetail.LineColor).Paint(items, _chart.Scene.Floor, walls);
        }
        else
        {
            items.Add(new BoxItem(_map.Inside(-WallDistance), default, new Pen(0.5, MarksDetail.LineColor)));
        }
    }
}
