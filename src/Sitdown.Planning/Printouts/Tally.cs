namespace Sitdown.Printouts;

/// <summary>
/// Counts the values of a column, and the versions of each. Those that differ only in case are one, and are spelt alike everywhere.
/// </summary>
/// <param name="column">The column, or null to count versions alone.</param>
/// <param name="everyone">The people of the plan.</param>
/// <param name="words">What stands for a blank cell and a version.</param>
internal sealed class Tally(string? column, IEnumerable<PrintedPerson> everyone, PrintoutHeadings words)
{
    private readonly HashSet<string> _spellings = everyone
        .SelectMany(person => ValuesOf(person, column))
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each value that any of these people have, in order, and who has it. Blank cells come last.</summary>
    public IEnumerable<(string Value, List<PrintedPerson> People)> Among(IEnumerable<PrintedPerson> people) =>
        people
            .SelectMany(person => ValuesOf(person, column).Select(value => (Person: person, Value: SpellingOf(value))))
            .GroupBy(each => (each.Value, each.Person.Version), each => each.Person)
            .OrderBy(group => group.Key.Value.Length == 0)
            .ThenBy(group => group.Key.Value, ChartOrder.Text)
            .ThenBy(group => group.Key.Version ?? "", ChartOrder.Text)
            .Select(group => (LabelOf(group.Key.Value, group.Key.Version), group.ToList()));

    /// <summary>Someone with two values, as with two papers to sit, counts twice.</summary>
    public int TotalOf(IEnumerable<PrintedPerson> people) => people.Sum(person => ValuesOf(person, column).Count);

    private static IReadOnlyList<string> ValuesOf(PrintedPerson person, string? column) =>
        column is not null && person.Entry.ValuesOf(column) is [_, ..] values ? values : [""];

    private string SpellingOf(string value) => _spellings.TryGetValue(value, out var first) ? first : value;

    private string LabelOf(string value, string? version)
    {
        var stated = value.Length == 0 && column is not null ? words.NotStated : value;
        return Stationery.Joined(stated, version is null ? null : $"{words.Version} {version}");
    }
}
