using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Finds the rules that ask for what the rooms do not have: metres, or tables of some size.</summary>
internal static class RuleFit
{
    public static IEnumerable<UsageDiagnostic> Check(List<WrittenRule> rules, KnownPlan plan)
    {
        if (plan.Rooms is not { } rooms)
        {
            yield break;
        }

        var largestTable = new Lazy<int>(() => rooms.Max(room => room.LargestTable));
        var parties = new Parties();
        foreach (var rule in rules)
        {
            var problem = rule.Name switch
            {
                "MinMeters" => CheckMeters(rooms),
                "Together" when rule.MustHold => CheckParty(parties.Add(rule), largestTable.Value),
                "NoneAlone" or "Balance" or "BalanceAverage" => CheckTables(rooms),
                _ => null,
            };
            if (problem is not null)
            {
                yield return new UsageDiagnostic(UsageId.RuleUnfitForRooms, problem, rule.Location);
            }
        }
    }

    private static string? CheckMeters(IReadOnlyList<KnownChart> rooms)
    {
        var index = rooms.TakeWhile(room => room.HasMeters).Count();
        return index < rooms.Count ? PlanWording.NotToScale(rooms[index].Title?.Text, index) : null;
    }

    private static string? CheckParty(List<string> party, int largestTable)
    {
        var most = Math.Max(1, largestTable);
        var people = party.Where((person, index) => party.Take(index).All(earlier => LooseMatch.AreTwoPeople(person, earlier)));
        if (party.Count <= most || !people.Skip(most).Any())
        {
            return null;
        }

        return $"{Wording.Quoted(party)} must share a table, but the largest has {MessageText.Count(largestTable, "seat")}; "
            + "name fewer people, use NextTo, or use Prefer to make the rule a wish";
    }

    private static string? CheckTables(IReadOnlyList<KnownChart> rooms) =>
        rooms.All(room => room.Room.Scene.Furniture.All(table => table.Seats.Length < 2))
            ? "no table has two seats, so the rule would have no effect; drop it, or use a rule about neighbours"
            : null;
}
