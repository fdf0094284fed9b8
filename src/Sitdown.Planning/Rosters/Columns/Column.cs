using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>A column of a table: what its header says, and what its cells show.</summary>
internal sealed class Column(Table table, int index, string header)
{
    // A column with an unknown header is judged by the top of the table, since there may be thousands that are nearly empty.
    private const int RowsForUnknown = 1_000;

    public int Index => index;

    public bool HasHeader => table.Header?[index].Length > 0;

    /// <summary>The header as it is written, which another column may have too.</summary>
    public string Label => table.Header?[index] ?? "";

    /// <summary>The header, with "(2)" if it is a repeat; or else the column's number.</summary>
    public string Header => header;

    /// <summary>Whether an option can name it by its header.</summary>
    public bool IsKnownByHeader => Label == header && HeaderRow.Number(header) is null;

    public HeaderMeaning Meaning { get; } = HeaderWords.Meaning(table.Header?[index] ?? "");

    public ColumnKind Kind => Meaning.Kind;

    public ColumnContent Content => field ??= new ColumnContent(Meaning.IsKnown ? table.Body : table.Body.Take(RowsForUnknown), index);

    /// <summary>Whether any row fills it. Under a header with no rows, every column counts.</summary>
    public bool IsUsed => table.Body.Count == 0 || !Content.IsEmpty;

    public string Quoted => HasHeader ? MessageText.Quote(Header) : Header;
}
