using System.Globalization;
using System.Text;

namespace Sitdown.Core;

/// <summary>Draws a room in plain text, for a monospaced font.</summary>
internal sealed class TextMap
{
    // A tooltip or a message shows no more than this.
    private const int BriefColumns = 24;
    private const int BriefRows = 32;
    private const int BriefCellText = 60;

    private readonly Placement _placement;
    private readonly Cells _window;
    private readonly Occupancy _occupancy;
    private readonly Dictionary<(int Column, int Row), string> _texts = [];

    private TextMap(Placement placement, Cells window)
    {
        (_placement, _window) = (placement, window);
        _occupancy = new Occupancy(placement.Columns);
    }

    /// <summary>The title and the size, the map, and a line that marks the front. Lines end in a line feed alone.</summary>
    /// <param name="room">The room.</param>
    /// <param name="states">What its seats hold.</param>
    /// <param name="title">Its title.</param>
    /// <param name="isBrief">Whether to show only a corner of a large room, and say so.</param>
    public static string Of(Room room, EquatableArray<SeatState> states, RichText title, bool isBrief = false)
    {
        var (columns, rows) = (room.Placement.Columns, room.Placement.Rows);
        var window = isBrief ? new Cells(1, 1, Math.Min(columns, BriefColumns), Math.Min(rows, BriefRows)) : new Cells(1, 1, columns, rows);
        var map = new TextMap(room.Placement, window);
        map.Fill((item, place) => states[room.SeatAt(item, place)], isBrief);
        var blocked = states.Count(state => state.IsBlocked);
        return (title.IsBlank ? "" : MessageText.OneLine(title.Text, Limits.TextLength) + ": ")
            + $"{MessageText.Count(columns, "column")}, {MessageText.Count(rows, "row")}, {MessageText.Count(states.Count, "seat")}"
            + (blocked > 0 ? MessageText.Text($" ({blocked} blocked)") : "")
            + "\n"
            + map.Draw();
    }

    /// <summary>What was placed round a fault of layout, with the clash marked by exclamation marks.</summary>
    public static string OfClash(Placement placement, Cells clash)
    {
        var (lastColumn, lastRow) = (Math.Max(placement.Columns, clash.LastColumn), Math.Max(placement.Rows, clash.LastRow));
        var (column, row) = (
            Math.Max(1, Math.Min(clash.Column - (BriefColumns / 2), lastColumn - BriefColumns + 1)),
            Math.Max(1, Math.Min(clash.Row - (BriefRows / 2), lastRow - BriefRows + 1))
        );
        var map = new TextMap(
            placement,
            new Cells(column, row, Math.Min(BriefColumns, lastColumn - column + 1), Math.Min(BriefRows, lastRow - row + 1))
        );
        map.Fill(
            (item, place) => new SeatState(placement.Items[item].Names.ElementAtOrDefault(place), placement.Items[item].IsBlocked),
            isBrief: true
        );
        foreach (var cell in CellsOf(map._window.Intersect(clash).GetValueOrDefault()))
        {
            map._texts[cell] = map._texts.TryGetValue(cell, out var text) ? "!! " + text : "!!";
        }

        return map.Draw();
    }

    private static IEnumerable<(int Column, int Row)> CellsOf(Cells cells) =>
        Enumerable
            .Range(cells.Row, cells.Rows)
            .SelectMany(row => Enumerable.Range(cells.Column, cells.Columns).Select(column => (column, row)));

    /// <summary>How many columns of a terminal the text takes.</summary>
    private static int WidthOf(string text) =>
        text.Sum(letter =>
            letter switch
            {
                (>= '\u1100' and <= '\u115F')
                or (>= '\u2E80' and <= '\uA4CF')
                or (>= '\uAC00' and <= '\uD7A3')
                or (>= '\uF900' and <= '\uFAFF')
                or (>= '\uFF01' and <= '\uFF60') => 2,
                _ => char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
            }
        );

