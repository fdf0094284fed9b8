using System.Globalization;

namespace Sitdown.Core;

/// <summary>Checks of values that stay strings.</summary>
internal static class Settings
{
    // The compiler refuses longer names in metadata.
    private const int LongestId = 255;

    public static ValueDiagnostic? CheckNotBlank(string text) =>
        string.IsNullOrWhiteSpace(text)
            ? new ValueDiagnostic(DiagnosticId.BadSetting, "it is blank; write a value or leave it out", new Word(text, 0))
            : null;

    public static ValueDiagnostic? CheckFont(string text) =>
        text.All(letter => char.IsWhiteSpace(letter) || letter is ',' or '"' or '\'')
            ? new ValueDiagnostic(
                DiagnosticId.BadSetting,
                $"{MessageText.Quote(text)} names no font; write a family, like 'Noto Sans', or leave it out",
                new Word(text, 0)
            )
            : null;

    public static ValueDiagnostic? CheckLanguage(string text)
    {
        var word = Word.Trimmed(text);
        var parts = word.Text.Split('-', '_');
        return IsCode(word.Text, 2, 3) ? null
            : parts.Length > 1 && IsCode(parts[0], 2, 3)
                ? new ValueDiagnostic(
                    DiagnosticId.BadSetting,
                    $"{MessageText.Quote(text)} is more than a language; write '{parts[0]}' here, and the region in Region",
                    word,
                    parts[0]
                )
            : ValueDiagnostic.NotA(
                DiagnosticId.BadSetting,
                "a language",
                word,
                null,
                "write an ISO 639 code of two or three letters, like 'de'"
            );
    }

    public static ValueDiagnostic? CheckRegion(string text) =>
        IsCode(text.Trim(), 2, 2)
            ? null
            : ValueDiagnostic.NotA(
                DiagnosticId.BadSetting,
                "a region",
                Word.Trimmed(text),
                null,
                "write an ISO 3166 code of two letters, like 'TW'"
            );

    public static ValueDiagnostic? CheckScript(string text) =>
        IsCode(text.Trim().TrimEnd('2', '3'), 2, 4) && text.Trim().Length <= 4
            ? null
            : ValueDiagnostic.NotA(
                DiagnosticId.BadSetting,
                "a script",
                Word.Trimmed(text),
                null,
                "write an OpenType script tag, like 'latn'"
            );

    /// <summary>An id becomes a constant in the generated class <c>Tables</c>, so it must be able to name one.</summary>
    public static ValueDiagnostic? CheckId(string text)
    {
        var word = new Word(text, 0);
        if (text == "Tables")
        {
            return new ValueDiagnostic(DiagnosticId.BadId, "'Tables' is the name of the class that holds the ids; choose another", word);
        }

        if (text.Length is > 0 and <= LongestId && StartsId(text[0]) && text.All(ContinuesId))
        {
            return null;
        }

        var mended = new string([.. text.Trim().Select(letter => ContinuesId(letter) ? letter : '_')]);
        var suggestion =
            mended.Length is 0 or >= LongestId || mended == "Tables" ? null
            : StartsId(mended[0]) ? mended
            : "_" + mended;
        return ValueDiagnostic.NotA(
            DiagnosticId.BadId,
            "a C# name",
            word,
            suggestion,
            "use up to 255 letters, digits and underscores, with no digit first"
        );
    }

    private static bool IsCode(string text, int shortest, int longest) =>
        text.Length >= shortest && text.Length <= longest && text.All(letter => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'));

    private static bool StartsId(char letter) => char.IsLetter(letter) || letter == '_';

    private static bool ContinuesId(char letter) =>
        StartsId(letter)
        || char.GetUnicodeCategory(letter)
            is UnicodeCategory.DecimalDigitNumber
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark;
}
