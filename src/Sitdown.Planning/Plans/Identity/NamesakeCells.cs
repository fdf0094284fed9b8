using Sitdown.Rosters;

namespace Sitdown.Plans.Identity;

/// <summary>Tells namesakes apart by the columns in which none of them has changed.</summary>
internal static class NamesakeCells
{
    /// <summary>Who is who, or null if the cells leave that open for any of them.</summary>
    public static List<(RosterEntry Before, RosterEntry Now)>? Pairs(
        List<RosterEntry> before,
        List<RosterEntry> now,
        PersonEvidence evidence
    )
    {
        if (before.Count != now.Count)
        {
            return null;
        }

        var unchanged = Array.FindAll(evidence.SharedColumns, column => Values(before, column).SequenceEqual(Values(now, column)));
        var today = now.ToLookup(person => Cells(person, unchanged));
        var pairs = new List<(RosterEntry, RosterEntry)>();
        foreach (var alike in before.GroupBy(person => Cells(person, unchanged)))
        {
            var candidates = today[alike.Key].ToList();
            if (candidates.Count != alike.Count() || (candidates.Count > 1 && !AreInterchangeable(candidates)))
            {
                return null;
            }

            pairs.AddRange(InOrderOfIds(alike).Zip(InOrderOfIds(candidates)));
        }

        return pairs;
    }

    private static IEnumerable<string?> Values(List<RosterEntry> people, string column) =>
        people.Select(person => PersonEvidence.ValueOf(person, column)).Order(StringComparer.Ordinal);

    /// <summary>No cell holds a line feed.</summary>
    private static string Cells(RosterEntry person, string[] columns) =>
        string.Join('\n', columns.Select(column => PersonEvidence.ValueOf(person, column)));

    /// <summary>Records that differ in nothing cannot be mixed up.</summary>
    public static bool AreInterchangeable(List<RosterEntry> people) =>
        people.TrueForAll(DerivedIds.IsMadeUp) && people.DistinctBy(person => Cells(person, person.Columns)).Count() == 1;

    private static IEnumerable<RosterEntry> InOrderOfIds(IEnumerable<RosterEntry> people) =>
        people.OrderBy(person => person.Id, StringComparer.Ordinal);
}
