using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>
/// Something that a plan must keep or, after <see cref="Prefer"/>, should keep. Immutable.
/// People are given by id, or by a whole or given name that only one of them has.
/// </summary>
/// <example>
/// <code>
/// SeatingRule[] rules = [SeatingRule.Apart("Ada", "Bo"), SeatingRule.InFrontRows(1, "Cem").Prefer()];
/// </code>
/// </example>
public sealed partial class SeatingRule
{
    private const double HeaviestWeight = 1e9;

    private readonly Func<RuleBinder, int[], Requirement> _bind;

    /// <param name="call">The rule as it is written in code.</param>
    /// <param name="people">Ids or names.</param>
    /// <param name="bind">Makes the requirement, given the people's indexes on the roster.</param>
    /// <param name="weight">Null for a hard rule.</param>
    internal SeatingRule(RuleCall call, IEnumerable<string> people, Func<RuleBinder, int[], Requirement> bind, double? weight = null)
    {
        ArgumentNullException.ThrowIfNull(people);
        Call = call;
        _bind = bind;
        Weight = weight;
        People = [.. people.Select(person => person ?? throw new ArgumentException("A person is null.", nameof(people)))];
    }

    /// <summary>What breaking it costs, or null if it must hold.</summary>
    public double? Weight { get; }

    internal RuleCall Call { get; }

    /// <summary>The ids or names, as they were written.</summary>
    internal string[] People { get; }

    /// <summary>Whether a wish costs its weight for each breach.</summary>
    internal bool CostsEach { get; private init; }

    private SelfReference SelfReference { get; init; }

    /// <summary>Whether its people have different parts, and so are bound in the order in which they were written.</summary>
    private bool KeepsOrder { get; init; }

    /// <summary>
    /// The same as a wish, which costs its weight once when it is broken, however often. For a wish that is a cost, such as
    /// <see cref="Near"/>, this replaces the weight.
    /// </summary>
    /// <param name="weight">From 0 to a billion.</param>
    public SeatingRule Prefer(double weight = 1) => AsWish(weight, costsEach: false);

    /// <summary>
    /// The same as a wish, which costs its weight for each breach: each person, pair, party or table that breaks it. For a wish that is
    /// a cost, such as <see cref="Near"/>, this replaces the weight.
    /// </summary>
    /// <param name="weight">From 0 to a billion.</param>
    public SeatingRule PreferEach(double weight = 1) => AsWish(weight, costsEach: true);

    /// <summary>The rule much as it is written in code: <c>Together(Bo and Cem)</c>.</summary>
    public override string ToString() => Describe(People);

    /// <summary>A rule that a plan file names but cannot hold.</summary>
    internal static SeatingRule Unsaved(RuleCall call, double? weight) => new(call, [], (_, _) => Unchecked.NeedsRule, weight);

    /// <param name="binder">The roster and the rooms.</param>
    /// <param name="named">The people whom it names, if they are known already.</param>
    internal BoundRule Bind(RuleBinder binder, int[]? named = null)
    {
        try
        {
            var people = named ?? FindPeople(binder.Roster);
            binder.Rule = this;
            return new BoundRule(this, _bind(binder, KeepsOrder || people.Length < 2 ? people : [.. people.Order()]), people);
        }
        catch (SeatingPlanException exception) when (!exception.Rules.Contains(this))
        {
            throw Error(exception.Message, exception.People);
        }
    }

    internal SeatingPlanException Error(string message, IEnumerable<RosterEntry>? people = null, Exception? cause = null) =>
        new($"{this}: {message}", people, cause) { Rules = [this] };

    internal string Describe(IEnumerable<string> names)
    {
        var people = Wording.ShortList(names.DefaultIfEmpty("nobody").Select(Folding.Tidy));
        return Call.Text.Replace(RuleArgument.PeopleSlot, people, StringComparison.Ordinal);
    }

    private SeatingRule AsWish(double weight, bool costsEach) =>
        new(Call, People, _bind, CheckedWeight(weight))
        {
            SelfReference = SelfReference,
            KeepsOrder = KeepsOrder,
            CostsEach = costsEach,
        };

    private int[] FindPeople(Roster roster)
    {
        var people = People.Select(roster.IndexForRule).Distinct().ToArray();
        if (people.Length == 1 && People.Length > 1)
        {
            CheckSelfReference(roster.People[people[0]]);
        }

        return people;
    }

    private void CheckSelfReference(RosterEntry person)
    {
        var spellings = People.Distinct(StringComparer.Ordinal).ToList();
        var isHarmlessRepeat = SelfReference == SelfReference.AllowedIfSpelledAlike && spellings.Count == 1;
        if (SelfReference == SelfReference.Allowed || isHarmlessRepeat)
        {
            return;
        }

        var names = Wording.Quoted(spellings);
        var cause = spellings.Count == 1 ? $"{names} is named more than once" : $"{names} are one person, {person.Name}";
        throw new SeatingPlanException($"{cause}; the rule needs two different people, so name another or drop it", [person]);
    }

    /// <summary>A rule that names nobody.</summary>
    private static SeatingRule ForEveryone(RuleCall call, Func<RuleBinder, Requirement> bind) => new(call, [], (binder, _) => bind(binder));

    private static double CheckedWeight(double weight)
    {
        if (weight is not (>= 0 and <= HeaviestWeight))
        {
            throw new ArgumentOutOfRangeException(nameof(weight), weight, "A weight lies between 0 and a billion.");
        }

        return weight;
    }
}
