using System.Text.Json.Serialization;

namespace Sitdown.Exams;

/// <summary>When and where a candidate sits one paper.</summary>
public sealed class ExamSitting
{
    private readonly Entry _entry;
    private readonly SeatAssignment _seated;

    internal ExamSitting(ExamSession session, Entry entry, SeatAssignment seated)
    {
        Session = session;
        _entry = entry;
        _seated = seated;
    }

    /// <summary>The session that it is part of.</summary>
    [JsonIgnore]
    public ExamSession Session { get; }

    /// <summary>The candidate, as the roster of the week has them.</summary>
    public RosterEntry Person => _entry.Person;

    /// <summary>The paper.</summary>
    public ExamPaper Paper => _entry.Paper;

    /// <summary>The paper's start; or in a clash, the end of the paper before it.</summary>
    public DateTime Start => _entry.Start;

    /// <summary>The candidate's own end, with any extra time.</summary>
    public DateTime End => _entry.End;

    /// <summary>One of the charts of the session's plan.</summary>
    [JsonIgnore]
    public SeatingChart Room => _seated.Room;

    /// <summary>The title of that chart, or null.</summary>
    public string? RoomTitle => Room.Title;

    /// <summary>One of that chart's seats.</summary>
    public ChartSeat Seat => _seated.Seat;

    /// <summary>The version of the paper, or null if the week has no versions.</summary>
    public string? Version => _seated.Version;

    /// <summary>Whether it starts or ends at another time than its paper.</summary>
    public bool HasOwnTimes => Start != Paper.Start || End != Paper.End;

    /// <summary>The name, the paper, the times, the room's title if it has one, and the seat's label.</summary>
    public override string ToString() => $"{Person.Name}: {Paper}, {Describe()}";

    internal string Describe() =>
        FormattableString.Invariant($"{Start:yyyy-MM-dd HH:mm}–{End:HH:mm}, {PlaceName(PrintoutHeadings.English)}");

    /// <summary>The room's title on one line; or its number, if it has none and is one of several.</summary>
    internal string RoomName(PrintoutHeadings words)
    {
        var rooms = Session.Plan.Charts;
        if (Room.Title is null && rooms.Count > 1)
        {
            return FormattableString.Invariant($"{words.Room} {rooms.TakeWhile(room => room != Room).Count() + 1}");
        }

        return Room.Title?.ReplaceLineEndings(" ") ?? "";
    }

    internal string PlaceName(PrintoutHeadings words) => RoomName(words) is [_, ..] room ? $"{room}, {Seat.Label}" : Seat.Label;
}
