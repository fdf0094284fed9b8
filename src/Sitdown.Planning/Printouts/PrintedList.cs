namespace Sitdown.Printouts;

/// <summary>What a list is for, which decides the size of its type and the height of its rows.</summary>
internal enum ListPurpose
{
    Reading,

    /// <summary>Its rows are ruled, and high enough to write in.</summary>
    Writing,

    /// <summary>It stays on one sheet for as long as it can be read at all.</summary>
    Poster,
}

/// <summary>How a column of a printed list looks.</summary>
/// <param name="IsBold">Whether its cells are bold.</param>
/// <param name="IsAtEnd">Whether they stand at its end, as counts do.</param>
/// <param name="LeastWidth">In em, for a column that is filled in by hand.</param>
internal readonly record struct ColumnLook(bool IsBold = false, bool IsAtEnd = false, double LeastWidth = 0);

/// <summary>Rows under one header, such as the people at a table.</summary>
internal sealed record ListSection(string[] Header, string[][] Rows)
{
    /// <summary>Whom each row is about, in a list of people.</summary>
    public ChartMention[]? Mentions { get; init; }
}

/// <summary>A list that is yet to be fitted to its paper. All its sections have the same columns.</summary>
internal sealed record PrintedList(ColumnLook[] Columns, IReadOnlyList<ListSection> Sections)
{
    public ListPurpose Purpose { get; init; }

    /// <summary>Whether the headers name their sections, and so are as strong as headings.</summary>
    public bool HasNamedSections { get; init; }
}
