using System.Runtime.CompilerServices;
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

    /// <summary>Whether a wish costs its weight for each breach.</summary>
    internal bool CostsEach { get; private init; }

    private SelfReference SelfReference { get; init; }

    /// <summary>
    /// The same as a wish, which costs its weight once when it is broken, however often. For <see cref="Near"/> and
    /// <see cref="RotateRows(SeatingPlan[])"/>, this replaces the weight.
    /// </summary>
    /// <param name="weight">From 0 to a billion.</param>
    public SeatingRule Prefer(double weight = 1) => new(_call, _people, _bind, CheckedWeight(weight)) { SelfReference = SelfReference };

    /// <summary>
    /// The same as a wish, which costs its weight for each breach: each person, pair, party or table that breaks it. For
    /// <see cref="Near"/> and <see cref="RotateRows(SeatingPlan[])"/>, this replaces the weight.
    /// </summary>
    /// <param name="weight">From 0 to a billion.</param>
    public SeatingRule PreferEach(double weight = 1) =>
        new(_call, _people, _bind, CheckedWeight(weight)) { SelfReference = SelfReference, CostsEach = true };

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
        var people = Wording.ShortList(names.DefaultIfEmpty("nobody").Select(Folding.Tidy));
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

        var names = Wording.Quoted(spellings);
        var cause = spellings.Count == 1 ? $"{names} is named more than once" : $"{names} are one person, {person.Name}";
        throw new SeatingPlanException($"{cause}; the rule needs two different people, so name another or drop it", [person]);
    }

    /// <summary>A rule that names nobody.</summary>
    private static SeatingRule ForEveryone(string call, Func<RuleBinder, Requirement> bind) => new(call, [], (binder, _) => bind(binder));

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
