using Sitdown.Frames;

namespace Sitdown.Text;

/// <summary>Lines of text at their final size. All lengths are in points.</summary>
internal sealed class TextBlock
{
    private readonly Line[] _lines;
    private readonly TextFormat _format;
    private readonly bool _isRightToLeft;
    private readonly double _scale;

    public TextBlock(Line[] lines, TextFormat format, bool isRightToLeft, double scale)
    {
        (_lines, _format, _isRightToLeft, _scale) = (lines, format, isRightToLeft, scale);
        double width = 0, height = 0;
        foreach (var line in lines)
        {
            width = Math.Max(width, line.Width);
            height += line.Top + line.Bottom;
        }

        Width = width * Size;
        Height = lines.Length == 1 ? height * Size : Math.Max(0, (height * Size) + ((lines.Length - 1) * Leading));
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
            foreach (var line in _lines)
            {
                y += line.Top * Size;
                ink = ink.With(line.Ink, Size, (Width - (line.Width * Size)) * Alignment, y);
                y += (line.Bottom * Size) + Leading;
            }

            return ink.ToBox(margin: (_format.PenAt(_scale)?.Width ?? 0) / 2);
        }
    }

    private double Size => _format.Size * _scale;

    private double Leading => _format.Leading.Resolve(_format.Size) * _scale;

    private double Shift => _format.Baseline.Resolve(_format.Size) * _scale;

    /// <summary>The share of a line's free room that lies to its left.</summary>
    private double Alignment => _format.Align == NameAlignment.Center ? 0.5 : _format.Align == NameAlignment.End == _isRightToLeft ? 0 : 1;

    /// <summary>Draws the lines from a top edge at <paramref name="y"/>, each aligned between <paramref name="x"/> and x + <paramref name="width"/>.</summary>
    public void Draw(List<FrameItem> into, double x, double y, double width)
    {
        var pen = _format.PenAt(_scale);
        y += Shift;
        foreach (var line in _lines)
        {
            y += line.Top * Size;
            line.Draw(into, x + ((width - (line.Width * Size)) * Alignment), y, Size, _format.Fill, pen);
            y += (line.Bottom * Size) + Leading;
        }
    }

    /// <summary>The lines that fit a height, and the others if there are any. Null when not even one line fits.</summary>
    public (TextBlock Head, TextBlock? Tail)? Split(double height)
    {
        var count = 0;
        for (var used = -Leading; count < _lines.Length; count++)
        {
            used += Leading + ((_lines[count].Top + _lines[count].Bottom) * Size);
            if (used > height + LineBreaker.Tolerance)
            {
                break;
            }
        }

        return count == 0 ? null : count == _lines.Length ? (this, null) : (Part(..count), Part(count..));
    }

    private TextBlock Part(Range lines) => new(_lines[lines], _format, _isRightToLeft, _scale);
}
