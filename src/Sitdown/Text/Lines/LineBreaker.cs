namespace Sitdown.Text;

/// <summary>Chooses among the breaks of a line, by the widths that its glyphs have while it is unbroken. Lengths are in em.</summary>
internal sealed class LineBreaker
{
    /// <summary>What rounding may add to a width that fits exactly.</summary>
    public const double Tolerance = 1e-9;

    private const int Halvings = 16;

    private readonly List<Break> _breaks;
    private readonly double[] _reach;
    private readonly double _hyphen;
    private readonly double _tracking;

    public LineBreaker(Line line, List<Break> breaks, double hyphen, double tracking)
    {
        (_breaks, _hyphen, _tracking) = (breaks, hyphen, tracking);

        // A ligature's width is shared among its letters, since a break may part it.
        _reach = new double[line.Text.Length + 1];
        var advance = 0.0;
        for (var i = 0; i < line.Glyphs.Length; i++)
        {
            ref readonly var glyph = ref line.Glyphs[i];
            advance += glyph.Advance;
            if (i + 1 == line.Glyphs.Length || line.Glyphs[i + 1].Start != glyph.Start)
            {
                var length = Math.Max(1, line.Text.AsSpan(glyph.Start..glyph.End).TrimEnd("\u00AD\u200B").Length);
                _reach.AsSpan(glyph.Start + 1, length).Fill(advance / length);
                advance = 0;
            }
        }

        for (var i = 1; i < _reach.Length; i++)
        {
            _reach[i] += _reach[i - 1];
        }
    }

    public double Estimate(int start, Break end) =>
        _reach[end.End]
        - _reach[start]
        + (
            end.Kind == BreakKind.Syllable ? _hyphen
            : end.End == _reach.Length - 1 ? 0
            : -_tracking
        );

    /// <summary>Fills each line as far as it goes.</summary>
    public List<Break> Greedy(double limit)
    {
        var chosen = new List<Break>();
        Fill(limit, BreakKind.Syllable, chosen);
        return chosen;
    }

    /// <summary>As few lines as possible; then only as unwelcome a kind of break as those need; then lines as even as possible.</summary>
    public List<Break> Balanced(double limit)
    {
        var fewest = Fill(limit, BreakKind.Syllable);
        var widest = Math.Max(limit, fewest.Widest) + Tolerance;
        var worst =
            IsAsGood(limit, BreakKind.Space) ? BreakKind.Space
            : IsAsGood(limit, BreakKind.Joint) ? BreakKind.Joint
            : BreakKind.Syllable;
        var tooNarrow = 0.0;
        for (var i = 0; i < Halvings && fewest.Count < _breaks.Count; i++)
        {
            var middle = (tooNarrow + limit) / 2;
            (tooNarrow, limit) = IsAsGood(middle, worst) ? (tooNarrow, middle) : (middle, limit);
        }

        var chosen = new List<Break>(fewest.Count);
        Fill(limit, worst, chosen);
        return chosen;

        bool IsAsGood(double trial, BreakKind kind) =>
            Fill(trial, kind) is var result && result.Count <= fewest.Count && result.Widest <= widest;
    }

    private (int Count, double Widest) Fill(double limit, BreakKind worst, List<Break>? chosen = null)
    {
        var (count, widest) = (0, 0.0);
        for (int start = 0, next = 0; next < _breaks.Count; count++)
        {
            // The first break is taken even if it does not fit, since a word is never cut.
            var best = -1;
            for (
                var i = next;
                i < _breaks.Count && (best < 0 || _reach[_breaks[i].End] - _reach[start] - Math.Abs(_tracking) <= limit + Tolerance);
                i++
            )
            {
                best = _breaks[i].Kind <= worst && (best < 0 || Estimate(start, _breaks[i]) <= limit + Tolerance) ? i : best;
            }

            widest = Math.Max(widest, Estimate(start, _breaks[best]));
            chosen?.Add(_breaks[best]);
            (start, next) = (_breaks[best].Next, best + 1);
        }

        return (count, widest);
    }
}
