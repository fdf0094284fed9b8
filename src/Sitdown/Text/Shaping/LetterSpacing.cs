using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Applies tracking and the width of spaces to the glyphs of one run.</summary>
internal static class LetterSpacing
{
    public static bool IsSpace(char unit) => unit is ' ' or '\u00A0' or '\u3000';

    [MethodImpl(Hot.Path)]
    public static void Apply(Span<ShapedGlyph> glyphs, string text, TextRun run, TextFormat format)
    {
        var tracking = format.InEm(format.Tracking);
        if (tracking == 0 && format.Spacing is null && !text.AsSpan(run.Start..run.End).Contains('\u00A0'))
        {
            return;
        }

        for (var i = 0; i < glyphs.Length; i++)
        {
            ref var glyph = ref glyphs[i];
            var unit = text[glyph.Start];
            if (IsSpace(unit) && glyph.Advance != 0)
            {
                glyph.Advance = (float)SpaceWidth(glyph, unit, format);
            }

            // Tracking goes to the right of a whole cluster, so that marks stay on their letters.
            if (tracking != 0)
            {
                var right = glyph.Level % 2 == 0 ? i + 1 : i - 1;
                var endsCluster = (uint)right < glyphs.Length && glyphs[right].Start != glyph.Start;
                if (endsCluster)
                {
                    glyph.Advance += (float)tracking;
                }

                glyph.IsUnsafeToBreak = true;
            }
        }
    }

    // A no-break space is set as wide as an ordinary one.
    private static double NoBreakSpaceShortfall(FontFace face)
    {
        var ordinary = face.GlyphOf(' ');
        var noBreak = face.GlyphOf('\u00A0');
        return ordinary == 0 || noBreak == 0 ? 0 : face.Advance(ordinary) - face.Advance(noBreak);
    }

    private static double SpaceWidth(in ShapedGlyph glyph, char unit, TextFormat format)
    {
        double width = glyph.Advance;
        if (unit == '\u00A0')
        {
            width += NoBreakSpaceShortfall(glyph.Face);
        }

        return format.Spacing switch
        {
            null => width,
            { Unit: LengthUnit.Percent } share => width * share.Value / 100,
            { } length => format.InEm(length),
        };
    }
}
