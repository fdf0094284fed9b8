using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown.Documents;

/// <summary>Checks a list when it is added.</summary>
internal static class ListChecks
{
    private const LengthRule WidthRule = LengthRule.NotZero | LengthRule.Percent | LengthRule.Fraction | LengthRule.Auto;

    public static ListEntry Checked(IEnumerable<ChartListColumn> columns, IEnumerable<IEnumerable<string?>> rows, ChartListStyle? style)
    {
        ArgumentNullException.ThrowIfNull(columns);
        ArgumentNullException.ThrowIfNull(rows);
        var cells = rows.Select(row =>
            row?.Select(cell => cell ?? "").ToArray() ?? throw new ArgumentException("A row is null.", nameof(rows))
        );
        var list = new ListEntry([.. columns], [.. cells], style ?? new ChartListStyle());
        if (list.Columns.Count == 0 || list.Columns.Contains(null))
        {
            throw new SeatingChartException(DiagnosticId.NullValue, "a list needs at least one column, and none may be null");
        }

        ThrowIfTooLong([.. list.Rows], list.Columns.Count);
        foreach (var column in list.Columns)
        {
            column.Width?.Checked(WidthRule, nameof(column.Width));
            column.Style?.Checked();
        }

        list.Style.RowHeight?.Checked(LengthRule.Plain, nameof(list.Style.RowHeight));
        list.Style.Text?.Checked();
        list.Style.HeaderText?.Checked();
        list.Style.Block?.Checked();
        return list;
    }

    private static void ThrowIfTooLong(string[][] rows, int columns)
    {
        if (Array.Find(rows, row => row.Length > columns) is not { } cells)
        {
            return;
        }

        var verb = columns == 1 ? "is" : "are";
        var message =
            MessageText.Text($"row {Array.IndexOf(rows, cells) + 1} of the list has {cells.Length} cells, ")
            + $"but there {verb} {MessageText.Count(columns, "column")}; add a column for {MessageText.Quote(cells[^1])}";
        throw new SeatingChartException(DiagnosticId.OutOfRange, message);
    }
}
