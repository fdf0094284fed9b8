using Sitdown.Core;
using Sitdown.Rules;

namespace Sitdown.Plans;

/// <summary>Writes a rule into a plan file as it was written in code. It saves no cell of the roster.</summary>
internal sealed class RuleWriter(Roster roster)
{
    public JsonMap Write(BoundRule bound)
    {
        var rule = bound.Rule;
        var map = new JsonMap { [RuleFormat.Name] = rule.Call.Name };
        foreach (var argument in rule.Call.Arguments)
        {
            map[argument.Key] = argument == RuleArgument.Named ? Texts(PeopleOf(bound)) : argument.Value;
        }

        if (rule.Weight is { } weight)
        {
            map[RuleFormat.Weight] = weight;
        }

        if (rule.CostsEach)
        {
            map[RuleFormat.Each] = true;
        }

        if (rule.Call.LooksBack)
        {
            map[RuleFormat.History] = HistoryOf(bound.Requirement);
        }

        return map;
    }

    private static JsonList Texts(IEnumerable<string> texts) => new(texts.Select(text => new JsonText(text)));

    /// <summary>Where the names as written mean other people since a change of the roster, ids take their place.</summary>
    private IEnumerable<string> PeopleOf(BoundRule bound)
    {
        var meant = bound.Rule.People.Select(person => roster.Find(person) is [var only] ? only : -1).Distinct();
        return meant.SequenceEqual(bound.Named) ? bound.Rule.People : bound.Named.Select(IdOf);
    }

    private JsonMap? HistoryOf(Requirement requirement) =>
        requirement switch
        {
            Pairs { All.Length: <= RuleFormat.LongestHistory } pairs => Partners(pairs),
            Rotation rotation when (long)rotation.Plans.Length * roster.People.Count <= RuleFormat.LongestHistory => Depths(rotation),
            _ => null,
        };

    private JsonMap Partners(Pairs pairs)
    {
        var map = new JsonMap();
        foreach (var partners in pairs.All.Order().GroupBy(pair => pair.First, pair => pair.Second))
        {
            map[IdOf(partners.Key)] = Texts(partners.Select(IdOf));
        }

        return map;
    }

    private JsonMap Depths(Rotation rotation)
    {
        static JsonTree Write(double? depth) => depth is { } known ? known : new JsonLiteral("null");
        var map = new JsonMap();
        for (var person = 0; person < roster.People.Count && rotation.Plans.Length > 0; person++)
        {
            map[IdOf(person)] = new JsonList(rotation.Plans.Select(plan => Write(plan.Depths[person])));
        }

        return map;
    }

    private string IdOf(int person) => roster.People[person].Id;
}
