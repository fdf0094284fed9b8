using System.Globalization;
using ExcelDataReader;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>
/// Turns a workbook's cells into text. A small file can show one long shared string in every cell, so the text is counted.
/// </summary>
internal sealed class WorkbookCellReader(IExcelDataReader reader)
{
    private const int LongText = 256;

    private readonly Dictionary<string, string> _tidied = new(StringComparer.Ordinal);
    private long _characters;

    /// <summary>The rows of the reader's current sheet.</summary>
    public IEnumerable<SheetRow> Rows()
    {
        for (var line = 1; reader.Read(); line++)
        {
            var cells = new string[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                var text = TextAt(column);
                _characters += text.Length;
                RosterLimits.Check(_characters, RosterLimits.WorkbookCharacters, "characters in its cells", line);
                cells[column] = Tidy(text);
            }

            yield return new SheetRow(line, cells);
        }
    }

    private static string DateText(DateTime date)
    {
        var format = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return date.ToString(format, CultureInfo.InvariantCulture);
    }

    private static string NumberText(IFormattable number, string? cellFormat)
    {
        // An id shown as 0041 is stored as 41, with the format 0000.
        var padsWithZeros = cellFormat is { Length: > 1 } && cellFormat.All(digit => digit == '0');
        return number.ToString(padsWithZeros ? cellFormat : "0.###############", CultureInfo.InvariantCulture);
    }

    private string TextAt(int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => text,
            DateTime date => DateText(date),
            IFormattable number and (double or int) => NumberText(number, reader.GetNumberFormatString(column)),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>Cells with the same long text share one tidy copy.</summary>
    private string Tidy(string text)
    {
        if (text.Length < LongText)
        {
            return Folding.Tidy(text);
        }

        if (!_tidied.TryGetValue(text, out var tidy))
        {
            tidy = Folding.Tidy(text);
            _tidied.Add(text, tidy);
        }

        return tidy;
    }
}
