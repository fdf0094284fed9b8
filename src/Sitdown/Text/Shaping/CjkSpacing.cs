using System.Runtime.CompilerServices;
using System.Text;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>The spacing of Chinese and Japanese in a line, after the W3C's requirements for their layout.</summary>
internal static class CjkSpacing
{
    private const float LatinGap = 0.25f;

    public static void Apply(Span<ShapedGlyph> glyphs, string text, TextFormat format)
    {
        if (glyphs.IsEmpty || !MayApply(text))
        {
            return;
        }

        var region = format.Lang is "zh" or "yue" ? format.Region : null;
        CompressPunctuation(glyphs, text, HanFormsOf.Language(format.Lang, region));
        if (format.CjkLatinSpacing)
        {
            AddLatinGaps(glyphs, text);
        }
    }

    private static void AddLatinGaps(Span<ShapedGlyph> glyphs, string text)
    {
        for (var i = 1; i < glyphs.Length; i++)
        {
            var before = Rune.GetRuneAt(text, glyphs[i - 1].Start).Value;
            var after = Rune.GetRuneAt(text, glyphs[i].Start).Value;
            if ((Cjk.IsChineseOrJapanese(before) && IsWestern(after)) || (Cjk.IsChineseOrJapanese(after) && IsWestern(before)))
            {
                glyphs[i - 1].Advance += LatinGap;
                glyphs[i].IsUnsafeToBreak = true;
            }
        }
    }

    [MethodImpl(Hot.Path)]
    private static bool MayApply(string text)
    {
        foreach (var unit in text)
        {
            if (unit >= '‘')
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWestern(int codePoint) =>
        codePoint is (>= '0' and <= '9') or (>= '#' and <= '&')
        || Scripts.Of(codePoint) is Scripts.Latin or Scripts.Greek or Scripts.Cyrillic;

    // A full-width mark is half blank. It loses that half at the edge of a line, and two marks in a row lose one half between them.
    private static void CompressPunctuation(Span<ShapedGlyph> glyphs, string text, HanForms forms)
    {
        var centersMarks = forms is HanForms.Taiwanese or HanForms.HongKong;
        Blank? previous = null;
        for (var i = 0; i < glyphs.Length; i++)
        {
            // In a right-to-left run the marks are mirrored, and their blanks with them.
            var blank = glyphs[i].Level % 2 == 0 ? BlankOf(text[glyphs[i].Start], glyphs[i].Advance, forms) : null;
            glyphs[i].IsUnsafeToBreak |= blank is not null || previous is not null;
            if (i == 0 && blank is { After: 0 } opening)
            {
                TrimBefore(ref glyphs[i], opening.Before);
            }
            else if (!centersMarks && previous is { } left && blank is { } right && left.After + right.Before >= left.Half)
            {
                var fromLeft = Math.Min(left.After, left.Half);
                glyphs[i - 1].Advance -= fromLeft;
                TrimBefore(ref glyphs[i], left.Half - fromLeft);
            }

            previous = blank;
        }

        if (previous is { Before: 0 } closing)
        {
            glyphs[^1].Advance -= closing.After;
        }
    }

    private static void TrimBefore(ref ShapedGlyph glyph, float amount)
    {
        glyph.XOffset -= amount;
        glyph.Advance -= amount;
    }

    // Quotation marks are shared with Latin, and only their width tells them apart.
    private static Blank? BlankOf(char mark, float width, HanForms forms)
    {
        var half = width / 2;
        var isTraditional = forms is HanForms.Taiwanese or HanForms.HongKong;
        return mark switch
        {
            _ when Cjk.OpeningBrackets.Contains(mark) || (mark is '“' or '‘' && width == 1) => new Blank(half, 0, half),
            _ when Cjk.ClosingBrackets.Contains(mark) || (mark is '”' or '’' && width == 1) => new Blank(0, half, half),
            _ when mark is '・' or '·' || (isTraditional && Cjk.Pauses.Contains(mark)) => new Blank(half / 2, half / 2, half),
            _ when Cjk.Pauses.Contains(mark) => new Blank(0, half, half),
            _ when Cjk.FinalMarks.Contains(mark) => new Blank(0, isTraditional || forms == HanForms.Japanese ? 0 : half, half),
            _ => null,
        };
    }

    /// <summary>What a mark can spare on each side, and half its width.</summary>
    private readonly record struct Blank(float Before, float After, float Half);
}
