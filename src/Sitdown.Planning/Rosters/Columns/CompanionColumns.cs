using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Whom a column counts, from the narrowest to the widest.</summary>
internal enum CountScope
{
    Children,

    /// <summary>The companions who are no children.</summary>
    Partners,

    /// <summary>Those, and the row's own person.</summary>
    Adults,
    Everyone,
}

/// <summary>The columns of one kind of companion, such as "Plus one" or "Child 2".</summary>
/// <param name="Owner">What the headers call them.</param>
/// <param name="Names">Where their names are. It has no columns if the file only counts them.</param>
internal sealed record CompanionGroup(HeaderMeaning Owner, NameColumns Names)
{
    public bool IsChild => Vocabulary.Children.HasKey(Owner.OwnerWord);

    /// <summary>Their own cells, as in "Guest meal", each with the column that it stands for, such as "Meal".</summary>
    public List<(Column Own, Column StandsFor)> Details { get; } = [];
}

/// <summary>The columns of a table that name companions, count them or describe them.</summary>
internal sealed partial class CompanionColumns
{
    private readonly ColumnSet _set;

    public CompanionColumns(ColumnSet set, List<List<Column>> groups, List<Column> read)
    {
        _set = set;
        groups.ForEach(AddGroup);
        List<Column> rest = [.. set.All.Except(read).Except(All).Where(column => column.HasHeader)];
        Counts.AddRange(rest.Where(column => ScopeOf(column) is not null).Select(column => (column, ScopeOf(column)!.Value)));
        Counts.Sort((first, second) => first.Scope.CompareTo(second.Scope));

        rest = [.. rest.Except(All)];
        var host = read.Find(column => column.Meaning.IsAboutNames)?.Meaning;
        var headers = rest.ConvertAll(column => Parsed(column, host));
        foreach (var header in Groups.Count == 0 ? [] : headers)
        {
            AddDetail(header, headers);
        }
    }

    public List<CompanionGroup> Groups { get; } = [];

    /// <summary>The columns of numbers, or of yes and no.</summary>
    public List<(Column Column, CountScope Scope)> Counts { get; } = [];

    public IEnumerable<Column> All =>
        Groups
            .SelectMany(group => group.Names.Roles().Select(role => role.Column).Concat(group.Details.Select(detail => detail.Own)))
            .Concat(Counts.Select(count => count.Column));

    private static bool HoldsCounts(Column column)
    {
        var cells = column.Content.Cells;
        var isRunning = cells.Count > 2 && cells.Select((cell, index) => CellText.Number(cell) == index + 1).All(isNext => isNext);
        return column.Content.Most(Count().IsMatch) && !(isRunning && column.Header.EndsWith('#'));
    }

    /// <summary>"Party size", "Number of children", "Bringing a plus one?" or "RSVP" above numbers; but not "Guest age".</summary>
    private static CountScope? ScopeOf(Column column)
    {
        var header = HeaderWords.Spelled(column.Header);
        var isCompanion = Vocabulary.Companions.IsIn(header) || (Vocabulary.Guests.IsIn(header) && Vocabulary.Extra.IsIn(header));
        var isAsked = header[^1] == '?' || header[0] == '#' || Vocabulary.Extra.IsIn(header) || Vocabulary.Counting.IsIn(header);
        isAsked |= isCompanion && Vocabulary.Brings.IsIn(header);
        var isTotal = Vocabulary.HeadCounts.Has(header) || Vocabulary.Adults.Has(header);
        var isReply = column.Meaning is { Kind: ColumnKind.Attendance, Tier: not HeaderTier.Weak };
        WordSet[] counted = [Vocabulary.Guests, Vocabulary.Children, Vocabulary.Adults, Vocabulary.HeadCounts, Vocabulary.Replies];
        if (!isTotal && !isReply && !(isAsked && (isCompanion || Array.Exists(counted, words => words.IsIn(header)))))
        {
            return null;
        }

        var isOfThings = !isTotal && WordSet.WordsOf(header).Any(IsThing);
        var isFlag = isCompanion && column.Content.Most(Standing.IsAnswer);
        if (isOfThings || !(isFlag || HoldsCounts(column)) || (isReply && column.Content.Cells.TrueForAll(Standing.IsAnswer)))
        {
            return null;
        }

        if (Vocabulary.Children.IsIn(header) != Vocabulary.Adults.IsIn(header))
        {
            return Vocabulary.Adults.IsIn(header) ? CountScope.Adults : CountScope.Children;
        }

        return isCompanion ? CountScope.Partners : CountScope.Everyone;
    }

