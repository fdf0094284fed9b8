namespace Sitdown.Rosters;

/// <summary>A row that is not blank, with tidy cells.</summary>
internal readonly record struct SheetRow(int Line, string[] Cells)
{
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    /// <summary>Collects the rows that are not blank, up to the limits.</summary>
    public static List<SheetRow> Collect(IEnumerable<SheetRow> rows)
    {
        var kept = new List<SheetRow>();
        var cells = 0L;
        foreach (var row in rows)
        {
            cells += row.Cells.Length;
            RosterLimits.Check(cells, RosterLimits.Cells, "cells", row.Line);
            var last = Array.FindLastIndex(row.Cells, cell => cell.Length > 0);
            if (last >= 0)
            {
                RosterLimits.Check(last + 1, RosterLimits.Columns, "columns", row.Line);
                RosterLimits.Check(kept.Count + 1, RosterLimits.Rows, "rows", row.Line);
                kept.Add(row.Cells.Length > RosterLimits.Columns ? row with { Cells = row.Cells[..RosterLimits.Columns] } : row);
            }
        }

        return kept;
    }
}
