using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Shares the text of a ligature, or of a letter with its marks, among its glyphs. Readers that know nothing of clusters then
/// get each character once and in order, whichever glyph it came from.
/// </summary>
internal static class Cluster
{
    /// <summary>The cluster's text from left to right. Readers turn a right-to-left line round character by character, even inside a ligature.</summary>
    public static string VisualText(GlyphRunItem run, Glyph first)
    {
        var text = run.Text.Substring(first.TextStart, first.TextLength);
        return run.IsRightToLeft ? string.Concat(text.EnumerateRunes().Reverse()) : text;
    }

    /// <summary>The glyphs with their shares. No mark comes first, because readers take a cluster's place from its first glyph.</summary>
    public static IEnumerable<(Glyph Glyph, string Text)> Share(GlyphRunItem run, Glyph[] glyphs, string text)
    {
        var characters = text.EnumerateRunes().ToList();
        var surplus = Math.Max(0, characters.Count - glyphs.Length);
        var letter = Math.Max(0, Array.FindIndex(glyphs, glyph => run.Face.Advance(glyph.Id) != 0));
        return glyphs
            .Where((_, index) => index != letter)
            .Prepend(glyphs[letter])
            .Select(
                (glyph, place) =>
                    (glyph, string.Concat(place == 0 ? characters.Take(surplus + 1) : characters.Skip(surplus + place).Take(1)))
            );
    }
}
