using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>A list with one name on each line and no header, as people type it.</summary>
internal static partial class PlainList
{
    private static readonly char[] StraySeparators = [',', ';', '|', ' '];

    /// <summary>Whether a line is one cell, although it may hold the comma of "Lovelace, Ada".</summary>
    public static bool IsOneCell(string line)
    {
        var bare = line.Trim(StraySeparators);
        return HasNoSeparator(bare) && (NameParser.IsOneName(bare) || Headings.IsTitle(bare));
    }

    public static bool HasNoSeparator(string line) => !NameWords.WithoutRemarks(line).AsSpan().ContainsAny(';', '|');

    /// <summary>The name without a bullet or a running number such as "12." before it.</summary>
    public static string WithoutBullet(string name) => name is [var first, ..] && !char.IsLetter(first) ? Bullet().Replace(name, "") : name;

    /// <summary>The rows as one column of names, or null if they are something else.</summary>
    public static Table? Read(List<SheetRow> rows, RosterOptions options)
    {
        var column = Array.FindIndex(rows[0].Cells, cell => cell.Length > 0);
        if (rows.Exists(row => row.FilledCount > 1 || row[column].Length == 0))
        {
            return null;
        }

        var names = rows.ConvertAll(row => WithCells(row, column, [WithoutBullet(row[column]).Trim(StraySeparators)]));
        var content = new ColumnContent(names, 0);
        if (content.NearlyAll(cell => CellText.IsIdLike(cell) && CellText.IsMostlyDigits(cell)) && content.IsUnique)
        {
            return new Table(null, names);
        }

        if (options.HasHeader != false && !AreNames(names))
        {
            return null;
        }

        if (!options.KeepEveryone)
        {
            names = WithHeadingsMarked(names);
        }

        if (options.HasHeader is null && names.Count > 1 && !names[0].IsHeading)
        {
            CheckFirstLine(names);
        }

        return new Table(null, content.Most(Numbered().IsMatch) ? SplitNumbers(names) : names) { IsPlainList = true };
    }

    /// <summary>The row with the cells that were made from one of its own, and that look as it does.</summary>
    private static SheetRow WithCells(SheetRow row, int column, string[] cells) =>
        row with
        {
            Cells = cells,
            Merged = null,
            Looks = row.LookOf(column) is { } look ? [look, look] : null,
        };

    private static bool AreNames(List<SheetRow> names)
    {
        // "Nia" and "Ine" head ids in Spain and France, but above names they are names.
        var meaning = HeaderWords.Meaning(names[0][0]);
        var isHeaded =
            meaning is { IsKnown: true, IsAboutNames: false, Kind: not ColumnKind.Id, Tier: HeaderTier.LeadingLanguage }
            && !Headings.IsHeading(names[0][0]);
        var lines = names.Count(name => Folding.HasLetter(name[0]) && !name[0].Contains('@', StringComparison.Ordinal));
        return !isHeaded && 2 * lines > names.Count;
    }

    private static List<SheetRow> WithHeadingsMarked(List<SheetRow> names)
    {
        var lines = names.ConvertAll(name => name[0]);
        if (names.Count == 1 || lines.TrueForAll(Headings.IsHeading))
        {
            return names;
        }

        bool StartsBlock(int index) => index == 0 || names[index].IsApartFrom(names[index - 1]);
        bool HeadsBlock(int index) => StartsBlock(index) && index + 1 < names.Count && !StartsBlock(index + 1);
        var places = Enumerable.Range(0, names.Count);
        var hasBlocks = places.Count(HeadsBlock) > 1;
        var onlyHeadsHaveDigits = places.All(index => HeadsBlock(index) == CellText.HasDigit(lines[index]));
        var hasTitle =
            Headings.IsTitle(lines[0])
            && !lines.Skip(1).Take(HeaderRow.RowsSearched).Any(line => Headings.IsTitle(line) && !Headings.IsHeading(line));

        bool IsHeadOfBlock(int index) =>
            hasBlocks && HeadsBlock(index) && (onlyHeadsHaveDigits || Headings.StartsWithGroupWord(lines[index]));
        bool IsHeading(int index) => IsHeadOfBlock(index) || (index == 0 && hasTitle) || Headings.IsHeading(lines[index]);
        return [.. names.Select((name, index) => name with { IsHeading = IsHeading(index) })];
    }

    private static void CheckFirstLine(List<SheetRow> names)
    {
        var first = names[0][0];
        var others = new ColumnContent(names.Skip(1), 0);
        var isUnlikeOthers = !CellText.IsWholeName(first) && others.Cells.Count > 1 && others.Cells.TrueForAll(CellText.IsWholeName);
        if (isUnlikeOthers || HeaderWords.Meaning(first) is { IsKnown: true, IsNumberedPerson: false, Kind: not ColumnKind.Id })
        {
            throw Advice.AskAboutHeader(names[0]);
        }
    }

    /// <summary>Drops running numbers, as in "1 Ada Li", and makes a column of longer ones, which are ids.</summary>
    private static List<SheetRow> SplitNumbers(List<SheetRow> names)
    {
        var numbers = names.ConvertAll(name => Numbered().Match(name[0]));
        var areIds = numbers.TrueForAll(number => !number.Success || CellText.IsIdLike(number.Groups[1].Value));
        string[] CellsOf(string line, Match number) => areIds ? [number.Groups[1].Value, line[number.Length..]] : [line[number.Length..]];
        return [.. names.Zip(numbers, (name, number) => WithCells(name, 0, CellsOf(name[0], number)))];
    }

    [GeneratedRegex(@"^(\(?\d{1,4}(?:[.)、．]| ?[-–:] )\s*|[-*•–·]\s+)(?=\p{L})")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^#?(\d+|[A-Z]{0,3}\d{2}[A-Z\d]{2,})(?: [-–:])? (?=\p{L})")]
    private static partial Regex Numbered();
}
