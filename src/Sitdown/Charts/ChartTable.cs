using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

/// <summary>One table of a chart. Fixtures and floor are not tables.</summary>
public sealed class ChartTable
{
    internal ChartTable(ChartState chart, int item, int index)
    {
        (Item, Index) = (chart.Room.Items[item], index);
        Seats = [.. Enumerable.Range(0, Item.SeatCount).Select(place => new ChartSeat(chart, chart.Room.SeatAt(item, place), this))];
    }

    /// <summary>The id that it was declared with, or null.</summary>
    public string? Id => Item.Source.Text("Id");

    /// <summary>Its first column, from 1.</summary>
    public int Column => Item.Cells.Column;

    /// <summary>Its first row, from 1.</summary>
    public int Row => Item.Cells.Row;

    /// <summary>Its width in cells.</summary>
    public int Columns => Item.Cells.Columns;

    /// <summary>Its height in cells.</summary>
    public int Rows => Item.Cells.Rows;

    /// <summary>Its seats in reading order, or clockwise from the top at a round table.</summary>
    public IReadOnlyList<ChartSeat> Seats { get; }

    internal RoomItem Item { get; }

    /// <summary>Its index among the chart's tables.</summary>
    internal int Index { get; }

    internal bool IsRound => Item.Shape == ItemShape.RoundTable;
}
