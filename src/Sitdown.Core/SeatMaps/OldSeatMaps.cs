using System.Text;

namespace Sitdown.Core;

/// <summary>
/// In room files of versions 1 and 2, every label of a map is a seat, and every fixture that is typed with spaces is as wide as its text.
/// </summary>
internal static class OldSeatMaps
{
    /// <summary>A map that has the seats and fixtures of an old one, in the same cells. Most maps stay as they are.</summary>
    public static string Upgrade(string map)
    {
        if (MapLexer.Read(map, new SourcePosition(0), new DiagnosticBag()) is not { Count: > 0 } lines)
        {
            return map;
        }

        var delimited = DelimitedColumns.Read(map, lines);
        var cells = delimited ?? SpacedColumns.Read(map, lines);
        var keepsCells = delimited is not null || CountedLines.Narrowed(cells).SequenceEqual(cells);
        var isSame = keepsCells && StrayLabels.Find(map, lines, cells, isSpaced: delimited is null) is null;
        var isTooLarge =
            lines.Count > Limits.Tracks
            || cells.Exists(line => line.Exists(cell => cell.Token.Text.Length > 0 && cell.LastColumn > Limits.Tracks));
        return isSame || isTooLarge ? map : string.Join("\n", lines.Zip(cells, Written)).TrimStart('\n');
    }

    /// <summary>With commas, since quotes make a label wider, and among spaces would move those after it.</summary>
    private static string Written(MapLine line, List<MapCell> cells)
    {
        var text = new StringBuilder().Append('\n', line.BlanksBefore);
        var written = 0;
        foreach (var cell in cells.Where(cell => cell.Token.Text.Length > 0))
        {
            text.Append(',', Math.Max(0, cell.Column - 1 - written));
            text.Insert(text.Length, '"' + cell.Token.Text.Replace("\"", "\"\"") + "\",", cell.Columns);
            written = cell.LastColumn;
        }

        // The empty cell makes the comma count even in a map of one column.
        return text.Append("\"\"").ToString();
    }
}
