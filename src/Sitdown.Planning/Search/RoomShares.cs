namespace Sitdown.Search;

/// <summary>How many people each room may take, and how many it should.</summary>
internal sealed class RoomShares
{
    /// <param name="capacities">The most that each room may take.</param>
    /// <param name="people">How many are to be seated.</param>
    /// <param name="isEven">Whether each room gets the same share of its capacity, or the rooms fill in order.</param>
    public RoomShares(int[] capacities, int people, bool isEven)
    {
        (Capacities, IsEven) = (capacities, isEven);
        var total = Math.Max(1, capacities.Sum());
        var left = people = Math.Min(people, capacities.Sum());
        Targets = new int[capacities.Length];
        for (var room = 0; room < capacities.Length; room++)
        {
            left -= Targets[room] = isEven ? (int)((long)capacities[room] * people / total) : Math.Min(left, capacities[room]);
            LeastUnevenness += isEven ? 0 : (long)room * Targets[room];
        }

        foreach (
            var room in Enumerable.Range(0, capacities.Length).OrderByDescending(room => (long)capacities[room] * people % total).Take(left)
        )
        {
            Targets[room]++;
        }
    }

    public bool IsEven { get; }

    public int[] Capacities { get; }

    public int[] Targets { get; }

    /// <summary>The sum of <see cref="Unevenness"/> when every room has its target.</summary>
    public long LeastUnevenness { get; }

    /// <summary>The penalty for one more person in a room that already has some.</summary>
    public int Unevenness(int room, int seated) => IsEven ? Math.Max(0, seated + 1 - Targets[room]) : room;
}
