using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Divides the rows of a sheet into tables.</summary>
internal sealed class TableFinder(List<SheetRow> rows, RosterOptions options, ReadingLog log)
{
    private readonly HeaderFinder _finder = new(rows, options);

    public static RosterException SeveralCells(string text, int line) =>
        new(
            $"{MessageText.Quote(text)} looks like several cells, unlike other lines; write all lines alike, or put this one in quotation marks",
            line
        );

    public List<Table> Find()
    {
        if (rows.Count == 0)
        {
            throw new RosterException("the file is empty; export it again");
        }

        if (_finder.First() is { } header)
        {
            return From(header.Index);
        }

        var statesColumns = HeaderRow.StatedNameColumns(options).Any();
        if (options.HasHeader != true && !statesColumns && PlainList.Read(rows, options) is { } list)
        {
            return [list];
        }

        if (options.HasHeader is null && HeaderRow.NamesColumnsByNumber(options))
        {
            throw Advice.AskAboutHeader(rows[0]);
        }

        if (options.HasHeader == false)
        {
            return [new Table(null, [.. rows])];
        }

        var likeliest = _finder.Likeliest();
        var isOpen = !statesColumns && options.HasHeader is null;
        var lines = rows.FindAll(row => !CellText.IsComment(row[0]));
        if (isOpen && 2 * lines.Count(row => row.FilledCount > 1) < lines.Count && likeliest.Score.Filled > 1)
        {
            throw SeveralCells(string.Join(", ", likeliest.Row.Filled), likeliest.Row.Line);
        }

        var firstWide = rows.FindIndex(row => row.FilledCount > 1 && !CellText.IsComment(row[0]));
        if (isOpen && firstWide >= 0 && IsLikeRowsBelow(firstWide))
        {
            CheckFirstPerson(firstWide);
            SkipAbove(firstWide, "it stands above the table");
            return [new Table(null, rows[firstWide..])];
        }

        if (!isOpen)
        {
            return From(likeliest.Index);
        }

        SkipAbove(likeliest.Index, "it stands above the header");
        return [new Table(likeliest.Row, rows[(likeliest.Index + 1)..]) { IsHeaderUnknown = true }];
    }

    /// <summary>Whether a row has a number or an address wherever those below it do, as no header would.</summary>
    private bool IsLikeRowsBelow(int index)
    {
        static bool IsData(string cell) => CellText.HasDigit(cell) || CellText.IsEmail(cell);
        var row = rows[index];
        var below = rows.Skip(index + 1).Take(HeaderRow.RowsSearched).ToList();
        var dataColumns = Enumerable.Range(0, row.Width).Where(column => new ColumnContent(below, column).NearlyAll(IsData)).ToList();
        var isTelling = below.Count > 1 || dataColumns.Exists(column => CellText.IsIdLike(row[column]) || CellText.IsEmail(row[column]));
        return dataColumns.Count > 0 && isTelling && dataColumns.TrueForAll(column => IsData(row[column]));
    }

    /// <summary>"Nimi" is a name, but above whole names it may be the Finnish header, even beside a year.</summary>
    private void CheckFirstPerson(int index)
    {
        bool MayHeadNames(string cell, int column) =>
            _finder.Meaning(cell).NamesPeople
            && !CellText.IsWholeName(cell)
            && new ColumnContent(rows.Skip(index + 1), column).HasWholeNames;
        if (rows[index].Cells.Where(MayHeadNames).Any())
        {
            throw Advice.AskAboutHeader(rows[index]);
        }
    }

    private List<Table> From(int headerIndex)
    {
        var (header, first, last) = StackedHeader.At(rows, headerIndex, _finder);
        SkipAbove(first, "it stands above the header");
        CheckPeopleAbove(first, last);
        List<Table> tables = [new Table(header, [])];
        var key = KeyColumn(header);
        for (var index = last + 1; index < rows.Count; index++)
        {
            var row = rows[index];
            var table = tables[^1];
            if (!MayBeHeader(index, key, table.Header!.Value))
            {
                table.Body.Add(row);
            }
            else if (Repeats(row, table.Header.Value) || (!table.IsFurther && (Repeats(row, rows[first]) || Repeats(row, rows[last]))))
            {
                MarkTitles(table, first, row);
                log.Skip(row.Line, "it repeats the header");
            }
            else if (!HeaderRow.NamesColumnsByNumber(options) && _finder.StartsFurtherTable(index))
            {
                MarkTitles(table, first, row);
                RosterLimits.Check(tables.Count + 1, RosterLimits.Tables, "tables on a sheet", row.Line);
                var titles = table.Body.Count - 1 - table.Body.FindLastIndex(above => !above.IsHeading);
                tables.Add(new Table(row, [.. table.Body.TakeLast(titles)]) { IsFurther = true });
                table.Body.RemoveRange(table.Body.Count - titles, titles);
                key = KeyColumn(row);
                log.Skip(row.Line, "it is the header of another table");
            }
            else if (!options.KeepEveryone && _finder.StartsOtherTable(index))
            {
                MarkTitles(table, first, row);
                index = SkipOtherTable(index, key);
            }
            else
            {
                table.Body.Add(row);
            }
        }

        return tables;
    }

    private static bool Repeats(SheetRow row, SheetRow header) => row.Filled.SequenceEqual(header.Filled, StringComparer.OrdinalIgnoreCase);

