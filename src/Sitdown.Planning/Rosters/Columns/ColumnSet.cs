using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>The columns of a table.</summary>
internal sealed class ColumnSet
{
    public ColumnSet(Table table)
    {
        Table = table;
        var width = table.Body.Append(table.Header ?? table.Body[0]).Max(row => row.Width);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        All = [.. Enumerable.Range(0, width).Select(index => new Column(table, index, FreeHeader(index, taken)))];
        Headers = [.. All.Select(column => column.Header)];
    }

    public Table Table { get; }

    public List<Column> All { get; }

    public string[] Headers { get; }

    /// <summary>Words above numbers are headers, in whatever language.</summary>
    public bool HasSureHeader =>
        All.Exists(column => column.HasHeader && !CellText.HasDigit(column.Label) && column.Content.NearlyAll(CellText.HasDigit));

    /// <summary>The columns of a kind that are not empty, best first.</summary>
    public static IEnumerable<Column> Ranked(IEnumerable<Column> columns, ColumnKind kind) =>
        columns.Where(column => column.Kind == kind && column.IsUsed).OrderBy(column => (column.Meaning.Tier, column.Meaning.Rank));

    public IEnumerable<Column> Of(ColumnKind kind) => Ranked(All, kind);

    /// <summary>The column that the user has given by its header or its number.</summary>
    public Column? Stated(string? column)
    {
        if (column is null)
        {
            return null;
        }

        var number = HeaderRow.Number(column);
        var found = All.Find(known => RosterEntry.IsSameColumn(known.Header, column)) ?? All.Find(known => known.Index + 1 == number);
        if (found is null && !Table.IsFurther)
        {
            throw new RosterException(RosterEntry.NoSuchColumn(column, Headers), Table.Header?.Line);
        }

        return found;
    }

    private string FreeHeader(int index, HashSet<string> taken)
    {
        var label = Table.Header?[index] is { Length: > 0 } text ? text : MessageText.Number(index + 1);
        var header = label;
        for (var number = 2; !taken.Add(header); number++)
        {
            header = MessageText.Text($"{label} ({number})");
        }

        return header;
    }
}
