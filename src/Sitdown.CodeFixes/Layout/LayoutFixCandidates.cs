using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>Lists what might fix a layout error. Whether it does is for the <see cref="LayoutFixVerifier"/> to say.</summary>
internal sealed class LayoutFixCandidates
{
    private readonly ChartDescription _description;
    private readonly Placement _placement;
    private readonly string _id;
    private readonly Element _item;
    private readonly Cells _wanted;
    private readonly Occupancy _taken;
    private readonly int _lastRow;
    private readonly CancellationToken _cancellation;

    public LayoutFixCandidates(
        ChartDescription description,
        Placement placement,
        LayoutDiagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        _description = description;
        _placement = placement;
        _cancellation = cancellation;
        _id = diagnostic.Id;
        _item = description.Elements[diagnostic.SourcePosition.Element];
        _wanted = diagnostic.Wanted;
        _lastRow = description.Chart.Get(ChartKeys.Rows) ?? Limits.Tracks;
        _taken = new Occupancy(placement.Columns);
        foreach (var placed in placement.Items)
        {
            _taken.Add(placed);
        }
    }

    public static Property[] PositionOf(Cells cells) => [ItemKeys.Column.Of(cells.Column), ItemKeys.Row.Of(cells.Row)];

    /// <summary>The candidates of each kind, the smallest change first.</summary>
    public IEnumerable<IEnumerable<LayoutFix>> ByKind()
    {
        if (_id == DiagnosticId.SpanOverflow)
        {
            yield return Widen();
        }
        else if (_id == DiagnosticId.RowOverflow)
        {
            yield return Lengthen();
        }

        if (_item.IsFreeItem)
        {
            yield return MoveToNextRow();
            yield return Shorten();
            yield return NearestFreePlaces().Select(MoveTo);
        }
    }

    private static LayoutFix MoveTo(Cells cells)
    {
        var title = $"Move it to the nearest free place, {Wording.Cell(cells.Column, cells.Row)}";
        return new LayoutFix(title, "MoveToFree") { ItemProperties = PositionOf(cells) };
    }

    /// <summary>In a wider room the items flow anew, so a little may be enough, or more may be needed than the item now lacks.</summary>
    private IEnumerable<LayoutFix> Widen()
    {
        var flowsAnew = _item.IsFreeItem && !_item.Has(ItemKeys.Column) && _wanted.Row > 1;
        var fewest = flowsAnew ? Math.Max(_placement.Columns + 1, _wanted.Columns) : _wanted.LastColumn;
        for (var columns = fewest; columns <= Limits.Tracks; columns++)
        {
            var title = $"Widen the room to {MessageText.Count(columns, "column")}";
            yield return Resize(title, ChartKeys.Columns, ChartKeys.ColumnWidths, _placement.Columns, columns);
        }
    }

    /// <summary>At once to what all the items need.</summary>
    private IEnumerable<LayoutFix> Lengthen()
    {
        var unlimited = _description.Replace(0, _description.Chart.Without(ChartKeys.Rows));
        var items = ChartChecker.Check(unlimited, withAdvice: false).Placement?.Items ?? [];
        var rows = items.Select(item => item.Cells.LastRow).Append(_wanted.LastRow).Max();
        var title = $"Lengthen the room to {MessageText.Count(rows, "row")}";
        yield return Resize(title, ChartKeys.Rows, ChartKeys.RowHeights, _placement.Rows, rows);
    }

    /// <summary>A track list that fitted the room grows with it.</summary>
    private LayoutFix Resize(string title, NumberKey count, TracksKey tracks, int before, int after)
    {
        List<Property> properties = [count.Of(after)];
        if (_description.Chart.Get(tracks)?.Length == before)
        {
            var written = _description.Chart.TextOf(tracks)!.TrimEnd();
            var added = string.Concat(Enumerable.Repeat(" 1fr", after - before));
            properties.Add(tracks.Of(written + added));
        }

        return new LayoutFix(title, count.Name) { ChartProperties = properties };
    }

    private IEnumerable<LayoutFix> MoveToNextRow()
    {
        var fix = new LayoutFix("Move it to the next row", "MoveToNextRow");
        var below = _wanted with { Row = _wanted.Row + 1 };
        var places = Enumerable.Range(1, _placement.Columns).Select(column => below with { Column = column }).Where(Fits);
        if (_item.Has(ItemKeys.Column))
        {
            var sameColumnFirst = places.OrderBy(cells => cells.Column != _wanted.Column);
            return sameColumnFirst.Select(cells => fix with { ItemProperties = PositionOf(cells) });
        }

        // An item that flows is pushed on with floor, so that those after it still follow it.
        return places.Take(1).Select(cells => fix with { Floor = FloorUpTo(cells) });
    }

    private List<int> FloorUpTo(Cells target)
    {
        var restOfRow = FreeRuns(_wanted.Row, _wanted.Column, _placement.Columns);
        var startOfNextRow = FreeRuns(target.Row, 1, target.Column - 1);
        return [.. restOfRow, .. startOfNextRow];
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

    private IEnumerable<LayoutFix> Shorten()
    {
        for (var columns = _wanted.Columns - 1; columns >= 1; columns--)
        {
            if (Fits(_wanted with { Columns = columns }))
            {
                yield return ShortenTo(ItemKeys.Columns, columns, "column");
                break;
            }
        }

        for (var rows = _wanted.Rows - 1; rows >= 1; rows--)
        {
            if (Fits(_wanted with { Rows = rows }))
            {
                yield return ShortenTo(ItemKeys.Rows, rows, "row");
                break;
            }
        }
    }

    private LayoutFix ShortenTo(NumberKey side, int size, string noun)
    {
        if (_item.Kind is ElementKind.HTable or ElementKind.VTable)
        {
            return new LayoutFix($"Shorten its span to {MessageText.Number(size)}", "Shorten")
            {
                ItemProperties = [ItemKeys.Span.Of(size)],
            };
        }

        return new LayoutFix($"Shorten it to {MessageText.Count(size, noun)}", "Shorten") { ItemProperties = [side.Of(size)] };
    }

    /// <summary>The places where the item fits, by their distance in steps from where it wanted to be, and then in reading order.</summary>
    private IEnumerable<Cells> NearestFreePlaces()
    {
        var lastRow = Math.Min(_lastRow, _placement.Rows + 1);
        var farthest = Math.Max(_wanted.Column, _placement.Columns) + Math.Max(_wanted.Row, lastRow);
        for (var distance = 1; distance <= farthest; distance++)
        {
            _cancellation.ThrowIfCancellationRequested();
            foreach (var cells in PlacesAt(distance, lastRow).Where(Fits))
            {
                yield return cells;
            }
        }
    }

    private IEnumerable<Cells> PlacesAt(int distance, int lastRow)
    {
        var top = Math.Max(1, _wanted.Row - distance);
        var bottom = Math.Min(lastRow, _wanted.Row + distance);
        for (var row = top; row <= bottom; row++)
        {
            var across = distance - Math.Abs(row - _wanted.Row);
            var inRow = _wanted with { Row = row };
            yield return inRow with
            {
                Column = _wanted.Column - across,
            };
            if (across > 0)
            {
                yield return inRow with
                {
                    Column = _wanted.Column + across,
                };
            }
        }
    }

    private bool Fits(Cells cells) =>
        cells.Column >= 1 && cells.LastColumn <= _placement.Columns && cells.LastRow <= _lastRow && _taken.FirstIn(cells) is null;
}
