namespace Sitdown.Text;

/// <summary>Wraps one line that is too wide. It reuses that line's glyphs, except beside a break that changes them.</summary>
internal sealed class LineWrapper
{
    private const int MostAttempts = 4;

    private readonly Line _whole;
    private readonly Setting _setting;
    private readonly LineBreaker _breaker;

    public LineWrapper(Line whole, Setting setting)
    {
        (_whole, _setting) = (whole, setting);
        var breaks = BreakFinder.Find(whole.Text, setting.Hyphenator?.Value);
        var hyphen = breaks.Exists(IsSyllable) ? Reshape("-", null) : null;
        if (hyphen is not null && BringsFault(hyphen))
        {
            breaks.RemoveAll(IsSyllable);
        }

        _breaker = new LineBreaker(whole, breaks, hyphen?.Width ?? 0, setting.Format.InEm(setting.Format.Tracking));
    }

    /// <summary>The lines for a width in em.</summary>
    public Line[] Wrap(double limit)
    {
        // A line that is shaped again can come out wider than its estimate, having lost a kern or gained a hyphen.
        var (lines, error) = Attempt(limit, limit);
        for (var attempt = 1; attempt < MostAttempts && error > 0; attempt++)
        {
            (lines, error) = Attempt(limit - error, limit);
        }

        for (var i = 0; _setting.Format.Justify && i < lines.Length - 1; i++)
        {
            lines[i] = Justifier.Stretch(lines[i], limit, _setting);
        }

        return lines;
    }

    private static bool IsSyllable(Break place) => place.Kind == BreakKind.Syllable;

    // Problems are reported for the unbroken text, so no break may add one.
    private bool BringsFault(Line line) => line.HasFaultyGlyph && !_whole.HasFaultyGlyph;

    private (Line[] Lines, double Error) Attempt(double aim, double limit)
    {
        var breaks = _setting.Format is { Align: NameAlignment.Center, Justify: false } ? _breaker.Balanced(aim) : _breaker.Greedy(aim);
        var lines = new Line[breaks.Count];
        var error = 0.0;
        for (int i = 0, start = 0; i < lines.Length; start = breaks[i++].Next)
        {
            lines[i] = Cut(start, breaks[i]);
            var estimate = _breaker.Estimate(start, breaks[i]);
            if (lines[i].Width > limit + LineBreaker.Tolerance && estimate <= aim + LineBreaker.Tolerance)
            {
                error = Math.Max(error, lines[i].Width - estimate);
            }
        }

        return (lines, error);
    }

    private Line Cut(int start, Break end)
    {
        var before = start > 0 && _whole.Text[start - 1] == '-' && RepeatsHyphen(_whole.Text[start]) ? "-" : "";
        var after = IsSyllable(end) ? "-" : "";
        var (first, last) = (GlyphAt(start), GlyphAt(end.End));
        var isUnchanged = before.Length + after.Length == 0 && IsSafe(first, start) && IsSafe(last, end.End);
        return !isUnchanged && Reshape(before, start, end, after) is var reshaped && !BringsFault(reshaped)
            ? reshaped
            : new Line(_whole.Text, _whole.Levels, _whole.Glyphs[first..last], _setting.Format, _setting.Fonts.Primary);
    }

    private Line Reshape(string before, int start, Break end, string after)
    {
        var text = _whole.Text.AsSpan(start..end.End).TrimEnd(BreakFinder.SoftHyphen);
        byte[]? levels = _whole.Levels is { } all
            ? [.. all.AsSpan(start, before.Length), .. all.AsSpan(start, text.Length), .. all.AsSpan(end.End - after.Length, after.Length)]
            : null;
        return Reshape(string.Concat(before, text, after), levels);
    }

    // These languages write the hyphen of a double name again at the start of the next line.
    private bool RepeatsHyphen(char next) =>
        _setting.Format.Lang is "cs" or "dsb" or "hr" or "pl" or "pt" or "sk" || (_setting.Format.Lang == "es" && !char.IsUpper(next));

    /// <summary>The first glyph at or after a place in the text.</summary>
    private int GlyphAt(int place)
    {
        var glyphs = _whole.Glyphs;
        var (low, high) = (0, glyphs.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = glyphs[middle].Start < place ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private bool IsSafe(int glyph, int place) =>
        place == 0
        || place == _whole.Text.Length
        || (glyph < _whole.Glyphs.Length && _whole.Glyphs[glyph] is { IsUnsafeToBreak: false } found && found.Start == place);

    private Line Reshape(string text, byte[]? levels)
    {
        using var buffer = new GlyphBuffer();
        return _setting.Shape(buffer, text, levels);
    }
}
