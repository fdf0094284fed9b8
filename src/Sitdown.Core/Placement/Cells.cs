namespace Sitdown.Core;

/// <summary>A rectangle of the grid. Positions are 1-based.</summary>
internal readonly record struct Cells(int Column, int Row, int Columns = 1, int Rows = 1)
{
    public int LastColumn => Column + Columns - 1;

    public int LastRow => Row + Rows - 1;

    public bool Contains(int column, int row) => column >= Column && column <= LastColumn && row >= Row && row <= LastRow;

    public Cells? Intersect(Cells other)
    {
        var (column, row) = (Math.Max(Column, other.Column), Math.Max(Row, other.Row));
        var (lastColumn, lastRow) = (Math.Min(LastColumn, other.LastColumn), Math.Min(LastRow, other.LastRow));
        return column <= lastColumn && row <= lastRow ? new Cells(column, row, lastColumn - column + 1, lastRow - row + 1) : null;
    }
}
