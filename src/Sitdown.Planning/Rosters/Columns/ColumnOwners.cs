namespace Sitdown.Rosters;

/// <summary>Sorts the columns about names into those of the row's own person and those of each companion.</summary>
internal static class ColumnOwners
{
    public static (List<Column> Own, List<List<Column>> Companions) Split(ColumnSet set)
    {
        var groups = set
            .All.Where(column => column.Meaning.IsAboutNames)
            .GroupBy(column => OwnerKey(column.Meaning))
            .Select(group => group.ToList())
            .ToList();
        var host = groups.Find(group => group[0].Meaning.Owner <= ColumnOwner.Learner && group.Exists(HoldsNames));
        host ??= groups.Find(group => group[0].Meaning.Owner != ColumnOwner.Companion && group.Exists(HoldsNames));
        var companions = groups.FindAll(group =>
            group[0].Meaning.Owner == ColumnOwner.Companion || (host is not null && group != host && AccompaniesHost(group, host))
        );
        return ([.. groups.Except(companions).SelectMany(group => group)], companions);
    }

    private static string OwnerKey(HeaderMeaning meaning) =>
        meaning.Owner <= ColumnOwner.Learner ? "" : meaning.OwnerWord + meaning.OwnerNumber;

    private static bool HoldsNames(Column column) => column.Meaning.NamesPeople && column.IsUsed && !column.Content.IsNumbers;

    private static double Fullness(List<Column> group) => group.Max(column => column.Content.Fullness);

    private static bool AccompaniesHost(List<Column> group, List<Column> host)
    {
        var meaning = group[0].Meaning;
        if (meaning.OwnerNumber.Length > 0)
        {
            return true;
        }

        // "Child's name" on a form that a parent fills in may be the one to be seated, if every row has it.
        var isSparser = Fullness(group) < 0.9 * Fullness(host);
        var isBare = group.TrueForAll(column => column.Kind == ColumnKind.Person);
        var isGuestAfterHost = meaning.Owner == ColumnOwner.Guest && group[0].Index > host[0].Index && !SharesNoKind(group, host);
        return meaning.Owner > ColumnOwner.Learner
            && (isSparser || isGuestAfterHost || (isBare && (group[0].Index > host[0].Index || !group.Exists(HoldsNames))));
    }

    /// <summary>"First name" and "Guest surname" are two halves of one name.</summary>
    private static bool SharesNoKind(List<Column> group, List<Column> host) =>
        group.Count == 1 && host.Count == 1 && group[0].Kind == ColumnKind.Family && host[0].Kind == ColumnKind.Given;
}
