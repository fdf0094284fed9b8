namespace Sitdown.Rules;

/// <summary>Adds rules to those of a plan, so that none counts twice.</summary>
internal static class RuleMerger
{
    /// <summary>The plan's rules, each replaced by a given one that is written alike, and then the other given ones.</summary>
    public static (BoundRule[] Rules, Dictionary<SeatingRule, SeatingRule> Replacements) Merge(BoundRule[] known, BoundRule[] given)
    {
        var merged = known.ToArray();
        var replacements = new Dictionary<SeatingRule, SeatingRule>();
        var added = new List<BoundRule>();

        // Two functions are written alike, so one that the plan lacks is replaced before one that it has.
        var open = Enumerable
            .Range(0, known.Length)
            .OrderByDescending(index => known[index].Requirement == Unchecked.NeedsRule)
            .GroupBy(index => KeyOf(known[index]))
            .ToDictionary(alike => alike.Key, alike => alike.ToList());
        foreach (var rule in given)
        {
            var candidates = open.GetValueOrDefault(KeyOf(rule), []);
            var best = candidates.FindIndex(index => known[index].Rule == rule.Rule);
            best = best >= 0 ? best : candidates.FindIndex(index => known[index].Rule.Weight == rule.Rule.Weight);
            if (candidates.Count == 0)
            {
                added.Add(rule);
                continue;
            }

            var replaced = candidates[Math.Max(0, best)];
            candidates.Remove(replaced);
            merged[replaced] = rule with { SavedCost = known[replaced].SavedCost };
            replacements[known[replaced].Rule] = rule.Rule;
        }

        return ([.. merged, .. added], replacements);
    }

    private static (string Call, string People) KeyOf(BoundRule rule) => (rule.Rule.Call.Text, string.Join(' ', rule.Named.Order()));
}
