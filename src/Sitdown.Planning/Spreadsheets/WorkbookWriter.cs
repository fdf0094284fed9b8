using System.Text.RegularExpressions;
using Sitdown.Core;
using Sitdown.Export;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Sitdown.Spreadsheets;

/// <summary>Writes a table as an .xlsx workbook of one sheet.</summary>
internal static partial class WorkbookWriter
{
    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;
    private const int LongestText = 32_767;

    // In characters. The margin leaves room for a filter's button.
    private const int WidestColumn = 60;
    private const int Margin = 4;
    private const string TimeFormat = "yyyy-mm-dd hh:mm";

    public static byte[] Write(PlanTable table)
    {
        var texts = table.Rows.SelectMany(row => row.Cells).OfType<string>().Concat(table.Headers);
        if (table.Rows.Count >= MostRows || table.Headers.Count > MostColumns || texts.Any(text => text.Length > LongestText))
        {
            throw OutputError.Create(
                $"a workbook holds {MostRows:N0} rows, {MostColumns:N0} columns and {LongestText:N0} characters in a cell",
                $"save this table as CSV"
            );
        }

        // The library has only asynchronous calls, which never wait on a stream in memory.
        using var stream = new MemoryStream();
        WriteAsync(stream, table).GetAwaiter().GetResult();
        return stream.ToArray();
    }

    private static async Task WriteAsync(MemoryStream stream, PlanTable table)
    {
        var options = new SpreadCheetahOptions
        {
            DefaultDateTimeFormat = NumberFormat.Custom(TimeFormat),
            DocumentProperties = null,
            PreserveStringWhitespace = true,
        };
        using var workbook = await Spreadsheet.CreateNewAsync(stream, options).ConfigureAwait(false);

        // With the format of text, an id stays text when someone edits its cell.
        var asText = NumberFormat.Standard(StandardNumberFormat.Text);
        var text = workbook.AddStyle(new Style { Format = asText });
        var header = workbook.AddStyle(new Style { Format = asText, Font = { Bold = true } });
        await workbook.StartWorksheetAsync("Sheet1", SheetOf(table)).ConfigureAwait(false);
        await workbook.AddRowAsync(table.Headers.Select(cell => CellOf(cell, header)).ToArray()).ConfigureAwait(false);
        foreach (var row in table.Rows)
        {
            await workbook.AddRowAsync(row.Cells.Select(cell => CellOf(cell, text)).ToArray()).ConfigureAwait(false);
        }

        await workbook.FinishAsync().ConfigureAwait(false);
    }

    private static WorksheetOptions SheetOf(PlanTable table)
    {
        var lastCell = MessageText.Text($"{SpreadsheetUtility.GetColumnName(table.Headers.Count)}{table.Rows.Count + 1}");
        var sheet = new WorksheetOptions { FrozenRows = 1, AutoFilter = new AutoFilterOptions("A1:" + lastCell) };
        for (var column = 0; column < table.Headers.Count; column++)
        {
            var widest = table.Rows.Select(row => row.Cells[column]).Append(table.Headers[column]).Max(WidthOf);
            sheet.Column(column + 1).Width = Math.Min(widest, WidestColumn) + Margin;
        }

        return sheet;
    }

    private static int WidthOf(object? cell) =>
        cell switch
        {
            string text => DisplayWidth.Of(text),
            int number => MessageText.Number(number).Length,
            DateTime => TimeFormat.Length,
            _ => 0,
        };

    private static Cell CellOf(object? cell, StyleId textStyle) =>
        cell switch
        {
            string { Length: > 0 } text => new Cell(StartOfEscape().Replace(text, "_x005F_"), textStyle),
            int number => new Cell(number),
            DateTime time => new Cell(time),
            _ => default,
        };

    /// <summary>A workbook takes _x0041_ for the letter A, unless the underscore is itself escaped.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();
}
