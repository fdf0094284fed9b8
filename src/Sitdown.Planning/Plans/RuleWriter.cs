using Sitdown.Core;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Writes a rule into a plan file as it was written in code. It saves no cell of the Roster.</summary>
internal sealed class RuleWriter(PlanState plan)
{
    private readonly Lazy<PlanChecker> _checker = new(() => new PlanChecker(plan.Roster, new Venue(plan.Rooms), plan.Places));

    private Roster Roster => plan.Roster;

    public JsonMap Write(BoundRule bound)
    {
        var rule = bound.Rule;
        var map = new JsonMap { [RuleFormat.Name] = rule.Call.Name };
        foreach (var argument in rule.Call.Arguments)
        {
            map[argument.Key] = argument == RuleArgument.Named ? VersionFormat.Texts(PeopleOf(bound)) : argument.Value;
        }

        if (rule.Weight is { } weight)
        {
            map[RuleFormat.Weight] = weight;
        }

        if (rule.CostsEach)
        {
            map[RuleFormat.Each] = true;
        }

        // A loaded plan may lack what it takes to work this out again.
        if (bound.Requirement is GeneralForm { IsCost: true } or Unchecked && _checker.Value.CostOf(bound) is not 0 and var cost)
        {
            map[RuleFormat.Cost] = cost;
        }

        if (rule.Call.LooksBack)
        {
            map[RuleFormat.History] = HistoryOf(bound.Requirement);
        }

        return map;
    }

    /// <summary>Where the names as written mean other people since a change of the roster, ids take their place.</summary>
    private IEnumerable<string> PeopleOf(BoundRule bound)
    {
        var meant = bound.Rule.People.Select(person => Roster.Find(person) is [var only] ? only : -1).Distinct();
        return meant.SequenceEqual(bound.Named) ? bound.Rule.People : bound.Named.Select(IdOf);
    }

    private JsonMap? HistoryOf(Requirement requirement)
    {
        var entries = requirement.History?.Take(RuleFormat.LongestHistory + 1).ToList();
        if (entries is null || entries.Count > RuleFormat.LongestHistory)
        {
            return null;
        }

        var map = new JsonMap();
        foreach (var own in entries.GroupBy(entry => entry.Person, entry => entry.Entry).OrderBy(own => own.Key))
        {
            map[IdOf(own.Key)] = new JsonList(own);
        }

        return map;
    }

    private string IdOf(int person) => Roster.People[person].Id;
}
