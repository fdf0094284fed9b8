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
            var cells = masked.SelectMany(person => person.ValuesOf(column).Select(value => (Value: value, Owner: person)));
            var byValue = cells.GroupBy(cell => cell.Value, cell => cell.Owner, StringComparer.OrdinalIgnoreCase);
            var telling = byValue.Where(owners => IsTelling(owners.Key, [.. owners], names)).Select(owners => owners.Key);
            var hidden = telling.ToHashSet(StringComparer.OrdinalIgnoreCase);
            masked = Array.ConvertAll(masked, person => person.WithValues(column, person.ValuesOf(column).Select(Shown)));

            string Shown(string value) => hidden.Contains(value) ? Mask : value;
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
