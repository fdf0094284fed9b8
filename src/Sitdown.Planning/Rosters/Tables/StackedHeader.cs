namespace Sitdown.Rosters;

/// <summary>Joins a header of two rows, such as "Name" over "Last" and "First", into one.</summary>
internal static class StackedHeader
{
    /// <summary>The joined header, and the places of its first and last row.</summary>
    public static (SheetRow Header, int First, int Last) At(List<SheetRow> rows, int index, HeaderFinder finder)
    {
        var row = rows[index];
        if (index + 1 < rows.Count && !rows[index + 1].IsApartFrom(row) && HoldsPartsOfNames(rows[index + 1], row, finder))
        {
            return (Joined(row, rows[index + 1], finder), index, index + 1);
        }

        if (index > 0 && !row.IsApartFrom(rows[index - 1]) && HoldsPartsOfNames(row, rows[index - 1], finder))
        {
            var joined = Joined(rows[index - 1], row, finder);
            var usesUpperRow = row.Merged is not null || !joined.Filled.SequenceEqual(row.Filled);
            return usesUpperRow ? (joined, index - 1, index) : (row, index, index);
        }

        return (row, index, index);
    }

    private static bool HoldsPartsOfNames(SheetRow lower, SheetRow upper, HeaderFinder finder)
    {
        var kinds = lower.Filled.Select(cell => finder.Meaning(cell).Kind).ToHashSet();
        var hasBothParts = kinds.Count(kind => kind is ColumnKind.Given or ColumnKind.Family or ColumnKind.Name) > 1;
        var upperHasParts = upper.Filled.Any(cell => finder.Meaning(cell).Kind is ColumnKind.Given or ColumnKind.Family);
        return hasBothParts && !upperHasParts;
    }

    private static SheetRow Joined(SheetRow upper, SheetRow lower, HeaderFinder finder)
    {
        var repeated = lower.Filled.GroupBy(cell => cell).Where(equals => equals.Count() > 1).Select(equals => equals.Key).ToHashSet();
        var cells = new string[Math.Max(upper.Width, lower.Cells.Length)];
        var spanning = "";
        for (var column = 0; column < cells.Length; column++)
        {
            spanning = upper[column].Length > 0 ? upper[column] : spanning;
            cells[column] = lower[column];
            if (lower[column].Length == 0 && finder.Meaning(upper[column]) is { IsKnown: true, IsAboutNames: false })
            {
                cells[column] = upper[column];
            }
            else if (repeated.Contains(lower[column]) && finder.Meaning(lower[column]).IsAboutNames)
            {
                cells[column] = finder.Meaning(spanning).Kind == ColumnKind.Name ? lower[column] : $"{spanning} {lower[column]}".Trim();
            }
        }

        return new SheetRow(lower.Line, cells);
    }
}
