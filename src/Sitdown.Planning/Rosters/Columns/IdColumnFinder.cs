namespace Sitdown.Rosters;

/// <summary>Picks the column of ids.</summary>
internal static class IdColumnFinder
{
    public static Column? Find(ColumnSet set, RosterOptions options, ReadingLog log)
    {
        if (options.IdColumn is not null)
        {
            return options.IdColumn.Length == 0 ? null : set.Stated(options.IdColumn);
        }

        var numberedPeople = set.Of(ColumnKind.Person).Where(column => column.Meaning.OwnerNumber.Length == 0 && HoldsIds(column));
        var ranked = set.Of(ColumnKind.Id).Concat(numberedPeople).OrderBy(column => column.Meaning.Tier).ToList();

        // A header that is less than certain has to be borne out by its cells.
        var id = ranked.Find(column => column.Meaning.Tier == HeaderTier.LeadingLanguage || CouldIdentify(column, set.Table));
        var hasNames = set.All.Exists(column => column.Meaning.NamesPeople);
        if (!hasNames)
        {
            id ??= ranked.Find(column => column.Content.Most(CellText.HasDigit));
        }

        var others = id is null ? ranked.Concat(set.All.Where(IsUnnamedId)) : ranked.Where(other => Rivals(other, id));
        if (set.Table.Header is not null && others.FirstOrDefault() is { } second)
        {
            var mayHaveNames = hasNames || set.All.Exists(column => column.Content.IsNames) || HeaderRow.StatedNameColumns(options).Any();
            if (id is not null && !mayHaveNames)
            {
                throw Advice.Ask(
                    $"people have no names here, and may go by {id.Quoted} or {second.Quoted}",
                    set.Table.Line,
                    Use(id),
                    Use(second)
                );
            }

            var choice = id is null ? "ids were made from the names" : $"the ids are those of the column {id.Quoted}";
            var cure = $"to use it, set {Use(second).Code}";
            log.Note(set.Table.Line, $"{choice}, but the column {second.Quoted} may hold them; {cure}");
        }

        return id;
    }

    private static Advice Use(Column column) => new($"to print those under {column.Quoted}", $"IdColumn = {Advice.Literal(column.Header)}");

    /// <summary>Numbers under "Student" are ids, but those under "Guests" or "Children" count them.</summary>
    private static bool HoldsIds(Column column) =>
        column.Content.IsNumbers && (column.Meaning.Owner == ColumnOwner.Learner || column.Content.IsIds);

    private static bool CouldIdentify(Column column, Table table)
    {
        var ids = table.Body.Where(row => !row.IsMerged(column.Index)).Select(row => row[column.Index]).Where(CellText.HasDigit);
        var seen = new HashSet<string>(StringComparer.Ordinal);
        return column.Content.Most(CellText.HasDigit) && column.Content.IsUnique && ids.All(seen.Add);
    }

    private static bool IsUnnamedId(Column column) =>
        !column.Meaning.IsKnown
        && column.Content.IsIds
        && column.Content.Cells.Count > 1
        && column.Content.NearlyAll(cell => cell.Length >= 6);

    private static bool Rivals(Column other, Column id) =>
        other != id
        && other.Content.IsUnique
        && 2 * other.Content.Fullness > id.Content.Fullness
        && !other.Content.Cells.SequenceEqual(id.Content.Cells);
}
