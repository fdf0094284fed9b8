using System.Globalization;

namespace Sitdown.Core;

/// <summary>Checks of values that stay strings.</summary>
internal static class Settings
{
    // The compiler refuses longer names in metadata.
    private const int MaxIdLength = 255;

    public static ValueDiagnostic? CheckNotBlank(string text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        return new ValueDiagnostic(DiagnosticId.BadSetting, "it is blank; write a value or leave it out", new Word(text, 0));
    }

    public static ValueDiagnostic? CheckFont(string text)
    {
        var hasName = text.Any(letter => !char.IsWhiteSpace(letter) && letter is not (',' or '"' or '\''));
        if (hasName)
        {
            return null;
        }

        var message = $"{MessageText.Quote(text)} names no font; write a family, like 'Noto Sans', or leave it out";
        return new ValueDiagnostic(DiagnosticId.BadSetting, message, new Word(text, 0));
    }

    public static ValueDiagnostic? CheckLanguage(string text)
    {
        var word = Word.Trimmed(text);
        if (IsCode(word.Text, 2, 3))
        {
            return null;
        }

        var language = word.Text.Split('-', '_')[0];
        if (IsCode(language, 2, 3))
        {
            var message = $"{MessageText.Quote(text)} is more than a language; write '{language}' here, and the region in Region";
            return new ValueDiagnostic(DiagnosticId.BadSetting, message, word, language);
        }

        return BadCode("a language", word, "write an ISO 639 code of two or three letters, like 'de'");
    }

    public static ValueDiagnostic? CheckRegion(string text)
    {
        var word = Word.Trimmed(text);
        return IsCode(word.Text, 2, 2) ? null : BadCode("a region", word, "write an ISO 3166 code of two letters, like 'TW'");
    }

    public static ValueDiagnostic? CheckScript(string text)
    {
        var word = Word.Trimmed(text);
        var isTag = word.Text.Length <= 4 && IsCode(word.Text.TrimEnd('2', '3'), 2, 4);
        return isTag ? null : BadCode("a script", word, "write an OpenType script tag, like 'latn'");
    }

    /// <summary>An id becomes a constant in the generated class <c>Tables</c>, so it must be able to name one.</summary>
    public static ValueDiagnostic? CheckId(string text)
    {
        var word = new Word(text, 0);
        if (text == "Tables")
        {
            return new ValueDiagnostic(DiagnosticId.BadId, "'Tables' is the name of the class that holds the ids; choose another", word);
        }

        if (text.Length is > 0 and <= MaxIdLength && StartsId(text[0]) && text.All(ContinuesId))
        {
            return null;
        }

        const string Advice = "use up to 255 letters, digits and underscores, with no digit first";
        return ValueDiagnostic.NotA(DiagnosticId.BadId, "a C# name", word, SuggestId(text), Advice);
    }

    private static string? SuggestId(string text)
    {
        var letters = text.Trim().Select(letter => ContinuesId(letter) ? letter : '_');
        var id = new string([.. letters]);
        if (id.Length is 0 or >= MaxIdLength || id == "Tables")
        {
            return null;
        }

        return StartsId(id[0]) ? id : "_" + id;
    }

    private static ValueDiagnostic BadCode(string noun, Word word, string advice) =>
        ValueDiagnostic.NotA(DiagnosticId.BadSetting, noun, word, null, advice);

    private static bool IsCode(string text, int shortest, int longest) =>
        text.Length >= shortest && text.Length <= longest && text.All(letter => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'));

    private static bool StartsId(char letter) => char.IsLetter(letter) || letter == '_';

    private static bool ContinuesId(char letter)
    {
        var category = char.GetUnicodeCategory(letter);
        var isMark = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
        return StartsId(letter) || char.IsDigit(letter) || isMark;
    }
}
