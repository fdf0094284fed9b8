using System.Globalization;

namespace Sitdown.Generators.Legibility;

/// <summary>The letters of Noto Sans. The compiler cannot load the font, so it has a table of them.</summary>
internal static class BundledFont
{
    private static readonly HashSet<char> Letters = ReadLetters();

    /// <summary>Whether a character is drawn, and the font has no glyph for it.</summary>
    public static bool Lacks(char letter) =>
        !Letters.Contains(letter)
        && !char.IsWhiteSpace(letter)
        && char.GetUnicodeCategory(letter) is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.NonSpacingMark);

    // A line has the first and the last code point of a range, in hexadecimal.
    private static HashSet<char> ReadLetters()
    {
        var letters = new HashSet<char>();
        using var reader = new StreamReader(typeof(BundledFont).Assembly.GetManifestResourceStream("bundled-letters.txt")!);
        while (reader.ReadLine() is { } line)
        {
            var range = Array.ConvertAll(line.Split(' '), field => int.Parse(field, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
            letters.UnionWith(Enumerable.Range(range[0], range[1] - range[0] + 1).Select(letter => (char)letter));
        }

        return letters;
    }
}