    private void Fill(Func<int, int, SeatState> stateOf, bool isBrief)
    {
        var longest = isBrief ? BriefCellText : int.MaxValue;
        for (var index = 0; index < _placement.Items.Count; index++)
        {
            var item = _placement.Items[index];
            if (item.Shape == ItemShape.Floor || item.Cells.Intersect(_window) is null)
            {
                continue;
            }

            _occupancy.Add(item);
            if (item.Shape == ItemShape.Fixture)
            {
                _texts[(item.Cells.Column, item.Cells.Row)] = $"[{MessageText.OneLine(item.Label.Text, longest)}]";
            }

            foreach (var places in Enumerable.Range(0, item.SeatCount).GroupBy(place => CellOf(item, place)))
            {
                var names = places
                    .Select(place => stateOf(index, place))
                    .Select(state =>
                        state.IsBlocked ? "x"
                        : state.Name.IsBlank ? "_"
                        : state.Name.Text
                    );
                var text = MessageText.OneLine(string.Join(item.SeatRows > 1 ? " / " : ", ", names), longest);
                _texts[places.Key] = item.Shape == ItemShape.RoundTable ? $"({text})" : text;
            }
        }
    }

    /// <summary>The names of a round table are spread over its cells, to keep the map narrow.</summary>
    private static (int Column, int Row) CellOf(RoomItem item, int place)
    {
        var cells = item.Cells;
        var spread = (int)((long)place * cells.Columns * cells.Rows / item.SeatCount);
        return item.Shape == ItemShape.RoundTable
            ? (cells.Column + (spread % cells.Columns), cells.Row + (spread / cells.Columns))
            : (item.ColumnOf(place), item.RowOf(place));
    }

    private string Draw()
    {
        var widths = Enumerable.Repeat(1, _window.Columns).ToArray();
        foreach (var entry in _texts.Where(entry => _window.Contains(entry.Key.Column, entry.Key.Row)))
        {
            widths[entry.Key.Column - _window.Column] = Math.Max(widths[entry.Key.Column - _window.Column], WidthOf(entry.Value));
        }

        var lines = new List<string>();
        for (var row = _window.Row; row <= _window.LastRow; row++)
        {
            lines.Add(
                Line(widths, column => Corner(column, row), (column, width) => new string(HasEdgeAbove(column, row) ? '-' : ' ', width + 2))
            );
            lines.Add(Line(widths, column => HasEdgeBefore(column, row) ? '|' : ' ', (column, width) => CellText(column, row, width)));
        }

        var below = _window.LastRow + 1;
        lines.Add(
            Line(widths, column => Corner(column, below), (column, width) => new string(HasEdgeAbove(column, below) ? '-' : ' ', width + 2))
        );
        lines.Add(
            _window.Columns >= _placement.Columns && _window.Rows >= _placement.Rows
                ? "(front)"
                : $"(only {Wording.Range("column", _window.Column, _window.LastColumn)} of {Wording.Range("row", _window.Row, _window.LastRow)})"
        );
        return string.Join("\n", lines.Where(line => line.Length > 0));
    }

    private string Line(int[] widths, Func<int, char> before, Func<int, int, string> cell)
    {
        var line = new StringBuilder();
        for (var column = _window.Column; column <= _window.LastColumn; column++)
        {
            line.Append(before(column)).Append(cell(column, widths[column - _window.Column]));
        }

        return line.Append(before(_window.LastColumn + 1)).ToString().TrimEnd();
    }

    private string CellText(int column, int row, int width)
    {
        var isFloor = _occupancy[column, row] is null && column <= _placement.Columns && row <= _placement.Rows;
        var text =
            _texts.TryGetValue((column, row), out var found) ? found
            : isFloor ? "."
            : "";
        return " " + text + new string(' ', width - WidthOf(text) + 1);
    }

    private bool HasEdgeAbove(int column, int row) => !ReferenceEquals(_occupancy[column, row - 1], _occupancy[column, row]);

    private bool HasEdgeBefore(int column, int row) => !ReferenceEquals(_occupancy[column - 1, row], _occupancy[column, row]);

    private char Corner(int column, int row)
    {
        var isAcross = HasEdgeAbove(column - 1, row) || HasEdgeAbove(column, row);
        var isDown = HasEdgeBefore(column, row - 1) || HasEdgeBefore(column, row);
        return isAcross && isDown ? '+'
            : isAcross ? '-'
            : isDown ? '|'
            : ' ';
    }
}
