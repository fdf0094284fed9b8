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
        _columns = chart.Get(ChartKeys.Columns) ?? DefaultColumns;
        _rows = chart.Get(ChartKeys.Rows);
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

    private static bool IsPinned(RoomItem item) => item.Source.Has(ItemKeys.Column);

    private Placement PlaceAll(List<RoomItem> items)
    {
        var pinsAreSound = true;
        foreach (var item in items)
        {
            if (IsPinned(item) && !_diagnostics.IsFull && _seats <= Limits.Seats)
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

    /// <summary>Stops at the first error: where the later items go depends on how it is fixed.</summary>
    private void Flow(List<RoomItem> items)
    {
        var column = 1;
        var row = 1;
        foreach (var item in items)
        {
            if (IsPinned(item))
            {
                continue;
            }

            while (_occupancy[column, row] is not null)
            {
                column++;
                if (column > _columns)
                {
                    column = 1;
                    row++;
                }
            }

            var cells = item.Cells with { Column = column, Row = row };
            if (!TryPlace(item with { Cells = cells }))
            {
                return;
            }
        }
    }

    private bool TryPlace(RoomItem item)
    {
        _seats += item.SeatCount;
        if (Check(item) is { } diagnostic)
        {
            _diagnostics.Report(diagnostic);
            return false;
        }

        _occupancy.Add(item);
        _placed.Add(item);
        return true;
    }

    private DiagnosticInfo? Check(RoomItem item)
    {
        var cells = item.Cells;
        if (_seats > Limits.Seats)
        {
            return new DiagnosticInfo(DiagnosticId.TooLarge, Wording.TooManySeats(), item.SourcePosition);
        }

        if (cells.LastColumn > _columns)
        {
            return LayoutDiagnostic.SpanOverflow(item, _columns, cells.LastColumn);
        }

        if (_occupancy.FirstIn(cells) is { } other)
        {
            return LayoutDiagnostic.Overlap(item, other);
        }

        if (_rows is { } rows && cells.LastRow > rows)
        {
            return LayoutDiagnostic.RowOverflow(item.Describe(), cells, item.SourcePosition, rows);
        }

        return cells.LastRow > Limits.Tracks ? LayoutDiagnostic.TooManyTracks("row", item.SourcePosition) : null;
    }
}
