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

    /// <summary>The finished line. <paramref name="levels"/> is null if all bidi levels are 0.</summary>
    public Line Shape(byte[]? levels)
    {
        buffer.Clear();
        for (var start = 0; start < text.Length; )
        {
            var run = TextRun.From(text, start, levels, format.Script);
            var first = buffer.Count;
            ShapeWithList(run, fonts.Primary, fonts.AfterPrimary);
            LetterSpacing.Apply(buffer.From(first), text, format);
            start = run.End;
        }

        CjkSpacing.Apply(buffer.From(0), text, format);
        return new Line(text, levels, buffer.TakeFrom(0), format, fonts.Primary);
    }

    private void ShapeWithList(TextRun run, FontFace face, int nextInList)
    {
        var first = buffer.Count;
        if (TryShape(run, face))
        {
            return;
        }

        var glyphs = buffer.TakeFrom(first);
        var next = fonts.Next(ref nextInList);
        for (int start = 0, end; start < glyphs.Length; start = end)
        {
            end = ClusterEnd(glyphs, start, out var isMissing);
            while (end < glyphs.Length && ClusterEnd(glyphs, end, out var isNextMissing) is var further && isNextMissing == isMissing)
            {
                end = further;
            }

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
        }
    }

    private void ShapeWithFallback(TextRun run)
    {
        for (int start = run.Start, end; start < run.End; start = end)
        {
            var visible = start;
            while (GraphemeEnd(visible, run) is var further && further < run.End && Invisible.Is(Rune.GetRuneAt(text, visible).Value))
            {
                visible = further;
            }

            end = GraphemeEnd(visible, run);
            var face = FindFallback(visible, end);
            while (
                end < run.End
                && GraphemeEnd(end, run) is var further
                && (face?.Info.Characters ?? CharacterMap.Empty).Covers(text.AsSpan(end..further))
            )
            {
                end = further;
            }

            // The glyphs that even this leaves missing are reported later.
            TryShape(run.Part(start, end), face ?? fonts.Primary);
        }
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
            length += script != Scripts.Common && Scripts.Of(rune.Value) == script ? rune.EncodeToUtf16(letters[length..]) : 0;
        }

        return fonts.Fallback?.Find(
            text.AsSpan(start..end),
            letters[..length],
            script,
            Cjk.IsAny(first) ? Cjk.FormsSuggestedBy(around) : HanForms.Unknown
        );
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
                (glyph.Id, isComplete) = (0, false);
            }
        }

        return isComplete;
    }

    // A colour glyph has no outline, and a damaged one may have none. But a sound font may also swap a letter for a blank, as part of a ligature.
    private bool NeedsInk(in ShapedGlyph glyph) =>
        Rune.GetRuneAt(text, glyph.Start) is var rune
        && Invisible.NeedsInk(rune)
        && (glyph.Face.Info.Traits.HasColor || glyph.Face.GlyphOf(rune.Value) == glyph.Id);

    private int GraphemeEnd(int start, TextRun run) => start + StringInfo.GetNextTextElementLength(text.AsSpan(start..run.End));

    private static int ClusterEnd(ShapedGlyph[] glyphs, int first, out bool isMissing)
    {
        var end = first;
        for (isMissing = false; end < glyphs.Length && glyphs[end].Start == glyphs[first].Start; end++)
        {
            isMissing |= glyphs[end].Id == 0;
        }

        return end;
    }
}
