using System.Globalization;

namespace Sitdown.Grid;

/// <summary>Checks of values that stay strings.</summary>
internal static class Settings
{
    // The compiler refuses longer names in metadata.
    private const int LongestId = 255;

    public static ValueFault? CheckNotBlank(string text) =>
        string.IsNullOrWhiteSpace(text) ? new ValueFault(FaultId.BadSetting, "it is blank; write a value or leave it out", new Word(text, 0)) : null;

    public static ValueFault? CheckFont(string text) => text.All(letter => char.IsWhiteSpace(letter) || letter is ',' or '"' or '\'')
        ? new ValueFault(FaultId.BadSetting, $"{Invariant.Quote(text)} names no font; write a family, like 'Noto Sans', or leave it out", new Word(text, 0))
        : null;

    public static ValueFault? CheckLanguage(string text)
    {
        var word = Word.Trimmed(text);
        var parts = word.Text.Split('-', '_');
        return IsCode(word.Text, 2, 3) ? null
            : parts.Length > 1 && IsCode(parts[0], 2, 3) ? new ValueFault(FaultId.BadSetting, $"{Invariant.Quote(text)} is more than a language; write '{parts[0]}' here, and the region in Region", word, parts[0])
            : ValueFault.NotA(FaultId.BadSetting, "a language", word, null, "write an ISO 639 code of two or three letters, like 'de'");
    }

    public static ValueFault? CheckRegion(string text) =>
        IsCode(text.Trim(), 2, 2) ? null : ValueFault.NotA(FaultId.BadSetting, "a region", Word.Trimmed(text), null, "write an ISO 3166 code of two letters, like 'TW'");

    public static ValueFault? CheckScript(string text) =>
        IsCode(text.Trim().TrimEnd('2', '3'), 2, 4) && text.Trim().Length <= 4
            ? null
            : ValueFault.NotA(FaultId.BadSetting, "a script", Word.Trimmed(text), null, "write an OpenType script tag, like 'latn'");

    /// <summary>An id becomes a constant in the generated class <c>Tables</c>, so it must be able to name one.</summary>
    public static ValueFault? CheckId(string text)
    {
        var word = new Word(text, 0);
        if (text == "Tables")
        {
            return new ValueFault(FaultId.BadId, "'Tables' is the name of the class that holds the ids; choose another", word);
        }

        if (text.Length is > 0 and <= LongestId && StartsId(text[0]) && text.All(ContinuesId))
        {
            return null;
        }

        var mended = new string([.. text.Trim().Select(letter => ContinuesId(letter) ? letter : '_')]);
        var suggestion = mended.Length is 0 or >= LongestId || mended == "Tables" ? null : StartsId(mended[0]) ? mended : "_" + mended;
        return ValueFault.NotA(FaultId.BadId, "a C# name", word, suggestion, "use up to 255 letters, digits and underscores, with no digit first");
    }

    private static bool IsCode(string text, int shortest, int longest) =>
        text.Length >= shortest && text.Length <= longest && text.All(letter => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'));

    private static bool StartsId(char letter) => char.IsLetter(letter) || letter == '_';

    private static bool ContinuesId(char letter) => StartsId(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
