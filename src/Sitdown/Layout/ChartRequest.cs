using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>One way to put a chart, or a part of it, into a box.</summary>
internal sealed record ChartRequest(ChartState Chart, StyleSheet Styles, Box Box, SizeFloor Floor)
{
    /// <summary>The part that is drawn, with no title; or null for the whole room.</summary>
    public Tile? Tile { get; init; }

    /// <summary>The floor that a measured room is cropped to, or null.</summary>
    public Area? Crop { get; init; }

    /// <summary>Whether the tracks of a grid in which nobody sits give room to the others.</summary>
    public bool NarrowsIdleTracks { get; init; }

    public ChartKey Key { get; init; } = ChartKey.Empty;

    /// <summary>The mark for the front, if one is drawn.</summary>
    public FrontMark? Front { get; init; }

    /// <summary>The headings of the boxes that stand at every name.</summary>
    public IReadOnlyList<string> TickBoxes { get; init; } = [];

    public Area Window => Tile?.Window ?? Crop ?? Chart.Scene.Floor;

    /// <summary>The indexes of the furniture that is drawn.</summary>
    public IEnumerable<int> Furniture => Tile?.Furniture ?? Enumerable.Range(0, Chart.Scene.Furniture.Count);

    public PartStyle StyleOf(int seat) => Styles.OfSeat(Chart.Scene.Seats[seat].Table, Chart.Seats[seat].Overrides, Chart.StyleOf(seat));

    /// <summary>Whether a seat shows more than its label.</summary>
    public bool HasContentAt(int seat) => !Chart.Seats[seat].Name.IsBlank || Chart.Seats[seat].HasDetails;

    /// <summary>The chart at the size that it has in a container, where an automatic size takes all of it.</summary>
    /// <exception cref="SeatingChartException">It is larger than the container.</exception>
    public static ChartRequest In(Box container, ChartState chart, StyleSheet styles)
    {
        var (width, height) = styles.Metrics.SizeIn(container.Width, container.Height);
        LayoutErrors.ThrowIfShort(ChartMetrics.Overflow(width, height, container.Width, container.Height)?.Message, chart.Title);
        return new ChartRequest(chart, styles, container with { Width = width, Height = height }, SizeFloor.Of(styles.Metrics));
    }

    /// <summary>The chart as large as it asks to be, but no larger than a container.</summary>
    public static ChartRequest Within(Box container, ChartState chart, StyleSheet styles, double? smallestName = null)
    {
        var (width, height) = styles.Metrics.SizeIn(container.Width, container.Height);
        var box = container with { Width = Math.Min(width, container.Width), Height = Math.Min(height, container.Height) };
        return new ChartRequest(chart, styles, box, SizeFloor.Of(styles.Metrics, smallestName));
    }
}
