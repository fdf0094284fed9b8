using System.Globalization;
using System.Text;

namespace Sitdown.Core;

/// <summary>Turns a table with a line for each seat into a seat map, with ranges for its tags.</summary>
internal sealed class SeatTable
{
    // Seats that are further apart than this are counted neither in steps of a grid nor in metres or feet.
    private const double LongestStep = 6;
    private const double LargestCoordinate = 1e9;

    private readonly TableText _table;
    private readonly TableHeaders _headers;
    private readonly TableLine[] _lines;

    private SeatTable(string text)
    {
        _table = new TableText(text);
        _headers = _table.Headers;
        _lines = _table.Lines;
    }

    /// <exception cref="JsonFileException">It is no seat table, or a line has an error.</exception>
    public static ChartDescription Read(string text) => new SeatTable(text).Read();

    /// <summary>A dash keeps row 1, seat 12 from row 11, seat 2.</summary>
    private static string Join(string row, string seat)
    {
        var areAlike = row.Length > 0 && seat.Length > 0 && char.IsDigit(row[row.Length - 1]) == char.IsDigit(seat[0]);
        return areAlike ? $"{row}-{seat}" : row + seat;
    }

    private static bool AreDistinct(string[] labels) => labels.Distinct(StringComparer.OrdinalIgnoreCase).Count() == labels.Length;

    private static string MapOf(string[] labels, (int Column, int Row)[] cells)
    {
        var rows = Enumerable.Range(0, labels.Length).OrderBy(seat => cells[seat].Column).ToLookup(seat => cells[seat].Row);
        string LineOf(int row)
        {
            var line = new StringBuilder();
            var column = 0;
            foreach (var seat in rows[row])
            {
                line.Append('\t', cells[seat].Column - column).Append(MapLexer.Quote(labels[seat]));
                column = cells[seat].Column;
            }

            return line.Length > 0 ? line.ToString() : ".";
        }

        return string.Join("\n", Enumerable.Range(0, cells.Max(cell => cell.Row) + 1).Select(LineOf));
    }

    private ChartDescription Read()
    {
        CheckHeaders();
        var labels = ReadLabels();
        var points = new SeatPoints(ReadPoints());
        CheckPoints(points, labels);
        var cells = SeatGrid.CellsOf(points);
        var outside = Array.FindIndex(cells, cell => cell.Column >= Limits.Tracks || cell.Row >= Limits.Tracks);
        if (outside >= 0)
        {
            var limit = MessageText.Count(Limits.Tracks, "column");
            var message = $"seat {labels[outside]} lies more than {limit} or rows from another, which is the limit; check its x and y";
            throw _table.Error(message, _lines[outside].Start, DiagnosticId.TooLarge);
        }

        // Pixels come from a picture, which stays as it is. Any other plan has its front at the bottom, as a measured room has.
        var isFrontAtTop = StartsAtTop(labels, cells);
        if (isFrontAtTop && (points.Nearest <= LongestStep || _headers.HasSmallUnit))
        {
            var last = cells.Max(cell => cell.Row);
            cells = Array.ConvertAll(cells, cell => (cell.Column, last - cell.Row));
            isFrontAtTop = false;
        }

        var chart = new Element(ElementKind.SeatMap).With(ChartKeys.Map, MapOf(labels, cells)).With(ChartKeys.FrontAtTop, isFrontAtTop);
        Element[] elements = [chart, .. new SeatFlags(_table).Read(labels)];
        return new ChartDescription(elements);
    }

    /// <summary>
    /// Row A, or seat 1, is at the front of nearly every hall. Rows such as AA before A, and zones that count anew, are outvoted.
    /// </summary>
    private bool StartsAtTop(string[] labels, (int Column, int Row)[] cells)
    {
        var zones = Enumerable.Range(0, labels.Length).GroupBy(seat => _lines[seat][_headers.Zone].Text);
        var votes = 0;
        foreach (var zone in zones)
        {
            var rows = zone.OrderBy(seat => labels[seat], NaturalOrder.Labels).Select(seat => cells[seat].Row).ToList();
            votes += rows.Zip(rows.Skip(1), (before, after) => Math.Sign(after - before)).Sum();
        }

        return votes >= 0;
    }

    private void CheckHeaders()
    {
        var lacking = _headers switch
        {
            { Label: < 0, Seat: < 0 } => "names its seats; add one under the header label, or seat",
            { Row: < 0, X: < 0 } => "says how far to the right a seat is; add one under the header x",
            { Row: < 0, Y: < 0 } => "says in which row a seat is; add one under the header y, or row",
            _ => null,
        };
        if (lacking is not null)
        {
            throw _table.Error($"the table has no column that {lacking}", _table.HeaderStart);
        }

        if (_lines.Length == 0)
        {
            throw _table.Error("the table has no seats; add a line for each under the headers", _table.HeaderStart);
        }

        if (_lines.Length > Limits.Seats)
        {
            throw _table.Error(Wording.TooManySeats(), _lines[Limits.Seats].Start, DiagnosticId.TooLarge);
        }
    }

