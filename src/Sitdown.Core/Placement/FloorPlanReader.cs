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
        (_drawing, _legends, _diagnostics) = (drawing, legends, diagnostics);
        _isRead = new bool[drawing.Columns * drawing.Rows];
    }

    public static ValueDiagnostic? CheckLegendSign(string text) =>
        text.Length == 1 && char.IsLetterOrDigit(text[0])
            ? null
            : ValueDiagnostic.NotA(
                DiagnosticId.BadLegend,
                "a letter or a digit",
                new Word(text, 0),
                null,
                "a legend explains one of those in the plan"
            );

    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var drawing = new PlanDrawing(description.Chart.Text("Plan") ?? "");
        if (drawing.Columns > Limits.Tracks || drawing.Rows > Limits.Tracks)
        {
            diagnostics.Report(
                LayoutDiagnostics.TooManyTracks(drawing.Rows > Limits.Tracks ? "row" : "column", new SourcePosition(0, "Plan"))
            );
            return new Placement(1, 1, []);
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
                if (_drawing[column, row] is not PlanDrawing.Floor and var sign)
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
            if (
                seen.Add(sign)
                && !char.IsLetterOrDigit(sign)
                && !(char.IsLowSurrogate(sign) && char.IsHighSurrogate(_drawing[column - 1, row]))
            )
            {
                var word = _drawing.WordAt(column, row);
                var code = word.Text.Length == 2 ? char.ConvertToUtf32(word.Text, 0) : sign;
                _diagnostics.Error(
                    DiagnosticId.UnknownSign,
                    new SourcePosition(0, "Plan", Word: word),
                    sign == '\t'
                        ? $"the plan has a tab at {Wording.Cell(column, row)}, which has no fixed width; use '.' or spaces for floor"
                        : MessageText.Text(
                            $"the plan has the unknown sign {MessageText.Quote(word.Text)} (U+{code:X4}) at {Wording.Cell(column, row)}; "
                        ) + "use '.' for floor, 'o' for a desk, 'x' for a blocked seat, and other letters or digits for tables"
                );
                areKnown = false;
            }
        }

        foreach (var legend in _legends.Where(legend => !seen.Contains(legend.Key)).OrderBy(legend => legend.Value.Index))
        {
            _diagnostics.Warn(
                DiagnosticId.UnusedLegend,
                new SourcePosition(legend.Value.Index, "Sign"),
                $"the plan has no '{legend.Key}' (case counts); draw one, or remove this legend"
            );
        }

        return areKnown;
    }

    private void ReadItems()
    {
        var seats = 0L;
        foreach (var (column, row, sign) in Signs())
        {
            if (
                _isRead[IndexOf(column, row)]
                || (sign is SingleDesk or BlockedSeat ? new Cells(column, row) : ReadRectangle(column, row, sign)) is not { } cells
            )
            {
                continue;
            }

            var position = new SourcePosition(0, "Plan", Word: _drawing.WordAt(column, row));
            var item = Legends.Item(
                _legends.TryGetValue(sign, out var legend) ? legend.Element : NoLegend,
                cells,
                _items.Count + 1,
                position
            );
            if ((seats += Math.Max(item.SeatCount, 1)) > Limits.Seats)
            {
                _diagnostics.Error(DiagnosticId.TooLarge, position, Wording.TooManySeats());
                return;
            }

            _items.Add(sign == BlockedSeat ? item with { IsBlocked = true } : item);
        }
    }

    /// <summary>Reads the cells of one sign that share edges with the first, which is the top left one if they are a rectangle.</summary>
    private Cells? ReadRectangle(int firstColumn, int firstRow, char sign)
    {
        var cells = new Cells(firstColumn, firstRow);
        while (_drawing[cells.LastColumn + 1, firstRow] == sign)
        {
            cells = cells with { Columns = cells.Columns + 1 };
        }

        while (Enumerable.Range(firstColumn, cells.Columns).All(column => _drawing[column, cells.LastRow + 1] == sign))
        {
            cells = cells with { Rows = cells.Rows + 1 };
        }

        if (FirstStray(cells, sign) is not var (column, row))
        {
            return cells;
        }

        _diagnostics.Report(
            new DiagnosticInfo(
                DiagnosticId.NotARectangle,
                $"the '{sign}' at {Wording.Cell(column, row)} joins the table that starts at {Wording.Cell(firstColumn, firstRow)}, which is then no rectangle; give it another letter, or complete the rectangle",
                new SourcePosition(0, "Plan", Word: _drawing.WordAt(column, row))
            )
        );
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
            stray ??= cells.Contains(column, row) ? null : (column, row);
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

    private int IndexOf(int column, int row) => ((row - 1) * _drawing.Columns) + column - 1;
}
