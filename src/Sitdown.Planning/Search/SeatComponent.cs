namespace Sitdown.Search;

/// <summary>A connected component of the open seats, split like a checkerboard so that no two seats of a side are close.</summary>
/// <param name="Larger">One side in reading order; or all the seats, if they cannot be split.</param>
/// <param name="Smaller">The other side.</param>
/// <param name="IsBipartite">Whether they could be split.</param>
internal sealed record SeatComponent(int[] Larger, int[] Smaller, bool IsBipartite)
{
    // A seat that is close to more than this is close to seats that are close to each other.
    private const int MostAround = 8;

    public static IEnumerable<SeatComponent> All(SeatingProblem problem, ProximityIndex proximity)
    {
        IEnumerable<int> OpenAround(int seat)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            return proximity.CloseTo(seat).Where(other => problem.IsOpen[other]);
        }

        if (problem.OpenSeats.Any(seat => OpenAround(seat).Count() > MostAround))
        {
            var rooms = problem.OpenSeats.GroupBy(seat => problem.Seats.RoomOf[seat]);
            return rooms.Select(room => new SeatComponent([.. room], [], IsBipartite: false));
        }

        // A side is 1 or -1, and 0 for a seat that is in no component yet.
        var sides = new int[problem.Seats.Count];
        var components = new List<SeatComponent>();
        foreach (var seat in problem.OpenSeats)
        {
            if (sides[seat] == 0)
            {
                components.Add(Explore(seat, sides, OpenAround));
            }
        }

        return components;
    }

    private static SeatComponent Explore(int start, int[] sides, Func<int, IEnumerable<int>> openAround)
    {
        var seats = new List<int> { start };
        var isBipartite = true;
        sides[start] = 1;
        for (var next = 0; next < seats.Count; next++)
        {
            var side = sides[seats[next]];
            foreach (var other in openAround(seats[next]))
            {
                isBipartite &= sides[other] != side;
                if (sides[other] == 0)
                {
                    sides[other] = -side;
                    seats.Add(other);
                }
            }
        }

        seats.Sort();
        if (!isBipartite)
        {
            return new SeatComponent([.. seats], [], IsBipartite: false);
        }

        int[] larger = [.. seats.Where(seat => sides[seat] > 0)];
        int[] smaller = [.. seats.Where(seat => sides[seat] < 0)];
        if (larger.Length < smaller.Length)
        {
            (larger, smaller) = (smaller, larger);
        }

        return new SeatComponent(larger, smaller, IsBipartite: true);
    }
}
