using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>
/// Something that a plan must keep or, after <see cref="Prefer"/>, should keep. Immutable.
/// People are given by id, or by a whole or given name that only one of them has.
/// </summary>
public sealed partial class SeatingRule
{
    /// <summary>Stands for a rule's people in its text. No quoted value holds a line feed.</summary>
    internal const string PeopleSlot = "\n";

    private const double HeaviestWeight = 1e9;

    private readonly string _call;
    private readonly string[] _people;
    private readonly Func<RuleBinder, int[], Requirement> _bind;

    /// <param name="call">The rule as it is written in code, with <see cref="PeopleSlot"/> where its people go.</param>
    /// <param name="people">Ids or names.</param>
    /// <param name="bind">Makes the requirement, given the people's indexes on the roster.</param>
    /// <param name="weight">Null for a hard rule.</param>
    internal SeatingRule(string call, IEnumerable<string> people, Func<RuleBinder, int[], Requirement> bind, double? weight = null)
    {
        ArgumentNullException.ThrowIfNull(people);
        _call = call;
        _bind = bind;
        Weight = weight;
        _people = [.. people.Select(person => person ?? throw new ArgumentException("A person is null.", nameof(people)))];
    }

    /// <summary>What breaking it costs, or null if it must hold.</summary>
    public double? Weight { get; }

    private SelfReference SelfReference { get; init; }

    /// <summary>A person sits on a certain seat.</summary>
    /// <param name="person">An id or a name.</param>
    /// <param name="seat">The seat's label.</param>
    /// <param name="room">The room's title, where several rooms have that label.</param>
    public static SeatingRule At(string person, string seat, string? room = null)
    {
        var inRoom = room is null ? "" : $", room: {Quoted(room)}";
        var call = $"At({PeopleSlot}, {Quoted(seat)}{inRoom})";
        return new(call, [person], (binder, who) => new OnSeats(who, binder.Seat(seat, room)));
    }

    /// <summary>These people sit in the room with a title.</summary>
    public static SeatingRule InRoom(string room, params string[] people) => InRoom(room, people.AsEnumerable());

    /// <inheritdoc cref="InRoom(string, string[])"/>
    public static SeatingRule InRoom(string room, IEnumerable<string> people) =>
        new($"InRoom({Quoted(room)}, {PeopleSlot})", people, (binder, who) => new OnSeats(who, binder.Room(room)));

    /// <summary>These people sit in the first rows from the front. Rows with no seat do not count.</summary>
    public static SeatingRule InFrontRows(int rows, params string[] people) => InFrontRows(rows, people.AsEnumerable());

