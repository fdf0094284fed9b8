namespace Sitdown.Text;

/// <summary>Wraps one line that is too wide. It reuses that line's glyphs, except beside a break that changes them.</summary>
internal sealed class LineWrapper
{
    private const int MostAttempts = 4;

    private readonly Line _whole;
    private readonly ParagraphContext _context;
    private readonly LineBreaker _breaker;

    public LineWrapper(Line whole, ParagraphContext context)
    {
        _whole = whole;
        _context = context;
        var breaks = BreakFinder.Find(whole.Text, context.Hyphenator?.Value);
        var hyphen = breaks.Exists(IsSyllable) ? Reshape("-", null) : null;
        if (hyphen is not null && AddsUnusableGlyph(hyphen))
        {
            breaks.RemoveAll(IsSyllable);
        }

        _breaker = new LineBreaker(whole, breaks, hyphen?.Width ?? 0, context.Format.InEm(context.Format.Tracking));
    }

    /// <summary>The lines for a width in em.</summary>
    public Line[] Wrap(double limit)
    {
        // A line that is shaped again can come out wider than its estimate, having lost a kern or gained a hyphen.
        var (lines, breaks) = Attempt(limit, limit, out var error);
        for (var attempt = 1; attempt < MostAttempts && error > 0; attempt++)
        {
            (lines, breaks) = Attempt(limit - error, limit, out error);
        }

        if (_context.Format.Justify)
        {
            for (var i = 0; i < lines.Length - 1; i++)
            {
                lines[i] = Justifier.Stretch(lines[i], limit, _context);
            }
        }

        NoteSources(lines, breaks);
        return lines;
    }

    private static bool IsSyllable(Break place) => place.Kind == BreakKind.Syllable;

    // Diagnostics are reported for the unbroken text, so no break may add one.
    private bool AddsUnusableGlyph(Line line) => line.HasUnusableGlyph && !_whole.HasUnusableGlyph;

    private void NoteSources(Line[] lines, List<Break> breaks)
    {
        for (var i = 0; i < lines.Length; i++)
        {
            var start = i == 0 ? 0 : breaks[i - 1].Next;
            var isReshaped = !ReferenceEquals(lines[i].Text, _whole.Text);
            lines[i].Source = isReshaped ? _whole.Text[start..breaks[i].End].TrimEnd(BreakFinder.SoftHyphen) : null;
            lines[i].Separator = i == lines.Length - 1 || breaks[i].Next > breaks[i].End ? " " : "";
        }
    }

    private (Line[] Lines, List<Break> Breaks) Attempt(double aim, double limit, out double error)
    {
        var isCentered = _context.Format is { Align: NameAlignment.Center, Justify: false };
        var breaks = isCentered ? _breaker.Balanced(aim) : _breaker.Greedy(aim);
        var lines = new Line[breaks.Count];
        error = 0;
        for (var i = 0; i < lines.Length; i++)
        {
            var start = i == 0 ? 0 : breaks[i - 1].Next;
            lines[i] = Cut(start, breaks[i]);
            var estimate = _breaker.Estimate(start, breaks[i]);
            if (lines[i].Width > limit + LineBreaker.Tolerance && estimate <= aim + LineBreaker.Tolerance)
            {
                error = Math.Max(error, lines[i].Width - estimate);
            }
        }

        return (lines, breaks);
    }

    private Line Cut(int start, Break end)
    {
        var before = start > 0 && _whole.Text[start - 1] == '-' && RepeatsHyphen(_whole.Text[start]) ? "-" : "";
        var after = IsSyllable(end) ? "-" : "";
        var first = GlyphAt(start);
        var last = GlyphAt(end.End);
        var isUnchanged = before.Length + after.Length == 0 && IsSafe(first, start) && IsSafe(last, end.End);
        if (!isUnchanged && Reshape(before, start, end, after) is var reshaped && !AddsUnusableGlyph(reshaped))
        {
            return reshaped;
        }

        return new Line(_whole.Text, _whole.Levels, _whole.Glyphs[first..last], _context.Format, _context.Fonts.Primary);
    }

    private Line Reshape(string before, int start, Break end, string after)
    {
        var text = _whole.Text.AsSpan(start..end.End).TrimEnd(BreakFinder.SoftHyphen);
        byte[]? levels = null;
        if (_whole.Levels is { } all)
        {
            // An added hyphen takes the level of the character beside it.
            var levelBefore = all.AsSpan(start, before.Length);
            var levelAfter = all.AsSpan(end.End - after.Length, after.Length);
            levels = [.. levelBefore, .. all.AsSpan(start, text.Length), .. levelAfter];
        }

        return Reshape(string.Concat(before, text, after), levels);
    }

    // These languages write the hyphen of a double name again at the start of the next line.
    private bool RepeatsHyphen(char next) =>
        _context.Format.Lang is "cs" or "dsb" or "hr" or "pl" or "pt" or "sk" || (_context.Format.Lang == "es" && !char.IsUpper(next));

    /// <summary>The first glyph at or after a place in the text.</summary>
    private int GlyphAt(int place) => ~_whole.Glyphs.AsSpan().BinarySearch(new JustBefore(place));

    private bool IsSafe(int glyph, int place)
    {
        var glyphs = _whole.Glyphs;
        var isAtEdge = place == 0 || place == _whole.Text.Length;
        return isAtEdge || (glyph < glyphs.Length && glyphs[glyph].Start == place && !glyphs[glyph].IsUnsafeToBreak);
    }

    private Line Reshape(string text, byte[]? levels)
    {
        using var buffer = new GlyphBuffer();
        return _context.Shape(buffer, text, levels);
    }

    /// <summary>It equals no glyph, so a search ends at the first of a cluster.</summary>
    private readonly struct JustBefore(int place) : IComparable<ShapedGlyph>
    {
        public int CompareTo(ShapedGlyph glyph) => glyph.Start < place ? 1 : -1;
    }
}
