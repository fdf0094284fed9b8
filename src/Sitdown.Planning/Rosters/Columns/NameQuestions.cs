using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Asks the user where the headers and the cells leave open which words are the name.</summary>
internal sealed class NameQuestions(ColumnSet set, Column? id)
{
    private const int MostOffered = 3;

    private Table Table => set.Table;

    /// <summary>The error for a table in which no column is plainly that of the names.</summary>
    public RosterException NoNames()
    {
        var likely = set.All.FindAll(column => column.Content.MayBeNames && (!column.Meaning.IsKnown || column.Meaning.IsAboutNames));
        var offered = likely.Count > 0 ? likely : set.All.FindAll(column => !column.Content.IsEmpty);
        offered = [.. offered.DefaultIfEmpty(set.All[0]).OrderByDescending(column => column.Content.IsVaried).Take(MostOffered)];
        var choices = new List<Advice>();
        if (Table.Header is not null)
        {
            choices.AddRange(Readings(offered, hasHeader: true));
        }

        if (Table.Header is null || (Table.IsHeaderUnknown && !set.HasSureHeader))
        {
            choices.AddRange(Readings(offered, hasHeader: false));
        }

        if (id is not null && Table.Header is not null)
        {
            choices.Add(new Advice("if people go by their ids", Code(hasHeader: true, ("NameColumn", id))));
        }

        var cells = Wording.Quoted((Table.Header ?? Table.Body[0]).Filled);
        var doubt = Table.Header is null
            ? $"there is no header to say which of {cells} is the name"
            : $"no column of names was found under the headers {cells}";
        return Advice.Ask(doubt, Table.Line, choices);
    }

    /// <summary>Throws where the cells do not bear out the columns that the headers point to.</summary>
    public void Check(NameColumns names, List<Column> unread, bool isText)
    {
        var read = names.Roles().First().Column;
        CheckCommas();
        if (isText && names.Continuation is [var next, ..])
        {
            throw HalfName(read, next);
        }

        if (!names.IsComplete && Table.Header is not null && unread.Find(other => MayHoldRest(other, read, names)) is { } rest)
        {
            throw HalfName(read, rest);
        }

        var hasOnlyFamilyNames = !names.IsComplete && names.Family?.Content.HasWholeNames == false;
        if (hasOnlyFamilyNames && unread.Find(other => other is { Kind: ColumnKind.Given, IsUsed: false }) is { } empty)
        {
            throw Advice.Ask($"the column {empty.Quoted} is empty, so fill it in", Table.Line, Whole(read, hasHeader: true));
        }

        if (read.Meaning.Owner != ColumnOwner.Learner && unread.Find(other => NamesOthers(other, read, names)) is { } rival)
        {
            var theirs = unread.FindAll(column => column.Meaning.IsAboutNames && column.Meaning.Owner == rival.Meaning.Owner);
            var rivals = new NameColumnFinder(set, theirs, new RosterOptions()).Find();
            throw Advice.Ask(
                $"the columns {read.Quoted} and {rival.Quoted} name different people",
                Table.Line,
                Seating(rivals.HasName ? rivals : new NameColumns { Whole = rival }),
                Seating(names)
            );
        }
    }

    private static string Sample(Column column) => MessageText.Quote(column.Content.Cells.FirstOrDefault(""));

    private static bool MayHoldRest(Column other, Column read, NameColumns names)
    {
        // Few lists go by family names alone, so beside those any words may be the rest.
        if (names is { Whole: null, Family.Content.HasWholeNames: false })
        {
            return (!other.Meaning.IsKnown || other.Meaning.IsAboutNames) && other.Content.Most(CellText.IsNameLike);
        }

        var isNear = names.Whole is null || Math.Abs(other.Index - read.Index) == 1;
        var isHeadedSo = other.Content.IsWords && Vocabulary.NameHeaders.IsIn(other.Header);
        return !other.Meaning.IsKnown && isNear && (isHeadedSo || other.Content is { IsFull: true, IsNames: true });
    }