    /// <inheritdoc cref="InFrontRows(int, string[])"/>
    public static SeatingRule InFrontRows(int rows, IEnumerable<string> people)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, 1);
        return new(MessageText.Text($"InFrontRows({rows}, {PeopleSlot})"), people, (binder, who) =>
            new OnSeats(who, binder.FrontRows(rows))
        );
    }

    /// <summary>These people sit on seats with a tag, in any letter case. Others may sit there too.</summary>
    public static SeatingRule NeedsTag(string tag, params string[] people) => NeedsTag(tag, people.AsEnumerable());

    /// <inheritdoc cref="NeedsTag(string, string[])"/>
    public static SeatingRule NeedsTag(string tag, IEnumerable<string> people) =>
        new($"NeedsTag({Quoted(tag)}, {PeopleSlot})", people, (binder, who) => new OnSeats(who, binder.Tagged(tag)));

    /// <summary>These people sit at one table.</summary>
    public static SeatingRule Together(params string[] people) => Together(people.AsEnumerable());

    /// <inheritdoc cref="Together(string[])"/>
    public static SeatingRule Together(IEnumerable<string> people) =>
        new($"Together({PeopleSlot})", people, (_, who) => new OneTable(who)) { SelfReference = SelfReference.AllowedIfSpelledAlike };

    /// <summary>Two people are neighbours: one is beside, in front of or behind the other.</summary>
    public static SeatingRule NextTo(string first, string second) =>
        new($"NextTo({PeopleSlot})", [first, second], (_, who) => new Pairs([(who[0], who[1])], Proximity.Neighbors, AreClose: true))
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>No two of these people sit at one table or in touching cells, diagonals included.</summary>
    public static SeatingRule Apart(params string[] people) => Apart(people.AsEnumerable());

    /// <inheritdoc cref="Apart(string[])"/>
    public static SeatingRule Apart(IEnumerable<string> people) =>
        new($"Apart({PeopleSlot})", people, (_, who) => Separation.OfAll(who, Proximity.Touching))
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>A wish that costs its weight times the Manhattan distance, in seats, between two people.</summary>
    public static SeatingRule Near(string first, string second, double weight = 1) =>
        new($"Near({PeopleSlot})", [first, second], (_, who) => new Nearness((who[0], who[1])), CheckedWeight(weight))
        {
            SelfReference = SelfReference.Refused,
        };

    /// <summary>Everyone sits at least so many seats from everyone else, in a straight line.</summary>
    public static SeatingRule MinDistance(double seats)
    {
        var proximity = Within(seats);
        return ForEveryone($"MinDistance({MessageText.Number(seats)})", binder => Separation.OfAll(binder.Everyone, proximity));
    }

    /// <summary>These people sit at least so many seats from each other, in a straight line.</summary>
    public static SeatingRule MinDistance(double seats, params string[] people) => MinDistance(seats, people.AsEnumerable());

    /// <inheritdoc cref="MinDistance(double, string[])"/>
    public static SeatingRule MinDistance(double seats, IEnumerable<string> people)
    {
        var proximity = Within(seats);
        return new($"MinDistance({MessageText.Number(seats)}, {PeopleSlot})", people, (_, who) => Separation.OfAll(who, proximity))
        {
            SelfReference = SelfReference.Refused,
        };
    }

    /// <summary>Only the first, third and so on of the seats that stand side by side are used.</summary>
    public static SeatingRule EveryOtherSeat() =>
        ForEveryone("EveryOtherSeat()", binder => new OnSeats(binder.Everyone, binder.AlternateSeats()));

    /// <summary>Only the first, third and so on of the rows are used, from the front.</summary>
    public static SeatingRule EveryOtherRow() =>
        ForEveryone("EveryOtherRow()", binder => new OnSeats(binder.Everyone, binder.AlternateRows()));

    /// <summary>
    /// Nobody has a neighbour, beside, in front or behind, with the same value in a column. Letter case is ignored, and a blank matches
    /// nothing.
    /// </summary>
    public static SeatingRule NoNeighborsShare(string column) =>
        ForEveryone($"NoNeighborsShare({Quoted(column)})", binder => Separation.ByKey(binder.Keys(column)));

    /// <summary>Nobody has a neighbour, beside, in front or behind, with an equal key. Null and blank text match nothing.</summary>
    public static SeatingRule NoNeighborsShare<TKey>(Func<RosterEntry, TKey> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ForEveryone("NoNeighborsShare(a function)", binder => Separation.ByKey(binder.Keys(key)));
    }

    /// <summary>Each table has the same mix of a column's values as the whole roster, rounded up or down to whole people.</summary>
    public static SeatingRule Balance(string column) =>
        ForEveryone($"Balance({Quoted(column)})", binder => new BalancedTables(binder.Keys(column)));

    /// <summary>Each table has the same mix of keys as the whole roster, rounded up or down to whole people.</summary>
    public static SeatingRule Balance<TKey>(Func<RosterEntry, TKey> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ForEveryone("Balance(a function)", binder => new BalancedTables(binder.Keys(key)));
    }

    /// <summary>
    /// The same as a wish, which costs its weight once when it is broken, however often. For <see cref="Near"/>, this replaces the weight.
    /// </summary>
    /// <param name="weight">From 0 to a billion.</param>
    public SeatingRule Prefer(double weight = 1) => new(_call, _people, _bind, CheckedWeight(weight)) { SelfReference = SelfReference };

    /// <summary>The rule much as it is written in code: <c>Together(Bo and Cem)</c>.</summary>
    public override string ToString() => Describe(_people);

    internal BoundRule Bind(RuleBinder binder)
    {
        try
        {
            var people = _people.Select(binder.Roster.IndexOf).Distinct().ToArray();
            if (people.Length == 1 && _people.Length > 1)
            {
                CheckSelfReference(binder.Roster.People[people[0]]);
            }

            return new BoundRule(this, _bind(binder, [.. people.Order()]), people);
        }
        catch (SeatingPlanException exception)
        {
            throw new SeatingPlanException($"{this}: {exception.Message}", exception.People) { Rules = [this] };
        }
    }

    internal string Describe(IEnumerable<string> names)
    {
        var people = Phrase.List(names.DefaultIfEmpty("nobody").Select(Folding.Tidy));
        return _call.Replace(PeopleSlot, people, StringComparison.Ordinal);
    }

    private void CheckSelfReference(RosterEntry person)
    {
        var spellings = _people.Distinct(StringComparer.Ordinal).ToList();
        var isHarmlessRepeat = SelfReference == SelfReference.AllowedIfSpelledAlike && spellings.Count == 1;
        if (SelfReference == SelfReference.Allowed || isHarmlessRepeat)
        {
            return;
        }

        var names = Phrase.Quoted(spellings);
        var cause = spellings.Count == 1 ? $"{names} is named more than once" : $"{names} are one person, {person.Name}";
        throw new SeatingPlanException($"{cause}; the rule needs two different people, so name another or drop it", [person]);
    }

    /// <summary>A rule that names nobody.</summary>
    private static SeatingRule ForEveryone(string call, Func<RuleBinder, Requirement> bind) => new(call, [], (binder, _) => bind(binder));

    private static Proximity Within(double seats)
    {
        if (seats is not (>= 0 and <= Limits.Seats))
        {
            throw new ArgumentOutOfRangeException(nameof(seats), seats, "A distance is a number of seats, from 0.");
        }

        return new Proximity(ProximityKind.Within, seats);
    }

    private static double CheckedWeight(double weight)
    {
        if (weight is not (>= 0 and <= HeaviestWeight))
        {
            throw new ArgumentOutOfRangeException(nameof(weight), weight, "A weight lies between 0 and a billion.");
        }

        return weight;
    }

    private static string Quoted(string text, [CallerArgumentExpression(nameof(text))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(text, parameter);
        return MessageText.Quote(text);
    }
}
