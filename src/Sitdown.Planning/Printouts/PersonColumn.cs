namespace Sitdown.Printouts;

/// <summary>A column of a list of people.</summary>
/// <param name="Header">Its heading.</param>
/// <param name="Cell">What it shows for a person.</param>
/// <param name="Look">How it looks.</param>
internal sealed record PersonColumn(string Header, Func<PrintedPerson, string> Cell, ColumnLook Look = default)
{
    /// <summary>Whether it holds names or ids, which a web page's search finds.</summary>
    public bool IsSearched { get; init; }

    public static PrintedList ListOf(IReadOnlyList<PrintedPerson> people, PersonColumn[] columns) =>
        new(LooksOf(columns), [SectionOf(people, columns)]);

    public static ColumnLook[] LooksOf(PersonColumn[] columns) => Array.ConvertAll(columns, column => column.Look);

    public static ListSection SectionOf(IReadOnlyList<PrintedPerson> people, PersonColumn[] columns)
    {
        var rows = people.Select(person => Array.ConvertAll(columns, column => column.Cell(person)));
        return new ListSection(Array.ConvertAll(columns, column => column.Header), [.. rows]) { Mentions = [.. people.Select(MentionOf)] };

        ChartMention MentionOf(PrintedPerson person) =>
            person.ToMention(string.Join(' ', columns.Where(column => column.IsSearched).Select(column => column.Cell(person))));
    }
}
