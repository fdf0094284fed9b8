using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Takes a file through the stages: container, grids of cells, tables, columns, people, and who of them is there.</summary>
internal sealed class RosterReader(SourceFile source, RosterOptions options)
{
    private readonly ReadingLog _log = new();
    private readonly List<Listing> _people = [];
    private readonly HashSet<string> _otherHeaders = new(StringComparer.OrdinalIgnoreCase) { ListingMaker.HeadingColumn };
    private SheetRow? _firstHeader;

    public static Roster Read(Stream stream, RosterOptions options)
    {
        EnumArgument.Defined(options.NameOrder, nameof(options));
        ArgumentNullException.ThrowIfNull(options.SharedColumns, nameof(options));
        var roster = new RosterReader(RosterFile.Read(stream, options), options).Read();
        if (options.Strict && roster.Notes is [var first, ..])
        {
            var others = roster.Notes.Skip(1).Select(note => $"\n{note}");
            throw new RosterException(first.Message + string.Concat(others), first.Line);
        }

        return roster;
    }

    private static List<string> NameHeaders(ColumnMap map) => [.. map.Names.Roles().Select(role => role.Column.Header)];

    private Roster Read()
    {
        _log.Description.Add(source.Kind);
        var sheets = SheetChoice.Of(source, options);
        foreach (var sheet in sheets)
        {
            if (sheets.Count > 1)
            {
                _log.StartSheet(sheet.Name!);
            }

            try
            {
                ReadSheet(sheet);
            }
            catch (RosterException exception) when (sheets.Count > 1)
            {
                throw new RosterException(_log.Place.Prefix + exception.Detail, exception.Line, exception);
            }
        }

        var columns = ShareColumns();
        var present = RollCall.Present(_people, _otherHeaders, options, _log);
        if (!options.KeepOddNames)
        {
            NameDamage.Check(present);
        }

        var people = present.Count > 0 ? RepeatedRows.Settle(present, options) : throw Nobody(_firstHeader);
        RosterLimits.CheckPeople(people.Length);
        DerivedIds.Fill(people);
        return new Roster(people, columns, _log.Skipped) { Notes = [.. _log.Notes], Description = _log.Description };
    }

    private void ReadSheet(Sheet sheet)
    {
        if (sheet.Name is not null)
        {
            _log.Description.Add($"sheet {MessageText.Quote(sheet.Name)}");
        }

        var tables = new TableFinder(sheet.Rows!, options, _log).Find();
        _firstHeader ??= tables[0].Header;

        // The tables have copies of the rows.
        sheet.Rows!.Clear();
        sheet.Rows.TrimExcess();
        List<string>? firstHeaders = null;
        foreach (var table in tables.Where(table => table.Body.Exists(row => !row.IsHeading) || table.IsHeaderUnknown))
        {
            var map = new ColumnMap(table, source.IsText, options, _log);
            Describe(map);
            _otherHeaders.UnionWith(map.Others.Select(column => column.Header));

            // Late entries repeat the headers of the names. A table with others may list the invigilators.
            firstHeaders ??= NameHeaders(map);
            var isAlike = NameHeaders(map).SequenceEqual(firstHeaders, StringComparer.OrdinalIgnoreCase);
            var doubt = isAlike ? null : $"is in another table, under {Wording.Quoted(NameHeaders(map))}";
            var hosts = new TableReader(map, source.IsText, options, _log) { Doubt = doubt }.Read();
            new ListingMaker(map, hosts, options.AllSheets ? sheet.Name : null, options, _log).AddTo(_people);
        }
    }

    /// <summary>Gives the people of all tables one set of columns.</summary>
    private string[] ShareColumns()
    {
        var columns = RosterEntry.ColumnsOf(_people.Select(person => person.Entry));
        if (_people.Exists(person => person.Entry.Columns != _people[0].Entry.Columns))
        {
            RosterLimits.Check(columns.Length, RosterLimits.Columns, "columns");
            RosterLimits.Check((long)columns.Length * _people.Count, RosterLimits.Cells, "cells");
            _people.ForEach(person => person.Entry = person.Entry.Under(columns));
        }

        return columns;
    }

    private void Describe(ColumnMap map)
    {
        var companions = options.IncludeCompanions == true ? map.Companions.All : [];
        _log.Description.Add(map.Table.Header is { } header ? MessageText.Text($"header on line {header.Line}") : "no header");
        _log.Description.AddRange(map.Roles().Select(role => $"  column {role.Column.Quoted}: {role.Role}"));
        _log.Description.AddRange(companions.Select(column => $"  column {column.Quoted}: companions"));
        _log.Description.AddRange(map.Id is null ? ["  ids are made from the names"] : []);
    }

    private RosterException Nobody(SheetRow? header)
    {
        var last = _log.Skipped.LastOrDefault(row => row.Line > (header?.Line ?? 0));
        if (last is null)
        {
            var headers = Wording.Quoted(header?.Filled ?? []);
            return new RosterException($"there is nobody below the headers {headers}; export the file again", header?.Line);
        }

        var problem = $"nobody is left to seat; the last row was left out because {last.Reason}";
        var choice =
            _people.Count > 0
                ? new Advice("to seat everyone", "Keep = person => true, SkipHiddenRows = false")
                : new Advice("to take each row with a name as a person", "KeepEveryone = true");
        return Advice.Ask(problem, last.Line, choice);
    }
}
