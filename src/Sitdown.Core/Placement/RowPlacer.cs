namespace Sitdown.Core;

/// <summary>Places the tables of a simple chart, one in each cell.</summary>
internal static class RowPlacer
{
    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var chart = description.Chart;
        var declared = description.All(ElementKind.Row).ToList();
        var longest = declared.Aggregate(1, (most, row) => Math.Max(most, TablesOf(row.Element).Count));
        var columns = chart.Number("Columns") ?? Math.Min(longest, Limits.Tracks);
        var rows = chart.Number("Rows") ?? Math.Min(Math.Max(declared.Count, 1), Limits.Tracks);
        var verticalRows = new HashSet<int>(chart.List<int>("VerticalRows"));
        var verticalColumns = new HashSet<int>(chart.List<int>("VerticalColumns"));

        var items = new List<RoomItem>();
        var placement = new Placement(columns, rows, items);
        var (seats, isTooNarrow) = (0L, false);
        for (var row = 1; row <= declared.Count; row++)
        {
            var (element, index) = declared[row - 1];
            if (row > rows)
            {
                var surplus = new Cells(1, row, columns, declared.Count - rows);
                var subject = surplus.Rows == 1 ? "this Row" : "this Row, with those after it,";
                diagnostics.Report(
                    chart.Has("Rows")
                        ? LayoutDiagnostics.RowOverflow(subject, surplus, new SourcePosition(index), rows)
                        : LayoutDiagnostics.TooManyTracks("row", new SourcePosition(index))
                );
                break;
            }

            var tables = TablesOf(element);
            for (var column = 1; column <= tables.Count; column++)
            {
                var isVertical = verticalRows.Contains(row) || verticalColumns.Contains(column);
                var item = Table(
                    tables[column - 1],
                    isVertical,
                    new RoomItem(
                        ItemShape.Floor,
                        new Cells(column, row),
                        items.Count + 1,
                        element,
                        new SourcePosition(index, "Tables", column - 1)
                    )
                );
                if (column > columns)
                {
                    // Too few columns are one mistake, however many rows are too long.
                    if (!isTooNarrow)
                    {
                        diagnostics.Report(
                            chart.Has("Columns")
                                ? LayoutDiagnostics.SpanOverflow(item, columns, longest)
                                : LayoutDiagnostics.TooManyTracks("column", item.SourcePosition)
                        );
                    }

                    isTooNarrow = true;
                    break;
                }

                if ((seats += item.SeatCount) > Limits.Seats)
                {
                    diagnostics.Error(DiagnosticId.TooLarge, item.SourcePosition, Wording.TooManySeats());
                    return placement;
                }

                items.Add(item);
            }
        }

        return placement;
    }

    public static EquatableArray<EquatableArray<RichText>> TablesOf(Element row) => row.List<EquatableArray<RichText>>("Tables");

    private static RoomItem Table(EquatableArray<RichText> names, bool isVertical, RoomItem floor) =>
        names.Count == 0
            ? floor
            : floor with
            {
                Shape = ItemShape.Table,
                Names = names,
                SeatColumns = isVertical ? 1 : names.Count,
                SeatRows = isVertical ? names.Count : 1,
                IsPacked = !isVertical && !names.Any(name => name.IsBlank),
            };
}
