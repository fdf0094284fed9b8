namespace Sitdown.Core;

/// <summary>Turns the drawing of a floor plan into items.</summary>
internal sealed class FloorPlanReader
{
    public const char SingleDesk = 'o';
    public const char BlockedSeat = 'x';

    private static readonly Element NoLegend = new(ElementKind.Legend);

    private readonly PlanDrawing _drawing;
    private readonly Dictionary<char, (Element Element, int Index)> _legends;
    private readonly DiagnosticBag _diagnostics;
    private readonly bool[] _isRead;
    private readonly List<RoomItem> _items = [];

    private FloorPlanReader(PlanDrawing drawing, Dictionary<char, (Element, int)> legends, DiagnosticBag diagnostics)
    {
        _drawing = drawing;
        _legends = legends;
        _diagnostics = diagnostics;
        _isRead = new bool[drawing.Columns * drawing.Rows];
    }

    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var drawing = new PlanDrawing(description.Chart.Get(ChartKeys.Plan) ?? "");
        if (drawing.Columns > Limits.Tracks || drawing.Rows > Limits.Tracks)
        {
            var noun = drawing.Rows > Limits.Tracks ? "row" : "column";
            diagnostics.Report(LayoutDiagnostic.TooManyTracks(noun, new SourcePosition(0, ChartKeys.Plan)));
            return Placement.Nothing;
        }

        var reader = new FloorPlanReader(drawing, Legends.Read(description, diagnostics), diagnostics);
        if (reader.CheckSigns())
        {
            reader.ReadItems();
        }

        return new Placement(Math.Max(drawing.Columns, 1), Math.Max(drawing.Rows, 1), reader._items);
    }

    private IEnumerable<(int Column, int Row, char Sign)> Signs()
    {
        for (var row = 1; row <= _drawing.Rows; row++)
        {
            for (var column = 1; column <= _drawing.Columns; column++)
            {
                var sign = _drawing[column, row];
                if (sign != PlanDrawing.Floor)
                {
                    yield return (column, row, sign);
                }
            }
        }
    }

    /// <summary>Reports each unknown sign once, where it first stands, and each legend whose sign is not in the plan.</summary>
    private bool CheckSigns()
    {
        var seen = new HashSet<char>();
        var areKnown = true;
        foreach (var (column, row, sign) in Signs())
        {
            var endsAPair = char.IsLowSurrogate(sign) && char.IsHighSurrogate(_drawing[column - 1, row]);
            if (seen.Add(sign) && !char.IsLetterOrDigit(sign) && !endsAPair)
            {
                _diagnostics.Error(DiagnosticId.UnknownSign, PositionOf(column, row), DescribeUnknownSign(column, row));
                areKnown = false;
            }
        }

        foreach (var legend in _legends.Where(legend => !seen.Contains(legend.Key)).OrderBy(legend => legend.Value.Index))
        {
            var message = $"the plan has no '{legend.Key}' (case counts); draw one, or remove this legend";
            _diagnostics.Warn(DiagnosticId.UnusedLegend, new SourcePosition(legend.Value.Index, LegendKeys.Sign), message);
        }

        return areKnown;
    }

    private string DescribeUnknownSign(int column, int row)
    {
        var sign = _drawing.WordAt(column, row).Text;
        var cell = Wording.Cell(column, row);
        if (sign == "\t")
        {
            return $"the plan has a tab at {cell}, which has no fixed width; use '.' or spaces for floor";
        }

        var code = sign.Length == 2 ? char.ConvertToUtf32(sign, 0) : sign[0];
        return MessageText.Text($"the plan has the unknown sign {MessageText.Quote(sign)} (U+{code:X4}) at {cell}; ")
            + "use '.' for floor, 'o' for a desk, 'x' for a blocked seat, and other letters or digits for tables";
    }

    private void ReadItems()
    {
        var seats = 0L;
        foreach (var (column, row, sign) in Signs())
        {
            if (_isRead[IndexOf(column, row)] || ReadCells(column, row, sign) is not { } cells)
            {
                continue;
            }

            var source = _legends.TryGetValue(sign, out var legend) ? legend.Element : NoLegend;
            var item = Legends.Item(source, cells, _items.Count + 1, PositionOf(column, row));
            seats += Math.Max(item.SeatCount, 1);
            if (seats > Limits.Seats)
            {
                _diagnostics.Error(DiagnosticId.TooLarge, item.SourcePosition, Wording.TooManySeats());
                return;
            }

            _items.Add(sign == BlockedSeat ? item with { IsBlocked = true } : item);
        }
    }

    /// <summary>Reads the cells of one sign that share edges with the first, which is the top left one if they are a rectangle.</summary>
    private Cells? ReadCells(int firstColumn, int firstRow, char sign)
    {
        var cells = new Cells(firstColumn, firstRow);
        if (sign is SingleDesk or BlockedSeat)
        {
            return cells;
        }

        while (_drawing[cells.LastColumn + 1, firstRow] == sign)
        {
            cells = cells with { Columns = cells.Columns + 1 };
        }

        while (Enumerable.Range(firstColumn, cells.Columns).All(column => _drawing[column, cells.LastRow + 1] == sign))
        {
            cells = cells with { Rows = cells.Rows + 1 };
        }

        if (FirstStray(cells, sign) is not { } stray)
        {
            return cells;
        }

        var message =
            $"the '{sign}' at {Wording.Cell(stray.Column, stray.Row)} joins the table "
            + $"that starts at {Wording.Cell(firstColumn, firstRow)}, "
            + "which is then no rectangle; give it another letter, or complete the rectangle";
        _diagnostics.Error(DiagnosticId.NotARectangle, PositionOf(stray.Column, stray.Row), message);
        return null;
    }

    /// <summary>Marks all that is joined to the rectangle as read, and gives the first such cell outside it.</summary>
    private (int Column, int Row)? FirstStray(Cells cells, char sign)
    {
        (int Column, int Row)? stray = null;
        var open = new Queue<(int Column, int Row)>();
        Visit(cells.Column, cells.Row);
        while (open.Count > 0)
        {
            var (column, row) = open.Dequeue();
            if (stray is null && !cells.Contains(column, row))
            {
                stray = (column, row);
            }

            Visit(column + 1, row);
            Visit(column, row + 1);
            Visit(column - 1, row);
            Visit(column, row - 1);
        }

        return stray;

        void Visit(int column, int row)
        {
            if (_drawing[column, row] == sign && !_isRead[IndexOf(column, row)])
            {
                _isRead[IndexOf(column, row)] = true;
                open.Enqueue((column, row));
            }
        }
    }

    private SourcePosition PositionOf(int column, int row) => new(0, ChartKeys.Plan, Word: _drawing.WordAt(column, row));

    private int IndexOf(int column, int row) => ((row - 1) * _drawing.Columns) + column - 1;
}
