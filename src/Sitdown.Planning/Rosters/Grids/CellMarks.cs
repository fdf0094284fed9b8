using System.Buffers;
using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>What a cell shows besides its words.</summary>
/// <param name="Lines">Its text, line by line.</param>
/// <param name="Striking">How much of it is struck through, in words, or null.</param>
internal sealed record CellLook(string[] Lines, string? Striking);

/// <summary>Every container writes line breaks and striking into a cell's text. This takes them out again.</summary>
internal static partial class CellMarks
{
    // Noncharacters, which no text holds.
    public const string StrikeOn = "\uFDD2";
    public const string StrikeOff = "\uFDD3";

    private static readonly SearchValues<char> Marks = SearchValues.Create("\n" + StrikeOn + StrikeOff);

    public static string Struck(string text) => string.IsNullOrWhiteSpace(text) ? text : StrikeOn + text + StrikeOff;

    /// <summary>Tidies a text, and keeps its line breaks if it is short enough to be names.</summary>
    public static string Tidy(string text) =>
        text.Length <= RosterLimits.NameLength && text.Contains('\n', StringComparison.Ordinal)
            ? string.Join('\n', LinesOf(text))
            : Folding.Tidy(text);

    /// <summary>The row with plain cells. Where only a part of a cell is struck through, that part can be dropped.</summary>
    public static SheetRow Read(SheetRow row, bool dropsStruckParts)
    {
        CellLook?[]? looks = null;
        for (var column = 0; column < row.Cells.Length; column++)
        {
            if (row.Cells[column].AsSpan().ContainsAny(Marks))
            {
                var look = LookOf(row.Cells[column], dropsStruckParts);
                looks ??= new CellLook?[row.Cells.Length];
                looks[column] = look;
                row.Cells[column] = string.Join(' ', look.Lines);
            }
        }

        return row with
        {
            Looks = looks,
        };
    }

    private static CellLook LookOf(string text, bool dropsStruckParts)
    {
        var all = LinesOf(text.Replace(StrikeOn, "", StringComparison.Ordinal).Replace(StrikeOff, "", StringComparison.Ordinal));
        var rest = StruckPart().Replace(text, "");
        var restCount = rest.Count(char.IsLetterOrDigit);
        if (restCount == text.Count(char.IsLetterOrDigit))
        {
            return new CellLook(all, null);
        }

        if (restCount == 0)
        {
            return new CellLook(all, "struck through");
        }

        return dropsStruckParts ? new CellLook(LinesOf(WithoutLooseEnds(rest)), null) : new CellLook(all, "struck through in part");
    }

    /// <summary>"Al Roe and" has lost the name after it.</summary>
    private static string WithoutLooseEnds(string text)
    {
        var words = text.Trim(' ', '\n', '&', '+', ',', ';', '/').Split(' ');
        var inner = words.Where((word, index) => (index > 0 && index < words.Length - 1) || !Vocabulary.Conjunctions.Contains(word));
        return string.Join(' ', inner);
    }

    private static string[] LinesOf(string text) => [.. text.Split('\n').Select(Folding.Tidy).Where(line => line.Length > 0)];

    [GeneratedRegex($"{StrikeOn}[^{StrikeOff}]*|{StrikeOff}")]
    private static partial Regex StruckPart();
}
