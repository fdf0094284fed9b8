namespace Sitdown.Core;

/// <summary>Places the tables of a simple chart, one in each cell.</summary>
internal sealed class RowPlacer
{
    private readonly Element _chart;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<(Element Element, int Index)> _declared;
    private readonly HashSet<int> _verticalRows;
    private readonly HashSet<int> _verticalColumns;
    private readonly List<RoomItem> _items = [];
    private readonly int _longestRow;
    private readonly int _columns;
    private long _seats;
    private bool _isTooNarrow;

    private RowPlacer(ChartDescription description, DiagnosticBag diagnostics)
    {
        _chart = description.Chart;
        _diagnostics = diagnostics;
        _declared = [.. description.All(ElementKind.Row)];
        _verticalRows = [.. _chart.Get(ChartKeys.VerticalRows)];
        _verticalColumns = [.. _chart.Get(ChartKeys.VerticalColumns)];
        _longestRow = _declared.Aggregate(1, (most, row) => Math.Max(most, row.Element.Get(ItemKeys.Tables).Count));
        _columns = _chart.Get(ChartKeys.Columns) ?? Math.Min(_longestRow, Limits.Tracks);
    }

    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics) =>
        new RowPlacer(description, diagnostics).PlaceAll();

    private Placement PlaceAll()
    {
        var rows = _chart.Get(ChartKeys.Rows) ?? Math.Min(Math.Max(_declared.Count, 1), Limits.Tracks);
        for (var row = 1; row <= _declared.Count && _seats <= Limits.Seats; row++)
        {
            if (row > rows)
            {
                ReportSurplusRows(rows);
                break;
            }

            PlaceRow(row);
        }

        return new Placement(_columns, rows, _items);
    }

    private void PlaceRow(int row)
    {
        var tables = _declared[row - 1].Element.Get(ItemKeys.Tables);
        for (var column = 1; column <= tables.Count; column++)
        {
            var item = ItemAt(column, row, tables[column - 1]);
            if (column > _columns)
            {
                ReportSurplusColumn(item);
                return;
            }

            _seats += item.SeatCount;
            if (_seats > Limits.Seats)
            {
                _diagnostics.Error(DiagnosticId.TooLarge, item.SourcePosition, Wording.TooManySeats());
                return;
            }

            _items.Add(item);
        }
    }

    private RoomItem ItemAt(int column, int row, EquatableArray<RichText> names)
    {
        var (element, index) = _declared[row - 1];
        var shape = names.Count == 0 ? FurnitureKind.Floor : FurnitureKind.Table;
        var isVertical = _verticalRows.Contains(row) || _verticalColumns.Contains(column);
        return new RoomItem(
            shape,
            new Cells(column, row),
            _items.Count + 1,
            element,
            new SourcePosition(index, ItemKeys.Tables, column - 1)
        )
        {
            Names = names,
            Arrangement = isVertical ? new SeatArrangement(1, names.Count) : new SeatArrangement(names.Count, 1),
            IsPacked = !isVertical && !names.Any(name => name.IsBlank),
        };
    }

    private void ReportSurplusRows(int rows)
    {
        var position = new SourcePosition(_declared[rows].Index);
        if (!_chart.Has(ChartKeys.Rows))
        {
            _diagnostics.Report(LayoutDiagnostic.TooManyTracks("row", position));
            return;
        }

        var surplus = new Cells(1, rows + 1, _columns, _declared.Count - rows);
        var subject = surplus.Rows == 1 ? "this Row" : "this Row, with those after it,";
        _diagnostics.Report(LayoutDiagnostic.RowOverflow(subject, surplus, position, rows));
    }

    /// <summary>Too few columns are one mistake, however many rows are too long.</summary>
    private void ReportSurplusColumn(RoomItem item)
    {
        if (_isTooNarrow)
        {
            return;
        }

        _isTooNarrow = true;
        _diagnostics.Report(
            _chart.Has(ChartKeys.Columns)
                ? LayoutDiagnostic.SpanOverflow(item, _columns, _longestRow)
                : LayoutDiagnostic.TooManyTracks("column", item.SourcePosition)
        );
    }
}
