using System.Text.RegularExpressions;

namespace Sitdown.Generators.Reporting;

/// <summary>Tells a suggestion that says the same as what was written from one that guesses what was meant.</summary>
internal static class Respelling
{
    // Spaces and punctuation, except between digits, where they divide one number from the next.
    private const string Separators = @"[\s,;.-]+";
    private const string BetweenDigits = $@"(?<=\d){Separators}(?=\d)";

    // "1,500mm" is one and a half in some countries, and fifteen hundred in others.
    private const string Thousands = @"\d,\d{3}";

    /// <summary>Whether the two differ only in letter case, spaces and punctuation, as "1,5 CM" and "1.5cm" do.</summary>
    public static bool KeepsMeaning(string written, string suggestion) =>
        !Regex.IsMatch(written, Thousands) && string.Equals(Bare(written), Bare(suggestion), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string text) => Regex.Replace(Regex.Replace(text, BetweenDigits, "/"), Separators, "");
}
