using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Turns the rows of one table into people.</summary>
internal sealed class TableReader
{
    private readonly ColumnMap _map;
    private readonly SourceFile _source;
    private readonly RosterOptions _options;
    private readonly ReadingLog _log;
    private readonly NameReader _names;
    private readonly string? _sheet;
    private readonly List<string> _headers;

    /// <param name="map">The table and its columns.</param>
    /// <param name="source">The file.</param>
    /// <param name="sheet">The value of the column "Sheet", if there is to be one.</param>
    /// <param name="options">The user's options.</param>
    /// <param name="log">Takes the notes and the rows that are left out.</param>
    public TableReader(ColumnMap map, SourceFile source, string? sheet, RosterOptions options, ReadingLog log)
    {
        _map = map;
        _source = source;
        _sheet = sheet;
        _options = options;
        _log = log;
        _names = new NameReader(map.Names, options.NameOrder);
        _headers = [.. map.Columns.Headers];
    }

    public void AddTo(PeopleList people)
    {
        var hosts = ReadRows(people);
        var companions = _map.Companions.ConvertAll(columns => new CompanionReader(_map, columns, _options.NameOrder));

        // A lab partner is on the roster already.
        var listed = companions.Count == 0 ? [] : hosts.Select(host => host.Name.Whole).ToHashSet(StringComparer.Ordinal);
        IEnumerable<PersonName> Unlisted(CompanionReader reader, SheetRow row) =>
            reader.NamesIn(row).Where(name => !listed.Contains(name.Whole));
        if (_options.IncludeCompanions is null)
        {
            NoteCompanions(companions.FindAll(reader => hosts.Exists(host => Unlisted(reader, host.Row).Any())));
        }

        var partyColumn = _options.IncludeCompanions == true ? ColumnFor("Party") : -1;
        var sheetColumn = _sheet is null ? -1 : ColumnFor("Sheet");
        string[] headers = [.. _headers];
        var parties = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var cellCount = 0L;
        foreach (var (row, name, id) in hosts)
        {
            var party = partyColumn < 0 ? "" : PartyOf(row, name, parties);
            string[] Completed(string[] cells) => Filled(Filled(cells, partyColumn, party), sheetColumn, _sheet);
            var width = _map.Columns.All.Count;
            people.Add(new RosterEntry(id, name, headers, Completed(row.Cells.Length > width ? row.Cells[..width] : row.Cells)));
            foreach (var reader in partyColumn < 0 ? [] : companions)
            {
                foreach (var companion in Unlisted(reader, row))
                {
                    RosterLimits.Check(cellCount += headers.Length, RosterLimits.Cells, "cells", row.Line);
                    _source.CheckName?.Invoke(companion.Whole, row.Line);
                    people.Add(new RosterEntry("", companion.Checked(row.Line), headers, Completed(reader.CellsIn(row))));
                }
            }
        }
    }

    /// <summary>The cells with a value in one more column, unless the file has its own there.</summary>
    private static string[] Filled(string[] cells, int column, string? value)
    {
        if (column < 0 || (column < cells.Length && cells[column].Length > 0))
        {
            return cells;
        }

        string[] filled = [.. cells, .. Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Length))];
        filled[column] = value!;
        return filled;
    }

    private string PartyOf(SheetRow row, PersonName host, HashSet<string> taken)
    {
        var name = _sheet is null ? host.Whole : $"{host.Whole}, {_sheet}";
        return taken.Add(name) && !_map.Table.IsFurther ? name : MessageText.Text($"{name} (line {row.Line})");
    }

    private int ColumnFor(string header)
    {
        var index = _headers.FindIndex(known => RosterEntry.IsSameColumn(known, header));
        if (index < 0)
        {
            _headers.Add(header);
        }

        return index < 0 ? _headers.Count - 1 : index;
    }

    private List<(SheetRow Row, PersonName Name, string Id)> ReadRows(PeopleList people)
    {
        var filter = new RowFilter(_map, _names, _options, _log);
        var hosts = new List<(SheetRow, PersonName, string)>();
        for (var index = 0; index < _map.Table.Body.Count; index++)
        {
            var row = _map.Table.Body[index];
            var name = _map.Names.HasName ? _names.NameIn(row) : PersonName.Of(IdText.Bare(row[_map.Id!.Index]), "");
            if (filter.Reason(index, name) is { } reason)
            {
                _log.Skip(row.Line, reason);
                continue;
            }

            Check(row, name.Checked(row.Line));
            var id = IdIn(row);
            people.ClaimId(id, row.Line, _log.Place, _map.Id!);
            hosts.Add((row, name, id));
            RosterLimits.CheckPeople(people.Count + hosts.Count);
        }

        return hosts;
    }

    private string IdIn(SheetRow row)
    {
        var cell = row.IsMerged(_map.Id?.Index) ? "" : row[_map.Id?.Index];
        if (!IdText.IsRounded(cell) && !CellText.IsError(cell))
        {
            return cell is "-" or "N/A" or "n/a" ? "" : IdText.Bare(cell);
        }

        var damage = $"a spreadsheet has turned the id into {MessageText.Quote(cell)}";
        const string Advice = "export the list again with the ids as text";
        if (!_map.Names.HasName)
        {
            throw new RosterException($"{damage}; {Advice}", row.Line);
        }

        _log.NoteRow("id", row.Line, $"{damage}, so one was made from the name; {Advice}, or set RosterOptions.IdColumn to \"\"");
        return "";
    }

    private void Check(SheetRow row, PersonName name)
    {
        if (_source.IsText && _map.Table.Header is { Cells.Length: var width } && row.Width > width)
        {
            throw new RosterException(
                MessageText.Text($"the row has {row.Cells.Length} cells, and the header {width}; ")
                    + "put a cell that holds the separator in quotation marks, or set RosterOptions.Separator",
                row.Line
            );
        }

        if (_source.IsText && row.Cells.Length == 1 && NameWords.WithoutRemarks(name.Whole).AsSpan().ContainsAny(';', '|'))
        {
            throw TableFinder.SeveralCells(name.Whole, row.Line);
        }

        _source.CheckName?.Invoke(name.Whole, row.Line);
        NameDoubts.Note(name, row, _map.Names, _log);
        if (row.IsHidden && _options.SkipHiddenRows is null)
        {
            var doubt = $"{MessageText.Quote(name.Whole)} is in a row that is hidden or filtered out, and was kept";
            _log.NoteRow("hidden", row.Line, $"{doubt}; set RosterOptions.SkipHiddenRows to true or false");
        }
    }

    private void NoteCompanions(List<CompanionReader> unread)
    {
        if (unread.Count > 0)
        {
            var headers = Wording.Quoted(unread.SelectMany(reader => reader.Headers));
            _log.Note(_map.Table.Line, $"the people under {headers} were not read; set RosterOptions.IncludeCompanions to true or false");
        }
    }
}
