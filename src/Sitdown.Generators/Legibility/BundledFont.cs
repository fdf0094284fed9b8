using System.Globalization;

namespace Sitdown.Generators.Legibility;

/// <summary>The measures of Noto Sans, in em. The compiler cannot load HarfBuzz, so text is measured without kerning.</summary>
internal static class BundledFont
{
    public const double CapHeight = 0.714;

    // For a letter that comes from another font.
    private const double UsualWidth = 0.6;

    private static readonly Dictionary<char, (double Regular, double Bold)> Widths = ReadWidths();

    /// <summary>Whether a character is drawn, and the font has no glyph for it.</summary>
    public static bool Lacks(char letter) => !Widths.ContainsKey(letter) && IsDrawn(letter);

    public static double WidthOf(char letter, bool isBold)
    {
        if (Widths.TryGetValue(letter, out var known))
        {
            return isBold ? known.Bold : known.Regular;
        }

        return IsDrawn(letter) ? UsualWidth : 0;
    }

    public static double WidthOf(string text, bool isBold)
    {
        var width = 0.0;
        foreach (var letter in text)
        {
            width += WidthOf(letter, isBold);
        }

        return width;
    }

    private static bool IsDrawn(char letter) =>
        !char.IsWhiteSpace(letter)
        && char.GetUnicodeCategory(letter) is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.NonSpacingMark);

    // A line has a code point in hexadecimal, and then the regular and the bold width, in thousandths, of it and of those after it.
    private static Dictionary<char, (double, double)> ReadWidths()
    {
        var widths = new Dictionary<char, (double, double)>();
        using var reader = new StreamReader(typeof(BundledFont).Assembly.GetManifestResourceStream("advance-widths.txt")!);
        while (reader.ReadLine() is { } line)
        {
            var fields = line.Split(' ');
            var first = int.Parse(fields[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            for (var pair = 0; (2 * pair) + 2 < fields.Length; pair++)
            {
                widths.Add((char)(first + pair), (InEm(fields[(2 * pair) + 1]), InEm(fields[(2 * pair) + 2])));
            }
        }

        return widths;
    }

    private static double InEm(string thousandths) => int.Parse(thousandths, CultureInfo.InvariantCulture) / 1000.0;
}
