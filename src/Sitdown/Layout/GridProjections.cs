using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>
/// Sizes the tracks of a chart for a box. They depend on the page, since a track may be a share, a length or a percentage.
/// </summary>
internal static class GridProjections
{
    // On a map, a track keeps this share of an average one, even if the fixed tracks leave it nothing on the page.
    private const double LeastTrackOnMap = 0.05;

    /// <summary>The chart at its own sizes, with its gutters.</summary>
    /// <exception cref="SeatingChartException">The tracks do not fit.</exception>
    public static GridProjection Of(ChartState chart, ChartMetrics metrics, Area window, Box area)
    {
        var across = Across(chart, metrics, window, area.Width);
        var down = Axis(chart, metrics, (window.Back, window.Front), area.Height, isColumns: false);
        return new GridProjection(across, down, window, area, chart.View);
    }

    /// <summary>Whether the gutters and the fixed tracks leave room for the others.</summary>
    public static bool Fit(ChartState chart, ChartMetrics metrics, Area window, Box area) =>
        ShortageOf(chart, metrics, (window.Left, window.Right), area.Width, isColumns: true) is null
        && ShortageOf(chart, metrics, (window.Back, window.Front), area.Height, isColumns: false) is null;

    public static TrackAxis Across(ChartState chart, ChartMetrics metrics, Area window, double width) =>
        Axis(chart, metrics, (window.Left, window.Right), width, isColumns: true);

    /// <summary>The whole room with no gutters, and with the proportions that its tracks have on its own page.</summary>
    public static GridProjection Miniature(ChartState chart, ChartMetrics metrics, Box area, ChartView view)
    {
        var scene = chart.Scene;
        var page = PageMetrics.Of(chart.Page ?? new Element(ElementKind.Page), metrics.Em);
        var (width, height) = metrics.SizeIn(page.ContentWidth, page.ContentHeight);
        var across = MiniatureAxis(scene.Columns, metrics.Columns, metrics, width, area.Width);
        var down = MiniatureAxis(scene.Rows, metrics.Rows, metrics, height, area.Height);
        return new GridProjection(across, down, scene.Floor, area, view);
    }

    private static TrackAxis Axis(ChartState chart, ChartMetrics metrics, (double From, double To) window, double extent, bool isColumns)
    {
        LayoutErrors.ThrowIfShort(ShortageOf(chart, metrics, window, extent, isColumns), chart.Title);
        var (edges, first, count, tracks) = TracksIn(chart, metrics, window, isColumns);
        return new TrackAxis(edges, first, Tracks.Resolve(tracks, count, extent, metrics.Gutter, metrics.Em), metrics.Gutter);
    }

    private static string? ShortageOf(
        ChartState chart,
        ChartMetrics metrics,
        (double From, double To) window,
        double extent,
        bool isColumns
    )
    {
        var shown = TracksIn(chart, metrics, window, isColumns);
        return Tracks.Shortage(shown.Stated, shown.Count, extent, metrics.Gutter, metrics.Em, isColumns);
    }

    private static ShownTracks TracksIn(ChartState chart, ChartMetrics metrics, (double From, double To) window, bool isColumns)
    {
        var edges = isColumns ? chart.Scene.Columns : chart.Scene.Rows;
        var stated = isColumns ? metrics.Columns : metrics.Rows;
        var first = edges.EdgeAt(window.From);
        var count = edges.EdgeAt(window.To) - first;
        return new ShownTracks(edges, first, count, stated?[first..(first + count)]);
    }

    private static TrackAxis MiniatureAxis(TrackEdges edges, Length[]? tracks, ChartMetrics metrics, double onPage, double onMap)
    {
        var extent = Math.Max(onPage, 1);
        var gutter = Math.Min(metrics.Gutter, extent / edges.Count / 2);
        var least = LeastTrackOnMap * extent / edges.Count;
        var sizes = Tracks.Resolve(tracks, edges.Count, extent, gutter, metrics.Em);
        var pitches = Array.ConvertAll(sizes, size => Math.Max(size + gutter, least));
        var scale = onMap / pitches.Sum();
        return new TrackAxis(edges, 0, Array.ConvertAll(pitches, pitch => pitch * scale), gutter: 0);
    }

    private readonly record struct ShownTracks(TrackEdges Edges, int First, int Count, Length[]? Stated);
}
