namespace Sitdown.Core;

/// <summary>Places the items of a free chart: first those with a position, then the others, which flow round them.</summary>
internal sealed class FreePlacer
{
    public const int DefaultColumns = 6;
    public const int DefaultRows = 4;

    private readonly int _columns;
    private readonly int? _rows;
    private readonly Occupancy _occupancy;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<RoomItem> _placed = [];
    private long _seats;

    private FreePlacer(Element chart, DiagnosticBag diagnostics)
    {
        _columns = chart.Number("Columns") ?? DefaultColumns;
        _rows = chart.Number("Rows");
        _occupancy = new Occupancy(_columns);
        _diagnostics = diagnostics;
    }

    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var items = new List<RoomItem>();
        for (var index = 0; index < description.Elements.Count; index++)
        {
            if (description.Elements[index].IsFreeItem)
            {
                items.Add(FreeItems.From(description.Elements[index], index, items.Count + 1));
            }
        }

        foreach (var item in items)
        {
            if (FreeItems.CheckSeats(item) is { } diagnostic)
            {
                diagnostics.Report(diagnostic);
            }
        }

        return new FreePlacer(description.Chart, diagnostics).PlaceAll(items);
    }

    private Placement PlaceAll(List<RoomItem> items)
    {
        var pinsAreSound = true;
        foreach (var item in items)
        {
            if (item.Source.Has("Column") && !_diagnostics.IsFull && _seats <= Limits.Seats)
            {
                pinsAreSound &= TryPlace(item);
            }
        }

        if (pinsAreSound)
        {
            Flow(items);
        }

        _placed.Sort((a, b) => a.Number - b.Number);
        var rows = _rows ?? _placed.Aggregate(DefaultRows, (most, item) => Math.Max(most, item.Cells.LastRow));
        return new Placement(_columns, rows, _placed);
    }

    /// <summary>Stops at the first fault: where the later items go depends on how it is mended.</summary>
    private void Flow(List<RoomItem> items)
    {
        var (column, row) = (1, 1);
        foreach (var item in items)
        {
            if (item.Source.Has("Column"))
            {
                continue;
            }

            while (_occupancy[column, row] is not null)
            {
                (column, row) = column == _columns ? (1, row + 1) : (column + 1, row);
            }

            if (!TryPlace(item with { Cells = item.Cells with { Column = column, Row = row } }))
            {
                return;
            }
        }
    }

    private bool TryPlace(RoomItem item)
    {
        if (DiagnosticOf(item) is { } diagnostic)
        {
            _diagnostics.Report(diagnostic);
            return false;
        }

        _occupancy.Add(item);
        _placed.Add(item);
        return true;
    }

    private DiagnosticInfo? DiagnosticOf(RoomItem item)
    {
        var cells = item.Cells;
        _seats += item.SeatCount;
        return _seats > Limits.Seats ? new DiagnosticInfo(DiagnosticId.TooLarge, Wording.TooManySeats(), item.SourcePosition)
            : cells.LastColumn > _columns ? LayoutDiagnostics.SpanOverflow(item, _columns, cells.LastColumn)
            : _occupancy.FirstIn(cells) is { } other ? LayoutDiagnostics.Overlap(item, other)
            : _rows is { } rows && cells.LastRow > rows
                ? LayoutDiagnostics.RowOverflow(Wording.Item(item), cells, item.SourcePosition, rows)
            : cells.LastRow > Limits.Tracks ? LayoutDiagnostics.TooManyTracks("row", item.SourcePosition)
            : null;
    }
}
