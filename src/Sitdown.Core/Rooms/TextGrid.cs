using System.Text;

namespace Sitdown.Core;

/// <summary>The cells of a <see cref="TextMap"/>, and the lines that are drawn round its items.</summary>
internal sealed class TextGrid(Placement placement, Cells window)
{
    public Placement Placement { get; } = placement;

    /// <summary>The cells that are shown.</summary>
    public Cells Window { get; } = window;

    public Occupancy Occupancy { get; } = new(placement.Columns);

    public Dictionary<(int Column, int Row), string> Texts { get; } = [];

    public string Draw()
    {
        var widths = Enumerable.Repeat(1, Window.Columns).ToArray();
        foreach (var entry in Texts.Where(entry => Window.Contains(entry.Key.Column, entry.Key.Row)))
        {
            var column = entry.Key.Column - Window.Column;
            widths[column] = Math.Max(widths[column], DisplayWidth.Of(entry.Value));
        }

        var lines = new List<string>();
        for (var row = Window.Row; row <= Window.LastRow; row++)
        {
            lines.Add(EdgeAbove(row, widths));
            lines.Add(Line(widths, column => HasEdgeBefore(column, row) ? '|' : ' ', (column, width) => CellText(column, row, width)));
        }

        lines.Add(EdgeAbove(Window.LastRow + 1, widths));
        lines.Add(Footer());
        return string.Join("\n", lines.Where(line => line.Length > 0));
    }

    private string Footer()
    {
        if (Window.Columns >= Placement.Columns && Window.Rows >= Placement.Rows)
        {
            return "(front)";
        }

        return $"(only {Wording.Range("column", Window.Column, Window.LastColumn)} of {Wording.Range("row", Window.Row, Window.LastRow)})";
    }

    private string EdgeAbove(int row, int[] widths) =>
        Line(widths, column => Corner(column, row), (column, width) => new string(HasEdgeAbove(column, row) ? '-' : ' ', width + 2));

    private string Line(int[] widths, Func<int, char> before, Func<int, int, string> cell)
    {
        var line = new StringBuilder();
        for (var column = Window.Column; column <= Window.LastColumn; column++)
        {
            line.Append(before(column));
            line.Append(cell(column, widths[column - Window.Column]));
        }

        line.Append(before(Window.LastColumn + 1));
        return line.ToString().TrimEnd();
    }

    private string CellText(int column, int row, int width)
    {
        if (!Texts.TryGetValue((column, row), out var text))
        {
            var isFloor = Occupancy[column, row] is null && column <= Placement.Columns && row <= Placement.Rows;
            text = isFloor ? "." : "";
        }

        return " " + text + new string(' ', width - DisplayWidth.Of(text) + 1);
    }

    private bool HasEdgeAbove(int column, int row) => !ReferenceEquals(Occupancy[column, row - 1], Occupancy[column, row]);

    private bool HasEdgeBefore(int column, int row) => !ReferenceEquals(Occupancy[column - 1, row], Occupancy[column, row]);

    private char Corner(int column, int row)
    {
        var isAcross = HasEdgeAbove(column - 1, row) || HasEdgeAbove(column, row);
        var isDown = HasEdgeBefore(column, row - 1) || HasEdgeBefore(column, row);
        return (isAcross, isDown) switch
        {
            (true, true) => '+',
            (true, false) => '-',
            (false, true) => '|',
            _ => ' ',
        };
    }
}
