namespace Sitdown.Search;

/// <summary>Chooses some of a room's seats so that they lie as evenly as they can.</summary>
internal static class SpreadSeats
{
    private const int Halvings = 10;
    private const int FurtherSteps = 12;
    private const double Step = 1.03;

    /// <param name="seats">All seats.</param>
    /// <param name="room">The seats of one room to choose from, row by row.</param>
    /// <param name="count">How many to choose.</param>
    public static IEnumerable<int> Choose(SeatSet seats, int[] room, int count)
    {
        // In a room that is more than half full, it is the free seats that should not meet.
        var isCrowded = 2 * count > room.Length + 1;
        return isCrowded ? room.Except(FarApart(seats, room, room.Length - count)) : FarApart(seats, room, count);
    }

    private static IEnumerable<int> FarApart(SeatSet seats, int[] room, int count)
    {
        if (count == 0)
        {
            return [];
        }

        var enough = room.ToList();
        var possible = 0.0;
        var impossible = room.Max(seat => seats.Distance(room[0], seat)) + 1;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var distance = (possible + impossible) / 2;
            var chosen = AtLeastApart(seats, room, distance);
            if (chosen.Count >= count)
            {
                possible = distance;
                enough = chosen;
            }
            else
            {
                impossible = distance;
            }
        }

        // A greater distance may happen to make a pattern that fits the room better.
        for (var step = 0; step < FurtherSteps && possible > 0; step++)
        {
            possible *= Step;
            var chosen = AtLeastApart(seats, room, possible);
            enough = chosen.Count >= count ? chosen : enough;
        }

        return Enumerable.Range(0, count).Select(index => enough[(int)(((2L * index) + 1) * enough.Count / (2L * count))]);
    }

    /// <summary>Each seat that keeps a distance from those that were chosen before it.</summary>
    private static List<int> AtLeastApart(SeatSet seats, int[] room, double distance)
    {
        // A square of this side holds at most one chosen seat, and a seat that is too close lies at most two squares away.
        var side = distance / 1.5;
        var chosenIn = new Dictionary<(long X, long Y), SeatPosition>();
        var chosen = new List<int>();
        foreach (var seat in room)
        {
            var position = seats.Positions[seat];
            var square = (X: (long)Math.Floor(position.X / side), Y: (long)Math.Floor(position.Y / side));
            if (!IsAnyWithin(chosenIn, square, position, distance))
            {
                chosenIn.Add(square, position);
                chosen.Add(seat);
            }
        }

        return chosen;
    }

    private static bool IsAnyWithin(
        Dictionary<(long X, long Y), SeatPosition> chosenIn,
        (long X, long Y) square,
        SeatPosition position,
        double distance
    )
    {
        for (var y = square.Y - 2; y <= square.Y + 2; y++)
        {
            for (var x = square.X - 2; x <= square.X + 2; x++)
            {
                if (chosenIn.TryGetValue((x, y), out var other) && position.DistanceTo(other) < distance)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
