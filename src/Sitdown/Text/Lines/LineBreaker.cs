using Sitdown.Geometry;

namespace Sitdown.Text;

/// <summary>Chooses among the breaks of a line, by the widths that its glyphs have while it is unbroken. Lengths are in em.</summary>
internal sealed class LineBreaker
{
    /// <summary>What rounding may add to a width that fits exactly.</summary>
    public const double Tolerance = 1e-9;

    private const int Halvings = 16;

    private readonly List<Break> _breaks;

    // The width of the text before each of its places.
    private readonly double[] _reach;
    private readonly double _hyphen;
    private readonly double _tracking;

    public LineBreaker(Line line, List<Break> breaks, double hyphen, double tracking)
    {
        _breaks = breaks;
        _hyphen = hyphen;
        _tracking = tracking;

        // A ligature's width is shared among its letters, since a break may split it.
        _reach = new double[line.Text.Length + 1];
        var advance = 0.0;
        for (var i = 0; i < line.Glyphs.Length; i++)
        {
            ref readonly var glyph = ref line.Glyphs[i];
            advance += glyph.Advance;
            if (i + 1 == line.Glyphs.Length || line.Glyphs[i + 1].Start != glyph.Start)
            {
                var letters = line.Text.AsSpan(glyph.Start..glyph.End).TrimEnd("\u00AD\u200B");
                var length = Math.Max(1, letters.Length);
                _reach.AsSpan(glyph.Start + 1, length).Fill(advance / length);
                advance = 0;
            }
        }

        for (var i = 1; i < _reach.Length; i++)
        {
            _reach[i] += _reach[i - 1];
        }
    }

    public double Estimate(int start, Break end)
    {
        var width = _reach[end.End] - _reach[start];
        if (end.Kind == BreakKind.Syllable)
        {
            return width + _hyphen;
        }

        var endsText = end.End == _reach.Length - 1;
        return endsText ? width : width - _tracking;
    }

    /// <summary>Fills each line as far as it goes.</summary>
    public List<Break> Greedy(double limit)
    {
        var chosen = new List<Break>();
        Fill(limit, BreakKind.Syllable, chosen);
        return chosen;
    }

    /// <summary>As few lines as possible; then the best kind of break that allows so few; then lines as even as possible.</summary>
    public List<Break> Balanced(double limit)
    {
        var fewest = Fill(limit, BreakKind.Syllable);
        var widest = Math.Max(limit, fewest.Widest) + Tolerance;
        var worst = BreakKind.Space;
        while (worst < BreakKind.Syllable && !IsAsGood(limit, worst))
        {
            worst++;
        }

        limit = Bisection.LastGood(limit, 0, fewest.Count < _breaks.Count ? Halvings : 0, trial => IsAsGood(trial, worst));

        var chosen = new List<Break>(fewest.Count);
        Fill(limit, worst, chosen);
        return chosen;

        bool IsAsGood(double trial, BreakKind kind)
        {
            var result = Fill(trial, kind);
            return result.Count <= fewest.Count && result.Widest <= widest;
        }
    }

    private (int Count, double Widest) Fill(double limit, BreakKind worst, List<Break>? chosen = null)
    {
        var count = 0;
        var widest = 0.0;
        var start = 0;
        var next = 0;
        while (next < _breaks.Count)
        {
            var best = LastThatFits(start, next, limit, worst);
            widest = Math.Max(widest, Estimate(start, _breaks[best]));
            chosen?.Add(_breaks[best]);
            start = _breaks[best].Next;
            next = best + 1;
            count++;
        }

        return (count, widest);
    }

    /// <summary>The break that ends the line from <paramref name="start"/>, among those from <paramref name="first"/> on.</summary>
    private int LastThatFits(int start, int first, double limit, BreakKind worst)
    {
        // The first allowed break is taken even if it does not fit, since a word is never cut. The text's end is always allowed.
        var best = first;
        while (_breaks[best].Kind > worst)
        {
            best++;
        }

        for (var i = best + 1; i < _breaks.Count; i++)
        {
            var leastWidth = _reach[_breaks[i].End] - _reach[start] - Math.Abs(_tracking);
            var mayFit = leastWidth <= limit + Tolerance;
            if (!mayFit)
            {
                break;
            }

            if (_breaks[i].Kind <= worst && Estimate(start, _breaks[i]) <= limit + Tolerance)
            {
                best = i;
            }
        }

        return best;
    }
}
