using System.Text.RegularExpressions;
using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Knows the rows of a table that are no people, and those that may not be.</summary>
internal sealed partial class RowFilter(ColumnMap map, NameReader names, RosterOptions options)
{
    public const string Continues = "it belongs to the person above, whose cell is merged down into it";

    private const int LastRows = 3;

    private readonly List<SheetRow> _rows = map.Table.Body;
    private readonly SummaryRows _summaries = new(map, names);
    private readonly bool _isWide = 2 * map.Table.Body.Count(row => row.FilledCount > 1) > map.Table.Body.Count;
    private readonly bool _hasNumberedIds = map.Id?.Content.NearlyAll(CellText.HasDigit) == true;
    private readonly bool _hasNamesWithoutDigits = names.Indexes.All(column => !map.Columns.All[column].Content.Most(CellText.HasDigit));

    /// <summary>The last heading so far.</summary>
    public string Heading { get; private set; } = "";

    /// <summary>
    /// Why a row is left out, or else why it may be no person. Someone who has only an id or an address gets that as a name.
    /// </summary>
    public (string? Reason, string? Doubt) Judge(int index, ref PersonName name)
    {
        var row = _rows[index];
        if (row.IsHidden && options.SkipHiddenRows == true)
        {
            return ("it is hidden", null);
        }

        if (row.Merged is not null && string.IsNullOrEmpty(options.RowPer) && ContinuesRowAbove(row))
        {
            return (Continues, null);
        }

        if (!options.KeepEveryone && HeadingIn(row) is { } heading)
        {
            var setsApart = !row.RepeatsTitle || Headings.CastsDoubt(heading);
            Heading = setsApart ? heading.Trim(':', '：', '#', '-', '=', '*', '_', '~', '[', ']', ' ') : "";
            return ($"{MessageText.Quote(heading)} is a heading", null);
        }

        var isName = map.Names.HasName && !options.KeepEveryone ? Folding.HasLetter(name.Whole) : name.Whole.Length > 0;
        if (!isName)
        {
            return WithoutName(row, ref name);
        }

        var exclusion = options.KeepEveryone ? null : Exclusion(index, name.Whole);
        return exclusion is null ? (null, Doubt(index, name.Whole)) : ($"{MessageText.Quote(name.Whole)} {exclusion}", null);
    }

    private string? HeadingIn(SheetRow row)
    {
        if (row.IsHeading || map.Table.IsPlainList)
        {
            return row.IsHeading ? row.Filled.First() : null;
        }

        var isLone = row.FilledCount == 1 && (row[map.Id?.Index] is "" || (map.Names.HasName && Folding.HasLetter(row[map.Id!.Index])));
        var isComment = CellText.IsComment(row[0]) && !CellText.HasDigit(row[0].Split(' ')[0]);
        return isComment || (isLone && Headings.IsHeading(row.Filled.First())) ? row.Filled.First() : null;
    }

    private bool ContinuesRowAbove(SheetRow row)
    {
        var columns = map.Names.HasName ? names.Indexes : [map.Id!.Index];
        var hasOwnId = row[map.Id?.Index].Length > 0 && !row.IsMerged(map.Id?.Index);
        return !hasOwnId
            && columns.Any(column => row.IsMerged(column))
            && columns.All(column => row[column].Length == 0 || row.IsMerged(column));
    }

    private (string? Reason, string? Doubt) WithoutName(SheetRow row, ref PersonName name)
    {
        var cell = names.Indexes.Select(column => row[column]).FirstOrDefault(text => text.Length > 0);
        var id = row[map.Id?.Index];
        var hasId =
            CellText.HasDigit(id)
            && !id.Contains(' ', StringComparison.Ordinal)
            && (id.Length > 3 || row.FilledCount > 1 || _rows[^1] != row);
        var companion = map.Companions.Groups.SelectMany(group => group.Names.Roles()).Select(role => row[role.Column.Index]);
        var isLost =
            cell is not null && (cell.AsSpan().ContainsAny('?', '\uFFFD') || (CellText.IsError(cell) && !row.Filled.All(CellText.IsError)));
        var isEntry =
            !string.IsNullOrEmpty(options.RowPer)
            && !row.Filled.Any(SummaryRows.IsTotal)
            && row[map.Columns.Stated(options.RowPer)?.Index].Length > 0;
        if (!hasId && (isEntry || companion.Any(CellText.IsNameLike)))
        {
            throw new RosterException($"the row has {Wording.Quoted(row.Filled)} but no name; fill in whose it is", row.Line);
        }

        var sign = hasId ? IdText.Bare(id) : row.Filled.FirstOrDefault(CellText.IsEmail);
        sign ??= isLost ? cell : null;
        if (sign is null || row.Filled.Any(SummaryRows.IsTotal))
        {
            return (cell is null ? "it has no name" : $"{MessageText.Quote(cell)} is not a name", null);
        }

        name = PersonName.Of(sign, "");
        return (
            null,
            cell is null ? "has no name, which you can fill in" : $"has {MessageText.Quote(cell)} for a name, which you can mend"
        );
    }

