using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>A list with one name on each line and no header, as people type it.</summary>
internal static partial class PlainList
{
    private static readonly char[] StraySeparators = [',', ';', '|', ' '];

    private static readonly WordSet TitleWords = new(
        """
        class list roster register klasse klassenliste liste namensliste schulerliste kurs classe clase lista klas klassenlijst lijst
        """
    );

    /// <summary>Whether a line is one cell, although it may hold the comma of "Lovelace, Ada".</summary>
    public static bool IsOneCell(string line)
    {
        var bare = line.Trim(StraySeparators);
        return !bare.AsSpan().ContainsAny(';', '|') && (PersonName.IsOneName(bare) || IsTitleLike(bare));
    }

    /// <summary>The rows as one column of names, or null if they are something else.</summary>
    public static List<SheetRow>? Read(List<SheetRow> rows, RosterOptions options)
    {
        var column = Array.FindIndex(rows[0].Cells, cell => cell.Length > 0);
        if (rows.Exists(row => row.Filled.Count() > 1 || row[column].Length == 0))
        {
            return null;
        }

        var names = rows.ConvertAll(row => new SheetRow(row.Line, [Bullet().Replace(row[column], "").Trim(StraySeparators)]));

        // "Nia" and "Ine" head ids in Spain and France, but above names they are names.
        var kind = HeaderWords.Meaning(names[0][0]).Kind;
        var isHeaded = kind == ColumnKind.Id ? names[^1][0].Any(char.IsDigit) : kind != ColumnKind.Unknown;
        var areNames =
            2 * names.Count(name => Folding.HasLetter(name[0]) && !name[0].Contains('@', StringComparison.Ordinal)) > names.Count;
        return options.HasHeader == false || (areNames && !isHeaded) ? names : null;
    }

    /// <summary>Whether the first line is a title such as "Class 7b" or "Guests:", above lines that are not like it.</summary>
    public static bool HasTitle(List<SheetRow> names) =>
        names.Count > 1 && IsTitleLike(names[0][0]) && !names.Skip(1).Take(HeaderRow.RowsSearched).Any(name => IsTitleLike(name[0]));

    private static bool IsTitleLike(string line)
    {
        if (line.EndsWith(':') || line.StartsWith('#') || ClassName().IsMatch(line))
        {
            return true;
        }

        var words = line.Split(' ');
        return words.Any(TitleWords.Has) && (line.Any(char.IsDigit) || words.All(TitleWords.Has));
    }

    [GeneratedRegex(@"^(\d{1,4}[.)]\s*|[-*•–]\s+)(?=\p{L})")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^\d{1,2}\p{L}?$")]
    private static partial Regex ClassName();
}
