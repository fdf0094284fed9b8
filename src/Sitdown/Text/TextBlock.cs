using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Text;

/// <summary>Lines of text at their final size. All lengths are in points.</summary>
internal sealed class TextBlock : IWholeText
{
    // In em.
    private const double Clearance = 0.05;

    private readonly Line[] _lines;
    private readonly TextFormat _format;
    private readonly bool _isRightToLeft;
    private readonly double _scale;

    [MethodImpl(Hot.Path)]
    public TextBlock(Line[] lines, TextFormat format, bool isRightToLeft, double scale)
    {
        _lines = lines;
        _format = format;
        _isRightToLeft = isRightToLeft;
        _scale = scale;
        var width = 0.0;
        var height = 0.0;
        for (var i = 0; i < lines.Length; i++)
        {
            width = Math.Max(width, lines[i].Width);
            height += Step(i);
        }

        Width = width * Size;
        Height = Math.Max(0, height + (lines[^1].Bottom * Size));
    }

    /// <summary>The width of the widest line.</summary>
    public double Width { get; }

    /// <summary>From the top edge of the first line to the bottom edge of the last.</summary>
    public double Height { get; }

    /// <summary>Its lines in logical order, with a space for each line feed, and without the hyphens that wrapping added.</summary>
    public string Text => _lines is [var only] ? only.Shown : string.Concat(_lines.Select(line => line.Shown + line.Separator)).TrimEnd();

    public int LineCount => _lines.Length;

    /// <summary>The box round the glyphs and their stroke, from the block's top left, with the lines aligned in its width.</summary>
    public Box Ink
    {
        [MethodImpl(Hot.Path)]
        get
        {
            var ink = Extent.Nothing;
            var y = Shift;
            for (var i = 0; i < _lines.Length; i++)
            {
                y += Step(i);
                ink = ink.With(_lines[i].Ink, Size, Indent(_lines[i], Width), y);
            }

            return ink.ToBox(margin: (_format.PenAt(_scale)?.Width ?? 0) / 2);
        }
    }

    /// <summary>How far the ink reaches past the block, above or below.</summary>
    public double Overshoot => Math.Max(-Ink.Y, Ink.Bottom - Height);

    private double Size => _format.Size * _scale;

    private double Shift => _format.Baseline.Resolve(_format.Size) * _scale;

    /// <summary>The share of a line's free room that lies to its left.</summary>
    private double Alignment =>
        _format.Align switch
        {
            NameAlignment.Start => _isRightToLeft ? 1 : 0,
            NameAlignment.End => _isRightToLeft ? 0 : 1,
            _ => 0.5,
        };

    /// <summary>Draws the lines from a top left corner, each aligned within <paramref name="width"/>.</summary>
    [MethodImpl(Hot.Path)]
    public void Draw(List<FrameItem> into, double x, double y, double width)
    {
        var painter = new TextPainter(into, this, Size, _format.Fill, _format.PenAt(_scale));
        y += Shift;
        for (var i = 0; i < _lines.Length; i++)
        {
            y += Step(i);
            _lines[i].Draw(ref painter, x + Indent(_lines[i], width), y);
        }

        painter.Finish();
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

        if (count == 0)
        {
            return null;
        }

        return count == _lines.Length ? (this, null) : (Part(..count), Part(count..));
    }

    private double Indent(Line line, double width) => (width - (line.Width * Size)) * Alignment;

    /// <summary>The distance to a line's baseline from the one before, or from the top edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Step(int index)
    {
        var line = _lines[index];
        if (index == 0)
        {
            return line.Top * Size;
        }

        var above = _lines[index - 1];
        var leading = _format.Leading is { } length ? _format.InEm(length) : _format.DefaultLeading;
        var step = above.Bottom + leading + line.Top;

        // A cap height says little about Arabic or Tibetan, whose lines would run into each other.
        if (_format is { Leading: null, TopEdge.Metric: EdgeMetric.CapHeight, BottomEdge.Metric: EdgeMetric.Baseline })
        {
            step = Math.Max(step, above.Ink.Bottom - line.Ink.Top + Clearance);
        }

        return Size * step;
    }

    private TextBlock Part(Range lines) => new(_lines[lines], _format, _isRightToLeft, _scale);
}
