using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Finds the names by their look, where no header says which they are.</summary>
internal static class ContentGuess
{
    public static List<Column> NameLike(ColumnSet set) =>
        set.All.FindAll(column => !column.Meaning.IsKnown && column.Content is { IsFull: true, IsNames: true });

    public static Column? Id(ColumnSet set) => set.All.Find(column => !column.Meaning.IsKnown && column.Content.IsIds);

    /// <summary>The names, or null unless the content is plain.</summary>
    public static NameColumns? Names(ColumnSet set, RosterOptions options)
    {
        var candidates = NameLike(set);
        if (set.Table.Header is not null && options.HasHeader is null && !IsSurelyHeader(set))
        {
            return null;
        }

        if (candidates.FindAll(column => column.Content.HasWholeNames) is [var whole] && !HasNeighbor(whole, candidates))
        {
            return new NameColumns { Whole = whole };
        }

        if (candidates is [var only])
        {
            return new NameColumns { Whole = only };
        }

        if (set.Table.Header is not null || candidates is not [var first, var second] || second.Index != first.Index + 1)
        {
            return null;
        }

        var isFamilyFirst = options.NameOrder == RosterNameOrder.FamilyFirst || ShowsFamilyFirst(set, first, second);
        return isFamilyFirst ? new NameColumns { Given = second, Family = first } : new NameColumns { Given = first, Family = second };
    }

    /// <summary>Two columns of names side by side may be the two parts of one, of which the first has two words.</summary>
    private static bool HasNeighbor(Column column, List<Column> candidates) =>
        candidates.Exists(other => Math.Abs(other.Index - column.Index) == 1) && !column.Content.Cells.TrueForAll(CellText.IsWholeName);

    /// <summary>Words above numbers are headers, in whatever language.</summary>
    private static bool IsSurelyHeader(ColumnSet set) =>
        set.All.Exists(column => column.HasHeader && !CellText.HasDigit(column.Header) && column.Content.NearlyAll(CellText.HasDigit));

    private static bool ShowsFamilyFirst(ColumnSet set, Column first, Column second)
    {
        var isInCapitals = first.Content.Most(NameWords.IsInCapitals) && !second.Content.Most(NameWords.IsInCapitals);
        if (isInCapitals || first.Content.Most(NameWords.IsEastAsian))
        {
            return true;
        }

        // Addresses mostly start with the given name or its initial.
        var email = set.All.Find(column => column.Content.IsEmails)?.Index;
        int Starts(Column column) =>
            set
                .Table.Body.Take(HeaderRow.RowsSearched)
                .Count(row => Folding.Key(row[column.Index]) is [var initial, ..] && row[email].StartsWith(initial));
        return Starts(second) > Starts(first);
    }
}
