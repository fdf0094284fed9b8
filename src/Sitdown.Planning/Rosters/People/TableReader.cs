using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Turns the rows of one table into people, each with the companions whom the row names or counts.</summary>
internal sealed class TableReader(ColumnMap map, bool isText, RosterOptions options, ReadingLog log)
{
    private readonly NameReader _names = new(map.Names, options.NameOrder);

    /// <summary>Why each of the table's people may need no seat.</summary>
    public string? Doubt { get; init; }

    public Queue<Host> Read()
    {
        _names.CheckOrder(map.Table.Line);
        var filter = new RowFilter(map, _names, options);
        var companions = options.IncludeCompanions == false ? null : new CompanionReader(map, _names, options);
        var hosts = new List<Host>();
        var companionCount = 0;
        for (var index = 0; index < map.Table.Body.Count; index++)
        {
            var row = map.Table.Body[index];
            var name = map.Names.HasName ? _names.NameIn(row) : PersonName.Of(IdText.Bare(row[map.Id!.Index]), "");
            var (reason, doubt) = filter.Judge(index, ref name);
            if (reason is not null)
            {
                log.Skip(row.Line, reason);
                if (reason == RowFilter.Continues && hosts is [.., var above])
                {
                    above.Companions.AddRange(companions?.InColumns(row, above.Name) ?? []);
                    RosterLimits.CheckPeople(above.Companions.Count);
                }

                continue;
            }

            Check(row, name.Checked(row.Line));
            var (own, others) = doubt is null && companions is not null ? companions.InOwnCell(row, name) : (name, []);
            var host = new Host(row, own, IdIn(row)) { Heading = filter.Heading, Doubt = doubt ?? Doubt };
            if (companions is not null && (others.Length > 0 || map.Companions.Groups.Count > 0))
            {
                host.Companions.AddRange(others.Concat(companions.InColumns(row, own)));
                RosterLimits.CheckPeople(companionCount += host.Companions.Count);
            }

            hosts.Add(host);
        }

        CheckLostIds(hosts);
        if (companions is null)
        {
            return new(hosts);
        }

        if (options.IncludeCompanions == true || map.Companions.All.Any() || hosts.Exists(host => host.HasCompanions))
        {
            new Parties(map, hosts).Complete(hasRowsPerPerson: !string.IsNullOrEmpty(options.RowPer));
        }

        StrayCompanions.Check(map, hosts);
        return options.IncludeCompanions is null && hosts.Exists(host => host.HasCompanions) ? throw AskAboutCompanions(hosts) : new(hosts);
    }

    private static RosterException AskAboutCompanions(List<Host> hosts)
    {
        var cells = hosts
            .SelectMany(host => host.Companions)
            .DistinctBy(companion => (companion.Row.Line, companion.Column))
            .Take(3)
            .ToList();
        static string TextOf(Companion at) => string.Join(" / ", at.Row.LookOf(at.Column.Index)?.Lines ?? [at.Row[at.Column.Index]]);
        var shown = cells.Select(at =>
            MessageText.Text($"{MessageText.Quote(TextOf(at))} in the column {at.Column.Quoted} on line {at.Row.Line}")
        );
        return Advice.Ask(
            $"there are more people than rows, as with {Wording.ShortList(shown)}",
            cells[0].Row.Line,
            new Advice("to seat them all", "IncludeCompanions = true"),
            CompanionReader.LeaveOut
        );
    }

    private string IdIn(SheetRow row)
    {
        var cell = row.IsMerged(map.Id?.Index) && string.IsNullOrEmpty(options.RowPer) ? "" : row[map.Id?.Index];
        return cell == "-" || Vocabulary.NoValues.Contains(cell) || CellText.IsLostId(cell) ? "" : IdText.Bare(cell);
    }

    /// <summary>A lost id matters where it is the name, or where it would tell whether two rows are one person.</summary>
    private void CheckLostIds(List<Host> hosts)
    {
        if (hosts.FindAll(host => CellText.IsLostId(host.Row[map.Id?.Index])) is not [{ Row: var row }, ..] lost)
        {
            return;
        }

        var damage = $"a spreadsheet has turned ids into such as {MessageText.Quote(row[map.Id!.Index])}";
        const string Cure = "export the list again with the ids as text";
        if (!map.Names.HasName)
        {
            throw new RosterException($"{damage}; {Cure}", row.Line);
        }

        var byName = hosts.ToLookup(host => host.Name.Whole, StringComparer.OrdinalIgnoreCase);
        if (lost.Find(host => byName[host.Name.Whole].Skip(1).Any()) is { } repeated)
        {
            var doubt = $"{damage}, so the rows of {MessageText.Quote(repeated.Name.Whole)} may be one person or several; {Cure}";
            throw Advice.Ask(doubt, repeated.Row.Line, Advice.WithoutIds);
        }

        log.Note(row.Line, $"{damage}, so those were made from the names; {Cure}, or set {Advice.WithoutIds.Code}");
    }

    private void Check(SheetRow row, PersonName name)
    {
        // One header above a stated separator is that of the first column.
        var width = map.Table.Header?.Cells.Length;
        if (isText && row.Width > width && !(width == 1 && options.Separator is not null))
        {
            throw new RosterException(
                MessageText.Text($"the row has {row.Cells.Length} cells, and the header {width}; ")
                    + "put a cell that holds the separator in quotation marks, or give each column a header",
                row.Line
            );
        }

        if (isText && row is { Cells.Length: 1, IsQuoted: false } && !PlainList.HasNoSeparator(name.Whole))
        {
            throw TableFinder.SeveralCells(name.Whole, row.Line);
        }
    }
}
