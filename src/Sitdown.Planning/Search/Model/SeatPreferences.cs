namespace Sitdown.Search;

/// <summary>Where people should sit for the sake of the options, if rules and wishes allow.</summary>
/// <param name="Quotas">How many each room should take.</param>
/// <param name="Start">A seat of their domain for everyone, which meets the quotas as far as it can.</param>
internal sealed record SeatPreferences(RoomQuotas Quotas, int[] Start)
{
    /// <summary>The most that a seat costs.</summary>
    public const int HighestCost = 1000;

    private const int CostOutOfOrder = HighestCost / 4;

    /// <summary>The seats to use, in ascending order; or null if others in the same rooms do as well.</summary>
    public int[]? ChosenSeats { get; init; }

    /// <summary>What each seat costs, which is 0 for a chosen one; or null if all are alike.</summary>
    public int[]? SeatCosts { get; init; }

    /// <summary>Whether each person should have their very seat of <see cref="Start"/>.</summary>
    public bool IsOrdered { get; init; }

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
