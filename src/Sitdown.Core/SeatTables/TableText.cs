namespace Sitdown.Core;

/// <summary>A line of a seat table.</summary>
/// <param name="Start">Its offset in the text.</param>
/// <param name="Cells">Its cells, up to the last that is not empty.</param>
internal sealed record TableLine(int Start, Word[] Cells)
{
    /// <summary>The cell in a column. It is empty if there is no such column.</summary>
    public Word this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : new Word("", Start);
}

/// <summary>Divides the text of a seat table into its headers and its lines, and gives an error its line.</summary>
internal sealed class TableText
{
    // A title may stand above the headers.
    private const int MostLinesToHeaders = 10;
    private const int MostColumns = 200;
    private const string Separators = "\t;,";

    private readonly string _text;

    /// <exception cref="JsonFileException">It has no headers, or a line that does not fit them.</exception>
    public TableText(string text)
    {
        _text = WithoutBars(text);
        var diagnostics = new DiagnosticBag();
        if (MapLexer.Read(_text, new SourcePosition(0), diagnostics) is not { } lines)
        {
            var error = diagnostics.All[0];
            throw Error(error.Message, error.SourcePosition.Word!.Value.Start, error.Id);
        }

        const string NoHeaders = "this is no seat table; start it with the headers label, x and y, or row, seat, x and y";
        (var index, var separator, Headers) = FindHeaders(lines, _text) ?? throw Error(NoHeaders, 0);
        HeaderStart = lines[index].Start;
        TableLine[] filled = [.. lines.Skip(index + 1).Select(line => Checked(line, separator)).Where(line => line.Cells.Length > 0)];
        Lines = filled is [.., var before, var last] && IsTotal(last) && !IsTotal(before) ? [.. filled.Take(filled.Length - 1)] : filled;
    }

    public TableHeaders Headers { get; }

    public int HeaderStart { get; }

    /// <summary>The lines under the headers that are neither blank nor their total.</summary>
    public TableLine[] Lines { get; }

    /// <summary>Whether a text is meant as a seat table, and not as a seat map.</summary>
    public static bool HasHeaders(string text)
    {
        var start = string.Join("\n", WithoutBars(text).Split(['\r', '\n'], 2 * MostLinesToHeaders + 1).Take(2 * MostLinesToHeaders));
        return MapLexer.Read(start, new SourcePosition(0), new DiagnosticBag()) is { } lines && FindHeaders(lines, start) is not null;
    }

    public JsonFileException Error(string message, int offset, string id = DiagnosticId.BadFile) => new(id, message, PositionOf(offset));

    public FilePosition PositionOf(int offset)
    {
        var before = _text.Substring(0, offset).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return new FilePosition(before.Length, before[before.Length - 1].Length + 1);
    }

    private static bool IsTotal(TableLine line) =>
        TableHeaders.KeyOf(line.Cells.First(cell => cell.Text.Length > 0).Text) is "total" or "totals" or "sum" or "summe" or "gesamt";

    /// <summary>Bars divide the cells if nothing else divides those of the first line.</summary>
    private static string WithoutBars(string text)
    {
        var first = text.FirstOrDefault(letter => letter is '|' or '\r' or '\n' || Separators.IndexOf(letter) >= 0);
        return first == '|' ? text.Replace('|', '\t') : text;
    }

    private static (int Index, char Separator, TableHeaders Headers)? FindHeaders(List<MapLine> lines, string text)
    {
        for (var index = 0; index < Math.Min(lines.Count, MostLinesToHeaders); index++)
        {
            var passed = lines[index].Tokens[lines[index].Tokens.Count - 1].Before;
            var separator = passed.Total == 0 ? ' ' : Separators.OrderByDescending(passed.CountOf).First();
            var cells = CellsOf(lines[index], separator, text).Take(MostColumns);
            var headers = new TableHeaders([.. cells.Select(cell => cell.Text)]);
            var placesSeats = headers.X >= 0 || headers.Y >= 0 || (headers.Row >= 0 && separator != ' ');
            if (headers.KnownCount >= 2 && placesSeats)
            {
                return (index, separator, headers);
            }
        }

        return null;
    }

    /// <summary>
    /// The cells up to the last that is not empty. A cell may hold spaces, and the separators that the table does not use.
    /// </summary>
    private static IEnumerable<Word> CellsOf(MapLine line, char separator, string text)
    {
        var column = 0;
        var cells = line.Tokens.Select(
            (token, index) => (Token: token, Column: separator == ' ' ? index : token.Before.CountOf(separator))
        );
        foreach (var cell in cells.Where(each => each.Token.Text.Length > 0).GroupBy(each => each.Column, each => each.Token))
        {
            for (; column < cell.Key; column++)
            {
                yield return new Word("", line.Start);
            }

            var whole = cell.Count() == 1 ? cell.First() : cell.First().Through(cell.Last(), text);
            yield return new Word(whole.Text, whole.Source.Start);
            column++;
        }
    }

    private TableLine Checked(MapLine line, char separator)
    {
        var count = Headers.Names.Length;
        Word[] cells = [.. CellsOf(line, separator, _text).Take(count + 1)];
        if (cells.Length <= count)
        {
            return new TableLine(line.Start, cells);
        }

        var advice = separator == ',' ? "put a cell with a comma, such as \"1,5\", in quotes" : "give each column a header";
        throw Error($"the line has more cells than the {MessageText.Count(count, "header")}; {advice}", line.Start);
    }
}
