using Sitdown.Grid;

namespace Sitdown.Fonts;

/// <summary>Checks the codes of languages, regions and scripts, and gives each in its usual letter case.</summary>
internal static class LanguageCode
{
    public static string Language(string code, string property) =>
        Checked(code, property, 2, 3, "a language code", "write two or three letters, like 'de', and give a country as Region").ToLowerInvariant();

    public static string Region(string code, string property) => Checked(code, property, 2, 2, "a region code", "write two letters, like 'TW'").ToUpperInvariant();

    public static string Script(string code, string property) => Checked(code, property, 3, 4, "a script tag", "write three or four letters, like 'latn'").ToLowerInvariant();

    private static string Checked(string code, string property, int shortest, int longest, string noun, string advice)
    {
        var word = Word.Trimmed(code);
        var isValid = word.Text.Length >= shortest && word.Text.Length <= longest && word.Text.All(char.IsAsciiLetter);
        SeatingChartException.ThrowIf(isValid ? null : ValueFault.NotA(FaultId.BadSetting, noun, word, null, advice), property);
        return word.Text;
    }
}
