namespace Sitdown.Core;

/// <summary>Who is next to whom in a measured room: along a row, round a rim, across a desk, and in front and behind.</summary>
internal sealed class MeasuredSeatGraph(IReadOnlyList<Piece> pieces, IReadOnlyList<Furniture> furniture, EquatableArray<RoomSeat> seats)
    : SeatGraph
{
    // Made on demand. A race only repeats the work.
    private AreaTree? _reaches;
    private GapSeatGraph? _acrossGaps;

    public override SeatGraph AcrossGaps => _acrossGaps ??= new GapSeatGraph(this, seats.Count);

    public override bool AreNeighbors(int first, int second)
    {
        if (AreBeside(first, second))
        {
            return true;
        }

        return !IsAtRoundTable(first) && !IsAtRoundTable(second) && ChairRelations.AreInLine(ChairOf(first), ChairOf(second));
    }

    public override bool AreBeside(int first, int second)
    {
        var a = seats[first];
        var b = seats[second];
        if (IsAtRoundTable(first) || IsAtRoundTable(second))
        {
            var steps = Math.Abs(a.Place - b.Place);
            return a.Item == b.Item && (steps == 1 || steps == pieces[a.Item].Chairs.Length - 1);
        }

        return (a.Item == b.Item && ShareCorner(pieces[a.Item], a.Place, b.Place))
            || ChairRelations.AreBeside(ChairOf(first), ChairOf(second));
    }

    public override bool AreAround(int first, int second)
    {
        if (AreNeighbors(first, second))
        {
            return true;
        }

        return !IsAtRoundTable(first) && !IsAtRoundTable(second) && ChairRelations.AreClose(ChairOf(first), ChairOf(second));
    }

    public override bool AreTouching(int first, int second) =>
        seats[first].Item == seats[second].Item || ChairRelations.AreClose(ChairOf(first), ChairOf(second)) || AreNeighbors(first, second);

    public override List<int> NeighborsOf(int seat) => CandidatesFor(seat).FindAll(other => AreNeighbors(seat, other));

    public override List<int> AroundOf(int seat) => CandidatesFor(seat).FindAll(other => AreAround(seat, other));

    public override List<int> TouchingOf(int seat) => CandidatesFor(seat).FindAll(other => AreTouching(seat, other));

    public ref readonly PlacedChair ChairOf(int seat) => ref pieces[seats[seat].Item].Chairs[seats[seat].Place];

    public bool IsAtRoundTable(int seat) => pieces[seats[seat].Item].Kind == FurnitureKind.RoundTable;

    private static bool ShareCorner(Piece desk, int first, int second) =>
        Array.IndexOf(desk.Corners, (first, second)) >= 0 || Array.IndexOf(desk.Corners, (second, first)) >= 0;

    private List<int> CandidatesFor(int seat)
    {
        _reaches ??= new AreaTree([.. Enumerable.Range(0, seats.Count).Select(ReachOf)]);
        var near = new List<int>();
        _reaches.Find(ReachOf(seat), near);
        return [.. near.Union(furniture[seats[seat].Item].Seats).Where(other => other != seat).OrderBy(other => other)];
    }

    /// <summary>Two seats go by the mean of their reaches, so each brings half of its own.</summary>
    private Area ReachOf(int seat)
    {
        var chair = ChairOf(seat);
        var reach = new Vector2D(chair.Spacing.SideReach, chair.Spacing.FrontReach).Length;
        return Area.Around(chair.Center, (reach / 2) + RoomSpace.Tolerance);
    }
}
