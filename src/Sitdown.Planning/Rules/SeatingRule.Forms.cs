using Sitdown.Rules;
using Sitdown.Search;
using static Sitdown.Rules.RuleArgument;
using static Sitdown.Rules.UserFunctions;

namespace Sitdown;

// The general forms, in which users write rules and costs of their own.
public sealed partial class SeatingRule
{
    /// <summary>Everyone sits on a seat that a function allows them.</summary>
    /// <param name="name">What messages call the rule.</param>
    /// <param name="isKept">Whether a person may have a seat. It must give the same answer each time.</param>
    /// <example>
    /// <code>
    /// SeatingRule rule = SeatingRule.ForEachSeat("light", (person, seat) => !person.Is("Sight", "low") || seat.DistanceTo("Window") &lt; 2);
    /// </code>
    /// </example>
    public static SeatingRule ForEachSeat(string name, Func<RosterEntry, ChartSeat, bool> isKept)
    {
        ArgumentNullException.ThrowIfNull(isKept);
        return ForEveryone(new RuleCall(nameof(ForEachSeat), Quoted(name), Condition), binder =>
            binder.Functions.OfSeat(binder.Everyone, (person, seat) => Breach(isKept(person, seat)))
        );
    }

    /// <summary>Every two neighbours, beside, in front or behind, are two whom a function allows.</summary>
    /// <param name="name">What messages call the rule.</param>
    /// <param name="isKept">Whether two may be neighbours. It is asked in both orders, and must give the same answer each time.</param>
    public static SeatingRule ForEachPair(string name, Func<RosterEntry, RosterEntry, bool> isKept)
    {
        ArgumentNullException.ThrowIfNull(isKept);
        return ForEveryone(new RuleCall(nameof(ForEachPair), Quoted(name), Condition), binder =>
            binder.AmongNeighbors().OfPair((first, second) => Breach(isKept(first, second) && isKept(second, first)))
        );
    }

    /// <summary>Every table that is in use has people whom a function allows.</summary>
    /// <param name="name">What messages call the rule.</param>
    /// <param name="isKept">Gets all who are at a table, in the order of the roster. It must give the same answer each time.</param>
    public static SeatingRule ForEachTable(string name, Func<IReadOnlyList<RosterEntry>, bool> isKept)
    {
        ArgumentNullException.ThrowIfNull(isKept);
        return ForEveryone(new RuleCall(nameof(ForEachTable), Quoted(name), Condition), binder =>
            binder.Functions.OfTable(people => Breach(isKept(people)))
        );
    }

    /// <summary>Everyone has neighbours whom a function allows.</summary>
    /// <param name="name">What messages call the rule.</param>
    /// <param name="isKept">
    /// Gets a person and all their neighbours, who may be none, in the order of the roster. It must give the same answer each time.
    /// </param>
    public static SeatingRule ForEachPerson(string name, Func<RosterEntry, IReadOnlyList<RosterEntry>, bool> isKept)
    {
        ArgumentNullException.ThrowIfNull(isKept);
        return ForEveryone(new RuleCall(nameof(ForEachPerson), Quoted(name), Condition), binder =>
            binder.AmongNeighbors().OfNeighborhood(Proximity.Neighbors, (person, neighbors) => Breach(isKept(person, neighbors)))
        );
    }

    /// <summary>
    /// A wish that the costs of all people on their seats add up to little. Its weight is 1, unless <see cref="Prefer"/> gives another.
    /// </summary>
    /// <param name="name">What messages call the wish.</param>
    /// <param name="cost">What a person on a seat costs, which may be negative. It must give the same answer each time.</param>
    public static SeatingRule SeatCost(string name, Func<RosterEntry, ChartSeat, double> cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return Cost(new RuleCall(nameof(SeatCost), Quoted(name), Condition), binder => binder.Functions.OfSeat(binder.Everyone, cost));
    }

    /// <summary>
    /// A wish that the costs of every two neighbours add up to little. Its weight is 1, unless <see cref="Prefer"/> gives another.
    /// </summary>
    /// <param name="name">What messages call the wish.</param>
    /// <param name="cost">What two neighbours cost, which may be negative. The mean of both orders counts.</param>
    public static SeatingRule PairCost(string name, Func<RosterEntry, RosterEntry, double> cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return Cost(new RuleCall(nameof(PairCost), Quoted(name), Condition), binder =>
            binder.AmongNeighbors().OfPair((first, second) => (cost(first, second) + cost(second, first)) / 2)
        );
    }

    /// <summary>
    /// A wish that the costs of the tables in use add up to little. Its weight is 1, unless <see cref="Prefer"/> gives another.
    /// </summary>
    /// <param name="name">What messages call the wish.</param>
    /// <param name="cost">Gets all who are at a table, in the order of the roster. It may be negative.</param>
    public static SeatingRule TableCost(string name, Func<IReadOnlyList<RosterEntry>, double> cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return Cost(new RuleCall(nameof(TableCost), Quoted(name), Condition), binder => binder.Functions.OfTable(cost));
    }

    /// <summary>
    /// A wish that the costs of all people among their neighbours add up to little. Its weight is 1, unless <see cref="Prefer"/> gives
    /// another.
    /// </summary>
    /// <param name="name">What messages call the wish.</param>
    /// <param name="cost">Gets a person and all their neighbours, who may be none, in the order of the roster. It may be negative.</param>
    public static SeatingRule PersonCost(string name, Func<RosterEntry, IReadOnlyList<RosterEntry>, double> cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return Cost(new RuleCall(nameof(PersonCost), Quoted(name), Condition), binder =>
            binder.AmongNeighbors().OfNeighborhood(Proximity.Neighbors, cost)
        );
    }

    private static SeatingRule Cost(RuleCall call, Func<RuleBinder, GeneralForm> bind) =>
        ForEveryone(call, binder => bind(binder) with { IsCost = true }).Prefer();
}
