using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using static Sitdown.Rules.RuleArgument;

namespace Sitdown;

// The rules that need only the roster and the rooms.
public sealed partial class SeatingRule
{
    /// <summary>A person sits on a certain seat.</summary>
    /// <param name="person">An id or a name.</param>
    /// <param name="seat">The seat's label.</param>
    /// <param name="room">The room's title, where several rooms have that label.</param>
    public static SeatingRule At(string person, string seat, string? room = null)
    {
        var call = new RuleCall(nameof(At), Named, Quoted(seat), Optional(room));
        return new(call, [person], (binder, who) => new OnSeats(who, binder.Seat(seat, room)));
    }

    /// <summary>These people sit in the first rows from the front. Rows with no seat do not count.</summary>
    public static SeatingRule InFrontRows(int rows, params string[] people) => InFrontRows(rows, people.AsEnumerable());

    /// <inheritdoc cref="InFrontRows(int, string[])"/>
    public static SeatingRule InFrontRows(int rows, IEnumerable<string> people)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, 1);
        return new(new RuleCall(nameof(InFrontRows), Number(rows), Named), people, (binder, who) =>
            new OnSeats(who, binder.FrontRows(rows))
        );
    }

    /// <summary>These people sit in the last rows of their room. Rows with no seat do not count.</summary>
    public static SeatingRule InBackRows(int rows, params string[] people) => InBackRows(rows, people.AsEnumerable());

    /// <inheritdoc cref="InBackRows(int, string[])"/>
    public static SeatingRule InBackRows(int rows, IEnumerable<string> people)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, 1);
        return new(new RuleCall(nameof(InBackRows), Number(rows), Named), people, (binder, who) => new OnSeats(who, binder.BackRows(rows)));
    }

    /// <summary>These people sit on seats with a tag, in any letter case. Others may sit there too.</summary>
    public static SeatingRule NeedsTag(string tag, params string[] people) => NeedsTag(tag, people.AsEnumerable());

    /// <inheritdoc cref="NeedsTag(string, string[])"/>
    public static SeatingRule NeedsTag(string tag, IEnumerable<string> people) =>
        new(new RuleCall(nameof(NeedsTag), Quoted(tag), Named), people, (binder, who) => new OnSeats(who, binder.Tagged(tag)));

    /// <summary>The people who meet a condition sit on seats with a tag, in any letter case, and nobody else does.</summary>
    public static SeatingRule ReserveTag(string tag, Func<RosterEntry, bool> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        return ForEveryone(new RuleCall(nameof(ReserveTag), Quoted(tag), Condition), binder => new Reservation(
            binder.Meeting(people),
            binder.KnownTag(tag)
        ));
    }

    /// <summary>These people sit at one table.</summary>
    public static SeatingRule Together(params string[] people) => Together(people.AsEnumerable());

    /// <inheritdoc cref="Together(string[])"/>
    public static SeatingRule Together(IEnumerable<string> people) =>
        new(new RuleCall(nameof(Together), Named), people, (_, who) => new TableParties([who]))
        {
            SelfReference = SelfReference.AllowedIfSpelledAlike,
        };

    /// <summary>People with the same value in a column sit at one table. Letter case is ignored, and a blank is a party of one.</summary>
    /// <param name="column">The header.</param>
    /// <param name="sideBySide">Whether each party also sits in one unbroken run along a side or a rim.</param>
    public static SeatingRule Parties(string column, bool sideBySide = false) =>
        PartiesBy(Quoted(column), binder => binder.Keys(column), sideBySide);

    /// <summary>People with an equal key sit at one table. Null and blank text are a party of one.</summary>
    /// <param name="key">Gives a person's party.</param>
    /// <param name="sideBySide">Whether each party also sits in one unbroken run along a side or a rim.</param>
    public static SeatingRule Parties<TKey>(Func<RosterEntry, TKey> key, bool sideBySide = false)
    {
        ArgumentNullException.ThrowIfNull(key);
        return PartiesBy(Function, binder => binder.Keys(key), sideBySide);
    }

    /// <summary>Nobody is the only one at a table of two or more seats. Blocked seats do not count.</summary>
    public static SeatingRule NoneAlone() => ForEveryone(new RuleCall(nameof(NoneAlone)), binder =>
        {
            binder.RequireTables("use Beside for two people, or PlanPacking.Front to leave no gaps");
            return new Company(binder.Everyone, binder.SharedTables());
        });

    /// <summary>Two people sit side by side, and not opposite or behind each other.</summary>
    public static SeatingRule Beside(string first, string second) =>
        new(new RuleCall(nameof(Beside), Named), [first, second], (_, who) =>
            new Pairs([(who[0], who[1])], Proximity.Beside, AreClose: true)
        )
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>Two people are neighbours: one is beside, in front of or behind the other.</summary>
    public static SeatingRule NextTo(string first, string second) =>
        new(new RuleCall(nameof(NextTo), Named), [first, second], (_, who) =>
            new Pairs([(who[0], who[1])], Proximity.Neighbors, AreClose: true)
        )
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>No two of these people sit at one table or in touching cells, diagonals included.</summary>
    public static SeatingRule Apart(params string[] people) => Apart(people.AsEnumerable());

    /// <inheritdoc cref="Apart(string[])"/>
    public static SeatingRule Apart(IEnumerable<string> people) =>
        new(new RuleCall(nameof(Apart), Named), people, (_, who) => Separation.OfAll(who, Proximity.Touching))
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>A wish that costs its weight times the Manhattan distance, in seats, between two people.</summary>
    public static SeatingRule Near(string first, string second, double weight = 1) =>
        new(new RuleCall(nameof(Near), Named), [first, second], (_, who) => new Nearness((who[0], who[1])), CheckedWeight(weight))
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>Everyone sits at least so many seats from everyone else, in a straight line.</summary>
    public static SeatingRule MinDistance(double seats)
    {
        var proximity = Within(seats);
        return ForEveryone(new RuleCall(nameof(MinDistance), Number(seats)), binder => Separation.OfAll(binder.Everyone, proximity));
    }

    /// <summary>These people sit at least so many seats from each other, in a straight line.</summary>
    public static SeatingRule MinDistance(double seats, params string[] people) => MinDistance(seats, people.AsEnumerable());

    /// <inheritdoc cref="MinDistance(double, string[])"/>
    public static SeatingRule MinDistance(double seats, IEnumerable<string> people)
    {
        var proximity = Within(seats);
        return new(new RuleCall(nameof(MinDistance), Number(seats), Named), people, (_, who) => Separation.OfAll(who, proximity))
        {
            SelfReference = SelfReference.Refused,
        };
    }

    /// <summary>
    /// Everyone sits at least so many metres from everyone else, from centre to centre. Every room must be measured, or state its pitch.
    /// </summary>
    public static SeatingRule MinMeters(double meters)
    {
        var distance = CheckedMeters(meters);
        return ForEveryone(new RuleCall(nameof(MinMeters), Number(meters)), binder =>
            Separation.OfAll(binder.Everyone, binder.Within(distance))
        );
    }

    /// <summary>
    /// These people sit at least so many metres from each other, from centre to centre. Every room must be measured, or state its pitch.
    /// </summary>
    public static SeatingRule MinMeters(double meters, params string[] people) => MinMeters(meters, people.AsEnumerable());

    /// <inheritdoc cref="MinMeters(double, string[])"/>
    public static SeatingRule MinMeters(double meters, IEnumerable<string> people)
    {
        var distance = CheckedMeters(meters);
        var call = new RuleCall(nameof(MinMeters), Number(meters), Named);
        return new(call, people, (binder, who) => Separation.OfAll(who, binder.Within(distance))) { SelfReference = SelfReference.Refused };
    }

    /// <summary>Only the first, third and so on of the seats that stand side by side are used.</summary>
    public static SeatingRule EveryOtherSeat() =>
        ForEveryone(new RuleCall(nameof(EveryOtherSeat)), binder => new OnSeats(binder.Everyone, binder.AlternateSeats()));

    /// <summary>Only the first, third and so on of the rows are used, from the front.</summary>
    public static SeatingRule EveryOtherRow() =>
        ForEveryone(new RuleCall(nameof(EveryOtherRow)), binder => new OnSeats(binder.Everyone, binder.AlternateRows()));

    /// <summary>
    /// Nobody has a neighbour, beside, in front or behind, with the same value in a column. Letter case is ignored, a blank matches
    /// nothing, and of several values each counts.
    /// </summary>
    public static SeatingRule NoNeighborsShare(string column) =>
        ForEveryone(new RuleCall(nameof(NoNeighborsShare), Quoted(column)), binder =>
            Separation.ByAnyKey(binder.AllKeys(column), Proximity.NextSeats)
        );

    /// <summary>Nobody has a neighbour, beside, in front or behind, with an equal key. Null and blank text match nothing.</summary>
    public static SeatingRule NoNeighborsShare<TKey>(Func<RosterEntry, TKey> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ForEveryone(new RuleCall(nameof(NoNeighborsShare), Function), binder =>
            Separation.ByKey(binder.Keys(key), Proximity.NextSeats)
        );
    }

    /// <summary>
    /// Nobody has a neighbour with the same value in a column, diagonals included. Letter case is ignored, a blank matches nothing, and
    /// of several values each counts.
    /// </summary>
    public static SeatingRule NoneAroundShare(string column) =>
        ForEveryone(new RuleCall(nameof(NoneAroundShare), Quoted(column)), binder =>
            Separation.ByAnyKey(binder.AllKeys(column), Proximity.Around)
        );

    /// <summary>Nobody has a neighbour with an equal key, diagonals included. Null and blank text match nothing.</summary>
    public static SeatingRule NoneAroundShare<TKey>(Func<RosterEntry, TKey> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ForEveryone(new RuleCall(nameof(NoneAroundShare), Function), binder => Separation.ByKey(binder.Keys(key), Proximity.Around));
    }

    /// <summary>Each table has the same mix of a column's values as the whole roster, rounded up or down to whole people.</summary>
    public static SeatingRule Balance(string column) =>
        ForEveryone(new RuleCall(nameof(Balance), Quoted(column)), binder => Balanced(binder, binder.Kinds(column)));

    /// <summary>Each table has the same mix of keys as the whole roster, rounded up or down to whole people.</summary>
    public static SeatingRule Balance<TKey>(Func<RosterEntry, TKey> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ForEveryone(new RuleCall(nameof(Balance), Function), binder => Balanced(binder, binder.Keys(key)));
    }

    private static BalancedTables Balanced(RuleBinder binder, int[] keys)
    {
        binder.RequireTables("use NoNeighborsShare to mix people at single desks");
        return new BalancedTables(keys);
    }

    private static SeatingRule PartiesBy(RuleArgument argument, Func<RuleBinder, int[]> keys, bool sideBySide)
    {
        var call = new RuleCall(nameof(Parties), argument, Optional(sideBySide));
        return ForEveryone(call, binder => TableParties.ByKey(keys(binder), sideBySide));
    }

    private static double CheckedMeters(double meters)
    {
        if (meters is not (>= 0 and <= Limits.Seats))
        {
            throw new ArgumentOutOfRangeException(nameof(meters), meters, "A distance is a number of metres, from 0.");
        }

        return meters;
    }

    private static Proximity Within(double seats)
    {
        if (seats is not (>= 0 and <= Limits.Seats))
        {
            throw new ArgumentOutOfRangeException(nameof(seats), seats, "A distance is a number of seats, from 0.");
        }

        return new Proximity(ProximityKind.Within, seats);
    }
}
