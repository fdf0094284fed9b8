using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

/// <summary>One seat of a chart.</summary>
public sealed class ChartSeat
{
    private readonly ChartState _chart;

    internal ChartSeat(ChartState chart, int index, ChartTable table) => (_chart, Index, Table) = (chart, index, table);

    /// <summary>Its label, which is unique in the chart, drawn or not: <c>B3</c>.</summary>
    public string Label => Position.Label;

    /// <summary>The column that holds its centre, from 1. The seats of a round table all take its first cell.</summary>
    public int Column => Position.Column;

    /// <summary>The row that holds its centre, from 1. The last row is the front.</summary>
    public int Row => Position.Row;

    /// <summary>Who sits there, or null when it is empty.</summary>
    public string? Name => State.Name.IsBlank ? null : State.Name.Text;

    /// <summary>The tags of its table, then its own.</summary>
    public IReadOnlyList<string> Tags =>
        [.. Table.Item.Source.List<string>("Tags").Union(State.Own?.List<string>("Tags") ?? default, StringComparer.Ordinal)];

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool IsBlocked => State.IsBlocked;

    /// <summary>The table that it belongs to.</summary>
    public ChartTable Table { get; }

    /// <summary>Its index among the chart's seats.</summary>
    internal int Index { get; }

    /// <summary>Its 0-based place at its table.</summary>
    internal int Place => Position.Place;

    /// <summary>Its row from the front, from 1, where rows with no seat do not count.</summary>
    internal int RowFromFront => Position.RowFromFront;

    /// <summary>How far its centre is from the left, in seats.</summary>
    internal double X => _chart.Blueprint.Centres[Index].X;

    /// <summary>How far its centre is from the back, in seats.</summary>
    internal double Y => _chart.Blueprint.Centres[Index].Y;

    private RoomSeat Position => _chart.Room.Seats[Index];

    private SeatState State => _chart.Seats[Index];

    /// <summary>The label, and the name if there is one.</summary>
    public override string ToString() => Name is null ? Label : $"{Label}: {Name}";
}
