namespace Sitdown.Printouts;

/// <summary>Counts the values of a column. Those that differ only in case are one, and are spelt alike everywhere.</summary>
/// <param name="column">The column.</param>
/// <param name="everyone">The people of the plan.</param>
/// <param name="notStated">What stands for a blank cell.</param>
internal sealed class Tally(string column, IEnumerable<PrintedPerson> everyone, string notStated)
{
    private readonly HashSet<string> _spellings = everyone
        .Select(person => person.Entry.Cell(column))
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each value that any of these people have, in order, and who has it. Blank cells come last.</summary>
    public IEnumerable<(string Value, List<PrintedPerson> People)> Among(IEnumerable<PrintedPerson> people) =>
        people
            .GroupBy(person => SpellingOf(person.Entry.Cell(column)), StringComparer.Ordinal)
            .OrderBy(group => group.Key.Length == 0)
            .ThenBy(group => group.Key, ChartOrder.Text)
            .Select(group => (group.Key.Length == 0 ? notStated : group.Key, group.ToList()));

    private string SpellingOf(string value) => _spellings.TryGetValue(value, out var first) ? first : value;
}
