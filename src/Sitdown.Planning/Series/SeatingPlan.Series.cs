using Sitdown.Series;

namespace Sitdown;

// Several plans in the same rooms.
public sealed partial class SeatingPlan
{
    /// <summary>
    /// Seats several meetings in the same rooms. Everyone has one seat for all of theirs wherever the seats and the rules allow, and else
    /// as few seats as can be found. That counts for more than any wish, and for more than the fill, packing and sequence of the options.
    /// </summary>
    /// <param name="rooms">The rooms.</param>
    /// <param name="roster">Everyone whom a meeting has or a rule names.</param>
    /// <param name="meetings">The meetings.</param>
    /// <param name="rules">Rules and wishes. In each meeting, they are about those who are there.</param>
    /// <param name="options">The seed, and more. Earlier plans belong in <see cref="PlanMeeting.Previous"/>.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>A plan for each meeting.</returns>
    /// <exception cref="SeatingPlanException">A meeting cannot be seated, or a rule or a meeting names something unknown.</exception>
    public static IReadOnlyList<SeatingPlan> CreateSeries(
        IEnumerable<SeatingChart> rooms,
        Roster roster,
        IEnumerable<PlanMeeting> meetings,
        IEnumerable<SeatingRule>? rules = null,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rooms);
        ArgumentNullException.ThrowIfNull(roster);
        ArgumentNullException.ThrowIfNull(meetings);
        if (options?.Previous is not null)
        {
            throw new ArgumentException("One earlier plan cannot stand for every meeting; use PlanMeeting.Previous.", nameof(options));
        }

        var planner = new SeriesPlanner(CheckedRooms(rooms, nameof(rooms)), roster, options ?? new PlanOptions(), cancellationToken);
        PlanMeeting[] all = [.. meetings.Select(each => each ?? throw new ArgumentException("A meeting is null.", nameof(meetings)))];
        return planner.Plan(all, CheckedRules(rules ?? [], cancellationToken)).AsReadOnly();
    }
}
