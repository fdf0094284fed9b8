namespace Sitdown.Search;

/// <summary>Where people should sit for the sake of the options, if rules and wishes allow.</summary>
/// <param name="Quotas">How many each room should take.</param>
/// <param name="Start">A seat of their domain for everyone, which meets the quotas as far as it can.</param>
internal sealed record SeatPreferences(RoomQuotas Quotas, int[] Start)
{
    /// <summary>The most that a seat costs.</summary>
    public const int HighestCost = 1_000_000;

    private const int CostOutOfOrder = HighestCost / 4;

    private static readonly int[] PercentagesMore = [5, 12, 22, 35, 60, 100];

    /// <summary>The seats to use, in ascending order; or null if others in the same rooms do as well.</summary>
    public int[]? ChosenSeats { get; init; }

    /// <summary>
    /// What each seat costs, or null if all are alike. A seat in a row or column that should stay free costs half of the most or more.
    /// </summary>
    public int[]? SeatCosts { get; init; }

    /// <summary>The least by which the costs of two seats differ, if they do.</summary>
    public int SmallestStep { get; init; }

    /// <summary>What the chosen seats cost together.</summary>
    public long LeastDisorder { get; init; }

    /// <summary>Whether <see cref="Start"/> has everyone on their previous seat who may have it.</summary>
    public bool KeepsPrevious { get; init; }

    /// <summary>Whether each person should have their very seat of <see cref="Start"/>.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>
    /// The chosen seats, and then those with more and more of the cheapest others in their rooms, as long as some stay out.
    /// </summary>
    public IEnumerable<int[]> GrowingSeatSets(SeatSet seats, int[] openSeats)
    {
        if (ChosenSeats is not { } chosen)
        {
            return [];
        }

        IEnumerable<int[]> sets = [chosen];
        if (SeatCosts is { } costs)
        {
            var others = openSeats.Except(chosen).OrderBy(seat => costs[seat]).ToLookup(seat => seats.RoomOf[seat]);
            IEnumerable<int> More(int percent) => others.SelectMany(room => room.Take(((Quotas.Targets[room.Key] * percent) + 99) / 100));
            sets = sets.Concat(PercentagesMore.Select(percent => chosen.Concat(More(percent)).Order().ToArray()));
        }

        return sets.DistinctBy(set => set.Length).Where(set => set.Length < openSeats.Length);
    }

    /// <summary>Whether a person is out of order, or on a seat that should stay free.</summary>
    public bool IsMisplaced(int person, int seat) =>
        SeatCosts is not null && (IsOrdered ? Start[person] != seat : Array.BinarySearch(ChosenSeats!, seat) < 0);

    /// <summary>What a person on a seat adds to <see cref="Score.Disorder"/>.</summary>
    public int DisorderOf(int person, int seat)
    {
        if (SeatCosts is null)
        {
            return 0;
        }

        return SeatCosts[seat] + (IsOrdered && Start[person] != seat ? CostOutOfOrder : 0);
    }
}
