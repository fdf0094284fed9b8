using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Text;

/// <summary>Lines of text at their final size. All lengths are in points.</summary>
internal sealed class TextBlock
{
    // In em.
    private const double UsualLeading = 0.65;
    private const double Clearance = 0.05;

    private readonly Line[] _lines;
    private readonly TextFormat _format;
    private readonly bool _isRightToLeft;
    private readonly double _scale;

    public TextBlock(Line[] lines, TextFormat format, bool isRightToLeft, double scale)
    {
        (_lines, _format, _isRightToLeft, _scale) = (lines, format, isRightToLeft, scale);
        double width = 0,
            height = 0;
        for (var i = 0; i < lines.Length; i++)
        {
            width = Math.Max(width, lines[i].Width);
            height += Step(i);
        }

        (Width, Height) = (width * Size, Math.Max(0, height + (lines[^1].Bottom * Size)));
    }

    /// <summary>The width of the widest line.</summary>
    public double Width { get; }

    /// <summary>From the top edge of the first line to the bottom edge of the last.</summary>
    public double Height { get; }

    public int LineCount => _lines.Length;

    /// <summary>The box round the glyphs and their stroke, from the block's top left, with the lines aligned within <see cref="Width"/>.</summary>
    public Box Ink
    {
        get
        {
            var ink = Extent.Nothing;
            var y = Shift;
            for (var i = 0; i < _lines.Length; i++)
            {
                y += Step(i);
                ink = ink.With(_lines[i].Ink, Size, (Width - (_lines[i].Width * Size)) * Alignment, y);
            }

            return ink.ToBox(margin: (_format.PenAt(_scale)?.Width ?? 0) / 2);
        }
    }

    private double Size => _format.Size * _scale;

    private double Shift => _format.Baseline.Resolve(_format.Size) * _scale;

    /// <summary>The share of a line's free room that lies to its left.</summary>
    private double Alignment =>
        _format.Align == NameAlignment.Center ? 0.5
        : _format.Align == NameAlignment.End == _isRightToLeft ? 0
        : 1;

    /// <summary>Draws the lines from a top edge at <paramref name="y"/>, each aligned between <paramref name="x"/> and x + <paramref name="width"/>.</summary>
    public void Draw(List<FrameItem> into, double x, double y, double width)
    {
        var pen = _format.PenAt(_scale);
        y += Shift;
        for (var i = 0; i < _lines.Length; i++)
        {
            y += Step(i);
            _lines[i].Draw(into, x + ((width - (_lines[i].Width * Size)) * Alignment), y, Size, _format.Fill, pen);
        }
    }

    /// <summary>The lines that fit a height, and the others if there are any. Null when not even one line fits.</summary>
    public (TextBlock Head, TextBlock? Tail)? Split(double height)
    {
        var count = 0;
        for (var baseline = 0.0; count < _lines.Length; count++)
        {
            baseline += Step(count);
            if (baseline + (_lines[count].Bottom * Size) > height + LineBreaker.Tolerance)
            {
                break;
            }
        }

        return count == 0 ? null
            : count == _lines.Length ? (this, null)
            : (Part(..count), Part(count..));
    }

    /// <summary>The distance to a line's baseline from the one before, or from the top edge.</summary>
    private double Step(int index)
    {
        var line = _lines[index];
        if (index == 0)
        {
            return line.Top * Size;
        }

        var above = _lines[index - 1];
        var step = above.Bottom + (_format.Leading is { } leading ? _format.InEm(leading) : UsualLeading) + line.Top;

        // A cap height says little about Arabic or Tibetan, whose lines would run into each other.
        var mayGiveWay = _format is { Leading: null, TopEdge.Metric: EdgeMetric.CapHeight, BottomEdge.Metric: EdgeMetric.Baseline };
        return Size * (mayGiveWay ? Math.Max(step, above.Ink.Bottom - line.Ink.Top + Clearance) : step);
    }

    private TextBlock Part(Range lines) => new(_lines[lines], _format, _isRightToLeft, _scale);
}
