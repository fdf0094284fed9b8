using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>
/// Gives the people of one table their cells, with the columns "Party", "Sheet" and "Heading" where those are called for.
/// </summary>
internal sealed class ListingMaker
{
    public const string HeadingColumn = "Heading";

    private readonly ColumnMap _map;
    private readonly ReadingLog _log;
    private readonly Queue<Host> _hosts;
    private readonly List<(int Column, Func<Host, string> Value)> _added = [];
    private readonly Dictionary<List<Host>, string> _partyNames = [];
    private readonly HashSet<string> _takenPartyNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly string[] _headers;
    private readonly string? _sheet;
    private readonly Column? _household;
    private readonly int[] _nameColumns;
    private readonly int[] _shared;

    public ListingMaker(ColumnMap map, Queue<Host> hosts, string? sheet, RosterOptions options, ReadingLog log)
    {
        _map = map;
        _hosts = hosts;
        _sheet = sheet;
        _log = log;
        _household = Parties.HouseholdColumn(map);
        _nameColumns = [.. map.Roles().Where(role => role.Column != map.Id || !map.Names.HasName).Select(role => role.Column.Index)];

        List<string> headers = [.. map.Columns.Headers];
        AddColumn(headers, "Party", options.IncludeCompanions == true, PartyOf);
        AddColumn(headers, "Sheet", sheet is not null, _ => sheet!);
        var doubted = Headings.MayHeadAbsentees([.. hosts.Select(host => host.Heading).Distinct()]);
        AddColumn(headers, HeadingColumn, doubted.Count > 0, host => host.Heading);
        _headers = [.. headers];

        var stated = options.SharedColumns.Select(map.Columns.Stated).OfType<Column>();
        var shared = map.Others.Where(column => options.IncludeCompanions == true && DescribesInvitation(column)).Concat(stated);
        _shared = [.. shared.Select(column => column.Index).Concat(_added.Select(added => added.Column))];
    }

    public void AddTo(List<Listing> people)
    {
        var width = _map.Columns.All.Count;

        // Each host is let go in turn, so that a large list is not held twice.
        while (_hosts.TryDequeue(out var host))
        {
            var cells = CellsOf(host, host.Row.Cells.Length > width ? host.Row.Cells[..width] : host.Row.Cells);
            var own = new Listing(new RosterEntry(host.Id, host.Name, _headers, cells), host.Row.Line, _log.Place)
            {
                Doubt = host.Doubt,
                Flaw = LostPart(host.Row, _map.Names.Given) ?? LostPart(host.Row, _map.Names.Family),
                Concealment = Concealment(host.Row, _nameColumns),
            };
            people.Add(own);
            foreach (var companion in host.HasCompanions ? host.Companions : Enumerable.Empty<Companion>())
            {
                people.Add(ListingOf(companion, host, own));
                RosterLimits.CheckPeople(people.Count);
                RosterLimits.Check((long)people.Count * _headers.Length, RosterLimits.Cells, "cells", host.Row.Line);
            }
        }
    }

    private static bool DescribesInvitation(Column column) =>
        column.Kind is ColumnKind.Status or ColumnKind.Attendance
        || HeaderWords.IsOneOf(column.Header, Vocabulary.Invitation)
        || Vocabulary.Replies.IsIn(column.Header)
        || Standing.HintsAtAbsence(column.Header);

    private string? LostPart(SheetRow row, Column? column)
    {
        var isLost = _map.Names.Whole is null && CellText.IsError(row[column?.Index]);
        return isLost ? $"has {MessageText.Quote(row[column!.Index])} under {column.Quoted}, so mend that formula" : null;
    }

    private static string? Concealment(SheetRow row, int[] columns)
    {
        if (row.IsHidden)
        {
            return "hidden";
        }

        return row.Looks is null ? null : columns.Select(column => row.LookOf(column)?.Striking).FirstOrDefault(how => how is not null);
    }

    /// <summary>"Guest of Ann Lee" is listed beside her.</summary>
    private static PersonName StandIn(PersonName host) =>
        new($"{Vocabulary.StandIn} {host.Whole}", $"{Vocabulary.StandIn} {host.Given}".Trim(), host.Family);

    private void AddColumn(List<string> headers, string header, bool isNeeded, Func<Host, string> value)
    {
        if (isNeeded)
        {
            var index = headers.FindIndex(known => RosterEntry.IsSameColumn(known, header));
            _added.Add((index < 0 ? headers.Count : index, value));
            headers.AddRange(index < 0 ? [header] : []);
        }
    }

    /// <summary>An added column keeps the file's own value, where there is one.</summary>
    private string[] CellsOf(Host host, string[] cells)
    {
        string[] filled = _added.Count == 0 ? cells : [.. cells, .. Enumerable.Repeat("", _headers.Length - cells.Length)];
        foreach (var (column, value) in _added)
        {
            filled[column] = filled[column].Length > 0 ? filled[column] : value(host);
        }

        return filled;
    }

    private string PartyOf(Host host)
    {
        if (!_partyNames.TryGetValue(host.Party!, out var party))
        {
            var household = host.Party!.Select(member => member.Row[_household?.Index]).FirstOrDefault(cell => cell.Length > 0);
            var name = _sheet is null ? host.Name.Whole : $"{host.Name.Whole}, {_sheet}";
            var isFree = _takenPartyNames.Add(name) && !_map.Table.IsFurther;
            party = household ?? (isFree ? name : MessageText.Text($"{name} (line {host.Row.Line})"));
            _partyNames.Add(host.Party!, party);
        }

        return party;
    }

    private Listing ListingOf(Companion companion, Host host, Listing hosts)
    {
        var row = companion.Row;
        var name = (companion.Name ?? StandIn(host.Name)).Checked(row.Line);
        var cells = new string[_headers.Length];
        Array.Fill(cells, "");
        Array.ForEach(_shared, column => cells[column] = hosts.Entry.CellAt(column));
        (Column? Column, string Text)[] parts =
        [
            (_map.Names.Given, name.Given),
            (_map.Names.Family, name.Family),
            (_map.Names.Whole, name.Whole),
        ];
        foreach (var (column, text) in parts.Where(part => part.Column is not null))
        {
            cells[column!.Index] = text;
        }

        var details = companion.Group?.Details.FindAll(detail => row[detail.Own.Index].Length > 0) ?? [];
        details.ForEach(detail => cells[detail.StandsFor.Index] = row[detail.Own.Index]);

        // A reply that stands for no column of the host's is read here, since no column of the roster has it.
        var (reply, standsFor) = details.Find(detail =>
            detail.StandsFor.Kind == ColumnKind.Status || Vocabulary.Replies.IsIn(detail.Own.Label)
        );
        var isUnread = reply is not null && reply == standsFor && !Standing.IsYes(row[reply.Index]);
        var answer = isUnread ? $"has {MessageText.Quote(row[reply!.Index])} under {reply.Quoted}" : null;
        var isNo = isUnread && Standing.IsNo(row[reply!.Index]);
        var doubt = companion.Name is null ? null : NameRemarks.DoubtAbout(name.Whole);
        return new Listing(new RosterEntry("", name, _headers, cells), row.Line, _log.Place)
        {
            IsCompanion = true,
            Follows = reply is null ? hosts : null,
            Absence = isNo ? answer : null,
            Doubt = doubt ?? answer,
            Concealment = Concealment(row, [companion.Column.Index]) ?? hosts.Concealment,
        };
    }
}
