using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Picks the columns of a name by their headers, and checks them against their cells.</summary>
internal sealed class NameColumnFinder(ColumnSet set, List<Column> candidates, RosterOptions options)
{
    /// <summary>Whether a column of numbers or addresses is passed over. One of companions may mix them with names.</summary>
    public bool ChecksCells { get; init; } = true;

    public NameColumns Find()
    {
        if (set.Stated(options.NameColumn) is { } stated)
        {
            return new NameColumns { Whole = stated };
        }

        // Headers in another language, and weak ones, count only where the leading ones leave a part of the name open.
        var names = Among(candidates.FindAll(column => column.Meaning.Tier == HeaderTier.LeadingLanguage));
        if (!names.IsComplete && Among(candidates) is var wider && (wider.IsComplete || !names.HasName))
        {
            names = wider;
        }

        if (names is { HasName: true, Preferred: null } && options.GivenNameColumn is null)
        {
            names = names with { Preferred = ColumnSet.Ranked(candidates, ColumnKind.Preferred).FirstOrDefault(IsSparseNames) };
        }

        return names is { Whole: { } whole, IsComplete: false } ? names with { Continuation = ContinuationOf(whole) } : names;
    }

    /// <summary>"Pref" may as well be a wish for a meal or a seat.</summary>
    private static bool IsSparseNames(Column column) =>
        column.Content.IsNames && (column.Meaning.Tier != HeaderTier.Weak || column.Content is { IsUnique: true, IsFull: false });

    private NameColumns Among(List<Column> columns)
    {
        var names = new NameColumns { Given = set.Stated(options.GivenNameColumn), Family = set.Stated(options.FamilyNameColumn) };
        if (names.Given is null)
        {
            var sure = columns.FindAll(column => column.Meaning.Tier != HeaderTier.Weak);
            names = names with
            {
                Given = Only(columns, ColumnKind.Given, "GivenNameColumn"),
                Preferred = Only(sure, ColumnKind.Preferred, "GivenNameColumn"),
            };
        }

        if (names.Family is null)
        {
            names = names with
            {
                Family = Only(columns, ColumnKind.Family, "FamilyNameColumn"),
                SecondFamily = ColumnSet.Ranked(columns, ColumnKind.SecondFamily).FirstOrDefault(),
                Particle = ColumnSet.Ranked(columns, ColumnKind.Particle).FirstOrDefault(),
                PreferredFamily = ColumnSet.Ranked(columns, ColumnKind.PreferredFamily).FirstOrDefault(),
            };
        }

        return (names.Given ?? names.Preferred) is not null && names.Family is not null && IsPartOrAlone(names, columns)
            ? names
            : Completed(names, columns);
    }

    /// <summary>A preferred name that few people have cannot stand for the given name while "Name" does.</summary>
    private static bool IsPartOrAlone(NameColumns names, List<Column> columns) =>
        names.Given is not null
        || names.Preferred!.Content.Fullness >= names.Family!.Content.Fullness
        || !ColumnSet.Ranked(columns, ColumnKind.Name).Any();

    /// <summary>"Name" is the family name beside "Vorname", the given name beside "Surname", and else the whole name.</summary>
    private NameColumns Completed(NameColumns names, List<Column> columns)
    {
        var name = Only(columns, ColumnKind.Name, "NameColumn");
        var whole = Only(columns, ColumnKind.Whole, "NameColumn")
            ?? Only(columns, ColumnKind.WholeFamilyFirst, "NameColumn")
            ?? Only(columns, ColumnKind.WholeAsWritten, "NameColumn");
        if (name is not null && (names.Given ?? names.Family) is not null)
        {
            return names with { Given = names.Given ?? name, Family = names.Family ?? name };
        }

        if (HeaderRow.StatedNameColumns(options).Any())
        {
            return names;
        }

        whole ??= name ?? Only(columns, ColumnKind.Person, "NameColumn");
        return whole is null ? names : names with { Whole = whole };
    }

    /// <summary>The best column of a kind, unless another is as good and says something else.</summary>
    private Column? Only(List<Column> columns, ColumnKind kind, string option)
    {
        var ranked = ColumnSet
            .Ranked(columns, kind)
            .Where(column => !ChecksCells || !(column.Content.IsNumbers || IsAddresses(column)))
            .Take(2)
            .ToArray();
        var isTie =
            ranked.Length == 2 && (ranked[0].Meaning.Tier, ranked[0].Meaning.Rank) == (ranked[1].Meaning.Tier, ranked[1].Meaning.Rank);
        if (isTie && ranked is [var first, var second] && set.Table.Body.Exists(row => row[first.Index] != row[second.Index]))
        {
            throw Advice.Ask(
                MessageText.Text(
                    $"columns {first.Index + 1} and {second.Index + 1}, {Wording.Quoted([first.Label, second.Label])}, could each hold the names"
                ),
                set.Table.Header?.Line,
                ranked.Select(column => new Advice(
                    $"to read {MessageText.Quote(column.Content.Cells[0])}",
                    MessageText.Text($"{option} = \"{column.Index + 1}\"")
                ))
            );
        }

        return ranked.FirstOrDefault();
    }

    private bool IsAddresses(Column column) => column.Content.IsEmails && candidates.Exists(other => other.Content.IsNames);

    /// <summary>A header that is merged across two columns leaves the second without one.</summary>
    private List<Column> ContinuationOf(Column whole)
    {
        var following = set.All.Skip(whole.Index + 1).Take(2);
        return [.. following.TakeWhile(column => !column.HasHeader && column.Content is { IsFull: true, IsNames: true })];
    }
}
