using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Where the cells of a room, or of a window on it, lie on the page.</summary>
internal sealed class GridGeometry
{
    private readonly Cells _window;
    private readonly Box _area;
    private readonly double _gutter;
    private readonly bool _isTurned;

    // The start of each track, and one more where a track after the last would start.
    private readonly double[] _xs;
    private readonly double[] _ys;

    public GridGeometry(ChartMetrics metrics, Cells window, Box area, ChartView view, RichText title)
    {
        (_window, _area, _gutter, _isTurned) = (window, area, metrics.Gutter, view == ChartView.FromBack);
        _xs = Starts(metrics, window, area.Width, isColumns: true, title);
        _ys = Starts(metrics, window, area.Height, isColumns: false, title);
    }

    /// <summary>The width of all columns, which is less than <paramref name="width"/> if none of them is flexible.</summary>
    public static double WidthOf(ChartMetrics metrics, Cells window, double width, RichText title) =>
        Starts(metrics, window, width, isColumns: true, title)[^1] - metrics.Gutter;

    /// <summary>The box of cells in the window, with the gutters between them.</summary>
    public Box BoxOf(Cells cells)
    {
        var (left, right) = (_xs[cells.Column - _window.Column], _xs[cells.LastColumn - _window.Column + 1]);
        var (top, bottom) = (_ys[cells.Row - _window.Row], _ys[cells.LastRow - _window.Row + 1]);
        var (x, y) = _isTurned ? (_xs[^1] - right, _ys[^1] - bottom) : (left, top);
        return new Box(_area.X + x, _area.Y + y, right - left - _gutter, bottom - top - _gutter);
    }

    private static double[] Starts(ChartMetrics metrics, Cells window, double extent, bool isColumns, RichText title)
    {
        var (all, first, count) = isColumns ? (metrics.Columns, window.Column, window.Columns) : (metrics.Rows, window.Row, window.Rows);
        var tracks = all?[(first - 1)..(first - 1 + count)];
        LayoutErrors.ThrowIfShort(Tracks.Shortage(tracks, count, extent, metrics.Gutter, metrics.Em, isColumns), title);
        var sizes = Tracks.Resolve(tracks, count, extent, metrics.Gutter, metrics.Em);
        var starts = new double[count + 1];
        for (var track = 0; track < count; track++)
        {
            starts[track + 1] = starts[track] + sizes[track] + metrics.Gutter;
        }

        return starts;
    }
}
