using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Which columns of a table hold the name, the id, the companions, the role and the status.</summary>
internal sealed class ColumnMap
{
    private const string NameAdvice = "set RosterOptions.NameColumn, or GivenNameColumn and FamilyNameColumn";

    private readonly RosterOptions _options;
    private readonly ReadingLog _log;

    public ColumnMap(Table table, RosterOptions options, ReadingLog log)
    {
        _options = options;
        _log = log;
        Columns = new ColumnSet(table);
        var (own, companions) = Parties.Split(Columns);
        Id = IdColumnFinder.Find(Columns, options, log);
        Names = table.IsHeaderUnknown ? new NameColumns() : new NameColumnFinder(Columns, own, options).Find();
        if (table.IsPlainList)
        {
            Names = new NameColumns { Whole = Columns.All[^1] };
            Id ??= options.IdColumn is null && Columns.All.Count > 1 ? Columns.All[0] : null;
        }
        else if (!Names.HasName)
        {
            Id ??= options.IdColumn is null && table.Header is null ? ContentGuess.Id(Columns) : null;
            Names = WithoutHelpOfHeaders();
        }

        var used = Names.Roles().Select(role => role.Column).ToList();
        Companions = [.. companions.Where(group => !group.Exists(used.Contains)).Select(CompanionIn).Where(names => names.HasName)];
        Role = Columns.Of(ColumnKind.Role).FirstOrDefault();
        Statuses = [.. Columns.Of(ColumnKind.Status), .. Columns.Of(ColumnKind.Attendance)];
    }

    public ColumnSet Columns { get; }

    public Table Table => Columns.Table;

    /// <summary>Has no columns in a list of ids alone.</summary>
    public NameColumns Names { get; }

    public List<NameColumns> Companions { get; }

    public Column? Id { get; }

    public Column? Role { get; }

    public List<Column> Statuses { get; }

    /// <summary>The columns that are read, from left to right, each with what it holds.</summary>
    public IEnumerable<(Column Column, string Role)> Roles()
    {
        var companions = _options.IncludeCompanions == true ? Companions : [];
        (Column? Column, string Role)[] roles =
        [
            (Id, "id"),
            .. Names.Roles(),
            .. companions.SelectMany(names => names.Roles()).Select(role => (role.Column, $"companion's {role.Role}")),
            (Role, "role"),
            .. Statuses.Select(column => (column, "status")),
        ];
        return roles.Where(role => role.Column is not null).Select(role => (role.Column!, role.Role)).OrderBy(role => role.Item1.Index);
    }

    private NameColumns CompanionIn(List<Column> group)
    {
        var named = group.FindAll(column => column.Content.Most(cell => CellText.IsNameLike(cell.Split(';', '&')[0].Trim())));
        var distinct = named.Where(column => !column.Content.Cells.Exists(Vocabulary.Gone.Has)).DistinctBy(column => column.Kind).ToList();
        return new NameColumnFinder(Columns, distinct, new RosterOptions()).Find() with { Continuation = [] };
    }

    private NameColumns WithoutHelpOfHeaders()
    {
        if (Columns.All is [var only] && _options.HasHeader == true && Id is null)
        {
            return new NameColumns { Whole = only };
        }

        var headed = Columns.All.Find(column => column.Meaning.NamesPeople && column != Id && !Table.IsHeaderUnknown);
        // Beside a known header for ids, single words are more likely a town or a subject than names.
        var guess = headed is null ? ContentGuess.Names(Columns, _options) : null;
        if (guess is not null && (guess.IsComplete || Id?.Meaning.IsKnown != true))
        {
            var read = Wording.ShortList(guess.Roles().Select(role => $"the column {role.Column.Quoted} as the {role.Role}"));
            var cause = Table.Header is null ? "there is no header" : "no header for names is known";
            var advice = Table.Header is null ? "set RosterOptions.HasHeader to false, and give the columns by number" : NameAdvice;
            _log.Note(Table.Line, $"{cause}, so the cells decided: {read}; {advice}");
            return guess;
        }

        var nameLike = ContentGuess.NameLike(Columns);
        if (Id is null || nameLike.Count > 1)
        {
            throw NoNames(headed);
        }

        if (headed is not null)
        {
            _log.Note(Table.Line, $"the column {headed.Quoted} holds no names, so people go by their ids; {NameAdvice}");
        }
        else if (nameLike is [var unread])
        {
            _log.Note(
                Table.Line,
                $"people go by their ids, but the column {unread.Quoted} may hold names; set RosterOptions.NameColumn to it, or to the ids"
            );
        }

        return new NameColumns();
    }

    private RosterException NoNames(Column? headed)
    {
        if (headed is not null)
        {
            return new RosterException(
                $"the column {headed.Quoted} is empty or holds numbers; set RosterOptions.NameColumn to one of {Wording.Quoted(Columns.Headers)}",
                Table.Line
            );
        }

        if (Table.Header is not { } header)
        {
            var cells = Wording.Quoted(Table.Body[0].Filled);
            return new RosterException(
                $"the row has the cells {cells}; {NameAdvice}, to a number from \"1\", and HasHeader to false",
                Table.Line
            );
        }

        return new RosterException(
            $"no column of names was found under the headers {Wording.Quoted(header.Filled)}; {NameAdvice}; "
                + "if this row is a person, set HasHeader to false and give the columns by number",
            Table.Line
        );
    }
}
