namespace Sitdown.Search;

/// <summary>Who sits where so far. It is all that a constraint sees of the search.</summary>
internal abstract class SeatingState(int personCount, SeatSet seats, WorkBudget budget)
{
    public WorkBudget Budget { get; } = budget;

    /// <summary>Each person's seat, or -1.</summary>
    public int[] SeatOf { get; } = new int[personCount];

    /// <summary>Who is on each seat, or -1.</summary>
    public int[] PersonAt { get; } = new int[seats.Count];

    /// <summary>How many people sit in each room.</summary>
    public int[] InRoom { get; } = new int[seats.RoomCount];

    public bool IsSeated(int person) => SeatOf[person] >= 0;

    public bool IsFree(int seat) => PersonAt[seat] < 0;
}
