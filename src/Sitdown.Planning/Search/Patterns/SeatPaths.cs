namespace Sitdown.Search;

/// <summary>Puts seats in the order of a <see cref="PlanSequence"/>.</summary>
internal static class SeatPaths
{
    // In seats. Those that are further to the right than this begin another column.
    private const double ColumnWidth = 0.49;

    /// <summary>Some seats of any rooms, room by room.</summary>
    public static int[] Along(SeatSet seats, IEnumerable<int> some, PlanSequence sequence)
    {
        var rooms = some.GroupBy(seat => seats.RoomOf[seat]).OrderBy(room => room.Key);
        return [.. rooms.SelectMany(room => Lines(seats, room, sequence)).SelectMany(line => line)];
    }

    /// <summary>The rows or columns of some seats of one room, in the order and the direction in which they are walked.</summary>
    public static List<int[]> Lines(SeatSet seats, IEnumerable<int> room, PlanSequence sequence)
    {
        if (sequence == PlanSequence.RoomOrder)
        {
            return InOwnOrder(seats, [.. room]);
        }

        var fromLeft = room.OrderBy(seat => seats.Positions[seat].X).ThenBy(seats.RowFromFront);
        if (sequence == PlanSequence.ByRow)
        {
            return [.. fromLeft.GroupBy(seats.RowFromFront).OrderBy(row => row.Key).Select(row => row.ToArray())];
        }

        var columns = Columns(seats, fromLeft).ConvertAll(column => column.Values.ToArray());
        for (var column = 1; column < columns.Count && sequence == PlanSequence.SnakeByColumn; column += 2)
        {
            Array.Reverse(columns[column]);
        }

        return columns;
    }

    /// <summary>Each seat of the order is a line by itself, and the rows of the others follow.</summary>
    private static List<int[]> InOwnOrder(SeatSet seats, HashSet<int> room)
    {
        var order = room.Count > 0 ? seats.OrderOf(seats.RoomOf[room.First()]) : null;
        var lines = (order ?? []).Where(room.Remove).Select(seat => new[] { seat }).ToList();
        return [.. lines, .. Lines(seats, room.Order(), PlanSequence.ByRow)];
    }

    /// <summary>Each column's seats, by their rows.</summary>
    private static List<SortedList<int, int>> Columns(SeatSet seats, IEnumerable<int> fromLeft)
    {
        var columns = new List<SortedList<int, int>>();
        var left = double.NegativeInfinity;
        foreach (var seat in fromLeft)
        {
            var row = seats.RowFromFront(seat);
            if (seats.Positions[seat].X - left > ColumnWidth || columns[^1].ContainsKey(row))
            {
                columns.Add([]);
                left = seats.Positions[seat].X;
            }

            columns[^1].Add(row, seat);
        }

        return columns;
    }
}
