namespace Sitdown.Rosters;

/// <summary>Which columns of a table hold the name, the id and the companions.</summary>
internal sealed class ColumnMap
{
    public ColumnMap(Table table, bool isText, RosterOptions options, ReadingLog log)
    {
        Columns = new ColumnSet(table);
        var (own, companions) = ColumnOwners.Split(Columns);
        Id = IdColumnFinder.Find(Columns, options, log);
        Names = table.IsHeaderUnknown ? new NameColumns() : new NameColumnFinder(Columns, own, options).Find();
        if (table.IsPlainList)
        {
            Names = new NameColumns { Whole = Columns.All[^1] };
            Id ??= options.IdColumn is null && Columns.All.Count > 1 ? Columns.All[0] : null;
        }
        else if (!Names.HasName)
        {
            Id ??= options.IdColumn is null && table.Header is null ? Columns.All.Find(column => column.Content.IsIds) : null;
            Names = WithoutHelpOfHeaders(options);
        }
        else if (Names.Whole == Id && Id is not null)
        {
            Names = new NameColumns();
        }

        List<Column> read = [.. Roles().Select(role => role.Column)];
        companions.RemoveAll(group => group.Exists(read.Contains));
        Companions = new CompanionColumns(Columns, companions, read);
        Others = [.. Columns.All.Except(read).Except(Companions.All)];
        if (Names.HasName && !HeaderRow.StatedNameColumns(options).Any())
        {
            new NameQuestions(Columns, Id).Check(Names, Others, isText);
        }
    }

    public ColumnSet Columns { get; }

    public Table Table => Columns.Table;

    /// <summary>Has no columns in a list of ids alone.</summary>
    public NameColumns Names { get; }

    public Column? Id { get; }

    public CompanionColumns Companions { get; }

    /// <summary>The columns that are about the row's own person, and hold neither the name nor the id.</summary>
    public List<Column> Others { get; }

    /// <summary>The columns of the id and the name, from left to right, each with what it holds.</summary>
    public IEnumerable<(Column Column, string Role)> Roles() =>
        (Id is null ? Names.Roles() : Names.Roles().Append((Column: Id, Role: "id"))).OrderBy(role => role.Column.Index);

    /// <summary>The one column that plainly holds names; or none, where there are only ids.</summary>
    private NameColumns WithoutHelpOfHeaders(RosterOptions options)
    {
        if (Columns.All is [var only] && options.HasHeader == true && Id is null)
        {
            return new NameColumns { Whole = only };
        }

        var isHeaded = Columns.All.Exists(column => column.Meaning.NamesPeople && column != Id);
        var isHeaderSettled = Table.Header is null || options.HasHeader == true || Columns.HasSureHeader;
        var words = Columns.All.FindAll(column => !column.Meaning.IsKnown && column.Content.IsWords);
        var names = words.FindAll(column => column.Content is { IsFull: true, IsNames: true });
        if (names is [var found] && isHeaderSettled && !isHeaded)
        {
            var isAlone = Table.Header is null && Columns.All.Count(column => column.Content.MayBeNames) == 1;
            if (isAlone || found.Content.NearlyAll(CellText.IsWholeName))
            {
                return new NameColumns { Whole = found };
            }
        }

        var mayHoldNames = names.Count > 0 || words.Exists(column => Table.Header is null || column.Content.HasWholeNames);
        return Id is null || mayHoldNames ? throw new NameQuestions(Columns, Id).NoNames() : new NameColumns();
    }
}
