using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Shares the text of a ligature, or of a letter with its marks, among its glyphs. Readers that know nothing of clusters then
/// get each character once and in order, whichever glyph it came from.
/// </summary>
internal static class Cluster
{
    /// <summary>The cluster's text from left to right. Readers reverse a right-to-left line by characters, even in a ligature.</summary>
    public static string VisualText(GlyphRunItem run, Glyph first)
    {
        var text = run.Text.Substring(first.TextStart, first.TextLength);
        return run.IsRightToLeft ? string.Concat(text.EnumerateRunes().Reverse()) : text;
    }

    /// <summary>The glyphs with their shares. No mark comes first, because readers place a cluster by its first glyph.</summary>
    public static IEnumerable<(Glyph Glyph, string Text)> Share(GlyphRunItem run, Glyph[] glyphs, string text)
    {
        var characters = text.EnumerateRunes().ToList();
        var surplus = Math.Max(0, characters.Count - glyphs.Length);
        var letter = Math.Max(0, Array.FindIndex(glyphs, glyph => run.Face.Advance(glyph.Id) != 0));
        yield return (glyphs[letter], string.Concat(characters.Take(surplus + 1)));

        var next = surplus + 1;
        for (var i = 0; i < glyphs.Length; i++)
        {
            if (i != letter)
            {
                yield return (glyphs[i], next < characters.Count ? characters[next].ToString() : "");
                next++;
            }
        }
    }
}
