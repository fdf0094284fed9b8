using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Takes a file through the stages: container, grids of cells, tables, columns, and people with their names.</summary>
internal sealed class RosterReader(SourceFile source, RosterOptions options, ReadingLog log)
{
    private readonly PeopleList _people = new();
    private Table? _firstTable;

    public static Roster Read(Stream stream, RosterOptions options)
    {
        EnumArgument.Defined(options.NameOrder, nameof(options));
        var log = new ReadingLog();
        var roster = new RosterReader(RosterFile.Read(stream, options, log), options, log).Read();
        if (options.Strict && roster.Notes is [var first, ..])
        {
            var others = roster.Notes.Skip(1).Select(note => $"\n{note}");
            throw new RosterException(first.Message + string.Concat(others), first.Line);
        }

        return roster;
    }

    private Roster Read()
    {
        log.Description.Add(source.Kind);
        var sheets = SheetChoice.Of(source, options, log);
        foreach (var sheet in sheets)
        {
            if (sheets.Count > 1)
            {
                log.StartSheet(sheet.Name!);
            }

            try
            {
                ReadSheet(sheet);
            }
            catch (RosterException exception) when (sheets.Count > 1)
            {
                throw new RosterException(log.Place + exception.Detail, exception.Line, exception);
            }
        }

        if (_people.Count == 0)
        {
            throw Nobody(_firstTable!.Header);
        }

        return new Roster(_people.Finish(), _people.Columns, log.Skipped) { Notes = [.. log.Notes], Description = log.Description };
    }

    private void ReadSheet(Sheet sheet)
    {
        if (sheet.Name is not null)
        {
            log.Description.Add($"sheet {MessageText.Quote(sheet.Name)}");
        }

        var tables = new TableFinder(sheet.Rows!, options, log).Find();
        _firstTable ??= tables[0];
        ColumnMap? first = null;
        foreach (var table in tables.Where(table => table.Body.Count > 0 || table.IsHeaderUnknown))
        {
            var map = new ColumnMap(table, options, log);
            first ??= map;
            ColumnDoubts.Note(map, options, log);
            NoteOtherColumns(map, first);
            Describe(map);
            new TableReader(map, source, options.AllSheets ? sheet.Name : null, options, log).AddTo(_people);
        }
    }

    /// <summary>Late entries repeat the headers of the names. A table with others may list the invigilators.</summary>
    private void NoteOtherColumns(ColumnMap map, ColumnMap first)
    {
        static IEnumerable<string> NameHeaders(ColumnMap columns) => columns.Names.Roles().Select(role => role.Column.Header);
        if (!options.KeepEveryone && !NameHeaders(map).SequenceEqual(NameHeaders(first), StringComparer.OrdinalIgnoreCase))
        {
            log.NoteRow(
                "further table",
                map.Table.Line,
                $"the people of another table, under {Wording.Quoted(NameHeaders(map))}, were added; "
                    + "delete it if they need no seats, or else set RosterOptions.KeepEveryone"
            );
        }
    }

    private void Describe(ColumnMap map)
    {
        log.Description.Add(map.Table.Header is { } header ? MessageText.Text($"header on line {header.Line}") : "no header");
        log.Description.AddRange(map.Roles().Select(role => $"  column {role.Column.Quoted}: {role.Role}"));
        if (map.Id is null)
        {
            log.Description.Add("  ids are made from the names");
        }
    }

    private RosterException Nobody(SheetRow? header)
    {
        var last = log.Skipped.LastOrDefault(row => row.Line > (header?.Line ?? 0));
        if (last is null)
        {
            var headers = Wording.Quoted(header?.Filled ?? []);
            return new RosterException($"there is nobody below the headers {headers}; export the file again", header?.Line);
        }

        return new RosterException(
            $"no row is a person; the last was left out because {last.Reason}; see RosterOptions.NameColumn and KeepEveryone",
            last.Line
        );
    }
}
