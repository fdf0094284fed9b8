using System.Globalization;
using System.Runtime.InteropServices;
using ExcelDataReader;

namespace Sitdown.Rosters;

/// <summary>
/// Turns a workbook's cells into text. A small file can show one long shared string in every cell, so the text is counted.
/// </summary>
internal sealed class WorkbookCellReader(IExcelDataReader reader, Func<string, CellStyle, string>? marked, CellBudget budget)
{
    private const int LongText = 256;

    private readonly Dictionary<string, string> _tidied = new(StringComparer.Ordinal);

    /// <summary>The rows of the reader's current sheet.</summary>
    public List<SheetRow> Rows()
    {
        var grid = new GridBuilder(budget);
        for (var line = 1; reader.Read(); line++)
        {
            var cells = new string[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                var text = TextAt(column);
                budget.AddCharacters(text.Length, line);
                cells[column] = Tidy(marked is null || text.Length == 0 ? text : marked(text, reader.GetCellStyle(column)));
            }

            grid.Add(new SheetRow(line, cells) { IsHidden = reader.RowHeight == 0 });
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            grid.MergeDown(range.FromColumn, range.FromRow + 1, range.ToRow + 1);
        }

        var rows = grid.Build();

        // A sheet that states no usual height gives every row a height of 0.
        return rows.TrueForAll(row => row.IsHidden) ? rows.ConvertAll(row => row with { IsHidden = false }) : rows;
    }

    private string TextAt(int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => text,
            DateTime date => CellFormat.DateOrTime(date),
            TimeSpan time => CellFormat.Time(time),
            double days and >= 0 and < 100_000 when WorkbookRewriter.IsEastAsianDate(reader.GetNumberFormatIndex(column)) =>
                CellFormat.DateOrTime(DateTime.FromOADate(days)),
            double number => CellFormat.Number(number, reader.GetNumberFormatString(column)),
            int number => CellFormat.Number(number, reader.GetNumberFormatString(column)),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>Cells with the same long text share one tidy copy.</summary>
    private string Tidy(string text)
    {
        if (text.Length < LongText)
        {
            return CellMarks.Tidy(text);
        }

        return CollectionsMarshal.GetValueRefOrAddDefault(_tidied, text, out _) ??= CellMarks.Tidy(text);
    }
}
