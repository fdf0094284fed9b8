namespace Sitdown.Search;

/// <summary>
/// The sets of seats into which units are packed: whole tables, or where all groups sit side by side, the sides of tables.
/// </summary>
internal sealed class TableBins
{
    public TableBins(SeatingProblem problem, bool areSides)
    {
        var beside = problem.Seats.IndexFor(Proximity.Beside);
        var bins = new List<int[]>();
        foreach (var table in problem.Seats.Tables)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            var sides = Sides(Array.FindAll(table, seat => problem.IsOpen[seat]), beside);
            if (areSides)
            {
                bins.AddRange(sides);
            }
            else if (sides.Count > 0)
            {
                bins.Add([.. sides.SelectMany(side => side)]);
            }
        }

        Seats = [.. bins];
        TableOf = Array.ConvertAll(Seats, seats => problem.Seats.Positions[seats[0]].Table);
        RoomOf = Array.ConvertAll(Seats, seats => problem.Seats.RoomOf[seats[0]]);
        BinOfSeat = Indexes.Unset(problem.Seats.Count);
        for (var bin = 0; bin < Seats.Length; bin++)
        {
            Array.ForEach(Seats[bin], seat => BinOfSeat[seat] = bin);
        }
    }

    /// <summary>The open seats of each bin, in an order in which most are beside the next.</summary>
    public int[][] Seats { get; }

    public int[] TableOf { get; }

    public int[] RoomOf { get; }

    public int[] BinOfSeat { get; }

    public int Count => Seats.Length;

    /// <summary>Walks each run of seats from one end to the other, and a ring from anywhere.</summary>
    private static List<int[]> Sides(int[] table, ProximityIndex beside)
    {
        var unwalked = table.ToHashSet();
        int[] endsFirst = [.. table.OrderBy(seat => beside.CloseTo(seat).Count(unwalked.Contains))];
        var sides = new List<int[]>();
        foreach (var start in endsFirst.Where(unwalked.Contains))
        {
            var side = new List<int>();
            for (var seat = start; seat >= 0; seat = beside.CloseTo(seat).FirstOrDefault(unwalked.Contains, -1))
            {
                unwalked.Remove(seat);
                side.Add(seat);
            }

            sides.Add([.. side]);
        }

        return sides;
    }
}