    /// <summary>A seat's number gets its row before it, and the zone too where that alone tells it from the others.</summary>
    private string[] ReadLabels()
    {
        var column = _headers.Label >= 0 ? _headers.Label : _headers.Seat;
        if (Array.Find(_lines, line => line[column].Text is "" or "." or ['[', .., ']']) is { } bare)
        {
            var header = MessageText.Quote(_headers.Names[column]);
            throw _table.Error($"this seat has no label under {header}; give it one, or delete the line", bare[column].Start);
        }

        var labels = TextsOf(column);
        var mayLackRow = _headers.Label < 0 || !AreDistinct(labels);
        if (mayLackRow && !Array.TrueForAll(_lines, HoldsItsRow))
        {
            labels = [.. TextsOf(_headers.Row).Zip(labels, Join)];
        }

        if (!AreDistinct(labels) && _lines.Select(line => line[_headers.Zone].Text).Distinct().Count() > 1)
        {
            labels = [.. _lines.Zip(labels, (line, label) => $"{line[_headers.Zone].Text} {label}".Trim())];
        }

        RefuseRepeated(labels);
        return labels;

        bool HoldsItsRow(TableLine line)
        {
            var row = line[_headers.Row].Text;
            return LabelParts.Of(line[column].Text) is [var first, _, ..] && first.Equals(row, StringComparison.OrdinalIgnoreCase);
        }
    }

    /// <summary>A program that holds a whole column as floating-point numbers writes seat 1 as "1.0".</summary>
    private string[] TextsOf(int column)
    {
        var texts = Array.ConvertAll(_lines, line => line[column].Text);
        var areFloats = Array.TrueForAll(texts, text => text.Split('.') is [{ Length: > 0 } whole, "0"] && whole.All(char.IsDigit));
        return areFloats ? Array.ConvertAll(texts, text => text.Split('.')[0]) : texts;
    }

    private void RefuseRepeated(string[] labels)
    {
        var firsts = new Dictionary<string, TableLine>(StringComparer.OrdinalIgnoreCase);
        for (var seat = 0; seat < labels.Length; seat++)
        {
            if (firsts.TryGetValue(labels[seat], out var first))
            {
                var line = MessageText.Number(_table.PositionOf(first.Start).Line);
                var message = $"the label {MessageText.Quote(labels[seat])} is already on line {line}; give each seat its own";
                throw _table.Error(message, _lines[seat].Start, DiagnosticId.RepeatedLabel);
            }

            firsts.Add(labels[seat], _lines[seat]);
        }
    }

    /// <summary>A blank stands for the next step: to the right of the row's last seat, or for a new row, below the line before.</summary>
    private Vector2D[] ReadPoints()
    {
        var lastOfRow = new Dictionary<(string, string), Vector2D>();
        var points = new Vector2D[_lines.Length];
        var lowest = -1.0;
        for (var seat = 0; seat < points.Length; seat++)
        {
            var line = _lines[seat];
            var row = (line[_headers.Zone].Text, line[_headers.Row].Text);
            var isNew = !lastOfRow.TryGetValue(row, out var last);
            var next = isNew ? new Vector2D(0, lowest + 1) : new Vector2D(last.X + 1, last.Y);
            points[seat] = new Vector2D(ReadNumber(line, _headers.X) ?? next.X, ReadNumber(line, _headers.Y) ?? next.Y);
            lastOfRow[row] = points[seat];
            lowest = _headers.Y < 0 ? Math.Max(lowest, points[seat].Y) : points[seat].Y;
        }

        return points;
    }

    /// <summary>Of a point and a comma, the later one is the decimal sign.</summary>
    private double? ReadNumber(TableLine line, int column)
    {
        var cell = line[column];
        if (cell.Text.Length == 0)
        {
            return null;
        }

        var thousands = cell.Text.LastIndexOf(',') > cell.Text.LastIndexOf('.') ? "." : ",";
        var plain = cell.Text.Replace(thousands, "").Replace(',', '.').Replace('\u2212', '-');
        if (
            double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < LargestCoordinate
        )
        {
            return number;
        }

        var header = MessageText.Quote(_headers.Names[column]);
        throw _table.Error($"under {header}, {MessageText.Quote(cell.Text)} is no position; write a number such as 1.5", cell.Start);
    }

    private void CheckPoints(SeatPoints points, string[] labels)
    {
        foreach (var column in new[] { _headers.X, _headers.Y }.Where(column => column >= 0 && points.Nearest > LongestStep))
        {
            if (Array.Find(_lines, line => line[column].Text.Length == 0) is { } blank)
            {
                throw _table.Error($"this seat has no number under {MessageText.Quote(_headers.Names[column])}; give it one", blank.Start);
            }
        }

        if (points.FindOverlap() is var (first, second))
        {
            var line = MessageText.Number(_table.PositionOf(_lines[first].Start).Line);
            var message = $"seat {labels[second]} is where seat {labels[first]} of line {line} is; give each its own x and y";
            throw _table.Error(message, _lines[second].Start);
        }
    }
}
