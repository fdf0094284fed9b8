namespace Sitdown.Core;

/// <summary>A rectangle of the grid. Positions are 1-based.</summary>
internal readonly record struct Cells(int Column, int Row, int Columns = 1, int Rows = 1)
{
    public int LastColumn => Column + Columns - 1;

    public int LastRow => Row + Rows - 1;

    public bool Contains(int column, int row) => column >= Column && column <= LastColumn && row >= Row && row <= LastRow;

    public Cells Union(Cells other)
    {
        var column = Math.Min(Column, other.Column);
        var row = Math.Min(Row, other.Row);
        return new Cells(column, row, Math.Max(LastColumn, other.LastColumn) - column + 1, Math.Max(LastRow, other.LastRow) - row + 1);
    }

    public Cells? Intersect(Cells other)
    {
        var column = Math.Max(Column, other.Column);
        var row = Math.Max(Row, other.Row);
        var columns = Math.Min(LastColumn, other.LastColumn) - column + 1;
        var rows = Math.Min(LastRow, other.LastRow) - row + 1;
        return columns > 0 && rows > 0 ? new Cells(column, row, columns, rows) : null;
    }
}