    private static bool IsThing(string word) =>
        HeaderLexicon.Find(word.TrimEnd('s'))?.Kind == ColumnKind.Other
        && !Vocabulary.Counting.HasKey(word)
        && !Vocabulary.Households.HasKey(word);

    private void AddGroup(List<Column> columns)
    {
        var owner = columns[0].Meaning;
        var isChild = Vocabulary.Children.HasKey(owner.OwnerWord);
        var bare = columns.Find(column => column is { Kind: ColumnKind.Person, IsUsed: true });

        // "Nombre d'invités" would be their names in Spanish.
        bare ??= columns.Find(column => Vocabulary.Counting.IsIn(column.Header) && HoldsCounts(column));
        var isCount = bare is not null && HoldsCounts(bare) && !bare.Content.Cells.Exists(CellText.IsNameLike);
        var isFlag = bare is not null && bare.Content.Cells.TrueForAll(Standing.IsAnswer);

        // "Member" or "Child" above yes and no, and "Guest #" above running numbers, are about the row's own person.
        var isOfHost = owner.Owner == ColumnOwner.Person && (!isChild || (isFlag && Vocabulary.Child.HasKey(owner.OwnerWord)));
        isOfHost |= bare?.Content.IsNumbers == true && !HoldsCounts(bare);
        var named = columns.FindAll(column => column != bare || !(isCount || isFlag));
        named.RemoveAll(column => isOfHost && !column.Content.Most(CellText.IsNameLike));
        var names = new NameColumnFinder(_set, [.. named.DistinctBy(column => column.Kind)], new RosterOptions())
        {
            ChecksCells = false,
        }.Find();
        if (bare is not null && !isOfHost && (isCount || isFlag || names.Whole != bare))
        {
            var scope =
                owner.Owner == ColumnOwner.Guest && isCount && owner.OwnerNumber.Length == 0 ? CountScope.Everyone : CountScope.Partners;
            Counts.Add((bare, isChild ? CountScope.Children : scope));
        }

        if (names.HasName || !isOfHost)
        {
            Groups.Add(new CompanionGroup(owner, names with { Continuation = [] }));
        }
    }

    /// <summary>Under "Guest name", the owner of "Guest meal" is the row's own person.</summary>
    private static Header Parsed(Column column, HeaderMeaning? host)
    {
        if (HeaderWords.AsDetail(column.Header) is not var (owner, key))
        {
            return new Header(column, null, Folding.Key(column.Header));
        }

        var isHost = (owner.OwnerWord, owner.OwnerNumber) == (host?.OwnerWord, host?.OwnerNumber);
        return new Header(column, isHost ? null : owner, key);
    }

    private void AddDetail(Header header, List<Header> all)
    {
        // In "Name, Meal, Guest, Meal" the second meal is the guest's.
        var column = header.Column;
        var first = all.Find(other => other.Column.Label == column.Label)!.Column;
        bool IsBetween(Column name) => name.Index > first.Index && name.Index < column.Index;
        if (first != column && Groups.FindLast(group => group.Names.Roles().Any(role => IsBetween(role.Column))) is { } before)
        {
            before.Details.Add((column, first));
        }
        else if (header.Owner is { } owner)
        {
            GroupOf(owner)?.Details.Add((column, Counterpart(header.Key, all.FindAll(other => other.Owner is null)) ?? column));
        }
    }

    /// <summary>"Guest meal" may describe the "Plus one", and "Child meal" the "Children".</summary>
    private CompanionGroup? GroupOf(HeaderMeaning owner)
    {
        var alike = Groups.FindAll(group =>
            group.Owner.OwnerNumber == owner.OwnerNumber && group.IsChild == Vocabulary.Children.HasKey(owner.OwnerWord)
        );
        return alike.Find(group => group.Owner.OwnerWord == owner.OwnerWord) ?? (alike is [var only] ? only : null);
    }

    /// <summary>"Guest meal" stands for "Meal" or "Meal choice", and "Guest attending" for "RSVP".</summary>
    private static Column? Counterpart(string key, List<Header> own)
    {
        static bool Starts(string text, string start) => start.Length > 2 && text.StartsWith(start, StringComparison.Ordinal);
        var found = own.Find(other => other.Key == key) ?? own.Find(other => Starts(other.Key, key) || Starts(key, other.Key));
        found ??= own.Find(other => other.Column.Kind == ColumnKind.Attendance && Vocabulary.Replies.HasKey(key));
        return found?.Column;
    }

    [GeneratedRegex(@"^\+?\d\d?(?: |$)")]
    private static partial Regex Count();

    /// <summary>A header as the companion whom it is about, if any, and the key of the rest.</summary>
    private sealed record Header(Column Column, HeaderMeaning? Owner, string Key);
}
