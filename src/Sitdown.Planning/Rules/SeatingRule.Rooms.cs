using Sitdown.Rules;
using static Sitdown.Rules.RuleArgument;

namespace Sitdown;

// The rules about whole rooms.
public sealed partial class SeatingRule
{
    /// <summary>These people sit in the room with a title.</summary>
    public static SeatingRule InRoom(string room, params string[] people) => InRoom(room, people.AsEnumerable());

    /// <inheritdoc cref="InRoom(string, string[])"/>
    public static SeatingRule InRoom(string room, IEnumerable<string> people) =>
        new(new RuleCall(nameof(InRoom), Quoted(room), Named), people, (binder, who) => new OnSeats(who, binder.Room(room)));

    /// <summary>The people who meet a condition sit in the room with a title, and nobody else does.</summary>
    public static SeatingRule ReserveRoom(string room, Func<RosterEntry, bool> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        return ForEveryone(new RuleCall(nameof(ReserveRoom), Quoted(room), Condition), binder => new Reservation(
            binder.Meeting(people),
            binder.Room(room)
        ));
    }

    /// <summary>The people who meet a condition sit in any of the rooms with these titles, and nobody else does.</summary>
    public static SeatingRule ReserveRooms(IEnumerable<string> rooms, Func<RosterEntry, bool> people)
    {
        ArgumentNullException.ThrowIfNull(rooms);
        ArgumentNullException.ThrowIfNull(people);
        string[] titles = [.. rooms];
        return ForEveryone(new RuleCall(nameof(ReserveRooms), Quoted(titles, nameof(rooms)), Condition), binder => new Reservation(
            binder.Meeting(people),
            [.. titles.SelectMany(binder.Room).Distinct().Order()]
        ));
    }

    /// <summary>Each of the people who meet a condition has a room to themselves: the smallest that the other rules allow.</summary>
    public static SeatingRule AloneInRoom(Func<RosterEntry, bool> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        return ForEveryone(new RuleCall(nameof(AloneInRoom), Condition), binder => new Solitude(binder.Meeting(people)));
    }

    /// <summary><see cref="PlanOptions.ReserveSeats"/> as a rule, so that a plan remembers it.</summary>
    internal static SeatingRule ReserveSeats(int seats)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(seats);
        return ForEveryone(new RuleCall(nameof(ReserveSeats), Number(seats)), _ => new FreeSeats(seats));
    }
}
