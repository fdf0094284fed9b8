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

    /// <summary>The name of the workbook's sheet to read.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether a row holds headers. Null finds out.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>The ASCII character between the cells of a text file. Null tries a comma, a semicolon, a tab and a vertical bar.</summary>
    public char? Separator { get; init; }

    /// <summary>The encoding of a text file with no byte-order mark. Null tells UTF-8, UTF-16 and the Western code pages apart.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Keeps the rows that look like staff, people who have left, test accounts, titles or totals.</summary>
    public bool KeepEveryone { get; init; }
}
