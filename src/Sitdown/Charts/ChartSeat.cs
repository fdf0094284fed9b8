using System.Text.Json.Serialization;
using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

/// <summary>One seat of a chart. As JSON it has its table, but neither its photo nor other seats.</summary>
public sealed class ChartSeat
{
    // Enough for any room, and it hides what the conversion of units leaves.
    private const int Decimals = 9;

    private readonly ChartState _chart;
    private readonly ChartSeat[] _allSeats;

    internal ChartSeat(ChartState chart, int index, ChartTable table, ChartSeat[] allSeats)
    {
        _allSeats = allSeats;
        _chart = chart;
        Index = index;
        Table = table;
    }

    /// <summary>Its label, which is unique in the chart, drawn or not: <c>B3</c>.</summary>
    public string Label => Placed.Label;

    /// <summary>
    /// The column that holds its centre, from 1. The seats of a round table all take its first cell. In a measured room, it is its place in
    /// its row.
    /// </summary>
    public int Column => Placed.Column;

    /// <summary>The row that holds its centre, from 1. The last row is the front. In a measured room, it is the rank of its row.</summary>
    public int Row => Placed.Row;

    /// <summary>From the left wall to its centre: in the room's unit, or in seats on a grid.</summary>
    public double X => InRoomUnits(Pose.X);

    /// <summary>From the front wall to its centre: in the room's unit, or in seats on a grid.</summary>
    public double Y => InRoomUnits(_chart.Scene.Floor.Depth - Pose.Y);

    /// <summary>The way it faces, in degrees clockwise: above -180 and up to 180, where 0 is the front.</summary>
    public double Angle => Angles.Normalize(Math.Round(Pose.Angle, Decimals)) + 0.0;

    /// <summary>The seats beside it, in front of it and behind it, as seating rules see them, in reading order.</summary>
    [JsonIgnore]
    public IReadOnlyList<ChartSeat> Neighbors => [.. _chart.Scene.Graph.NeighborsOf(Index).Select(seat => _allSeats[seat])];

    /// <summary>Who sits there, or null when it is empty.</summary>
    public string? Name => State.Name.IsBlank ? null : State.Name.Text;

    /// <summary>The line under its name, or null.</summary>
    public string? Note => State.Note;

    /// <summary>The marks under its name.</summary>
    public IReadOnlyList<string> Badges => [.. State.Badges];

    /// <summary>Its portrait, or null.</summary>
    [JsonIgnore]
    public ChartImage? Photo => _chart.PhotoOf(Index);

    /// <summary>The tags of its table, then those of its ranges, then its own.</summary>
    public IReadOnlyList<string> Tags
    {
        get
        {
            var ofTable = Table.Furniture.Source.Get(ItemKeys.Tags);
            var own = State.Overrides?.Get(SeatKeys.Tags) ?? default;
            return ofTable.Count + own.Count == 0 ? [] : [.. ofTable.Union(own, StringComparer.Ordinal)];
        }
    }

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool IsBlocked => State.IsBlocked;

    /// <summary>The table that it belongs to.</summary>
    public ChartTable Table { get; }

    /// <summary>Its index among the chart's seats, and among those of the scene.</summary>
    internal int Index { get; }

    private RoomSeat Placed => _chart.Room.Seats[Index];

    private Pose Pose => _chart.Scene.Seats[Index].Pose;

    private SeatState State => _chart.Seats[Index];

    /// <summary>From its centre to the nearest edge of something, in a straight line: in the room's unit, or in seats on a grid.</summary>
    /// <param name="place">
    /// A fixture's label, a table's id or title, <c>"Door"</c> or <c>"Window"</c>, in any letter case. Of several, the nearest counts.
    /// </param>
    /// <exception cref="SeatingChartException">Nothing in the room is called that.</exception>
    public double DistanceTo(string place)
    {
        ArgumentNullException.ThrowIfNull(place);
        var landmarks = _chart.Blueprint.Landmarks;
        if (landmarks.DistanceTo(place, Pose.Center) is not { } distance)
        {
            throw new SeatingChartException(DiagnosticId.UnknownTable, Landmarks.DescribeUnknown(place, [.. landmarks.Names]));
        }

        return InRoomUnits(distance);
    }

    /// <summary>The label, and the name if there is one.</summary>
    public override string ToString() => Name is null ? Label : $"{Label}: {Name}";

    private double InRoomUnits(double seats) => Math.Round(seats * (_chart.Scene.Walls?.UnitsPerSeat ?? 1), Decimals);
}
