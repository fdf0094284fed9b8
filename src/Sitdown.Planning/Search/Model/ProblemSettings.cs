namespace Sitdown.Search;

/// <summary>All that a problem has beside its seats, its people and its constraints.</summary>
internal sealed record ProblemSettings
{
    /// <summary>How many seats stay free in each room.</summary>
    public int Reserve { get; init; }

    /// <summary>Whether rooms fill evenly.</summary>
    public bool IsEven { get; init; }

    public DistanceWishes? DistanceWishes { get; init; }

    /// <summary>Each person's seat in the previous plan, or -1. Null if there is no such plan.</summary>
    public int[]? PreviousSeats { get; init; }

    public CancellationToken Cancellation { get; init; }
}
