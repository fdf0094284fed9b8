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
            if (list.Rows[row].Length > list.Columns.Count)
            {
                throw new SeatingChartException(
                    DiagnosticId.OutOfRange,
                    MessageText.Text(
                        $"row {row + 1} of the list has {list.Rows[row].Length} cells, but there {(list.Columns.Count == 1 ? "is" : "are")} {MessageText.Count(list.Columns.Count, "column")}; add a column for {MessageText.Quote(list.Rows[row][^1])}"
                    )
                );
            }
        }

        foreach (var column in list.Columns)
        {
            Check(column.Width, WidthRule, nameof(column.Width));
            column.Style?.Checked();
        }

        Check(list.Style.RowHeight, LengthRule.Plain, nameof(list.Style.RowHeight));
        list.Style.Text?.Checked();
        list.Style.HeaderText?.Checked();
        list.Style.Block?.Checked();
        return list;
    }

    private static void Check(ChartLength? length, LengthRule rule, string property) =>
        SeatingChartException.ThrowIf(length is { } value ? rule.Check(value.Value, new Word(value.ToString(), 0)) : null, property);
}
