using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Ids and seat numbers seldom come twice, so no cache holds them. But in most faces a number is just its digits side by side.</summary>
internal static class DigitGlyphs
{
    // Each has a neighbour on both sides. Many faces look past a 0, for the selector of its slashed form.
    private const string OneToNine = "91234567891";

    /// <summary>The glyphs of 0 to 9; or none, if a digit's glyph or its place may depend on the digits beside it.</summary>
    public static ShapedGlyph[] Of(FontFace face, TextFormat format, uint script)
    {
        // Kerning sees only pairs, and those are all tried, each after a 0. No other rule may so much as look past any other digit.
        var unkerned = Shape(OneToNine, format.Apply(new TextStyle { Kerning = false }), marksFailedRules: true);
        var pairs = Shape(string.Concat(Enumerable.Range(0, 100).Select(PairOf)), format, marksFailedRules: false);
        var glyphs = new ShapedGlyph[unkerned.Length > 0 && pairs.Length > 0 ? 10 : 0];
        for (var digit = 0; digit < glyphs.Length; digit++)
        {
            glyphs[digit] = pairs[(3 * digit) + 2];
        }

        return glyphs;

        ShapedGlyph[] Shape(string digits, TextFormat probe, bool marksFailedRules)
        {
            using var buffer = new GlyphBuffer(marksFailedRules);
            buffer.Shape(digits, new TextRun(0, digits.Length, script, Level: 0), face, probe);
            var shaped = buffer.TakeFrom(0);
            return shaped.Length == digits.Length && !Array.Exists(shaped, glyph => glyph.IsUnsafeToBreak) ? shaped : [];
        }
    }

    private static string PairOf(int number) => new(['0', (char)('0' + (number / 10)), (char)('0' + (number % 10))]);
}
