namespace Sitdown.Core;

/// <summary>A measured room in which the next seat is a neighbour whatever the gap, since people can see and talk across one.</summary>
/// <param name="room">The neighbours that follow the furniture.</param>
/// <param name="seatCount">The number of its seats.</param>
internal sealed class GapSeatGraph(MeasuredSeatGraph room, int seatCount) : SeatGraph
{
    // In metres, from centre to centre.
    private const double Reach = 1.5 + RoomSpace.Tolerance;

    // Made on demand. A race only repeats the work.
    private readonly NextSeats?[] _next = new NextSeats?[seatCount];
    private readonly int[]?[] _around = new int[seatCount][];
    private AreaTree? _chairs;

    public override bool AreNeighbors(int first, int second) => NextTo(first).All.Contains(second);

    public override bool AreBeside(int first, int second) => NextTo(first).Beside.Contains(second);

    public override bool AreAround(int first, int second) => Array.BinarySearch(Around(first), second) >= 0;

    public override bool AreTouching(int first, int second) => AreAround(first, second) || room.AreTouching(first, second);

    public override List<int> NeighborsOf(int seat) => [.. NextTo(seat).All];

    public override List<int> AroundOf(int seat) => [.. Around(seat)];

    public override List<int> TouchingOf(int seat) => [.. room.TouchingOf(seat).Union(Around(seat)).OrderBy(other => other)];

    private NextSeats NextTo(int seat) => _next[seat] ??= FindNext(seat);

    private int[] Around(int seat) => _around[seat] ??= FindAround(seat);

    private NextSeats FindNext(int seat)
    {
        var neighbors = room.NeighborsOf(seat);
        var inSight = InSightOf(seat).FindAll(other => !neighbors.Contains(other));
        var chair = Reaching(seat);
        var beside = inSight.FindAll(other => ChairRelations.AreBeside(chair, Reaching(other)));
        var inLine = inSight.FindAll(other => ChairRelations.AreInLine(chair, Reaching(other)));
        return new NextSeats(
            All: [.. neighbors.Union(beside).Union(inLine).OrderBy(other => other)],
            Beside: [.. neighbors.Where(other => room.AreBeside(seat, other)), .. beside],
            AcrossGap: [.. beside.Union(inLine)],
            Aslant: [.. inSight.Where(other => ChairRelations.FaceOneWay(chair, Reaching(other)))]
        );
    }

    /// <summary>A diagonal is one step along a row and one across the rows, in either order. The room knows those with no gap.</summary>
    private int[] FindAround(int seat)
    {
        var next = NextTo(seat);
        var around = new HashSet<int>([.. room.AroundOf(seat), .. next.All, .. next.Aslant]);
        foreach (var corner in next.All)
        {
            var further = NextTo(corner);
            var candidates = next.AcrossGap.Contains(corner) ? further.All : further.AcrossGap;
            around.UnionWith(candidates.Where(other => further.Beside.Contains(other) != next.Beside.Contains(corner)));
        }

        around.Remove(seat);
        return [.. around.OrderBy(other => other)];
    }

    /// <summary>The seats within reach with no chair between. Those at round tables face their own company.</summary>
    private List<int> InSightOf(int seat)
    {
        if (room.IsAtRoundTable(seat))
        {
            return [];
        }

        _chairs ??= new AreaTree([.. Enumerable.Range(0, seatCount).Select(each => Area.Around(CenterOf(each), 0))]);
        var near = new List<int>();
        _chairs.Find(Area.Around(CenterOf(seat), Reach), near);
        near.RemoveAll(other => other == seat || (CenterOf(other) - CenterOf(seat)).Length > Reach);
        return near.FindAll(other => !room.IsAtRoundTable(other) && !near.Exists(third => IsBetween(third, seat, other)));
    }

    /// <summary>Whether a chair lies inside the circle that has the other two at the ends of its diameter.</summary>
    private bool IsBetween(int third, int first, int second) =>
        (CenterOf(first) - CenterOf(third)).Dot(CenterOf(second) - CenterOf(third)) < -RoomSpace.Tolerance;

    private Vector2D CenterOf(int seat) => room.ChairOf(seat).Center;

    private PlacedChair Reaching(int seat)
    {
        var chair = room.ChairOf(seat);
        return chair with { Spacing = chair.Spacing with { SideReach = Reach, FrontReach = Reach } };
    }

    /// <param name="All">The neighbours, in reading order.</param>
    /// <param name="Beside">Those of them that are side by side with the seat.</param>
    /// <param name="AcrossGap">Those of them that the furniture alone would part from it.</param>
    /// <param name="Aslant">Further seats in sight that face its way.</param>
    private sealed record NextSeats(int[] All, int[] Beside, int[] AcrossGap, int[] Aslant);
}
