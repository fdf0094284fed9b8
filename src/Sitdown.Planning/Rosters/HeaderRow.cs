using System.Globalization;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>The row that names the columns, which may stand below titles and the details of an export.</summary>
/// <param name="Index">Its place among the rows.</param>
/// <param name="Row">The row.</param>
/// <param name="Score">How many of its cells are known headers, and how many are filled.</param>
internal sealed record HeaderRow(int Index, SheetRow Row, (int Known, int Filled) Score)
{
    public const int RowsSearched = 50;

    /// <summary>The row with the most known headers, among those that have a header for names.</summary>
    public static HeaderRow? Find(List<SheetRow> rows, RosterOptions options)
    {
        if (options.HasHeader == false)
        {
            return null;
        }

        var stated = StatedNameColumns(options).Where(column => Number(column) is null).ToArray();
        var meanings = new Dictionary<string, ColumnKind>(StringComparer.Ordinal);
        ColumnKind KindOf(string cell)
        {
            if (!meanings.TryGetValue(cell, out var kind))
            {
                kind = HeaderWords.Meaning(cell).Kind;
                meanings.Add(cell, kind);
            }

            return kind;
        }

        HeaderRow? best = null;
        for (var index = 0; index < Math.Min(rows.Count, RowsSearched); index++)
        {
            var row = rows[index];
            var kinds = Array.ConvertAll(row.Cells, KindOf);
            var isHeader =
                stated.Length > 0
                    ? stated.All(column => row.Cells.Any(cell => RosterEntry.IsSameColumn(cell, column)))
                    : kinds.Where((kind, column) => IsName(kind) && !IsValue(rows, index, column)).Any();
            var score = (Known: kinds.Count(kind => kind != ColumnKind.Unknown), Filled: row.Filled.Count());
            if (isHeader && IsBetter(rows, index, score.Known, best))
            {
                best = new HeaderRow(index, row, score);
            }
        }

        return best;
    }

    /// <summary>The widest of the first rows, for a table whose headers are not known.</summary>
    public static HeaderRow Likeliest(List<SheetRow> rows) =>
        rows.Take(RowsSearched).Select((row, index) => new HeaderRow(index, row, (0, row.Filled.Count()))).MaxBy(header => header.Score)!;

    public static IEnumerable<string> StatedNameColumns(RosterOptions options) =>
        new[] { options.NameColumn, options.GivenNameColumn, options.FamilyNameColumn }.OfType<string>();

    public static bool NamesColumnsByNumber(RosterOptions options) => StatedNameColumns(options).Any(column => Number(column) is not null);

    public static int? Number(string column) =>
        int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static bool IsName(ColumnKind kind) =>
        kind
            is ColumnKind.Given
                or ColumnKind.Preferred
                or ColumnKind.Family
                or ColumnKind.PreferredFamily
                or ColumnKind.Name
                or ColumnKind.Whole
                or ColumnKind.WholeFamilyFirst
                or ColumnKind.Person;

    private static bool IsBetter(List<SheetRow> rows, int index, int knownHeaders, HeaderRow? best)
    {
        if (best is null || knownHeaders > best.Score.Known)
        {
            return true;
        }

        // A row of people may be fuller than the header above it. Only a blank line lets an equal row start the table anew.
        return knownHeaders == best.Score.Known && StartsAnew(rows, best, index);
    }

    private static bool StartsAnew(List<SheetRow> rows, HeaderRow earlier, int index) =>
        rows[index].Line > rows[index - 1].Line + 1
        && !rows[index].Cells.SequenceEqual(earlier.Row.Cells)
        && index - earlier.Index <= 3
        && rows[index].Filled.Count() >= earlier.Score.Filled;

    /// <summary>Whether a word such as "Student" is a role that recurs in its column, or a guest among names, and no header.</summary>
    private static bool IsValue(List<SheetRow> rows, int index, int column)
    {
        var row = rows[index];
        var word = row[column];
        if (HeaderWords.Meaning(word).Kind != ColumnKind.Person)
        {
            return false;
        }

        var otherRows = rows.Take(2 * RowsSearched)
            .Where(other => other.Cells.Length == row.Cells.Length && !other.Cells.SequenceEqual(row.Cells));
        if (otherRows.Any(other => other[column] == word))
        {
            return true;
        }

        var hasNoGapAbove = row.Line - rows[0].Line == index;
        return index > 1 && hasNoGapAbove && rows.Take(index + 1).All(IsLoneName);
    }

    private static bool IsLoneName(SheetRow row) =>
        row.Filled.ToArray() is [var cell] && Folding.HasLetter(cell) && !cell.Any(letter => char.IsDigit(letter) || letter == ':');
}
