using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Finds people who have several rows, and merges those rows or asks about them.</summary>
internal static class RepeatedRows
{
    /// <summary>The rows that have one id; or no id, one name, and nothing such as an address to tell them apart.</summary>
    public static List<List<Listing>> Of(List<Listing> people)
    {
        var telling = TellingColumns(people[0].Entry);
        var firsts = new Dictionary<string, Listing>(people.Count, StringComparer.OrdinalIgnoreCase);
        var repeats = new Dictionary<Listing, List<Listing>>();
        foreach (var person in people.Where(person => !person.IsCompanion))
        {
            var key = person.Entry.Id.Length > 0 ? person.Entry.Id : person.Entry.Name;
            if (!firsts.TryAdd(key, person))
            {
                repeats.TryAdd(firsts[key], [firsts[key]]);
                repeats[firsts[key]].Add(person);
            }
        }

        string Marks(Listing row) =>
            row.Entry.Id.Length > 0 ? row.Entry.Id : string.Join('\n', telling.Select(row.Entry.CellAt)).ToUpperInvariant();
        var groups = repeats.Values.SelectMany(rows => rows.GroupBy(Marks, StringComparer.Ordinal));
        return [.. groups.Select(rows => rows.ToList()).Where(rows => rows.Count > 1)];
    }

    /// <summary>One entry for each person.</summary>
    public static RosterEntry[] Settle(List<Listing> people, RosterOptions options)
    {
        var repeated = Of(people);
        repeated.ForEach(CheckOneName);
        if (string.IsNullOrEmpty(options.RowPer))
        {
            AskForRowPer(people, repeated, options);
            return [.. people.Select(person => person.Entry)];
        }

        var column = ColumnOf(people[0].Entry, options.RowPer);
        CheckMissingIds(people);
        var merged = new Dictionary<Listing, RosterEntry?>();
        foreach (var rows in repeated)
        {
            CheckNamesakes(rows, column);
            rows.ForEach(row => merged[row] = null);
            merged[rows[0]] = RosterEntry.Merge([.. rows.Select(row => row.Entry)]).WithName(NamedRow(rows).Entry.NameParts);
        }

        return [.. people.Select(person => merged.GetValueOrDefault(person, person.Entry)).OfType<RosterEntry>()];
    }

    private static int[] TellingColumns(RosterEntry entry) =>
        [
            .. Enumerable
                .Range(0, entry.Columns.Length)
                .Where(column => HeaderWords.Meaning(entry.Columns[column]).Kind is ColumnKind.Personal or ColumnKind.Id),
        ];

    /// <summary>A row that has only the id goes by that.</summary>
    private static Listing NamedRow(List<Listing> rows) => rows.Find(row => row.Entry.Name != row.Entry.Id) ?? rows[0];

    private static void CheckOneName(List<Listing> rows)
    {
        var named = rows.Where(row => row.Entry.Name != row.Entry.Id).DistinctBy(row => row.Entry.Name, StringComparer.OrdinalIgnoreCase);
        if (named.ToList() is [var first, var other, ..])
        {
            throw Advice.Ask(
                $"{Repeat(other, first)}, for {first.Quoted} and {other.Quoted}; correct the name or the id, or use other ids",
                other.Line,
                Advice.WithoutIds
            );
        }
    }

    private static string Repeat(Listing row, Listing first)
    {
        var subject = row.Entry.Id.Length > 0 ? $"the id {MessageText.Quote(row.Entry.Id)}" : row.Quoted;
        var sheet = first.Place == row.Place ? "" : " " + first.Place.Prefix.TrimEnd(',', ' ');
        return MessageText.Text($"{row.Place.Prefix}{subject} is also on line {first.Line}{sheet}");
    }

    private static int ColumnOf(RosterEntry entry, string column)
    {
        var index = Array.FindIndex(entry.Columns, header => RosterEntry.IsSameColumn(header, column));
        index = index < 0 ? HeaderRow.Number(column) - 1 ?? -1 : index;
        return index >= 0 && index < entry.Columns.Length
            ? index
            : throw new RosterException(RosterEntry.NoSuchColumn(column, entry.Columns));
    }

    /// <summary>One name twice is two people, unless an id or an address is the same too, or a third of the rows repeat a name.</summary>
    private static void AskForRowPer(List<Listing> people, List<List<Listing>> repeated, RosterOptions options)
    {
        var headers = people[0].Entry.Columns;
        var telling = TellingColumns(people[0].Entry);
        bool IsIdentified(RosterEntry entry) =>
            entry.Id.Length > 0
            || telling.Any(column =>
                CellText.IsEmail(entry.CellAt(column))
                || (entry.CellAt(column).Length > 0 && HeaderWords.Meaning(headers[column]).Kind == ColumnKind.Id)
            );
        var sure = repeated.Find(rows => options.RowPer is not null ? rows[0].Entry.Id.Length > 0 : IsIdentified(rows[0].Entry));
        var extraRows = repeated.Sum(rows => rows.Count - 1);
        if (sure is null && (options.RowPer is not null || extraRows == 0))
        {
            return;
        }

        int Varied(int column) => repeated.Count(rows => rows.DistinctBy(row => row.Entry.CellAt(column)).Count() == rows.Count);
        var varying = Enumerable.Range(0, headers.Length).Where(column => Varied(column) > 0);
        var best = varying
            .OrderByDescending(column => (Vocabulary.Papers.IsIn(headers[column]), Varied(column)))
            .Select(column => headers[column])
            .FirstOrDefault();
        var isCommon = best is not null && 3 * extraRows >= people.Count && (extraRows > 1 || Vocabulary.Papers.IsIn(best));
        if (sure is not null || isCommon)
        {
            var rows = sure ?? repeated[0];
            Advice[] choices =
            [
                new("if those rows are one person", $"RowPer = {Advice.Literal(best ?? headers[0])}"),
                new("if they are different people", rows[0].Entry.Id.Length > 0 ? "RowPer = \"\", IdColumn = \"\"" : "RowPer = \"\""),
            ];
            throw Advice.Ask(Repeat(rows[1], rows[0]), rows[1].Line, choices);
        }
    }

    private static void CheckMissingIds(List<Listing> people)
    {
        var withIds = people.Where(person => person.Entry.Id.Length > 0).ToLookup(person => person.Entry.Name);
        if (people.Find(person => person is { Entry.Id: "", IsCompanion: false } && withIds.Contains(person.Entry.Name)) is { } bare)
        {
            throw new RosterException($"{Repeat(bare, withIds[bare.Entry.Name].First())}, but has no id here; fill it in", bare.Line);
        }
    }

    /// <summary>Nobody sits one paper twice, so without an id such rows are namesakes or a slip.</summary>
    private static void CheckNamesakes(List<Listing> rows, int column)
    {
        var twice = rows.GroupBy(row => row.Entry.CellAt(column)).FirstOrDefault(same => same.DistinctBy(AllCells).Count() > 1)?.ToList();
        if (rows[0].Entry.Id.Length == 0 && twice is not null)
        {
            var value = MessageText.Quote(twice[0].Entry.CellAt(column));
            throw new RosterException(
                $"{Repeat(twice[1], twice[0])}, with {value} too; delete one row, or give namesakes ids",
                twice[1].Line
            );
        }
    }

    private static string AllCells(Listing row) => string.Join('\n', row.Entry.Columns.Select((_, column) => row.Entry.CellAt(column)));
}
