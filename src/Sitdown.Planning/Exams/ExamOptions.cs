namespace Sitdown.Exams;

/// <summary>Options for making an <see cref="ExamSchedule"/>.</summary>
public sealed record ExamOptions
{
    /// <summary>
    /// Gives a candidate's extra time as a share of a paper's duration, from 0 to 3: 0.25 for a quarter more. It is asked for each entry,
    /// with that paper alone in the column of papers. The time is rounded up to a whole minute.
    /// </summary>
    public Func<RosterEntry, double>? ExtraTime { get; init; }

    /// <summary>The rooms that cannot be used for some time. A room is closed for the whole of any session that this overlaps.</summary>
    public IReadOnlyList<RoomClosure> ClosedRooms
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(ClosedRooms));
    } = [];

    /// <summary>A schedule to change as little as the rules allow.</summary>
    public ExamSchedule? Previous { get; init; }

    /// <summary>
    /// Whether each candidate keeps one desk all week wherever that is possible, as they do by default. Otherwise each session is seated by
    /// itself, and so takes no more rooms than it needs.
    /// </summary>
    public bool OneDesk { get; init; } = true;

    /// <summary>The options of the sessions' plans, such as the seed, the versions and the column of papers.</summary>
    public PlanOptions Plan
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Plan));
            if (value.Previous is not null)
            {
                throw new ArgumentException("One earlier plan cannot stand for a week; use ExamOptions.Previous.", nameof(Plan));
            }

            field = value;
        }
    } = new();
}
