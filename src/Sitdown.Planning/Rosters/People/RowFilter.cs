using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Knows the rows of a table that are not people to be seated.</summary>
internal sealed class RowFilter
{
    private const string Keep = "RosterOptions.KeepEveryone";

    private readonly ColumnMap _map;
    private readonly NameReader _names;
    private readonly RosterOptions _options;
    private readonly ReadingLog _log;
    private readonly SummaryRows _summaries;
    private readonly StandingFilter _standing;
    private readonly List<SheetRow> _rows;
    private readonly bool _isWide;

    public RowFilter(ColumnMap map, NameReader names, RosterOptions options, ReadingLog log)
    {
        _map = map;
        _names = names;
        _options = options;
        _log = log;
        _rows = map.Table.Body;
        _summaries = new SummaryRows(map, names);
        _standing = new StandingFilter(map, log);
        _isWide = 2 * _rows.Count(row => row.FilledCount > 1) > _rows.Count;
    }

    /// <summary>Why a row is left out, or null if it is a person.</summary>
    public string? Reason(int index, PersonName name)
    {
        var row = _rows[index];
        if (row.IsHidden && _options.SkipHiddenRows == true)
        {
            return "it is hidden";
        }

        if (row.Merged is not null && ContinuesRowAbove(row))
        {
            return "it belongs to the person above, whose cell is merged down into it";
        }

        var isName = _map.Names.HasName ? Folding.HasLetter(name.Whole) : name.Whole.Length > 0;
        if (!isName && !(_options.KeepEveryone && name.Whole.Length > 0))
        {
            return WithoutName(row, name.Whole);
        }

        var exclusion = _options.KeepEveryone ? null : Exclusion(index, name.Whole);
        return exclusion is null ? null : $"{MessageText.Quote(name.Whole)} {exclusion}";
    }

    private bool ContinuesRowAbove(SheetRow row)
    {
        var columns = _map.Names.HasName ? _names.Indexes : [_map.Id!.Index];
        var hasOwnId = row[_map.Id?.Index].Length > 0 && !row.IsMerged(_map.Id?.Index);
        return !hasOwnId
            && columns.Any(column => row.IsMerged(column))
            && columns.All(column => row[column].Length == 0 || row.IsMerged(column));
    }

    private string WithoutName(SheetRow row, string name)
    {
        var cell = name.Length > 0 ? name : _names.Indexes.Select(column => row[column]).FirstOrDefault(text => text.Length > 0);
        var reason = cell is null ? "it has no name" : $"{MessageText.Quote(cell)} is not a name";
        var isError = cell is not null && CellText.IsError(cell);
        if (isError)
        {
            reason = $"its name is the spreadsheet error {MessageText.Quote(cell!)}";
        }

        var hasId = row[_map.Id?.Index] is { Length: > 0 } id && CellText.HasDigit(id) && !id.Contains(' ', StringComparison.Ordinal);
        if (isError || hasId || row.Filled.Any(CellText.IsEmail) || cell?.AsSpan().ContainsAny('?', '\uFFFD') == true)
        {
            _log.NoteRow(
                "no name",
                row.Line,
                $"someone may be missing: the row was left out because {reason}; put the name in, or delete the row"
            );
        }

        return reason;
    }

    private string? Exclusion(int index, string name)
    {
        var row = _rows[index];
        var key = Folding.Key(name);
        var isLoneCell = _isWide && row.FilledCount == 1;
        var isNumberedNote = isLoneCell && _map.Names.HasName && name.Any(letter => char.IsDigit(letter) || letter is ':' or '#');
        if (isNumberedNote || name.StartsWith("```", StringComparison.Ordinal) || SummaryRows.IsTotal(name, key))
        {
            return "is a remark or a total";
        }

        if (Vocabulary.Statistics.HasKey(key) && IsStatistic(index, name))
        {
            return "is a statistic of the rows beside it";
        }

        if (row.FilledCount == 1 && !_map.Table.IsPlainList && _map.Names.HasName && Headings.IsHeading(name))
        {
            Headings.NoteIfOthersFollow(name, row.Line, _log);
            return "is a heading";
        }

        if (!_map.Names.HasName && !CellText.HasDigit(name) && _map.Id!.Content.Most(CellText.HasDigit))
        {
            return "is not an id";
        }

        if (Vocabulary.TestAccounts.HasKey(key) || key.EndsWith("previewuser", StringComparison.Ordinal))
        {
            return "is a test account";
        }

        if (isLoneCell && (_map.Id is not null || index == 0 || row.IsApartFrom(_rows[index - 1])) && row[_map.Id?.Index].Length == 0)
        {
            var doubt = $"{MessageText.Quote(name)} was taken as a person, though the rest of the row is empty";
            _log.NoteRow("lone", row.Line, $"{doubt}; end a heading with a colon, or set {Keep} if it is a person");
        }

        return _standing.Exclusion(row, name);
    }

    private bool IsStatistic(int index, string name)
    {
        var signs = _summaries.Signs(index);
        if (signs == 2)
        {
            _log.NoteRow(
                "statistic",
                _rows[index].Line,
                $"{MessageText.Quote(name)} was left out as a statistic; set {Keep} if it is a person"
            );
        }
        else if (signs == 1 && _summaries.HasWholeNames)
        {
            var doubt = $"{MessageText.Quote(name)} was taken as a person, but may be a statistic";
            _log.NoteRow("no statistic", _rows[index].Line, $"{doubt}; delete the row, or set {Keep} if it is a person");
        }

        return signs >= 2;
    }
}
