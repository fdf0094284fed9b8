using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>
/// Sizes the tracks of a grid for a box. They depend on the page, since a track may be a share, a length or a percentage.
/// </summary>
internal sealed class GridTracks(ChartRequest request)
{
    // On a map, a track keeps this share of an average one, even if the fixed tracks leave it nothing on the page.
    private const double LeastTrackOnMap = 0.05;

    // What a track in which nobody sits keeps beside the others: if it has furniture, and if it is floor.
    private const double FurnishedShare = 0.55;
    private const double FloorShare = 0.25;

    private readonly ChartMetrics _metrics = request.Styles.Metrics;
    private readonly ShownTracks _columns = TracksOf(request, isColumns: true);
    private readonly ShownTracks _rows = TracksOf(request, isColumns: false);

    /// <summary>The whole room with no gutters, and with the proportions that its tracks have on its own page.</summary>
    public static GridProjection Map(ChartState chart, ChartMetrics metrics, Box area, double gapShare)
    {
        var scene = chart.Scene;
        var page = PageMetrics.Of(chart.Page ?? new Element(ElementKind.Page), metrics.Em);
        var (width, height) = metrics.SizeIn(page.ContentWidth, page.ContentHeight);
        var across = MapAxis(scene.Columns, metrics.Columns, metrics, width, area.Width);
        var down = MapAxis(scene.Rows, metrics.Rows, metrics, height, area.Height);
        var cell = Math.Min(area.Width / scene.Columns.Count, area.Height / scene.Rows.Count);
        return new GridProjection(scene, across, down, scene.Floor, area, chart.View) { Gap = gapShare * cell };
    }

    /// <summary>Whether the gutters and the fixed tracks leave room for the others.</summary>
    public bool Fit(Box area)
    {
        area = ShareOf(area);
        return ShortageOf(_columns, area.Width) is null && ShortageOf(_rows, area.Height) is null;
    }

    public double WidthIn(Box area) => AxisOf(_columns, area.Width).Length;

    /// <exception cref="SeatingChartException">The tracks do not fit.</exception>
    public GridProjection ProjectInto(Box area)
    {
        area = ShareOf(area);
        var across = AxisOf(_columns, area.Width);
        return new GridProjection(request.Chart.Scene, across, AxisOf(_rows, area.Height), request.Window, area, request.Chart.View);
    }

    private static ShownTracks TracksOf(ChartRequest request, bool isColumns)
    {
        var scene = request.Chart.Scene;
        var edges = isColumns ? scene.Columns : scene.Rows;
        var (first, end) = Span(request.Window);
        var stated = isColumns ? request.Styles.Metrics.Columns : request.Styles.Metrics.Rows;
        if (stated is not null || !request.NarrowsIdleTracks)
        {
            return new ShownTracks(edges, first, end - first, stated?[first..end], isColumns);
        }

        var shares = new double[edges.Count];
        foreach (var item in request.Furniture.Select(index => scene.Furniture[index]).Where(item => item.Kind != FurnitureKind.Floor))
        {
            var isUsed = Array.Exists(item.Seats, request.HasContentAt);
            var (from, to) = Span(item.Bounds);
            for (var track = from; track < to; track++)
            {
                shares[track] = Math.Max(shares[track], isUsed ? 1 : FurnishedShare);
            }
        }

        var lengths = Array.ConvertAll(shares[first..end], share => new Length(Math.Max(share, FloorShare), LengthUnit.Fraction));
        return new ShownTracks(edges, first, end - first, lengths, isColumns);

        (int From, int To) Span(Area area) =>
            isColumns ? (edges.EdgeAt(area.Left), edges.EdgeAt(area.Right)) : (edges.EdgeAt(area.Back), edges.EdgeAt(area.Front));
    }

    private static TrackAxis MapAxis(TrackEdges edges, Length[]? tracks, ChartMetrics metrics, double onPage, double onMap)
    {
        var extent = Math.Max(onPage, 1);
        var gutter = Math.Min(metrics.Gutter, extent / edges.Count / 2);
        var least = LeastTrackOnMap * extent / edges.Count;
        var sizes = Tracks.Resolve(tracks, edges.Count, extent, gutter, metrics.Em);
        var pitches = Array.ConvertAll(sizes, size => Math.Max(size + gutter, least));
        var scale = onMap / pitches.Sum();
        return new TrackAxis(edges, 0, Array.ConvertAll(pitches, pitch => pitch * scale), gutter: 0);
    }

    /// <summary>A tile that is smaller than the largest takes less of the box, so that all have one scale.</summary>
    private Box ShareOf(Box area)
    {
        if (request.Tile is not { } tile)
        {
            return area;
        }

        var across = _metrics.Columns is null ? tile.Window.Width / tile.Largest.Width : 1;
        var down = _metrics.Rows is null ? tile.Window.Depth / tile.Largest.Depth : 1;
        var gutter = _metrics.Gutter;
        return area.Centered((across * (area.Width + gutter)) - gutter, (down * (area.Height + gutter)) - gutter);
    }

    private TrackAxis AxisOf(ShownTracks tracks, double extent)
    {
        LayoutErrors.ThrowIfShort(ShortageOf(tracks, extent), request.Chart.Title);
        var sizes = Tracks.Resolve(tracks.Stated, tracks.Count, extent, _metrics.Gutter, _metrics.Em);
        return new TrackAxis(tracks.Edges, tracks.First, sizes, _metrics.Gutter);
    }

    private string? ShortageOf(ShownTracks tracks, double extent) =>
        Tracks.Shortage(tracks.Stated, tracks.Count, extent, _metrics.Gutter, _metrics.Em, tracks.AreColumns);

    private readonly record struct ShownTracks(TrackEdges Edges, int First, int Count, Length[]? Stated, bool AreColumns);
}
