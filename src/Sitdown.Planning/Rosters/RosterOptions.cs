using System.Text;

namespace Sitdown;

/// <summary>
/// Settles what a roster file leaves open. A column is given by its header, in any letter case, or by its number, from "1".
/// </summary>
public sealed record RosterOptions
{
    /// <summary>The column of ids. An empty string uses none, so that ids are made from the names.</summary>
    public string? IdColumn { get; init; }

    /// <summary>The column of whole names, as "Ada Lovelace" or "Lovelace, Ada".</summary>
    public string? NameColumn { get; init; }

    /// <summary>The column of given names.</summary>
    public string? GivenNameColumn { get; init; }

    /// <summary>The column of family names.</summary>
    public string? FamilyNameColumn { get; init; }

    /// <summary>The name of the workbook's sheet to read, or the number of a web page's table, from "1".</summary>
    public string? Sheet { get; init; }

    /// <summary>Reads every visible sheet that has people, and adds the column "Sheet" with its name.</summary>
    public bool AllSheets { get; init; }

    /// <summary>Whether a row holds headers. Null finds out.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>The ASCII character between the cells of a text file. Null tries a comma, a semicolon, a tab and a vertical bar.</summary>
    public char? Separator { get; init; }

    /// <summary>The encoding of a text file with no byte-order mark. Null is UTF-8, or what a web page declares.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Decides who is there, in place of Sitdown's reading of statuses, replies and roles. It is asked about each row and each companion.
    /// </summary>
    public Func<RosterEntry, bool>? Keep { get; init; }

    /// <summary>
    /// The column for each of whose values a person has a row, such as "Paper". Rows with one id are then one person, whose
    /// <see cref="RosterEntry.ValuesOf"/> has the values of them all. An empty string says that each row is a person, even where names
    /// repeat.
    /// </summary>
    public string? RowPer { get; init; }

    /// <summary>Keeps the rows that look like staff, people who have left, test accounts, titles or totals.</summary>
    public bool KeepEveryone { get; init; }

    /// <summary>
    /// Takes a name as it stands even if it has lost letters or a part, or holds a number or markup. Otherwise it is refused.
    /// </summary>
    public bool KeepOddNames { get; init; }

    /// <summary>Whether rows that are hidden, filtered out or struck through are left out. Null refuses a file that has any.</summary>
    public bool? SkipHiddenRows { get; init; }

    /// <summary>
    /// Whether partners, guests and children in further columns, in a head count or in a shared cell are people too, whom a column "Party"
    /// joins to the person of their row. Null refuses a file that has any.
    /// </summary>
    public bool? IncludeCompanions { get; init; }

    /// <summary>
    /// Whether a line break in a cell divides people, or only wraps a long name. Null refuses a cell that may be either.
    /// </summary>
    public bool? SplitLines { get; init; }

    /// <summary>The columns whose cells a companion shares, besides the group, side, household, table and reply.</summary>
    public IReadOnlyList<string> SharedColumns { get; init; } = [];

    /// <summary>Which part of a name comes first.</summary>
    public RosterNameOrder NameOrder { get; init; }

    /// <summary>Throws a <see cref="RosterException"/> where the roster would have any <see cref="Roster.Notes"/>.</summary>
    public bool Strict { get; init; }
}