    /// <summary>The first column of names, or else the first of all.</summary>
    private int KeyColumn(SheetRow header)
    {
        var names = Array.FindIndex(header.Cells, cell => _finder.Meaning(cell).NamesPeople);
        return names >= 0 ? names : Array.FindIndex(header.Cells, cell => cell.Length > 0);
    }

    /// <summary>A quick test that spares nearly every row the full one.</summary>
    private bool MayBeHeader(int index, int key, SheetRow header)
    {
        var row = rows[index];
        var above = rows[index - 1];
        if (row.IsApartFrom(above) || row[key].Length == 0 || row[key].Equals(header[key], StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return row[key].Length <= HeaderWords.LongestHeader
            && (HeaderLexicon.Find(Folding.Key(row[key])) is not null || (above.FilledCount == 1 && row.FilledCount > 1));
    }

    private void SkipAbove(int index, string reason) => rows[..index].ForEach(row => log.Skip(row.Line, reason));

    /// <summary>Marks what stands above a header further down: a line such as "Late entries", or the first header's titles again.</summary>
    private void MarkTitles(Table table, int titleCount, SheetRow header)
    {
        var body = table.Body;
        if (options.KeepEveryone || body is not [.., var before, var last])
        {
            return;
        }

        if (last.FilledCount == 1 && last.IsApartFrom(before) && (before.FilledCount > 1 || !header.IsApartFrom(last)))
        {
            body[^1] = last with { IsHeading = true };
        }

        for (var up = 1; up <= titleCount && up < body.Count; up++)
        {
            var title = rows[titleCount - up];
            var start = title.Filled.First();
            var isLabel = CellText.HasDigit(start) || start.Contains(':', StringComparison.Ordinal) || !title.FillsSameCellsAs(body[0]);
            var again = body[^up].Filled.First();
            if (title.FillsSameCellsAs(body[^up]) && (again == start || (isLabel && again.Split(' ')[0] == start.Split(' ')[0])))
            {
                body[^up] = body[^up] with { IsHeading = true, RepeatsTitle = true };
            }
        }
    }

    /// <summary>Leaves out the rows down to the next blank line, and gives the place of the last.</summary>
    private int SkipOtherTable(int index, int key)
    {
        var header = rows[index];
        var headers = Wording.Quoted(header.Filled);
        log.Note(header.Line, $"the table under {headers} has no column of names, and was left out");
        do
        {
            var row = rows[index];
            if (row != header && row.Cells.Where((_, column) => MayBePerson(row, column)).FirstOrDefault() is { } name)
            {
                throw new RosterException(
                    $"{MessageText.Quote(name)} may be a person, but stands under {headers}; give that table a header for names, or delete it",
                    row.Line
                );
            }

            log.Skip(row.Line, "it belongs to a table with no column of names");
            index++;
        } while (index < rows.Count && !rows[index].IsApartFrom(rows[index - 1]));
        return index - 1;

        bool MayBePerson(SheetRow row, int column)
        {
            var isId = row[column].Length > 0 && _finder.Meaning(header[column]).Kind is ColumnKind.Id or ColumnKind.Personal;
            var isName = _finder.IsPersonsName(row[column]) && CellText.MayBePerson(row[column]);
            return isId || (isName && (column == key || !row.Filled.Any(CellText.HasDigit)));
        }
    }

    private void CheckPeopleAbove(int first, int last)
    {
        if (first == 0 || last + 1 >= rows.Count || options.HasHeader == true)
        {
            return;
        }

        var person = rows[last + 1];
        var key = KeyColumn(rows[last]);
        bool IsAlike(SheetRow row) =>
            row.FillsSameCellsAs(person)
            && row.Filled.Select(CellText.HasDigit).SequenceEqual(person.Filled.Select(CellText.HasDigit))
            && _finder.IsPersonsName(row[key])
            && CellText.IsWholeName(row[key]) == CellText.IsWholeName(person[key])
            && CellText.IsCapitalized(row[key]) == CellText.IsCapitalized(person[key])
            && !Headings.IsTitle(row[key])
            && !Vocabulary.Guests.IsIn(row[key]);
        var alike = rows[..first].FindAll(IsAlike);

        // One line alone is a title if a gap sets it off, and two cells are a label and its value.
        var isPlainTitle = alike is [var only] && (only.Line + 1 < rows[first].Line || only.FilledCount == 2);
        var people = isPlainTitle ? [] : alike.ConvertAll(row => (row.Line, Name: (string?)row[key]));
        people.AddRange(Enumerable.Range(1, first - 1).Select(index => (rows[index].Line, Name: _finder.NameBelow(index - 1))));
        people.RemoveAll(found => found.Name is null);
        if (people.Count > 0)
        {
            var names = Wording.Quoted(people.Select(found => found.Name!).Distinct());
            Advice[] choices = [new("to leave them out", "HasHeader = true"), new("if every line is a person", "HasHeader = false")];
            throw Advice.Ask(
                MessageText.Text(
                    $"{names} could be people, but line {rows[first].Line} below them looks like the header; move them under it, or say what it is"
                ),
                people[0].Line,
                choices.Take(person.FilledCount == 1 ? 2 : 1)
            );
        }
    }
}
