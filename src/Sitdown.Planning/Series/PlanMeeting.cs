namespace Sitdown;

/// <summary>One of the occasions that <see cref="SeatingPlan.CreateSeries"/> seats, such as a session of an exam week.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Roster">Those who are there, under the ids that they have on the roster of the series. Their cells may differ.</param>
public sealed record PlanMeeting(string Name, Roster Roster)
{
    /// <summary>The titles of the rooms that cannot be used. In its plan, all their seats are blocked.</summary>
    public IReadOnlyList<string> ClosedRooms { get; init; } = [];

    /// <summary>The plans to change as little as the rules allow. Where two have one seat or one person, the first counts.</summary>
    public IReadOnlyList<SeatingPlan> Previous { get; init; } = [];
}
