namespace Sitdown.Core;

/// <summary>Checks that the tracks match the room and fit the page.</summary>
internal static class SpaceChecks
{
    public static bool CheckTrackCounts(ChartDescription description, Placement placement, DiagnosticBag diagnostics) =>
        CheckTrackCount(description.Chart, "ColumnWidths", "column", placement.Columns, diagnostics)
        & CheckTrackCount(description.Chart, "RowHeights", "row", placement.Rows, diagnostics);

    /// <summary>Only a page that is stated is checked: without one, the chart may yet be given a larger page, or be tiled.</summary>
    public static void CheckPage(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        if (description.IndexOf(ElementKind.Page) is not (>= 0 and var index))
        {
            return;
        }

        var metrics = ChartMetrics.Of(description);
        var page = PageMetrics.Of(description.Elements[index], metrics.Em);
        if (page.Shortage is { } pageShortage)
        {
            diagnostics.Error(
                DiagnosticId.NoRoomOnPage,
                new SourcePosition(index, description.Elements[index].Has("Margin") ? "Margin" : null),
                pageShortage
            );
            return;
        }

        var (width, height) = metrics.SizeIn(page.ContentWidth, page.ContentHeight);
        if (ChartMetrics.Overflow(width, height, page.ContentWidth, page.ContentHeight) is { } overflow)
        {
            diagnostics.Error(DiagnosticId.NoRoomOnPage, PositionOf(overflow.Property), overflow.Message);
            return;
        }

        // The title's height depends on its font, so only rendering can count it.
        var inset = Insets.From(metrics.Margin, metrics.Em, width, height);
        if (
            Tracks.Shortage(metrics.Columns, placement.Columns, width - inset.Across, metrics.Gutter, metrics.Em, isColumns: true) is
            { } across
        )
        {
            diagnostics.Error(DiagnosticId.NoRoomOnPage, PositionOf(width <= inset.Across ? "Margin" : "ColumnWidths", "Gutter"), across);
        }
        else if (
            Tracks.Shortage(metrics.Rows, placement.Rows, height - inset.Down, metrics.Gutter, metrics.Em, isColumns: false) is { } down
        )
        {
            diagnostics.Error(DiagnosticId.NoRoomOnPage, PositionOf(height <= inset.Down ? "Margin" : "RowHeights", "Gutter"), down);
        }

        SourcePosition PositionOf(params string[] suspects) =>
            suspects.FirstOrDefault(description.Chart.Has) is { } name ? new SourcePosition(0, name) : new SourcePosition(index);
    }

    private static bool CheckTrackCount(Element chart, string name, string noun, int count, DiagnosticBag diagnostics)
    {
        if (chart.TracksOf(name) is not { } tracks || tracks.Length == count)
        {
            return true;
        }

        var message =
            $"{name} has {MessageText.Count(tracks.Length, "size")}, but the room has {MessageText.Count(count, noun)}; write one size for each";
        var suggestion = string.Join(" ", tracks.Select(track => track.ToString()).Concat(Enumerable.Repeat("1fr", count)).Take(count));
        diagnostics.Report(new DiagnosticInfo(DiagnosticId.TrackCount, message, new SourcePosition(0, name)) { Suggestion = suggestion });
        return false;
    }
}
