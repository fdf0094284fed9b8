using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

/// <summary>One seat of a chart.</summary>
public sealed class ChartSeat
{
    private readonly ChartState _chart;

    internal ChartSeat(ChartState chart, int index, ChartTable table)
    {
        _chart = chart;
        Index = index;
        Table = table;
    }

    /// <summary>Its label, which is unique in the chart, drawn or not: <c>B3</c>.</summary>
    public string Label => Placed.Label;

    /// <summary>The column that holds its centre, from 1. The seats of a round table all take its first cell.</summary>
    public int Column => Placed.Column;

    /// <summary>The row that holds its centre, from 1. The last row is the front.</summary>
    public int Row => Placed.Row;

    /// <summary>Who sits there, or null when it is empty.</summary>
    public string? Name => State.Name.IsBlank ? null : State.Name.Text;

    /// <summary>The tags of its table, then those of its ranges, then its own.</summary>
    public IReadOnlyList<string> Tags
    {
        get
        {
            var ofTable = Table.Furniture.Source.Get(ItemKeys.Tags);
            var own = State.Overrides?.Get(SeatKeys.Tags) ?? default;
            return [.. ofTable.Union(own, StringComparer.Ordinal)];
        }
    }

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool IsBlocked => State.IsBlocked;

    /// <summary>The table that it belongs to.</summary>
    public ChartTable Table { get; }

    /// <summary>Its index among the chart's seats, and among those of the scene.</summary>
    internal int Index { get; }

    private RoomSeat Placed => _chart.Room.Seats[Index];

    private SeatState State => _chart.Seats[Index];

    /// <summary>The label, and the name if there is one.</summary>
    public override string ToString() => Name is null ? Label : $"{Label}: {Name}";
}
