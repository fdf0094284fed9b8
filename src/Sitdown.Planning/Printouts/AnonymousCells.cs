namespace Sitdown.Printouts;

/// <summary>Masks the cells that would put a name into an anonymous pack.</summary>
internal static class AnonymousCells
{
    public const string Mask = "***";

    public static RosterEntry[] Masked(IEnumerable<RosterEntry> people, IEnumerable<string> columns, NameDetector names)
    {
        var masked = people.ToArray();
        foreach (var column in columns)
        {
            var byValue = masked.GroupBy(person => person.Cell(column), StringComparer.OrdinalIgnoreCase);
            var telling = byValue.Where(group => IsTelling(group.Key, [.. group], names)).SelectMany(group => group).ToHashSet();
            masked = Array.ConvertAll(masked, person => telling.Contains(person) ? person.With(column, Mask) : person);
        }

        return masked;
    }

    private static bool IsTelling(string value, RosterEntry[] owners, NameDetector names) =>
        value.Contains('@', StringComparison.Ordinal) || (names.IsFoundIn(value) && !IsCategory(value, owners, names));

    /// <summary>The paper "English" names nobody, even if a Ms English sits it, and a mask on her cell alone would point at her.</summary>
    private static bool IsCategory(string value, RosterEntry[] owners, NameDetector names)
    {
        var isWholeName = value.Split(' ', ',', '.').Count(names.IsFoundIn) > 1;
        var unrelated = owners.Count(person => !new NameDetector([person]).IsFoundIn(value));
        return !isWholeName && unrelated > 1 && 2 * unrelated > owners.Length;
    }
}
