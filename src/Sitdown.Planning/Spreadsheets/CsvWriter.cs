using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Sitdown.Spreadsheets;

/// <summary>Writes a table as CSV.</summary>
internal static partial class CsvWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(Stream stream, PlanTable table, char separator)
    {
        // Excel reads UTF-8 only after a byte-order mark.
        stream.Write(Encoding.UTF8.Preamble);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(separator, table.Headers.Select(Escape)));
        foreach (var row in table.Rows)
        {
            writer.WriteLine(string.Join(separator, row.Cells.Select(TextOf)));
        }
    }

    private static string TextOf(object? cell) =>
        cell switch
        {
            string text => Escape(text),
            int number => number.ToString(CultureInfo.InvariantCulture),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            _ => "",
        };

    /// <summary>An apostrophe keeps a spreadsheet from taking the text for a formula.</summary>
    private static string Escape(string text)
    {
        var safe = StartOfFormula().Replace(text, "'");
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    /// <summary>
    /// A spreadsheet that expects another separator ignores our quotes, and starts a cell after any of these or a line break.
    /// </summary>
    [GeneratedRegex("""(?<=^|[,;|\t\r\n])(?=(?:"|[^\S\t\r\n])*[-=+@＝＋－＠])|(?<= )(?="*=\S)""")]
    private static partial Regex StartOfFormula();
}
