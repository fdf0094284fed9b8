namespace Sitdown.Core;

/// <summary>Checks that the tracks match the room and fit the page.</summary>
internal static class SpaceChecks
{
    public static bool CheckTrackCounts(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        var columnsMatch = CheckTrackCount(description.Chart, ChartKeys.ColumnWidths, "column", placement.Columns, diagnostics);
        var rowsMatch = CheckTrackCount(description.Chart, ChartKeys.RowHeights, "row", placement.Rows, diagnostics);
        return columnsMatch && rowsMatch;
    }

    /// <summary>Only a page that is stated is checked: without one, the chart may yet be given a larger page, or be tiled.</summary>
    public static void CheckPage(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        var index = description.IndexOf(ElementKind.Page);
        if (index < 0)
        {
            return;
        }

        var metrics = ChartMetrics.Of(description);
        var page = PageMetrics.Of(description.Elements[index], metrics.Em);
        if (page.Shortage() is { } pageShortage)
        {
            var margin = description.Elements[index].Find(PageKeys.Margin)?.Key;
            diagnostics.Error(DiagnosticId.NoRoomOnPage, new SourcePosition(index, margin), pageShortage);
            return;
        }

        if (ShortageOn(page, description, placement, metrics) is { } shortage)
        {
            var written = Array.Find(shortage.Causes, description.Chart.Has);
            var position = written is null ? new SourcePosition(index) : new SourcePosition(0, written);
            diagnostics.Error(DiagnosticId.NoRoomOnPage, position, shortage.Message);
        }
    }

    /// <summary>Why the chart does not fit, and the properties that may be the cause, with the likeliest first.</summary>
    private static (string Message, PropertyKey[] Causes)? ShortageOn(
        PageMetrics page,
        ChartDescription description,
        Placement placement,
        ChartMetrics metrics
    )
    {
        var (width, height) = metrics.SizeIn(page.ContentWidth, page.ContentHeight);
        if (ChartMetrics.Overflow(width, height, page.ContentWidth, page.ContentHeight) is { } overflow)
        {
            return (overflow.Message, [overflow.Property]);
        }

        if (description.Chart.Kind == ElementKind.MeasuredRoom)
        {
            return null;
        }

        if (metrics.MayBeScaled)
        {
            var cells = new Area(0, 0, Math.Max(1, placement.Columns), Math.Max(1, placement.Rows));
            metrics = metrics.At(ChartScale.Of(metrics, (width, height), cells, hasNames: true));
        }

        // The title's height depends on its font, so only rendering can count it.
        var inset = Insets.From(metrics.Margin, metrics.Em, width, height);
        if (
            Tracks.Shortage(metrics.Columns, placement.Columns, width - inset.Across, metrics.Gutter, metrics.Em, isColumns: true) is
            { } across
        )
        {
            return (across, [width <= inset.Across ? ChartKeys.Margin : ChartKeys.ColumnWidths, ChartKeys.Gutter]);
        }

        if (Tracks.Shortage(metrics.Rows, placement.Rows, height - inset.Down, metrics.Gutter, metrics.Em, isColumns: false) is { } down)
        {
            return (down, [height <= inset.Down ? ChartKeys.Margin : ChartKeys.RowHeights, ChartKeys.Gutter]);
        }

        return null;
    }

    private static bool CheckTrackCount(Element chart, TracksKey key, string noun, int count, DiagnosticBag diagnostics)
    {
        if (chart.Get(key) is not { } tracks || tracks.Length == count)
        {
            return true;
        }

        var message =
            $"{key} has {MessageText.Count(tracks.Length, "size")}, "
            + $"but the room has {MessageText.Count(count, noun)}; write one size for each";
        var sizes = tracks.Select(track => track.ToString()).Concat(Enumerable.Repeat("1fr", count));
        diagnostics.Error(DiagnosticId.TrackCount, new SourcePosition(0, key), message, suggestion: string.Join(" ", sizes.Take(count)));
        return false;
    }
}
