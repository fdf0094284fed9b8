namespace Sitdown.Core;

internal enum EdgeMetric
{
    Ascender,
    CapHeight,
    XHeight,
    Baseline,
    Descender,
    Bounds,

    /// <summary>A length above the baseline; a negative one lies below it.</summary>
    Length,
}

/// <summary>Where a line of text begins or ends.</summary>
internal readonly record struct TextEdge(EdgeMetric Metric, Length Length = default)
{
    // In the order of EdgeMetric.
    private static readonly string[] Names = ["ascender", "cap-height", "x-height", "baseline", "descender", "bounds"];
    private static readonly string[] TopNames = ["ascender", "cap-height", "x-height", "baseline", "bounds"];
    private static readonly string[] BottomNames = ["baseline", "descender", "bounds"];

    public static ValueDiagnostic? Parse(string text, bool isTop, out TextEdge edge)
    {
        var word = Word.Trimmed(text);
        var allowed = isTop ? TopNames : BottomNames;
        if (Array.Exists(allowed, word.Is))
        {
            edge = new TextEdge((EdgeMetric)Array.FindIndex(Names, word.Is));
            return null;
        }

        var diagnostic = LengthRule.Negative.Parse(word, out var length);
        edge = new TextEdge(EdgeMetric.Length, length);
        if (diagnostic is null || word.Text.Any(char.IsDigit))
        {
            return diagnostic;
        }

        var noun = isTop ? "a top edge" : "a bottom edge";
        var advice = $"use {string.Join(", ", allowed)} or a length";
        return ValueDiagnostic.NotA(DiagnosticId.BadSetting, noun, word, Spelling.Nearest(word.Text, allowed), advice);
    }
}
