using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>A column of a table: what its header says, and what its cells show.</summary>
internal sealed class Column(Table table, int index)
{
    // A column with an unknown header is judged by the top of the table, since there may be thousands that are nearly empty.
    private const int RowsForUnknown = 1_000;

    public int Index => index;

    public bool HasHeader => table.Header?[index].Length > 0;

    /// <summary>The header, or else the column's number.</summary>
    public string Header { get; } = table.Header?[index] is { Length: > 0 } text ? text : MessageText.Number(index + 1);

    public HeaderMeaning Meaning { get; } = HeaderWords.Meaning(table.Header?[index] ?? "");

    public ColumnKind Kind => Meaning.Kind;

    public ColumnContent Content => field ??= new ColumnContent(Meaning.IsKnown ? table.Body : table.Body.Take(RowsForUnknown), index);

    /// <summary>Whether any row fills it. Under a header with no rows, every column counts.</summary>
    public bool IsUsed => table.Body.Count == 0 || !Content.IsEmpty;

    public string Quoted => HasHeader ? MessageText.Quote(Header) : Header;
}
