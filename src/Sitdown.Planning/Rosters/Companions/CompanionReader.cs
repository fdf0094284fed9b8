using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Someone who comes with the person of a row.</summary>
/// <param name="Row">The row that names or counts them.</param>
/// <param name="Column">The column that does.</param>
/// <param name="Name">Their name, or null if the file has none.</param>
/// <param name="Group">The columns that describe them, if any do.</param>
internal sealed record Companion(SheetRow Row, Column Column, PersonName? Name, CompanionGroup? Group)
{
    public bool IsChild { get; init; } = Group?.IsChild == true;
}

/// <summary>Reads the companions whom a row names, in the cell of its own person or in further columns.</summary>
internal sealed class CompanionReader(ColumnMap map, NameReader names, RosterOptions options)
{
    public static readonly Advice LeaveOut = new("to give each row one seat", "IncludeCompanions = false");

    private readonly Dictionary<CompanionGroup, NameReader> _readers = map.Companions.Groups.ToDictionary(
        group => group,
        group => new NameReader(group.Names, options.NameOrder)
    );

    // A comma is that of "Lovelace, Ada" only where the hosts are written so.
    private readonly bool _splitsAtCommas = map.Names.Whole?.Content.Most(cell => cell.Contains(',', StringComparison.Ordinal)) != true;

    public static RosterException Unclear(SheetRow row, Column column) =>
        Advice.Ask(
            $"{MessageText.Quote(row[column.Index])} in the column {column.Quoted} does not say who comes or how many; "
                + "write their names, or a number such as '+2'",
            row.Line,
            LeaveOut
        );

    /// <summary>The row's own person, and those who share their cell.</summary>
    public (PersonName Host, Companion[] Others) InOwnCell(SheetRow row, PersonName name)
    {
        var column = map.Names.Whole ?? map.Names.Given ?? map.Names.Family;
        var cell = PlainList.WithoutBullet(TextOf(row, column, hasSingleWords: column == map.Names.Given));
        var parts = PeopleCell.MayHoldSeveral(cell) ? PeopleCell.Split(cell, hasGivenNames: column == map.Names.Given) : null;
        if (parts is not { Count: > 1 } && IsListOfWholeNames(cell))
        {
            parts = AtCommas([cell]);
        }

        if (parts is not { Count: > 1 })
        {
            var isCounted = map.Companions.Counts.Exists(count => count.Scope >= CountScope.Adults);

            // After a child's name such a number is an age, but here it may count a party.
            var mayBeGroup = name.Whole is [.., '(', >= '2' and <= '9', ')'] || PeopleCell.IsGroup(name.Whole);
            return column is not null && !isCounted && mayBeGroup ? throw Unclear(row, column!) : (name, []);
        }

        // In "Tom, Jane and Bo Smith" the commas are those of a list.
        var isList = parts[^1].Contains(' ', StringComparison.Ordinal) && !parts[^1].Contains(',', StringComparison.Ordinal);
        var found = Named(row, column!, isList && _splitsAtCommas ? AtCommas(parts) : parts, names, map.Names);
        if (found is not [{ } host, ..])
        {
            throw Unclear(row, column!);
        }

        return (host, [.. found.Skip(1).Select(other => new Companion(row, column!, WithFamily(other, host), null))]);
    }

    public IEnumerable<Companion> InColumns(SheetRow row, PersonName host)
    {
        foreach (var group in map.Companions.Groups)
        {
            var used = group.Names.Roles().Select(role => role.Column);
            var column = used.FirstOrDefault(column => row[column.Index].Length > 0 && !row.IsMerged(column.Index));
            if (column is null)
            {
                continue;
            }

            var cell = TextOf(row, column, hasSingleWords: group.IsChild || column == group.Names.Given, group.IsChild);
            var parts = PeopleCell.Unnamed(cell) is null ? PeopleCell.Split(cell, hasGivenNames: true) : [cell];
            var isList = _splitsAtCommas && PeopleCell.Unnamed(cell) is null;
            foreach (var name in Named(row, column, isList ? AtCommas(parts) : parts, _readers[group], group.Names))
            {
                yield return new Companion(row, column, WithFamily(name, host), group);
            }
        }
    }

