using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Turns the rows of a file into people.</summary>
internal sealed class RosterReader(List<SheetRow> rows, RosterOptions options)
{
    private readonly List<SkippedRosterRow> _skipped = [];

    /// <summary>Whether separators made the cells, so that a stray one shifts the rest of its row.</summary>
    public bool IsText { get; init; }

    public bool IsEncodingGuessed { get; init; }

    public Roster Read()
    {
        if (rows.Count == 0)
        {
            throw new RosterException("the file is empty; export it again");
        }

        var statesColumns = HeaderRow.StatedNameColumns(options).Any();
        var header = HeaderRow.Find(rows, options);
        if (header is null && options.HasHeader != true && !statesColumns && PlainList.Read(rows, options) is { } names)
        {
            if (!options.KeepEveryone && PlainList.HasTitle(names))
            {
                _skipped.Add(new SkippedRosterRow(names[0].Line, $"{MessageText.Quote(names[0][0])} is a title"));
                names.RemoveAt(0);
            }

            return People(null, names, options with { NameColumn = "1" });
        }

        if (header is null && options.HasHeader is null && HeaderRow.NamesColumnsByNumber(options))
        {
            throw new RosterException(
                $"{Phrase.Quoted(rows[0].Filled)} could be headers or a person; set RosterOptions.HasHeader",
                rows[0].Line
            );
        }

        if (header is null && options.HasHeader != false)
        {
            header = HeaderRow.Likeliest(rows);
            if (!statesColumns && options.HasHeader is null)
            {
                var isList = 2 * rows.Count(row => row.Filled.Skip(1).Any()) < rows.Count && header.Score.Filled > 1;
                throw isList ? SeveralCells(string.Join(", ", header.Row.Filled), header.Row.Line) : NoNames(header.Row, header.Row);
            }
        }

        _skipped.AddRange(rows.Take(header?.Index ?? 0).Select(row => new SkippedRosterRow(row.Line, "it stands above the header")));
        var firstPerson = header is null ? 0 : header.Index + 1;
        return People(header?.Row, rows[firstPerson..], options);
    }

    private static RosterException NoNames(SheetRow first, SheetRow? header)
    {
        const string Advice = "set RosterOptions.NameColumn, or GivenNameColumn and FamilyNameColumn";
        var cells = Phrase.Quoted(first.Filled);
        if (header is null)
        {
            return new RosterException($"the row has the cells {cells}; {Advice}, to a number from \"1\"", first.Line);
        }

        return new RosterException(
            $"no column of names was found under the headers {cells}; {Advice}; "
                + "if this row is a person, set HasHeader to false and give the columns by number",
            first.Line
        );
    }

    private static RosterException NoNames(string[] columns, SheetRow first, SheetRow? header)
    {
        var nameColumn = Array.Find(columns, column => HeaderRow.IsName(HeaderWords.Meaning(column).Kind));
        if (nameColumn is null)
        {
            return NoNames(first, header);
        }

        return new RosterException(
            $"the column {MessageText.Quote(nameColumn)} is empty or holds numbers; "
                + $"set RosterOptions.NameColumn to one of {Phrase.Quoted(columns)}",
            header?.Line
        );
    }

    private static RosterException SeveralCells(string text, int line) =>
        new(
            $"{MessageText.Quote(text)} looks like several cells, unlike other lines; "
                + "write all lines alike, or set RosterOptions.Separator",
            line
        );

    private Roster People(SheetRow? header, List<SheetRow> body, RosterOptions stated)
    {
        var width = body.Append(header ?? body[0]).Max(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0)) + 1;
        var columns = Enumerable
            .Range(0, width)
            .Select(column => header?[column] is { Length: > 0 } text ? text : MessageText.Number(column + 1))
            .ToArray();
        if (width == 1 && stated is { HasHeader: true, NameColumn: null })
        {
            stated = stated with { NameColumn = "1" };
        }

        var map = new ColumnMap(columns, header?.Line, body, stated);
        if (!map.HasName)
        {
            throw NoNames(columns, header ?? body[0], header);
        }

        var filter = new RowFilter(map, body, header, options.KeepEveryone);
        var people = new List<RosterEntry>();
        var lineOfId = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var row in body)
        {
            var name = map.NameIn(row);
            var id = row[map.Id];
            if (filter.Reason(row, name) is { } reason)
            {
                _skipped.Add(new SkippedRosterRow(row.Line, reason));
                continue;
            }

            Check(row, name, header);
            if (id.Length > 0 && !lineOfId.TryAdd(id, row.Line))
            {
                throw new RosterException(
                    MessageText.Text($"the id {MessageText.Quote(id)} is also on line {lineOfId[id]}; remove one of the rows, ")
                        + $"or set RosterOptions.IdColumn to another column than {MessageText.Quote(columns[map.Id!.Value])}",
                    row.Line
                );
            }

            var cells = row.Cells.Length > width ? row.Cells[..width] : row.Cells;
            people.Add(new RosterEntry(id, name.Checked(row.Line), columns, cells));
            RosterLimits.CheckPeople(people.Count);
        }

        if (people.Count == 0)
        {
            throw Nobody(header);
        }

        var all = people.ToArray();
        DerivedIds.Fill(all);
        return new Roster(all, columns, _skipped);
    }

    private RosterException Nobody(SheetRow? header)
    {
        var last = _skipped.FindLast(row => row.Line > (header?.Line ?? 0));
        if (last is null)
        {
            var headers = Phrase.Quoted(header?.Filled ?? []);
            return new RosterException($"there is nobody below the headers {headers}; export the file again", header?.Line);
        }

        return new RosterException(
            $"no row is a person; the last was left out because {last.Reason}; see RosterOptions.NameColumn and KeepEveryone",
            last.Line
        );
    }

    private void Check(SheetRow row, PersonName name, SheetRow? header)
    {
        if (IsText && header is { Cells.Length: var width } && row.Cells.Skip(width).Any(cell => cell.Length > 0))
        {
            throw new RosterException(
                MessageText.Text($"the row has {row.Cells.Length} cells, and the header {width}; ")
                    + "put a cell that holds the separator in quotation marks, or set RosterOptions.Separator",
                row.Line
            );
        }

        if (IsText && row.Cells.Length == 1 && name.Whole.AsSpan().ContainsAny(';', '|'))
        {
            throw SeveralCells(name.Whole, row.Line);
        }

        if (IsEncodingGuessed)
        {
            TextDecoding.CheckGuess(name.Whole, row.Line);
        }
    }
}
