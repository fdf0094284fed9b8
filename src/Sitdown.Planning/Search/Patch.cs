namespace Sitdown.Search;

/// <summary>A connected set of open seats, split like a chessboard so that no two seats of a side are close.</summary>
/// <param name="Larger">One side in reading order; or all the seats, if they cannot be split.</param>
/// <param name="Smaller">The other side.</param>
/// <param name="IsSplit">Whether they could be split.</param>
internal sealed record Patch(int[] Larger, int[] Smaller, bool IsSplit)
{
    // A seat that is close to more than this is close to seats that are close to each other.
    private const int MostAround = 8;

    public static IEnumerable<Patch> All(Problem problem, Vicinity vicinity)
    {
        if (problem.Open.Any(seat => vicinity.Of(seat).Count(other => problem.IsOpen[other]) > MostAround))
        {
            return problem.Open.GroupBy(seat => problem.Map.RoomOf[seat]).Select(room => new Patch([.. room], [], IsSplit: false));
        }

        var sides = new int[problem.Map.Count];
        return problem.Open.Where(seat => sides[seat] == 0).Select(seat => Grow(seat, sides, problem, vicinity)).ToList();
    }

    private static Patch Grow(int start, int[] sides, Problem problem, Vicinity vicinity)
    {
        var (seats, isSplit) = (new List<int> { start }, true);
        sides[start] = 1;
        for (var next = 0; next < seats.Count; next++)
        {
            var side = sides[seats[next]];
            foreach (var other in vicinity.Of(seats[next]).Where(other => problem.IsOpen[other]))
            {
                isSplit &= sides[other] != side;
                if (sides[other] == 0)
                {
                    sides[other] = -side;
                    seats.Add(other);
                }
            }
        }

        seats.Sort();
        var (first, second) = (seats.FindAll(seat => !isSplit || sides[seat] > 0), seats.FindAll(seat => isSplit && sides[seat] < 0));
        return first.Count >= second.Count ? new Patch([.. first], [.. second], isSplit) : new Patch([.. second], [.. first], isSplit);
    }
}
