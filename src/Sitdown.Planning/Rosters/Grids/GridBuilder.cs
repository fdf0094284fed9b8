namespace Sitdown.Rosters;

/// <summary>Collects the rows of one sheet that are not blank, up to the limits.</summary>
internal sealed class GridBuilder(CellBudget budget)
{
    private readonly List<SheetRow> _rows = [];
    private readonly List<(int Column, int Top, int Bottom)> _merges = [];

    /// <summary>Adds a row, whose array then belongs to the grid. Lines must rise.</summary>
    public void Add(SheetRow row)
    {
        budget.AddCells(row.Cells.Length, row.Line);
        var width = row.Width;
        if (width > 0)
        {
            RosterLimits.Check(width, RosterLimits.Columns, "columns", row.Line);
            RosterLimits.Check(_rows.Count + 1, RosterLimits.Rows, "rows", row.Line);
            _rows.Add(row.Cells.Length > RosterLimits.Columns ? row with { Cells = row.Cells[..RosterLimits.Columns] } : row);
        }
    }

    /// <summary>Records that a cell is merged with those below it, down to the line <paramref name="bottom"/>.</summary>
    public void MergeDown(int column, int top, int bottom)
    {
        if (bottom > top && column >= 0)
        {
            _merges.Add((column, top, bottom));
        }
    }

    /// <summary>The rows, each with the values that are merged down into it.</summary>
    public List<SheetRow> Build()
    {
        var lines = _merges.Count == 0 ? [] : _rows.ConvertAll(row => row.Line);
        var done = (Column: -1, Bottom: 0);

        // From the right, so that a row grows once. Ranges that overlap, which no spreadsheet writes, are passed over.
        foreach (var (column, top, bottom) in _merges.OrderByDescending(merge => merge.Column).ThenBy(merge => merge.Top))
        {
            var first = lines.BinarySearch(top);
            if (first < 0 || _rows[first][column].Length == 0 || (column == done.Column && top <= done.Bottom))
            {
                continue;
            }

            done = (column, bottom);
            for (var index = first + 1; index < _rows.Count && lines[index] <= bottom; index++)
            {
                Fill(index, column, _rows[first][column]);
            }
        }

        return _rows;
    }

    private void Fill(int index, int column, string value)
    {
        var row = _rows[index];
        if (row[column].Length > 0)
        {
            return;
        }

        var missing = Math.Max(0, column + 1 - row.Cells.Length);
        budget.AddCells(missing, row.Line);
        budget.AddCharacters(value.Length, row.Line);
        var cells = missing == 0 ? row.Cells : [.. row.Cells, .. Enumerable.Repeat("", missing)];
        var merged = row.Merged ?? new bool[column + 1];
        cells[column] = value;
        merged[column] = true;
        _rows[index] = row with { Cells = cells, Merged = merged };
    }
}
