using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Shares the text of a ligature, or of a letter with its marks, among its glyphs. Readers that know nothing of clusters then
/// get each character once and in order, whichever glyph it came from.
/// </summary>
internal sealed class Cluster
{
    public Cluster(GlyphRunItem run, ReadOnlySpan<Glyph> glyphs)
    {
        Text = VisualText(run, glyphs[0]);
        var characters = Text.EnumerateRunes().ToList();
        var carriers = LetterFirst(run, glyphs);

        // A glyph without text would make readers invent a character for it, so marks for which none is left are only painted.
        for (var i = carriers.Count - 1; i > 0 && carriers.Count > characters.Count; i--)
        {
            if (IsMark(run, carriers[i]))
            {
                Painted.Add(carriers[i]);
                carriers.RemoveAt(i);
            }
        }

        // To paint just one of the wide glyphs would leave a gap in the text, which readers take for a space.
        if (carriers.Count > characters.Count)
        {
            IsOnlyPainted = true;
            Painted.AddRange(carriers);
            Shares.Add((carriers[0], Text));
            return;
        }

        var firstLength = characters.Count - carriers.Count + 1;
        Shares.Add((carriers[0], string.Concat(characters.Take(firstLength))));
        for (var i = 1; i < carriers.Count; i++)
        {
            Shares.Add((carriers[i], characters[firstLength + i - 1].ToString()));
        }
    }

    /// <summary>The text from left to right.</summary>
    public string Text { get; }

    /// <summary>The glyphs that carry text, each with at least one character.</summary>
    public List<(Glyph Glyph, string Text)> Shares { get; } = [];

    /// <summary>The glyphs that are to be painted as outlines.</summary>
    public List<Glyph> Painted { get; } = [];

    /// <summary>Whether all glyphs are painted, as with a two-part Tamil vowel. One invisible glyph then carries the text.</summary>
    public bool IsOnlyPainted { get; }

    /// <summary>A cluster's text from left to right. Readers reverse a right-to-left line by characters, even in a ligature.</summary>
    public static string VisualText(GlyphRunItem run, Glyph first)
    {
        var text = run.Text.Substring(first.TextStart, first.TextLength);
        return run.IsRightToLeft ? string.Concat(text.EnumerateRunes().Reverse()) : text;
    }

    private static bool IsMark(GlyphRunItem run, Glyph glyph) => run.Face.Advance(glyph.Id) == 0;

    // No mark comes first, because readers place a cluster by its first glyph.
    private static List<Glyph> LetterFirst(GlyphRunItem run, ReadOnlySpan<Glyph> glyphs)
    {
        List<Glyph> ordered = [.. glyphs];
        var letter = ordered.FindIndex(glyph => !IsMark(run, glyph));
        if (letter > 0)
        {
            ordered.RemoveAt(letter);
            ordered.Insert(0, glyphs[letter]);
        }

        return ordered;
    }
}
