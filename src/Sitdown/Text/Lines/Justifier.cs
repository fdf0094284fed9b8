using System.Text;

namespace Sitdown.Text;

/// <summary>Stretches a line to a width, at its spaces and between Chinese and Japanese letters.</summary>
internal static class Justifier
{
    /// <summary>The line as wide as <paramref name="width"/> em; or as it is, if it has no gap or no room.</summary>
    public static Line Stretch(Line line, double width, in ParagraphContext context)
    {
        var gaps = FindGaps(line);
        if (gaps.Count == 0 || line.Width > width + LineBreaker.Tolerance)
        {
            return line;
        }

        ShapedGlyph[] glyphs = [.. line.Glyphs];
        var last = glyphs[^1];
        var paragraphLevel = context.IsRightToLeft ? 1 : 0;
        var mayHang = context.Format.Overhang && last.Level == paragraphLevel;
        var hang = mayHang ? last.Advance * HangingShare(line.Text[last.Start]) : 0;
        foreach (var gap in gaps)
        {
            // Rounded down, so that the line cannot pass its width.
            glyphs[gap].Advance = MathF.BitDecrement((float)(glyphs[gap].Advance + ((width + hang - line.Width) / gaps.Count)));
        }

        var overhang = context.IsRightToLeft ? (hang, 0.0) : (0.0, hang);
        return new Line(line.Text, line.Levels, glyphs, context.Format, context.Fonts.Primary, overhang);
    }

    /// <summary>The glyphs after which the line may grow.</summary>
    private static List<int> FindGaps(Line line)
    {
        var places = Enumerable.Range(0, Math.Max(0, line.Glyphs.Length - 1));
        var clusterEnds = places.Where(i => line.Glyphs[i + 1].Start != line.Glyphs[i].Start);
        return [.. clusterEnds.Where(i => IsStretchable(line.Text, line.Glyphs[i].Start))];
    }

    private static bool IsStretchable(string text, int at) =>
        LetterSpacing.IsSpace(text[at]) || Cjk.IsChineseOrJapanese(Rune.GetRuneAt(text, at).Value);

    // How much of a mark hangs past the margin; the figures are Typst's.
    private static double HangingShare(char mark) =>
        mark switch
        {
            '.' or ',' => 0.8,
            '-' => 0.55,
            '\u060C' or '\u06D4' => 0.4,
            ':' or ';' => 0.3,
            '–' or '—' => 0.2,
            _ => 0,
        };
}
