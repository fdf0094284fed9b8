using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>Lists what might mend a fault of layout. Whether it does is for a <see cref="Trial"/> to say.</summary>
internal sealed class Remedies
{
    private readonly ChartDescription _description;
    private readonly Placement _placement;
    private readonly DiagnosticInfo _fault;
    private readonly Element _item;
    private readonly Cells _wanted;
    private readonly Occupancy _taken;
    private readonly int _lastRow;
    private readonly CancellationToken _cancellation;

    public Remedies(ChartDescription description, Placement placement, DiagnosticInfo diagnostic, CancellationToken cancellation)
    {
        (_description, _placement, _fault, _cancellation) = (description, placement, diagnostic, cancellation);
        _item = description.Elements[diagnostic.SourcePosition.Element];
        _wanted = (diagnostic as LayoutDiagnostic)?.Wanted ?? default;
        _lastRow = description.Chart.Get(ChartKeys.Rows) ?? Limits.Tracks;
        _taken = new Occupancy(placement.Columns);
        foreach (var placed in placement.Items)
        {
            _taken.Add(placed);
        }
    }

    /// <summary>The candidates of each kind, the smallest change first.</summary>
    public IEnumerable<IEnumerable<Remedy>> ByKind()
    {
        yield return _fault.Id == DiagnosticId.SpanOverflow ? Widen()
        : _fault.Id == DiagnosticId.RowOverflow ? Lengthen()
        : [];
        if (_item.IsFreeItem)
        {
            yield return ToNextRow();
            yield return Shorten();
            yield return NearestFree()
                .Select(cells => new Remedy($"Move it to the nearest free place, {Wording.Cell(cells.Column, cells.Row)}", "MoveToFree")
                {
                    OfItem = PositionOf(cells),
                });
        }
    }

    public static Property[] PositionOf(Cells cells) => [ItemKeys.Column.Of(cells.Column), ItemKeys.Row.Of(cells.Row)];

    /// <summary>In a wider room the items flow anew, so a little may be enough, or more may be needed than the item now lacks.</summary>
    private IEnumerable<Remedy> Widen()
    {
        var flowsAnew = _item.IsFreeItem && !_item.Has(ItemKeys.Column) && _wanted.Row > 1;
        for (
            var columns = flowsAnew ? Math.Max(_placement.Columns + 1, _wanted.Columns) : _wanted.LastColumn;
            columns <= Limits.Tracks;
            columns++
        )
        {
            yield return Resize(
                $"Widen the room to {MessageText.Count(columns, "column")}",
                ChartKeys.Columns,
                ChartKeys.ColumnWidths,
                _placement.Columns,
                columns
            );
        }
    }

    /// <summary>At once to what all the items need.</summary>
    private IEnumerable<Remedy> Lengthen()
    {
        var unlimited = ChartChecker
            .Check(_description.Replace(0, _description.Chart.Without(ChartKeys.Rows)), withAdvice: false)
            .Placement?.Items
            ?? [];
        var rows = unlimited.Aggregate(_wanted.LastRow, (most, item) => Math.Max(most, item.Cells.LastRow));
        yield return Resize(
            $"Lengthen the room to {MessageText.Count(rows, "row")}",
            ChartKeys.Rows,
            ChartKeys.RowHeights,
            _placement.Rows,
            rows
        );
    }

    /// <summary>A track list that fitted the room grows with it.</summary>
    private Remedy Resize(string title, NumberKey count, TracksKey tracks, int before, int after)
    {
        List<Property> properties = [new Property<int>(count, after)];
        if (_description.Chart.Get(tracks)?.Length == before)
        {
            properties.Add(
                new Property<string>(
                    tracks,
                    _description.Chart.TextOf(tracks)!.TrimEnd() + string.Concat(Enumerable.Repeat(" 1fr", after - before))
                )
            );
        }

        return new Remedy(title, count.Name) { OfChart = properties };
    }

    /// <summary>An item that flows is pushed on with floor, so that those after it still follow it.</summary>
    private IEnumerable<Remedy> ToNextRow()
    {
        var remedy = new Remedy("Move it to the next row", "MoveToNextRow");
        var next = _wanted with { Row = _wanted.Row + 1 };
        var places = Enumerable.Range(1, _placement.Columns).Select(column => next with { Column = column }).Where(Fits);
        return _item.Has(ItemKeys.Column)
            ? places.OrderBy(cells => cells.Column != _wanted.Column).Select(cells => remedy with { OfItem = PositionOf(cells) })
            : places
                .Take(1)
                .Select(cells =>
                    remedy with
                    {
                        Floor = [.. FreeRuns(_wanted.Row, _wanted.Column, _placement.Columns), .. FreeRuns(next.Row, 1, cells.Column - 1)],
                    }
                );
    }

    private IEnumerable<int> FreeRuns(int row, int first, int last)
    {
        var run = 0;
        for (var column = first; column <= last + 1; column++)
        {
            if (column <= last && _taken[column, row] is null)
            {
                run++;
            }
            else if (run > 0)
            {
                yield return run;
                run = 0;
            }
        }
    }

    private IEnumerable<Remedy> Shorten()
    {
        var isLine = _item.Kind is ElementKind.HTable or ElementKind.VTable;
        var narrower = Enumerable
            .Range(1, _wanted.Columns - 1)
            .Reverse()
            .Where(columns => Fits(_wanted with { Columns = columns }))
            .Select(columns => (Name: ItemKeys.Columns, Size: columns));
        var shorter = Enumerable
            .Range(1, _wanted.Rows - 1)
            .Reverse()
            .Where(rows => Fits(_wanted with { Rows = rows }))
            .Select(rows => (Name: ItemKeys.Rows, Size: rows));
        return narrower
            .Take(1)
            .Concat(shorter.Take(1))
            .Select(side => new Remedy(
                isLine
                    ? MessageText.Text($"Shorten its span to {side.Size}")
                    : $"Shorten it to {MessageText.Count(side.Size, side.Name == ItemKeys.Rows ? "row" : "column")}",
                "Shorten"
            )
            {
                OfItem = [new Property<int>(isLine ? ItemKeys.Span : side.Name, side.Size)],
            });
    }

    /// <summary>The places where the item fits, by their distance in steps from where it wanted to be, and then in reading order.</summary>
    private IEnumerable<Cells> NearestFree()
    {
        var lastRow = Math.Min(_lastRow, _placement.Rows + 1);
        var farthest = Math.Max(_wanted.Column, _placement.Columns) + Math.Max(_wanted.Row, lastRow);
        for (var distance = 1; distance <= farthest; distance++)
        {
            _cancellation.ThrowIfCancellationRequested();
            for (var row = Math.Max(1, _wanted.Row - distance); row <= Math.Min(lastRow, _wanted.Row + distance); row++)
            {
                var across = distance - Math.Abs(row - _wanted.Row);
                int[] columns = across == 0 ? [_wanted.Column] : [_wanted.Column - across, _wanted.Column + across];
                foreach (var cells in columns.Select(column => _wanted with { Column = column, Row = row }).Where(Fits))
                {
                    yield return cells;
                }
            }
        }
    }

    private bool Fits(Cells cells) =>
        cells.Column >= 1 && cells.LastColumn <= _placement.Columns && cells.LastRow <= _lastRow && _taken.FirstIn(cells) is null;
}
