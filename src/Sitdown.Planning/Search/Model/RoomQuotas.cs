namespace Sitdown.Search;

/// <summary>How many people each room may take, and how many it should.</summary>
internal sealed class RoomQuotas
{
    /// <param name="capacities">The most that each room may take.</param>
    /// <param name="personCount">How many are to be seated.</param>
    /// <param name="isEven">Whether each room gets the same share of its capacity, or the rooms fill in order.</param>
    public RoomQuotas(int[] capacities, int personCount, bool isEven)
    {
        Capacities = capacities;
        IsEven = isEven;
        var seatable = Math.Min(personCount, capacities.Sum());
        Targets = isEven ? EvenTargets(capacities, seatable) : TargetsInOrder(capacities, seatable);
        LeastUnevenness = isEven ? 0 : Targets.Select((target, room) => (long)room * target).Sum();
    }

    public bool IsEven { get; }

    public int[] Capacities { get; }

    public int[] Targets { get; }

    /// <summary>The sum of <see cref="Unevenness"/> when every room has its target.</summary>
    public long LeastUnevenness { get; }

    /// <summary>The penalty for one more person in a room that already has some.</summary>
    public int Unevenness(int room, int seated) => IsEven ? Math.Max(0, seated + 1 - Targets[room]) : room;

    private static int[] TargetsInOrder(int[] capacities, int personCount)
    {
        var targets = new int[capacities.Length];
        var left = personCount;
        for (var room = 0; room < capacities.Length; room++)
        {
            targets[room] = Math.Min(left, capacities[room]);
            left -= targets[room];
        }

        return targets;
    }

    /// <summary>Shares people out by the largest remainder method.</summary>
    private static int[] EvenTargets(int[] capacities, int personCount)
    {
        var total = Math.Max(1, capacities.Sum());
        var targets = Array.ConvertAll(capacities, capacity => (int)((long)capacity * personCount / total));
        var left = personCount - targets.Sum();
        var byRemainder = Enumerable.Range(0, capacities.Length).OrderByDescending(room => (long)capacities[room] * personCount % total);
        foreach (var room in byRemainder.Take(left))
        {
            targets[room]++;
        }

        return targets;
    }
}
