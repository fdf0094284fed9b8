using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Pdf;

/// <summary>Turns a display list into a content stream. It turns the y axis over itself, so the stream needs no transform.</summary>
internal sealed class ContentWriter
{
    private readonly ByteWriter _output = new(4096);
    private readonly PaintState _paint;
    private readonly GlyphWriter _text;
    private long _top;

    public ContentWriter(PdfResources resources)
    {
        _paint = new PaintState(_output, resources);
        _text = new GlyphWriter(_output, _paint, resources);
    }

    /// <summary>The page's stream, which is valid until the next call.</summary>
    public ReadOnlySpan<byte> Write(PageFrame page, bool asForm = false)
    {
        _output.Clear();
        _top = ByteWriter.Hundredths(page.Height);
        _paint.Start();
        if (asForm)
        {
            _paint.ResetInherited();
        }

        Write(page.Items);
        _text.End();
        return _output.Written;
    }

    private void Write(IReadOnlyList<FrameItem> items)
    {
        for (var i = 0; i < items.Count; i++)
        {
            switch (items[i])
            {
                case GlyphRunItem run:
                    _text.Write(run, _top);
                    break;
                case SeatItem seat:
                    Write(seat.Items);
                    break;
                case BoxItem box:
                    Paint(box.Box, steps: null, box.Fill, box.Pen);
                    break;
                case PathItem { Steps.Length: > 0 } path:
                    Paint(default, path.Steps, path.Fill, path.Pen);
                    break;
                case ClipItem { Steps.Length: > 0 } clip:
                    Clip(clip);
                    break;
            }
        }
    }

    private void Paint(Box box, PathStep[]? steps, Rgba fill, Pen? pen)
    {
        // Under one operator, readers disagree on whether the fill shows through a translucent stroke.
        if (fill.IsVisible && pen is not null && (pen.Color.A < 255 || fill.A < 255))
        {
            Paint(box, steps, fill, pen: null);
            Paint(box, steps, fill: default, pen);
        }
        else if (fill.IsVisible || pen is not null)
        {
            _text.End();
            _paint.Use(fill, pen);
            (steps is null ? Rectangle(box) : Path(steps))
                .Byte(
                    pen is null ? 'f'
                    : fill.IsVisible ? 'B'
                    : 'S'
                )
                .Byte('\n');
        }
    }

    private void Clip(ClipItem clip)
    {
        _text.End();
        _paint.Save();
        Path(clip.Steps).Bytes("W n\n"u8);
        Write(clip.Items);
        _text.End();
        _paint.Restore();
    }

    // From the top left corner and clockwise, as in the other formats, so that dashes fall in the same places.
    private ByteWriter Rectangle(Box box) => Point(box.X, box.Y).Number(box.Width).Byte(' ').Number(-box.Height).Bytes(" re "u8);

    private ByteWriter Path(PathStep[] steps)
    {
        foreach (var step in steps)
        {
            switch (step.Verb)
            {
                case PathVerb.Move:
                    Point(step.X, step.Y).Bytes("m "u8);
                    break;
                case PathVerb.Line:
                    Point(step.X, step.Y).Bytes("l "u8);
                    break;
                case PathVerb.Cubic:
                    Point(step.X1, step.Y1);
                    Point(step.X2, step.Y2);
                    Point(step.X, step.Y).Bytes("c "u8);
                    break;
                default:
                    _output.Bytes("h "u8);
                    break;
            }
        }

        return _output;
    }

    private ByteWriter Point(double x, double y) => _output.Number(x).Byte(' ').Fixed(_top - ByteWriter.Hundredths(y), 2).Byte(' ');
}