    private string? Exclusion(int index, string name)
    {
        var isNumbered = IsLoneCell(index) && CellText.HasDigit(NameWords.WithoutRemarks(name));
        var isFootnote = isNumbered && (!MayStartWithName().IsMatch(name) || Vocabulary.TitleHints.IsIn(name.Split(' ')[0]));
        if (isFootnote || name.StartsWith("```", StringComparison.Ordinal) || SummaryRows.IsTotal(name))
        {
            return "is a remark or a total";
        }

        if (Vocabulary.Statistics.Has(name) && _summaries.IsStatistic(index))
        {
            return "is a statistic of the rows beside it";
        }

        if (!map.Names.HasName && !CellText.HasDigit(name) && map.Id!.Content.Most(CellText.HasDigit))
        {
            return "is not an id";
        }

        var isTest =
            Vocabulary.TestAccounts.Has(name)
            || Array.Exists(Vocabulary.TestMarks, mark => name.Contains(mark, StringComparison.OrdinalIgnoreCase));
        return isTest ? "is a test account" : null;
    }

    private string? Doubt(int index, string name)
    {
        if (options.KeepEveryone || !map.Names.HasName)
        {
            return null;
        }

        if (NameRemarks.DoubtAbout(name) is { } doubt)
        {
            return doubt;
        }

        if (HasOddSigns(index, NameWords.WithoutRemarks(name)) || MayBeTitle(index, name) || IsOutOfPlace(index, name))
        {
            return "may be a heading or a remark";
        }

        return IsAtEnd(index) && _summaries.MayBeStatistic(index, name) ? "may be a statistic" : null;
    }

    /// <summary>"Room: Hall" or "Page 1 of 2" among names without numbers, but not "Anna 2" or "Ann Lee +1".</summary>
    private bool HasOddSigns(int index, string name)
    {
        var isNumbered =
            CellText.HasDigit(name) && !name.AsSpan().ContainsAny('+', '&') && (IsLoneCell(index) || !Namesake().IsMatch(name));
        return name.Contains(':', StringComparison.Ordinal) || (isNumbered && _hasNamesWithoutDigits);
    }

    /// <summary>"Wedding guests" or "Printed by Admin", alone on the first or the last line.</summary>
    private bool MayBeTitle(int index, string name) =>
        (index == _rows.Count - 1 || (index == 0 && map.Table.IsPlainList))
        && _rows[index].FilledCount == 1
        && Vocabulary.TitleHints.IsIn(name);

    private bool IsLoneCell(int index) => _isWide && _rows[index].FilledCount == 1 && map.Names.HasName;

    private bool IsAtEnd(int index) => _isWide && index > 0 && index >= _rows.Count - LastRows;

    /// <summary>An odd name where headings and footnotes stand, or a short last row with words in a column of numbers.</summary>
    private bool IsOutOfPlace(int index, string name)
    {
        var row = _rows[index];
        var isFootnote = IsAtEnd(index) && HasWordsForNumbers(row);
        if (isFootnote && row.FilledCount == 2 && _rows[0].FilledCount > 2)
        {
            return true;
        }

        var startsBlock = index > 0 && index + 1 < _rows.Count && row.IsApartFrom(_rows[index - 1]) && !_rows[index + 1].IsApartFrom(row);
        var standsAlone = _isWide ? row.FilledCount == 1 : startsBlock;
        var hasWordsForId = _hasNumberedIds && row[map.Id!.Index] is { Length: > 4 } id && !CellText.HasDigit(id);
        var endsInSmallLetters = IsAtEnd(index) && !CellText.IsCapitalized(name);
        return (isFootnote || standsAlone || hasWordsForId || endsInSmallLetters) && IsUnlikeOthers(name);
    }

    /// <summary>One word among whole names, or small letters where the others have capitals.</summary>
    private bool IsUnlikeOthers(string name) =>
        (!CellText.IsWholeName(name) && _summaries.HasWholeNames)
        || (!CellText.IsCapitalized(name) && map.Columns.All[names.Indexes[^1]].Content.Most(CellText.IsCapitalized));

    private bool HasWordsForNumbers(SheetRow row) =>
        map.Columns.All.Exists(column =>
            row[column.Index] is { Length: > 4 } cell && !CellText.HasDigit(cell) && column.Content.Most(CellText.HasDigit)
        );

    [GeneratedRegex(@"^\D+ \d$")]
    private static partial Regex Namesake();

    // "Eve Ng 7b", "Anna 2" or "Eve +1", but not "Page 1 of 2".
    [GeneratedRegex(@"^\p{Lu}[^\s:]* (?:\p{Lu}\p{L}|\d$)|\+")]
    private static partial Regex MayStartWithName();
}
