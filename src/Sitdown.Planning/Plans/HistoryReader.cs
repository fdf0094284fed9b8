using Sitdown.Core;
using Sitdown.Rules;

namespace Sitdown.Plans;

/// <summary>Reads what a rule of a plan file keeps of earlier plans. Someone who has been taken out of the file is passed over.</summary>
internal sealed class HistoryReader(JsonMap rule, Roster roster)
{
    public PastSeating[] Partners()
    {
        var pairs = new List<(int, int)>();
        foreach (var (person, partners) in Entries())
        {
            var known = partners.AsList("a history").Select(id => roster.IndexOfId(id.AsText("an id"))).OfType<int>();
            pairs.AddRange(known.SelectMany(partner => new[] { (person, partner), (partner, person) }));
        }

        // The file does not say which plan had which pair, so the first stands for them all.
        var all = new PastSeating(roster, _ => pairs, () => []);
        var none = new PastSeating(roster, _ => [], () => []);
        return [.. Enumerable.Range(0, PlanCount()).Select(plan => plan == 0 ? all : none)];
    }

    public PastSeating[] Depths()
    {
        var plans = PlanCount();
        if (rule[RuleFormat.History] is { } history && (long)plans * roster.People.Count > RuleFormat.LongestHistory)
        {
            throw history.Error("the history is longer than a plan file can hold; take it out", DiagnosticId.TooLarge);
        }

        var entries = Entries().Select(entry => (entry.Person, Depths: ReadDepths(entry.Values, plans))).ToList();
        double?[] DepthsIn(int plan)
        {
            var depths = new double?[roster.People.Count];
            entries.ForEach(entry => depths[entry.Person] = entry.Depths[plan]);
            return depths;
        }

        return [.. Enumerable.Range(0, plans).Select(plan => new PastSeating(roster, _ => [], () => DepthsIn(plan)))];
    }

    private static double?[] ReadDepths(JsonTree list, int plans)
    {
        double?[] depths = [.. list.AsList("a history").Select(depth => depth.IsNull ? null : (double?)depth.AsDecimal("a depth"))];
        if (depths.Length != plans || Array.Exists(depths, depth => depth is < 0 or > 1))
        {
            throw list.Error("a history of rows needs a null, or a number from 0 to 1, for each plan");
        }

        return depths;
    }

    private int PlanCount()
    {
        var node = rule.Require(RuleArgument.PlansKey, "this rule");
        var count = node.AsNumber(RuleArgument.PlansKey);
        if (count is < 0 or > RuleFormat.MostPlans)
        {
            throw node.Expected(RuleArgument.PlansKey, MessageText.Text($"from 0 to {RuleFormat.MostPlans}"));
        }

        return count;
    }

    private IEnumerable<(int Person, JsonTree Values)> Entries()
    {
        foreach (var (id, values) in rule[RuleFormat.History]?.AsMap(RuleFormat.History).Members ?? [])
        {
            if (roster.IndexOfId(id) is { } person)
            {
                yield return (person, values);
            }
        }
    }
}
