namespace Sitdown.Search;

/// <summary>How many people each room may take, and how many it should.</summary>
internal sealed class RoomQuotas
{
    private readonly int[]? _spareRanks;
    private int? _lastUsed;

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

    /// <param name="capacities">The most that each room may take.</param>
    /// <param name="targets">How many each should take.</param>
    /// <param name="isEven">Whether each room gets its share, or the rooms fill in order.</param>
    /// <param name="spareRanks">For each room, 0 if it should be used, and else from 1 the order in which to open it; or null.</param>
    public RoomQuotas(int[] capacities, int[] targets, bool isEven, int[]? spareRanks)
    {
        Capacities = capacities;
        Targets = targets;
        IsEven = isEven;
        LeastUnevenness = isEven ? 0 : Targets.Select((target, room) => (long)room * target).Sum();
        _spareRanks = spareRanks;
        if (spareRanks is not null)
        {
            var used = Enumerable.Range(0, capacities.Length).Where(room => spareRanks[room] == 0);
            OpeningPenalty = used.Select(room => capacities[room] - targets[room]).DefaultIfEmpty().Max();
        }
    }

    public bool IsEven { get; }

    /// <summary>The least penalty for a person in a spare room, which is above that for one too many in any other.</summary>
    public int OpeningPenalty { get; }

    public int[] Capacities { get; }

    public int[] Targets { get; }

    /// <summary>The sum of <see cref="Unevenness"/> when every room has its target.</summary>
    public long LeastUnevenness { get; }

    /// <summary>The penalty for one more person in a room that already has some.</summary>
    public int Unevenness(int room, int seated)
    {
        if (IsSpare(room))
        {
            return OpeningPenalty + _spareRanks![room];
        }

        if (IsEven)
        {
            return Math.Max(0, seated + 1 - Targets[room]);
        }

        // If one too many in an early room were a gain, the search would take reserve seats and break rules for it.
        _lastUsed ??= Array.FindLastIndex(Targets, target => target > 0);
        return seated < Targets[room] ? room : Math.Max(room, _lastUsed.Value);
    }

    /// <summary>Whether a room should stay empty so that few are used.</summary>
    public bool IsSpare(int room) => _spareRanks is not null && _spareRanks[room] > 0;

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
