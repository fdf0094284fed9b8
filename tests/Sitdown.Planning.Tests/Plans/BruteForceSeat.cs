using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

internal enum RoomGeometry
{
    /// <summary>Each seat is a cell, so that who is close to whom is worked out here.</summary>
    Cells,

    /// <summary>Any other grid. Who is close to whom is asked of the library, pair by pair.</summary>
    Grid,

    /// <summary>The same, in metres.</summary>
    Measured,
}

/// <summary>A usable seat, as the brute force sees it.</summary>
internal sealed class BruteForceSeat
{
    private readonly ChartSeat _seat;
    private readonly SeatingChart _chart;
    private readonly RoomGeometry _geometry;
    private readonly Dictionary<(string Relation, BruteForceSeat Other), bool> _asked = [];

    private BruteForceSeat(ChartSeat seat, SeatingChart chart, RoomGeometry geometry)
    {
        _seat = seat;
        _chart = chart;
        _geometry = geometry;
        var unit = geometry == RoomGeometry.Measured ? 0.6 : 1;
        X = geometry == RoomGeometry.Cells ? seat.Column : seat.X / unit;
        Y = geometry == RoomGeometry.Cells ? seat.Row : seat.Y / unit;
        var rowsFromFront = chart.Seats.Select(each => each.Row).Distinct().OrderDescending().ToList();
        RowFromFront = rowsFromFront.IndexOf(seat.Row) + 1;
        Depth = rowsFromFront.Count == 1 ? 0.5 : (RowFromFront - 1.0) / (rowsFromFront.Count - 1);
        IsLeft = seat.Tags.Contains("left");
        IsAtSharedTable = seat.Table.Seats.Count(each => !each.IsBlocked) > 1;
        Room = chart.Title!;
        Table = seat.Table;
    }

    public string Label => _seat.Label;

    public ChartSeat Seat => _seat;

    public string Room { get; }

    public ChartTable Table { get; }

    public double X { get; }

    public double Y { get; }

    public int RowFromFront { get; }

    public double Depth { get; }

    public bool IsLeft { get; }

    public bool IsAtSharedTable { get; }

    private bool IsCell => _geometry == RoomGeometry.Cells;

    public static BruteForceSeat[] AllOf(SeatingChart[] rooms, RoomGeometry geometry) =>
        [.. rooms.SelectMany(room => room.Seats.Where(seat => !seat.IsBlocked).Select(seat => new BruteForceSeat(seat, room, geometry)))];

    public static BruteForceSeat[] TakenIn(SeatingPlan plan, BruteForceSeat[] seats) =>
        [.. plan.Assignments.Select(seated => seats.Single(seat => seat.Room == seated.Room.Title && seat.Label == seated.Seat.Label))];

    public double Steps(BruteForceSeat other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);

    public bool IsWithin(BruteForceSeat other, double seats) => IsInRoomOf(other) && double.Hypot(X - other.X, Y - other.Y) < seats - 1e-5;

    public bool IsNextTo(BruteForceSeat other) => IsInRoomOf(other) && (IsCell ? Steps(other) == 1 : _seat.Neighbors.Contains(other._seat));

    public bool IsNextSeatTo(BruteForceSeat other) =>
        IsNextTo(other) || (_geometry == RoomGeometry.Measured && Breaks(other, "next", () => SeatingRule.NoNeighborsShare("Paper")));

    public bool IsBeside(BruteForceSeat other) =>
        IsNextTo(other) && (IsCell ? Y == other.Y : !Breaks(other, "beside", () => SeatingRule.Beside("p0", "p1")));

    public bool IsAround(BruteForceSeat other) =>
        IsCell ? IsWithin(other, 1.5) : Breaks(other, "around", () => SeatingRule.NoneAroundShare("Paper"));

    public bool Touches(BruteForceSeat other) =>
        Table == other.Table || (IsCell ? IsWithin(other, 1.5) : Breaks(other, "touching", () => SeatingRule.Apart("p0", "p1")));

    private bool IsInRoomOf(BruteForceSeat other) => _chart == other._chart;

    private bool Breaks(BruteForceSeat other, string relation, Func<SeatingRule> rule)
    {
        if (!_asked.TryGetValue((relation, other), out var breaks))
        {
            var chart = _chart.WithSeat(Label, "Person 0").WithSeat(other.Label, "Person 1");
            breaks = SeatingPlan.FromCharts(chart, People(2)).Check(rule()).Count > 0;
            _asked.Add((relation, other), breaks);
        }

        return breaks;
    }
}
