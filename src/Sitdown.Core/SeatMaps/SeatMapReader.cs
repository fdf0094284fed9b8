namespace Sitdown.Core;

/// <summary>Turns a seat map into items: a single desk for each label, and fixtures.</summary>
internal sealed class SeatMapReader
{
    private static readonly Element NoProperties = new(ElementKind.Legend);

    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, RoomItem> _desks = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<RoomItem> _fixtures = [];
    private bool _areLabelsSpaced;

    private SeatMapReader(DiagnosticBag diagnostics) => _diagnostics = diagnostics;

    public static Placement Place(ChartDescription description, DiagnosticBag diagnostics)
    {
        var text = description.Chart.Get(ChartKeys.Map) ?? "";
        var lines = MapLexer.Read(text, new SourcePosition(0, ChartKeys.Map), diagnostics);
        return lines is { Count: > 0 } ? new SeatMapReader(diagnostics).Place(text, lines) : Placement.Nothing;
    }

    /// <summary>A blank line is a row of floor, unless the whole map is double-spaced.</summary>
    private static long[] RowNumbersOf(List<MapLine> lines)
    {
        var isDoubleSpaced = lines.Skip(1).All(line => line.BlanksBefore > 0);
        var rows = new long[lines.Count];
        rows[0] = 1;
        for (var index = 1; index < rows.Length; index++)
        {
            rows[index] = rows[index - 1] + lines[index].BlanksBefore + (isDoubleSpaced ? 0 : 1);
        }

        return rows;
    }

    private static SourcePosition PositionOf(MapToken token) => new(0, ChartKeys.Map, Word: token.Target);

    private Placement Place(string text, List<MapLine> lines)
    {
        var rows = RowNumbersOf(lines);
        var lineTooLow = Array.FindIndex(rows, row => row > Limits.Tracks);
        if (lineTooLow >= 0)
        {
            _diagnostics.Report(LayoutDiagnostic.TooManyTracks("row", PositionOf(lines[lineTooLow].Tokens[0])));
            return Placement.Nothing;
        }

        var delimited = DelimitedColumns.Read(text, lines);
        _areLabelsSpaced = delimited is null;
        var cellsByLine = delimited ?? CountedLines.Narrowed(SpacedColumns.Read(text, lines));
        if (StrayLabels.Find(text, lines, cellsByLine, _areLabelsSpaced) is { } strays)
        {
            _diagnostics.Report(strays);
            return Placement.Nothing;
        }

        var columns = 1;
        for (var line = 0; line < lines.Count; line++)
        {
            // An empty cell in quotes is what some programs pad a row with.
            foreach (var cell in cellsByLine[line].Where(cell => cell.Token.Text.Length > 0))
            {
                if (!TryAdd(cell, (int)rows[line]))
                {
                    return Placement.Nothing;
                }

                columns = Math.Max(columns, cell.LastColumn);
            }
        }

        return new Placement(columns, (int)rows[rows.Length - 1], ItemsInReadingOrder());
    }

    private RoomItem[] ItemsInReadingOrder()
    {
        RoomItem[] items = [.. _desks.Values, .. FixtureMerger.Merge(_fixtures)];
        Array.Sort(Array.ConvertAll(items, item => ((long)item.Cells.Row << 32) | (uint)item.Cells.Column), items);
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = items[index] with { Number = index + 1 };
        }

        return items;
    }

    /// <summary>False if the map is past a limit.</summary>
    private bool TryAdd(MapCell cell, int row)
    {
        var token = cell.Token;
        if (CheckLimits(cell) is { } diagnostic)
        {
            _diagnostics.Report(diagnostic);
            return false;
        }

        var cells = new Cells(cell.Column, row, cell.Columns);
        if (token.IsFixture)
        {
            var text = new RichText(token.Text.Substring(1, token.Text.Length - 2).Trim());
            _fixtures.Add(new RoomItem(FurnitureKind.Fixture, cells, 0, NoProperties, PositionOf(token)) { Label = text });
        }
        else if (!token.IsFloor)
        {
            AddDesk(token, cells);
        }

        return true;
    }

    private DiagnosticInfo? CheckLimits(MapCell cell)
    {
        var position = PositionOf(cell.Token);
        if (cell.LastColumn > Limits.Tracks)
        {
            return LayoutDiagnostic.TooManyTracks("column", position);
        }

        if (cell.Token.Text.Length > Limits.TextLength)
        {
            return new DiagnosticInfo(DiagnosticId.TooLarge, Wording.TooLong(cell.Token.Text), position);
        }

        var isFull = _desks.Count + _fixtures.Count >= Limits.Seats;
        return isFull && !cell.Token.IsFloor ? new DiagnosticInfo(DiagnosticId.TooLarge, Wording.TooManySeats(), position) : null;
    }

    private void AddDesk(MapToken label, Cells cells)
    {
        if (_desks.TryGetValue(label.Text, out var first))
        {
            var message =
                $"the label {MessageText.Quote(label.Text)} at {Wording.Cell(cells.Column, cells.Row)} is already at "
                + $"{Wording.Cell(first.Cells.Column, first.Cells.Row)}; {AdviceOnRepeated(label, first)}";
            _diagnostics.Error(DiagnosticId.RepeatedLabel, PositionOf(label), message, first.SourcePosition);
            return;
        }

        var desk = new RoomItem(FurnitureKind.Table, cells, 0, NoProperties, PositionOf(label))
        {
            Arrangement = new SeatArrangement(1, 1),
            Label = new RichText(label.Text),
        };
        _desks.Add(label.Text, desk);
    }

    private string AdviceOnRepeated(MapToken label, RoomItem first)
    {
        if (!label.Text.Any(char.IsLetterOrDigit))
        {
            return "write '.' for floor";
        }

        if (!label.Text.Any(char.IsDigit))
        {
            var quotes = _areLabelsSpaced ? ", and a label with a space in double quotes" : "";
            return $"give each seat its own, and put a fixture in square brackets{quotes}";
        }

        return label.Text == first.Label.Text ? "give each seat its own" : "give each seat its own, as letter case does not count";
    }
}
