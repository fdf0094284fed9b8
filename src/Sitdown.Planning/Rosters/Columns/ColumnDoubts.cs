using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Notes where the cells do not bear out the columns that were picked for the names.</summary>
internal static class ColumnDoubts
{
    public static void Note(ColumnMap map, RosterOptions options, ReadingLog log)
    {
        if (!HeaderRow.StatedNameColumns(options).Any())
        {
            string?[] doubts = [HalfName(map), RunOn(map), WeakPreferred(map), Repeats(map), CommaInList(map), OtherPeople(map)];
            foreach (var doubt in doubts.OfType<string>())
            {
                log.Note(map.Table.Line, doubt);
            }
        }
    }

    private static string? HalfName(ColumnMap map)
    {
        var names = map.Names;
        if (!names.HasName || names.IsComplete || map.Table.Header is null)
        {
            return null;
        }

        const string Advice = "set RosterOptions.GivenNameColumn and FamilyNameColumn, or NameColumn if it is all of the name";
        var read = names.Roles().First().Column;
        var near = ContentGuess.NameLike(map.Columns).Find(other => names.Whole is null || Math.Abs(other.Index - read.Index) == 1);
        if (near is not null && near != read)
        {
            return $"the column {read.Quoted} seems to hold half of each name, and {near.Quoted} may hold the rest; {Advice}";
        }

        if (map.Columns.All.Find(column => column is { Kind: ColumnKind.Family, IsUsed: false }) is { } empty)
        {
            return $"the column {empty.Quoted} is empty, so everyone may have half a name; {Advice}";
        }

        var isFamilyAlone = names is { Whole: null, Given: null, Preferred: null } && !read.Content.HasWholeNames;
        return isFamilyAlone ? $"the column {read.Quoted} holds half of each name, and no given names were found; {Advice}" : null;
    }

    private static string? RunOn(ColumnMap map) =>
        map.Names is { Whole: { } whole, Continuation: [var next, ..] }
            ? $"the names under {whole.Quoted} were read on into column {next.Quoted}, which has no header; "
                + "set RosterOptions.GivenNameColumn and FamilyNameColumn"
            : null;

    private static string? WeakPreferred(ColumnMap map) =>
        map.Names.Preferred is { Meaning.Tier: HeaderTier.Weak } column
            ? $"the column {column.Quoted} was read as the preferred given name; "
                + "head it 'Preferred name', or set RosterOptions.GivenNameColumn to leave it aside"
            : null;

    private static string? Repeats(ColumnMap map) =>
        map.Names.Whole is { Content: { IsVaried: false, Cells.Count: >= 4 } } column && map.Id is null
            ? $"the column {column.Quoted} has the same few names on many rows, and each row is a person; "
                + "keep one row for each person, or set RosterOptions.NameColumn"
            : null;

    /// <summary>"Tuva, J" is a name and a letter for the sex more often than it is a family name and a given name.</summary>
    private static string? CommaInList(ColumnMap map)
    {
        if (map.Columns.All is not [var only] || only.Content.Cells.Count < 2)
        {
            return null;
        }

        var lines = only.Content.Cells;
        var tails = lines.Select(NameWords.SplitAtCommas).Where(parts => parts.Count == 2).Select(parts => parts[1].Trim()).ToList();
        var areFew = tails.Count > 2 && 3 * tails.Distinct(StringComparer.Ordinal).Count() <= 2 * tails.Count;
        if (
            2 * tails.Count <= lines.Count
            || !(areFew || tails.TrueForAll(tail => tail.Length == 1 || char.IsLower(tail.FirstOrDefault())))
        )
        {
            return null;
        }

        return $"{MessageText.Quote(lines[0])} was read as a family name and a given name, but the lines may be two columns; "
            + "set RosterOptions.NameColumn to \"1\" and HasHeader, and for two columns also Separator";
    }

    /// <summary>A form may name a parent and a child, or a buyer and an attendee.</summary>
    private static string? OtherPeople(ColumnMap map)
    {
        var read = map.Names.Roles().Select(role => role.Column).ToList();
        if (!read.Exists(column => column.Meaning.Owner > ColumnOwner.Learner))
        {
            return null;
        }

        bool Differs(Column other) =>
            read.Exists(column => column.Kind == other.Kind && !column.Content.Cells.SequenceEqual(other.Content.Cells));
        var unread = map.Columns.All.Except(read).Where(column => column.Meaning is { NamesPeople: true, Owner: ColumnOwner.None });
        var headers = unread.Where(Differs).Select(column => column.Header).ToList();
        return headers.Count == 0
            ? null
            : $"the people under {Wording.Quoted(headers)} were not read, but those under {read[0].Quoted}; "
                + "set RosterOptions.NameColumn, or GivenNameColumn and FamilyNameColumn";
    }
}
