using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Divides the rows of a sheet into tables.</summary>
internal sealed class TableFinder(List<SheetRow> rows, RosterOptions options, ReadingLog log)
{
    private readonly HeaderFinder _finder = new(rows, options);

    public static RosterException SeveralCells(string text, int line) =>
        new(
            $"{MessageText.Quote(text)} looks like several cells, unlike other lines; write all lines alike, or set RosterOptions.Separator",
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
        if (options.HasHeader != true && !statesColumns && PlainList.Read(rows, options, log) is { } list)
        {
            return [list];
        }

        if (options.HasHeader is null && HeaderRow.NamesColumnsByNumber(options))
        {
            throw new RosterException(
                $"{Wording.Quoted(rows[0].Filled)} could be headers or a person; set RosterOptions.HasHeader",
                rows[0].Line
            );
        }

        if (options.HasHeader == false)
        {
            return [new Table(null, rows)];
        }

        var likeliest = HeaderRow.Likeliest(rows);
        var isOpen = !statesColumns && options.HasHeader is null;
        if (isOpen && 2 * rows.Count(row => row.FilledCount > 1) < rows.Count && likeliest.Score.Filled > 1)
        {
            throw SeveralCells(string.Join(", ", likeliest.Row.Filled), likeliest.Row.Line);
        }

        var firstWide = rows.FindIndex(row => row.FilledCount > 1);
        if (isOpen && firstWide >= 0 && IsLikeRowsBelow(firstWide))
        {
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

    private List<Table> From(int headerIndex)
    {
        var (header, first, last) = StackedHeader.At(rows, headerIndex, _finder);
        SkipAbove(first, "it stands above the header");
        NotePeopleAbove(first, last);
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
                SkipHeadingAbove(table, row);
                log.Skip(row.Line, "it repeats the header");
            }
            else if (!HeaderRow.NamesColumnsByNumber(options) && _finder.StartsFurtherTable(index))
            {
                SkipHeadingAbove(table, row);
                RosterLimits.Check(tables.Count + 1, RosterLimits.Tables, "tables on a sheet", row.Line);
                tables.Add(new Table(row, []) { IsFurther = true });
                key = KeyColumn(row);
                log.Skip(row.Line, "it is the header of another table");
            }
            else if (!options.KeepEveryone && _finder.StartsOtherTable(index))
            {
                SkipHeadingAbove(table, row);
                index = SkipOtherTable(index);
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

    /// <summary>A line such as "Late entries", which stands alone between a gap and a header.</summary>
    private void SkipHeadingAbove(Table table, SheetRow header)
    {
        if (!options.KeepEveryone && table.Body is [.., var before, { FilledCount: 1 } last] && last.IsApartFrom(before))
        {
            if (before.FilledCount > 1 || !header.IsApartFrom(last))
            {
                log.Skip(last.Line, $"{MessageText.Quote(last.Filled.First())} is the title of the table below it");
                Headings.NoteIfOthersFollow(last.Filled.First(), last.Line, log);
                table.Body.RemoveAt(table.Body.Count - 1);
            }
        }
    }

    /// <summary>Leaves out the rows down to the next blank line, and gives the place of the last.</summary>
    private int SkipOtherTable(int index)
    {
        var headers = Wording.Quoted(rows[index].Filled);
        log.NoteRow(
            "other table",
            rows[index].Line,
            $"the table under {headers} has no column of names and was left out; if it lists people, give it the headers of the first table"
        );
        do
        {
            log.Skip(rows[index].Line, "it belongs to a table with no column of names");
            index++;
        } while (index < rows.Count && !rows[index].IsApartFrom(rows[index - 1]));
        return index - 1;
    }

    private void NotePeopleAbove(int first, int last)
    {
        if (last + 1 >= rows.Count || options.HasHeader == true)
        {
            return;
        }

        for (var index = 0; index + 1 < first; index++)
        {
            if (_finder.NameBelow(index) is { } name)
            {
                var doubt = $"{MessageText.Quote(name)} was left out, as a detail of the export in a small table above the roster";
                log.NoteRow(
                    "table above",
                    rows[index + 1].Line,
                    $"{doubt}; move the row into the roster, or set RosterOptions.HasHeader to true"
                );
            }
        }

        var person = rows[last + 1];
        var key = KeyColumn(rows[last]);
        bool IsAlike(SheetRow row) => row.FillsSameCellsAs(person) && _finder.IsPersonsName(row[key]);
        if (rows[..first].FindAll(IsAlike) is [var top, _, ..])
        {
            log.Note(
                top.Line,
                $"{MessageText.Quote(top[key])} and other rows above the header look like people, and were left out; "
                    + "move them below it, or set RosterOptions.HasHeader to say whether there is a header"
            );
        }
    }
}
