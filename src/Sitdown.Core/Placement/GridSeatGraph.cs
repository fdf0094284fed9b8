namespace Sitdown.Core;

/// <summary>Who is next to whom on a grid. Neighbours are at most one seat apart, and seats touch where their cells do.</summary>
internal sealed class GridSeatGraph(Furniture[] furniture, SceneSeat[] seats, EquatableArray<RoomSeat> cells) : SeatGraph
{
    // Centres are thirds and sevenths.
    private const double Tolerance = 1e-5;
    private const double Reach = 1 + Tolerance;

    // Made on demand. A race only repeats the work.
    private ILookup<long, int>? _bySquare;
    private ILookup<long, int>? _byCell;

    public override bool AreNeighbors(int first, int second)
    {
        ref readonly var a = ref seats[first];
        ref readonly var b = ref seats[second];
        if (IsAtRoundTable(first) || IsAtRoundTable(second))
        {
            var steps = Math.Abs(a.Place - b.Place);
            return a.Table == b.Table && (steps == 1 || steps == furniture[a.Table].Seats.Length - 1);
        }

        var across = Math.Abs(a.Pose.X - b.Pose.X);
        var along = Math.Abs(a.Pose.Y - b.Pose.Y);
        return Math.Max(across, along) < Reach && Math.Min(across, along) < 1 - Tolerance;
    }

    public override bool AreBeside(int first, int second)
    {
        var across = Math.Abs(seats[first].Pose.X - seats[second].Pose.X);
        var along = Math.Abs(seats[first].Pose.Y - seats[second].Pose.Y);
        return AreNeighbors(first, second) && (IsAtRoundTable(first) || across > along);
    }

    public override bool AreAround(int first, int second)
    {
        if (IsAtRoundTable(first) || IsAtRoundTable(second))
        {
            return AreNeighbors(first, second);
        }

        var across = Math.Abs(seats[first].Pose.X - seats[second].Pose.X);
        var along = Math.Abs(seats[first].Pose.Y - seats[second].Pose.Y);
        return Math.Max(across, along) < Reach;
    }

    public override bool AreTouching(int first, int second)
    {
        var a = cells[first];
        var b = cells[second];
        return a.Item == b.Item || (Math.Abs(a.Column - b.Column) <= 1 && Math.Abs(a.Row - b.Row) <= 1);
    }

    public override List<int> NeighborsOf(int seat)
    {
        var candidates = CandidatesFor(seat);
        candidates.RemoveAll(other => other == seat || !AreNeighbors(seat, other));
        candidates.Sort();
        return candidates;
    }

    public override List<int> AroundOf(int seat)
    {
        var candidates = CandidatesFor(seat);
        candidates.RemoveAll(other => other == seat || !AreAround(seat, other));
        candidates.Sort();
        return candidates;
    }

    public override List<int> TouchingOf(int seat)
    {
        _byCell ??= Enumerable.Range(0, seats.Length).ToLookup(CellOf);
        var table = seats[seat].Table;
        var touching = Around(CellOf(seat), _byCell);
        touching.RemoveAll(other => seats[other].Table == table);
        touching.AddRange(furniture[table].Seats);
        touching.Remove(seat);
        touching.Sort();
        return touching;
    }

    /// <summary>One number for a square. The multiplier is past any X, and does not make the hash codes of a diagonal collide.</summary>
    private static long KeyOf(int x, int y) => (y * 1_000_003L) + x;

    /// <summary>The seats in a square and in the eight round it.</summary>
    private static List<int> Around(long square, ILookup<long, int> seatsBySquare)
    {
        var found = new List<int>();
        for (var y = -1; y <= 1; y++)
        {
            for (var x = -1; x <= 1; x++)
            {
                found.AddRange(seatsBySquare[square + KeyOf(x, y)]);
            }
        }

        return found;
    }

    private List<int> CandidatesFor(int seat)
    {
        _bySquare ??= Enumerable.Range(0, seats.Length).ToLookup(SquareOf);
        return IsAtRoundTable(seat) ? [.. furniture[seats[seat].Table].Seats] : Around(SquareOf(seat), _bySquare);
    }

    private bool IsAtRoundTable(int seat) => furniture[seats[seat].Table].Kind == FurnitureKind.RoundTable;

    private long SquareOf(int seat) =>
        KeyOf((int)(seats[seat].Pose.X / (Reach + Tolerance)), (int)(seats[seat].Pose.Y / (Reach + Tolerance)));

    private long CellOf(int seat) => KeyOf(cells[seat].Column, cells[seat].Row);
}
