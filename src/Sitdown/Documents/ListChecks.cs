using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown.Documents;

/// <summary>Checks a list when it is added.</summary>
internal static class ListChecks
{
    private const LengthRule WidthRule = LengthRule.NotZero | LengthRule.Percent | LengthRule.Fraction | LengthRule.Auto;

    public static ListEntry Checked(ListEntry list)
    {
        if (list.Columns.Count == 0 || list.Columns.Contains(null))
        {
            throw new SeatingChartException(DiagnosticId.NullValue, "a list needs at least one column, and none may be null");
        }

        for (var row = 0; row < list.Rows.Count; row++)
        {
            CheckRow(list.Rows[row], row + 1, list.Columns.Count);
        }

        foreach (var column in list.Columns)
        {
            CheckLength(column.Width, WidthRule, nameof(column.Width));
            column.Style?.Checked();
        }

        CheckLength(list.Style.RowHeight, LengthRule.Plain, nameof(list.Style.RowHeight));
        list.Style.Text?.Checked();
        list.Style.HeaderText?.Checked();
        list.Style.Block?.Checked();
        return list;
    }

    private static void CheckRow(string[] cells, int number, int columns)
    {
        if (cells.Length <= columns)
        {
            return;
        }

        var verb = columns == 1 ? "is" : "are";
        var message =
            MessageText.Text($"row {number} of the list has {cells.Length} cells, ")
            + $"but there {verb} {MessageText.Count(columns, "column")}; add a column for {MessageText.Quote(cells[^1])}";
        throw new SeatingChartException(DiagnosticId.OutOfRange, message);
    }

    private static void CheckLength(ChartLength? length, LengthRule rule, string property)
    {
        if (length is { } value)
        {
            SeatingChartException.ThrowIf(rule.Check(value.Value, new Word(value.ToString(), 0)), property);
        }
    }
}
