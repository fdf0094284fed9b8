using Sitdown.Search;

namespace Sitdown.Venues;

/// <summary>Who is next to whom in a chart, from its cells and centres.</summary>
internal sealed class ChartSeatGraph(IReadOnlyList<ChartSeat> seats) : SeatGraph
{
    private const double Tolerance = 1e-5;
    private const double Side = 1 + (2 * Tolerance);

    private ILookup<(int, int), int>? _bySquare;
    private ILookup<(int, int), int>? _byCell;

    public override int Count => seats.Count;

    public override bool AreNeighbors(int first, int second)
    {
        var a = seats[first];
        var b = seats[second];
        if (a.Table.IsRound || b.Table.IsRound)
        {
            var steps = Math.Abs(a.Place - b.Place);
            return a.Table == b.Table && (steps == 1 || steps == a.Table.Seats.Count - 1);
        }

        var across = Math.Abs(a.X - b.X);
        var along = Math.Abs(a.Y - b.Y);
        return Math.Max(across, along) < 1 + Tolerance && Math.Min(across, along) < 1 - Tolerance;
    }

    public override bool AreBeside(int first, int second)
    {
        var a = seats[first];
        var b = seats[second];
        return AreNeighbors(first, second) && (a.Table.IsRound || Math.Abs(a.X - b.X) > Math.Abs(a.Y - b.Y));
    }

    public override bool AreTouching(int first, int second)
    {
        var a = seats[first];
        var b = seats[second];
        return a.Table == b.Table || (Math.Abs(a.Column - b.Column) <= 1 && Math.Abs(a.Row - b.Row) <= 1);
    }

    public override List<int> NeighborsOf(int seat)
    {
        _bySquare ??= Enumerable.Range(0, Count).ToLookup(SquareOf);
        return Around(seat, SquareOf(seat), _bySquare, AreNeighbors);
    }

    public override List<int> TouchingOf(int seat)
    {
        _byCell ??= Enumerable.Range(0, Count).ToLookup(CellOf);
        return Around(seat, CellOf(seat), _byCell, AreTouching);
    }

    private List<int> Around(int seat, (int X, int Y) center, ILookup<(int, int), int> buckets, Func<int, int, bool> areClose)
    {
        var nearby = Enumerable.Range(0, 9).SelectMany(step => buckets[(center.X - 1 + (step % 3), center.Y - 1 + (step / 3))]);
        var candidates = seats[seat].Table.Seats.Select(other => other.Index).Union(nearby);
        return [.. candidates.Where(other => other != seat && areClose(seat, other)).Order()];
    }

    private (int, int) SquareOf(int seat) => ((int)(seats[seat].X / Side), (int)(seats[seat].Y / Side));

    private (int, int) CellOf(int seat) => (seats[seat].Column, seats[seat].Row);
}