    /// <summary>A form may name a parent and a child, and a class list a teacher and a pupil.</summary>
    private bool NamesOthers(Column other, Column read, NameColumns names)
    {
        var isHeadedSo =
            other.Meaning.NamesPeople && other.Meaning.Owner != read.Meaning.Owner && other.Meaning.Kind != ColumnKind.Preferred;
        var variesMore = !other.Meaning.IsKnown && names.Whole?.Content.IsVaried == false && other.Content.HasWholeNames;
        if (!(isHeadedSo || variesMore) || other.Content is not { IsFull: true, IsNames: true })
        {
            return false;
        }

        var rows = Table.Body.Take(HeaderRow.RowsSearched).ToList();
        return 2 * rows.Count(Differs) > rows.Count;

        bool Differs(SheetRow row)
        {
            var own = names.Roles().SelectMany(role => WordSet.WordsOf(row[role.Column.Index])).ToHashSet();
            var theirs = WordSet.WordsOf(row[other.Index]);
            return !own.IsSubsetOf(theirs) && !own.IsSupersetOf(theirs);
        }
    }

    /// <summary>"Tuva, J" is a name and a letter for the sex more often than it is a family name and a given name.</summary>
    private void CheckCommas()
    {
        var lines = set.All is [var only] ? only.Content.Cells : [];
        var tails = lines.Select(NameWords.SplitAtCommas).Where(parts => parts.Count == 2).Select(parts => parts[1].Trim()).ToList();
        var areFew = Table.Header is null && tails.Count > 2 && 3 * tails.Distinct(StringComparer.Ordinal).Count() <= 2 * tails.Count;
        var areMarks = tails.TrueForAll(tail => tail.Length == 1 || !CellText.IsCapitalized(tail));
        if (lines.Count > 1 && 2 * tails.Count > lines.Count && (areFew || areMarks))
        {
            var code = Code(Table.Header is not null, ("NameColumn", set.All[0]));
            throw Advice.Ask(
                $"{Sample(set.All[0])} could be two columns, or a family name and a given name",
                Table.Line,
                new Advice("if the name ends at the comma", code + ", Separator = ','"),
                new Advice("if the whole line is the name", code)
            );
        }
    }

    private RosterException HalfName(Column read, Column rest)
    {
        Advice[] orders = [Parts(read, rest, hasHeader: true), Parts(rest, read, hasHeader: true)];
        return Advice.Ask(
            $"the column {read.Quoted} seems to hold half of each name, and {rest.Quoted} may hold the rest",
            Table.Line,
            [.. read.Kind == ColumnKind.Family ? orders[1..] : orders, Whole(read, hasHeader: true)]
        );
    }

    private IEnumerable<Advice> Readings(List<Column> columns, bool hasHeader)
    {
        var wholes = columns.Select(column => Whole(column, hasHeader));
        var parts = columns.FindAll(column => column.Content is { MayBeNames: true, HasWholeNames: false });
        return parts is [var first, var second, ..]
            ? [.. wholes, Parts(first, second, hasHeader), Parts(second, first, hasHeader)]
            : wholes;
    }

    private Advice Seating(NameColumns names) =>
        names is { Whole: null, Given: { } given, Family: { } family }
            ? Parts(given, family, hasHeader: true)
            : Whole(names.Roles().First().Column, hasHeader: true);

    private Advice Whole(Column column, bool hasHeader) =>
        new($"{Condition(hasHeader)} {Sample(column)} is a name", Code(hasHeader, ("NameColumn", column)));

    private Advice Parts(Column given, Column family, bool hasHeader) =>
        new(
            $"{Condition(hasHeader)} {Sample(given)} is a given name and {Sample(family)} a family name",
            Code(hasHeader, ("GivenNameColumn", given), ("FamilyNameColumn", family))
        );

    private string Condition(bool hasHeader) => hasHeader || Table.Header is null ? "if" : "if that line is a person, and";

    private string Code(bool hasHeader, params (string Option, Column Column)[] settings)
    {
        var isByHeader = hasHeader && settings.All(setting => setting.Column.IsKnownByHeader);
        var all = Table.Header is null && id is not null ? [.. settings, ("IdColumn", id)] : settings;
        string Reference(Column column) => isByHeader ? column.Header : MessageText.Number(column.Index + 1);
        var code = string.Join(", ", all.Select(setting => $"{setting.Option} = {Advice.Literal(Reference(setting.Column))}"));
        var header = hasHeader ? "true" : "false";
        return isByHeader ? code : $"{code}, HasHeader = {header}";
    }
}
