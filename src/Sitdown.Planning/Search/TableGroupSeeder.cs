namespace Sitdown.Search;

/// <summary>Seats the groups that must share a table, largest first, by bin packing.</summary>
internal sealed class TableGroupSeeder(SeatingProblem problem, Seating seating, DeterministicRandom random)
{
    public void SeatGroups()
    {
        var groups = Array.ConvertAll(problem.TableGroups.Required, group => group.People);
        var partlySeated = Array.FindAll(groups, group => group.Any(seating.IsSeated));
        var unseated = Array.FindAll(groups, group => !group.Any(seating.IsSeated));
        foreach (var group in partlySeated)
        {
            var taken = group.Max(person => seating.SeatOf[person]);
            SeatAt(group, problem.Seats.TableOf(taken));
        }

        if (unseated.Length > 0)
        {
            Pack(unseated);
        }
    }

    private void Pack(int[][] groups)
    {
        var tables = FreeTablesBestFirst();
        var mostSpace = tables.Select(table => table.Length).Append(0).Max();

        // For each number of free seats, the tables that have so many, by their index in the list.
        var bySpace = Enumerable.Range(0, mostSpace + 1).Select(_ => new PriorityQueue<int, int>()).ToArray();
        for (var index = 0; index < tables.Count; index++)
        {
            bySpace[tables[index].Length].Enqueue(index, index);
        }

        // With seats to spare, the best fit would only take away choice, so the first fit is taken.
        var usesBestFit = 2 * groups.Sum(group => group.Length) > problem.Quotas.Targets.Sum();
        foreach (var group in groups)
        {
            var largeEnough = bySpace.Skip(group.Length).Where(queue => queue.Count > 0);
            var chosen = usesBestFit ? largeEnough.FirstOrDefault() : largeEnough.MinBy(queue => queue.Peek());
            if (chosen is null)
            {
                continue;
            }

            var index = chosen.Dequeue();
            SeatAt(group, tables[index]);
            bySpace[FreeSeats(tables[index]).Length].Enqueue(index, index);
        }
    }

    /// <summary>The free seats of each table, at random, but with rooms that should stay empty last.</summary>
    private List<int[]> FreeTablesBestFirst()
    {
        var tables = problem.Seats.Tables;
        return random
            .Shuffled(Enumerable.Range(0, tables.Length))
            .Select(table => FreeSeats(tables[table]))
            .Where(seats => seats.Length > 0)
            .OrderBy(seats => problem.Quotas.Targets[problem.Seats.RoomOf[seats[0]]] == 0)
            .ToList();
    }

    private int[] FreeSeats(int[] table) => Array.FindAll(table, seat => problem.IsOpen[seat] && seating.IsFree(seat));

    private void SeatAt(int[] group, int[] table)
    {
        var people = Array.FindAll(group, person => !seating.IsSeated(person));
        var seats = random.Shuffled(FreeSeats(table));
        foreach (var (person, seat) in people.Zip(seats))
        {
            seating.Assign(person, seat);
        }
    }
}
