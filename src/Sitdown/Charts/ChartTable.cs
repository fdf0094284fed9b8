using System.Text.Json.Serialization;
using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

/// <summary>One table of a chart. Fixtures and floor are not tables. A chair with no table is a table of one.</summary>
public sealed class ChartTable
{
    private readonly Cells _cells;

    internal ChartTable(ChartState chart, int item, int index, ChartSeat[] allSeats)
    {
        _cells = chart.Room.Items[item].Cells;
        Furniture = chart.Scene.Furniture[item];
        Index = index;
        Seats = [.. Furniture.Seats.Select(seat => new ChartSeat(chart, seat, this, allSeats))];
    }

    /// <summary>The id that it was declared with, or null.</summary>
    public string? Id => Furniture.Source.Get(ItemKeys.Id);

    /// <summary>Its title without emphasis, or null.</summary>
    public string? Title => Furniture.Title.IsBlank ? null : Furniture.Title.Text;

    /// <summary>Its first column, from 1.</summary>
    public int Column => _cells.Column;

    /// <summary>Its first row, from 1.</summary>
    public int Row => _cells.Row;

    /// <summary>Its width in cells.</summary>
    public int Columns => _cells.Columns;

    /// <summary>Its height in cells.</summary>
    public int Rows => _cells.Rows;

    /// <summary>Its seats in reading order, or clockwise from the top at a round table.</summary>
    [JsonIgnore]
    public IReadOnlyList<ChartSeat> Seats { get; }

    internal Furniture Furniture { get; }

    /// <summary>Its index among the chart's tables.</summary>
    internal int Index { get; }
}
