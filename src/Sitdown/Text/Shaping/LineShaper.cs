using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Shapes one line: run by run, each cluster in the first font that has all of it.</summary>
internal readonly struct LineShaper(GlyphBuffer buffer, string text, TextFormat format, FontChoice fonts)
{
    // How far round a cluster its name is taken to reach.
    private const int Neighborhood = 32;

    /// <summary>The line's glyphs, in logical order. <paramref name="levels"/> is null if all bidi levels are 0.</summary>
    [MethodImpl(Hot.Path)]
    public ShapedGlyph[] Shape(byte[]? levels)
    {
        buffer.Clear();
        var start = 0;
        while (start < text.Length)
        {
            var run = TextRun.From(text, start, levels, format.Script);
            var first = buffer.Count;
            ShapeWithList(run, fonts.Primary, fonts.AfterPrimary);
            LetterSpacing.Apply(buffer.From(first), text, run, format);
            start = run.End;
        }

        CjkSpacing.Apply(buffer.From(0), text, format);
        return buffer.TakeFrom(0);
    }

    private void ShapeWithList(TextRun run, FontFace face, int nextInList)
    {
        var first = buffer.Count;
        if (!TryShape(run, face))
        {
            ShapeMissing(run, buffer.TakeFrom(first), nextInList);
        }
    }

    private void ShapeMissing(TextRun run, ShapedGlyph[] glyphs, int nextInList)
    {
        var next = fonts.Next(ref nextInList);
        var missing = glyphs.Where(glyph => glyph.Id == 0).Select(glyph => glyph.Start).ToHashSet();
        var start = 0;
        while (start < glyphs.Length)
        {
            // A stretch of clusters that are all missing, or all present.
            var isMissing = missing.Contains(glyphs[start].Start);
            var other = Array.FindIndex(glyphs, start, glyph => missing.Contains(glyph.Start) != isMissing);
            var end = other < 0 ? glyphs.Length : other;
            var part = run.Part(glyphs[start].Start, glyphs[end - 1].End);
            if (!isMissing)
            {
                buffer.Add(glyphs.AsSpan(start..end));
            }
            else if (next is not null)
            {
                ShapeWithList(part, next, nextInList);
            }
            else
            {
                ShapeWithFallback(part);
            }

            start = end;
        }
    }

    private void ShapeWithFallback(TextRun run)
    {
        var start = run.Start;
        while (start < run.End)
        {
            var visible = SkipInvisible(start, run);
            var end = GraphemeEnd(visible, run);
            var face = FindFallback(visible, end);
            if (face is { ColorGlyphs: null } && !Emoji.WantsColor(text.AsSpan(visible..end)))
            {
                end = CoveredEnd(end, run, face.Info.Characters);
            }

            // The glyphs that even this leaves missing are reported later.
            TryShape(run.Part(start, end), face ?? fonts.Primary);
            start = end;
        }
    }

    /// <summary>The start of the next grapheme that is drawn, or of the run's last one.</summary>
    private int SkipInvisible(int start, TextRun run)
    {
        var next = GraphemeEnd(start, run);
        while (next < run.End && Invisible.Is(Rune.GetRuneAt(text, start).Value))
        {
            start = next;
            next = GraphemeEnd(start, run);
        }

        return start;
    }

    /// <summary>The end of the graphemes from a place on that a font has, up to the next emoji.</summary>
    private int CoveredEnd(int start, TextRun run, CharacterMap characters)
    {
        var end = start;
        while (end < run.End)
        {
            var next = GraphemeEnd(end, run);
            if (!characters.Covers(text.AsSpan(end..next)) || Emoji.WantsColor(text.AsSpan(end..next)))
            {
                break;
            }

            end = next;
        }

        return end;
    }

    private FontFace? FindFallback(int start, int end)
    {
        var first = Rune.GetRuneAt(text, start).Value;
        var script = Scripts.Of(first);
        var around = text.AsSpan(Math.Max(0, start - Neighborhood)..Math.Min(text.Length, start + Neighborhood));
        Span<char> letters = stackalloc char[2 * Neighborhood];
        var length = 0;
        foreach (var rune in around.EnumerateRunes())
        {
            if (script != Scripts.Common && Scripts.Of(rune.Value) == script)
            {
                length += rune.EncodeToUtf16(letters[length..]);
            }
        }

        var forms = Cjk.IsAny(first) ? Cjk.FormsSuggestedBy(around) : HanForms.Unknown;
        return fonts.Fallback?.Find(text.AsSpan(start..end), letters[..length], script, forms);
    }

    /// <summary>Adds a run's glyphs, with 0 for each that would not show. False if there is one such.</summary>
    [MethodImpl(Hot.Path)]
    private bool TryShape(TextRun run, FontFace face)
    {
        var first = buffer.Count;
        buffer.Shape(text, run, face, format);
        var isComplete = true;
        foreach (ref var glyph in buffer.From(first))
        {
            if (glyph.Id == 0 || (face.Bounds(glyph.Id).Width == 0 && NeedsInk(glyph)))
            {
                glyph.Id = 0;
                isComplete = false;
            }
        }

        return isComplete;
    }

    // A glyph of gradients has no outline, and a damaged one may have none. But a valid font may also swap a letter for a blank in a ligature.
    private bool NeedsInk(in ShapedGlyph glyph)
    {
        var rune = Rune.GetRuneAt(text, glyph.Start);
        return Invisible.NeedsInk(rune) && (glyph.Face.Info.Traits.HasColor || glyph.Face.GlyphOf(rune.Value) == glyph.Id);
    }

    private int GraphemeEnd(int start, TextRun run) => start + StringInfo.GetNextTextElementLength(text.AsSpan(start..run.End));
}