    /// <summary>A cell with "&amp;" for each line break that divides people.</summary>
    private string TextOf(SheetRow row, Column? column, bool hasSingleWords, bool holdsChildren = false)
    {
        var lines = options.SplitLines == false ? null : row.LookOf(column?.Index)?.Lines;
        if (lines is not { Length: > 1 } || PeopleCell.NamesOn(lines, hasSingleWords) is not { Count: > 1 } found)
        {
            return row[column?.Index];
        }

        // "Ana Isabel" over "Ruiz Gil" looks just like "Al Roe" over "Bo Fry".
        var isNumbered = lines[1] != PlainList.WithoutBullet(lines[1]);
        var areOneFamily = found.DistinctBy(name => name.Split(' ')[^1]).Count() == 1;
        var areChildren = holdsChildren && !found.Exists(name => CellText.IsWholeName(NameWords.WithoutRemarks(name)));
        if (options.SplitLines is null && !isNumbered && !areOneFamily && !areChildren)
        {
            throw Advice.Ask(
                $"the lines {Wording.Quoted(lines)} of one cell could be one name or several people",
                row.Line,
                new Advice("to seat them all as people", "SplitLines = true, IncludeCompanions = true"),
                new Advice("to read them as one name", "SplitLines = false")
            );
        }

        return string.Join(" & ", found);
    }

    /// <summary>"Al Roe, Di Orr" among names that have no comma.</summary>
    private bool IsListOfWholeNames(string cell) =>
        _splitsAtCommas
        && map.Names.Whole is not null
        && cell.Contains(',', StringComparison.Ordinal)
        && AtCommas([cell]).TrueForAll(part => CellText.IsNameLike(part) && part.Contains(' ', StringComparison.Ordinal));

    private static List<string> AtCommas(List<string> parts)
    {
        static bool HasSuffix(string part) => NameParser.IsOneName(part) && NameWords.IsSuffix(part.Split(' ')[^1]);
        return [.. parts.SelectMany(part => HasSuffix(part) ? [part] : NameWords.SplitAtCommas(part)).Select(part => part.Trim())];
    }

    /// <summary>A name for each person of a cell, or null for one without. "Tom" takes the family name of "Jane Smith" after him.</summary>
    private List<PersonName?> Named(SheetRow row, Column column, List<string> parts, NameReader reader, NameColumns columns)
    {
        var familyLines = parts.Count > 1 && row.LookOf(column.Index)?.Lines.Length > 1 ? row.LookOf(columns.Family?.Index)?.Lines : null;
        var familyCell = familyLines is [_, ..]
            ? string.Join(" & ", PeopleCell.NamesOn(familyLines, hasSingleWords: true))
            : row[columns.Family?.Index];
        var families = PeopleCell.Split(column == columns.Given ? familyCell : "", hasGivenNames: false);
        var found = new List<PersonName?>();
        foreach (var (part, index) in parts.Select((part, index) => (part, index)))
        {
            // "Yes, Bob Ray" is one person or two.
            var isAnswer = parts.Count > 1 && !CellText.HasDigit(part) && Standing.IsAnswer(part);
            if (!isAnswer && PeopleCell.Unnamed(part) is { } count)
            {
                RosterLimits.CheckPeople(found.Count + count);
                found.AddRange(Enumerable.Repeat<PersonName?>(null, count));
                continue;
            }

            // Where the row's own name has capitals, words in small letters are a remark, in whatever language.
            var isRemark = !CellText.IsCapitalized(part) && CellText.IsCapitalized(row[names.Indexes.FirstOrDefault()]);
            if (isAnswer || isRemark || !PeopleCell.IsName(part))
            {
                throw Unclear(row, column);
            }

            var family = families.Count == parts.Count ? families[index] : families[0];
            var isOnlyName = parts.Count == 1 && columns.Whole is null;
            found.Add(isOnlyName ? reader.NameIn(row) : reader.Parse(part, family));
        }

        for (var index = found.Count - 2; index >= 0; index--)
        {
            found[index] = found[index + 1] is { } next ? WithFamily(found[index], next) : found[index];
        }

        return found;
    }

    /// <summary>A name in Han, kana or Hangul with no space may well be whole.</summary>
    private PersonName? WithFamily(PersonName? name, PersonName relative)
    {
        var mayBeWhole = map.Names.Whole is not null && NameWords.IsEastAsian(name?.Given ?? "");
        if (name is not { Family: "" } own || relative.Family.Length == 0 || mayBeWhole)
        {
            return name;
        }

        var family = string.Join(' ', relative.Family.Split(' ').Where(word => !NameWords.IsOnlyEverSuffix(word))).TrimEnd(',');
        var isFamilyFirst = relative.Whole.StartsWith(relative.Family + " ", StringComparison.Ordinal);
        var joined = PersonName.Of(own.Given, family, isFamilyFirst ? RosterNameOrder.FamilyFirst : options.NameOrder);
        return joined with { Whole = joined.Whole + own.Whole[own.Given.Length..] };
    }
}
