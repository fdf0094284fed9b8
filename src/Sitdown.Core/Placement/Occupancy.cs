namespace Sitdown.Core;

/// <summary>Which item stands in each cell. A row takes memory only when something stands in it.</summary>
internal sealed class Occupancy(int columns)
{
    private readonly List<RoomItem?[]?> _rows = [];

    public RoomItem? this[int column, int row]
    {
        get
        {
            var isInside = column >= 1 && column <= columns && row >= 1 && row <= _rows.Count;
            return isInside ? _rows[row - 1]?[column - 1] : null;
        }
    }

    public void Add(RoomItem item)
    {
        while (_rows.Count < item.Cells.LastRow)
        {
            _rows.Add(null);
        }

        for (var row = item.Cells.Row; row <= item.Cells.LastRow; row++)
        {
            var cells = _rows[row - 1] ??= new RoomItem?[columns];
            for (var column = item.Cells.Column; column <= item.Cells.LastColumn; column++)
            {
                cells[column - 1] = item;
            }
        }
    }

    /// <summary>The item in the first of these cells that is taken, in reading order.</summary>
    public RoomItem? FirstIn(Cells cells)
    {
        for (var row = cells.Row; row <= Math.Min(cells.LastRow, _rows.Count); row++)
        {
            for (var column = cells.Column; column <= cells.LastColumn; column++)
            {
                if (this[column, row] is { } item)
                {
                    return item;
                }
            }
        }

        return null;
    }
}
