namespace Sitdown.Search;

/// <summary>The lines along which a candidate can look at another's paper: a row and a column, or the rim of a round table.</summary>
internal sealed class SightLines
{
    /// <summary>Left and right, and then front and back. A direction and its opposite differ in the last bit.</summary>
    public const int Directions = 4;

    // Each weighs more than all the lighter ones of a seat together. A paper at one's side is easier to read than one in front.
    private const int NextBeside = 200;
    private const int NextInFront = 20;
    private const int Near = 3;
    private const int Far = 2;

    // In seats.
    private const double NearDistance = 2.5;

    private readonly SeatSet _seats;
    private readonly ProximityIndex _neighbors;
    private readonly int[] _next;

    public SightLines(SeatSet seats)
    {
        _seats = seats;
        _neighbors = seats.IndexFor(Proximity.NextSeats);
        _next = Indexes.Unset(Directions * seats.Count);
        for (var room = 0; room < seats.RoomCount; room++)
        {
            var byShape = seats.InRoom(room).ToLookup(seats.IsAtRoundTable);
            SeatPaths.Lines(seats, byShape[false], PlanSequence.ByRow).ForEach(row => Link(row, direction: 0));
            SeatPaths.Lines(seats, byShape[false], PlanSequence.ByColumn).ForEach(column => Link(column, direction: 2));
            foreach (var rim in byShape[true].Select(seats.TableOf).Distinct())
            {
                Link([.. rim, rim[0]], direction: 0);
            }
        }
    }

    /// <summary>The next seat in a direction, or -1.</summary>
    public int Next(int seat, int direction) => _next[(Directions * seat) + direction];

    /// <summary>The seats next to one, which in staggered or bent rows need not lie on its lines.</summary>
    public int[] NeighborsOf(int seat) => _neighbors.CloseTo(seat);

    /// <summary>How bad it is if two neighbours have the same version.</summary>
    public int WeightOfNeighbors(int first, int second) =>
        _seats.RowFromFront(first) == _seats.RowFromFront(second) ? NextBeside : NextInFront;

    /// <summary>The same for two on one line, or 0 if they count as neighbours already.</summary>
    public int WeightOnLine(int first, int second)
    {
        if (first == second || NeighborsOf(first).AsSpan().Contains(second))
        {
            return 0;
        }

        return _seats.Positions[first].DistanceTo(_seats.Positions[second]) < NearDistance ? Near : Far;
    }

    private void Link(int[] line, int direction)
    {
        for (var index = 1; index < line.Length; index++)
        {
            _next[(Directions * line[index]) + direction] = line[index - 1];
            _next[(Directions * line[index - 1]) + direction + 1] = line[index];
        }
    }
}
