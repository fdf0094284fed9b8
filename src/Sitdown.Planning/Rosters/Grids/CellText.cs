using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>What a single cell looks like.</summary>
internal static partial class CellText
{
    public static bool HasDigit(string cell) => cell.AsSpan().ContainsAnyInRange('0', '9');

    public static bool IsMostlyDigits(string cell) => 2 * cell.Count(char.IsDigit) > cell.Length;

    public static bool IsEmail(string cell) => cell.Length < 100 && Email().IsMatch(cell);

    /// <summary>One word of at least four characters, of which at least three are digits, and no date.</summary>
    public static bool IsIdLike(string cell) => cell.Length is >= 4 and <= 40 && Id().IsMatch(cell) && cell.Count(char.IsDigit) >= 3;

    /// <summary>"#N/A" or "#REF!", in any language.</summary>
    public static bool IsError(string cell) => cell is ['#' or 'E', ..] && Error().IsMatch(cell);

    /// <summary>Whether a spreadsheet has rounded an id, as in "2.02311E+11", or shows an error in its place.</summary>
    public static bool IsLostId(string cell) =>
        IsError(cell) || (cell.Contains('+', StringComparison.Ordinal) && Scientific().IsMatch(cell));

    /// <summary>"# Exported on Monday", but not the id "#0041" or the login "#ada".</summary>
    public static bool IsComment(string cell) => cell is ['#', ..] && cell.Contains(' ', StringComparison.Ordinal) && !IsError(cell);

    /// <summary>A few words of letters, with a capital if the script has any.</summary>
    public static bool IsNameLike(string cell)
    {
        var name = cell.Length > 100 ? "" : NameWords.WithoutRemarks(cell);
        if (!Name().IsMatch(name) || Vocabulary.Yes.Has(name) || Vocabulary.No.Has(name))
        {
            return false;
        }

        return NameWords.IsEastAsian(name) || (name.Length > 1 && (name.Any(char.IsUpper) || !name.Any(char.IsLower)));
    }

    /// <summary>Whether a name seems to have both of its parts.</summary>
    public static bool IsWholeName(string cell) =>
        cell.AsSpan().ContainsAny(' ', ',') || (cell.Length is >= 2 and <= 6 && NameWords.IsEastAsian(cell));

    /// <summary>Whether a cell could be nothing but somebody's whole name, as far as its letters show.</summary>
    public static bool MayBePerson(string cell) => IsNameLike(cell) && IsWholeName(cell) && IsCapitalized(cell);

    /// <summary>Whether its last word is not all in small letters, as that of a name is not.</summary>
    public static bool IsCapitalized(string cell) =>
        NameWords.WithoutRemarks(cell).Split(' ')[^1] is var last && (last.Any(char.IsUpper) || !last.Any(char.IsLower));

    public static double? Number(string cell)
    {
        var text = cell.TrimEnd('%', ' ').Replace(',', '.');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    [GeneratedRegex(@"^[^@ ]+@[^@ ]+\.\w+$")]
    private static partial Regex Email();

    [GeneratedRegex(@"^(?!\d{1,4}[/-]\d\d?[/-]\d{1,4}$)[#']?[\p{L}\d][\p{L}\d/_-]*'?$")]
    private static partial Regex Id();

    [GeneratedRegex(@"^(?:#[¡¿]?[\p{Lu}/_0 ]{2,16}[!?]|#(?:N/[ADB]|NV|Н/Д|SAKNAS|I/T|YOK|#+)|Err: ?\d{3})$")]
    private static partial Regex Error();

    [GeneratedRegex(@"^['’]?[\p{L}\p{Cs}][\p{L}\p{M}\p{Cs}'’.,·・\u200C-]*(?: [\p{L}\p{M}\p{Cs}'’"".,\u200C-]+){0,5}$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^\d(?:[.,]\d+)?[Ee]\+\d+$")]
    private static partial Regex Scientific();
}
