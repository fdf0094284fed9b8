using Sitdown.Core;
using Sitdown.Export.Pdf.Tagging;
using Sitdown.Export.Reading;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Pdf;

/// <summary>Turns a display list into a content stream. It turns the y axis over itself, so the stream needs no transform.</summary>
internal sealed class ContentWriter : IFrameVisitor
{
    private const int MatrixDecimals = 7;

    private readonly ByteWriter _output = new(4096);
    private readonly PaintState _paint;
    private readonly GlyphWriter _text;
    private readonly ImageSet _images;
    private long _top;

    // How much the open groups enlarge what they hold.
    private double _scale = 1;

    // Null in a PDF that is not tagged, and inside whatever is marked as a whole.
    private MarkedContent? _marks;
    private bool _isTagged;

    public ContentWriter(PdfResources resources)
    {
        _paint = new PaintState(_output, resources);
        _text = new GlyphWriter(_output, _paint, resources);
        _images = resources.Images;
    }

    /// <summary>The page's stream, which is valid until the next call.</summary>
    /// <param name="page">The page.</param>
    /// <param name="leaves">Its leaves in the order of painting, or null if the PDF is not tagged.</param>
    /// <param name="asForm">Whether it is shown on a page whose graphics state is unknown.</param>
    public ReadOnlySpan<byte> Write(PageFrame page, List<ReadingNode>? leaves = null, bool asForm = false)
    {
        _isTagged = leaves is not null;
        _marks = leaves is null ? null : new MarkedContent(_output, leaves, _text.End);
        _output.Clear();
        _top = ByteWriter.Hundredths(page.Height);
        _paint.Start();
        if (asForm)
        {
            _paint.ResetInherited();
        }

        this.VisitAll(page.Items);
        EndTextAndMark();
        return _output.Written;
    }

    public void Visit(BoxItem box)
    {
        _marks?.Enter(box);
        Paint(box.Box, steps: null, box.Fill, box.Pen);
    }

    public void Visit(PathItem path)
    {
        _marks?.Enter(path);
        Paint(default, path.Steps, path.Fill, path.Pen);
    }

    public void Visit(GlyphRunItem run)
    {
        _marks?.Enter(run);
        _text.Write(run, _top);
        foreach (var glyph in _text.Unshown)
        {
            var placement = new Transform(run.Size, 0, 0, run.Size, run.X + glyph.X, run.Y + glyph.Y);
            Paint(default, Array.ConvertAll(run.Face.Outline(glyph.Id), placement.Apply), run.Fill, run.Pen);
        }
    }

    public void Visit(ImageItem image)
    {
        _marks?.Enter(image);
        _text.End();
        _paint.Save();

        // The opacity of fills holds for pictures too.
        _paint.Use(Rgba.Black, pen: null);
        WriteMatrix(FlipY(1).Then(image.WindowPlacement));
        _output.Bytes("/I"u8).Fixed(_images.Use(image, _scale).Number).Bytes(" Do\n"u8);
        _paint.Restore();
    }

    public void Visit(SeatItem seat)
    {
        _marks?.TryOpenLeaves(seat);
        this.VisitAll(seat.Items);
    }

    public void Visit(ClipItem clip)
    {
        EndTextAndMark();
        _paint.Save();
        Path(clip.Steps).Bytes("W n\n"u8);
        this.VisitAll(clip.Items);
        EndTextAndMark();
        _paint.Restore();
    }

    public void Visit(GroupItem group)
    {
        if (_marks is not null && (!group.ExposesItems || group.Role == GroupRole.PageMargin))
        {
            var marks = _marks;
            marks.Enter(group);
            _marks = null;
            WriteTransformed(group);
            _marks = marks;
        }
        else if (_isTagged || group.ExposesItems)
        {
            WriteTransformed(group);
        }
        else
        {
            WriteDescribed(group);
        }
    }

    private static Transform FlipY(double height) => new(1, 0, 0, -1, 0, height);

    private void EndTextAndMark()
    {
        _text.End();
        _marks?.Close();
    }

    /// <summary>Even without tags, a figure has its description and a decoration is an artifact.</summary>
    private void WriteDescribed(GroupItem group)
    {
        _text.End();
        if (SafeText.Heading(group.Description) is { } description)
        {
            _output.Bytes("/Span<</Alt"u8).TextString(description).Bytes(">>BDC\n"u8);
        }
        else
        {
            _output.Bytes("/Artifact BMC\n"u8);
        }

        WriteTransformed(group);
        _text.End();
        _output.Bytes("EMC\n"u8);
    }

    private void WriteTransformed(GroupItem group)
    {
        if (group.Transform.IsIdentity)
        {
            this.VisitAll(group.Items);
            return;
        }

        EndTextAndMark();
        _paint.Save();
        WriteMatrix(FlipY(_top / 100.0).Then(group.Transform));
        var outerScale = _scale;
        _scale *= group.Transform.Scale;
        this.VisitAll(group.Items);
        _scale = outerScale;
        EndTextAndMark();
        _paint.Restore();
    }

    /// <summary>Writes a transform that ends in the frame's coordinates as one that ends in the stream's.</summary>
    private void WriteMatrix(Transform transform)
    {
        var (a, b, c, d, e, f) = transform.Then(FlipY(_top / 100.0));
        ReadOnlySpan<double> matrix = [a, b, c, d, e, f];
        foreach (var value in matrix)
        {
            _output.Number(value, MatrixDecimals).Byte(' ');
        }

        _output.Bytes("cm\n"u8);
    }

    /// <summary>Paints the <paramref name="steps"/>, or the <paramref name="box"/> if they are null.</summary>
    private void Paint(Box box, PathStep[]? steps, Rgba fill, Pen? pen)
    {
        if (steps is [] || (!fill.IsVisible && pen is null))
        {
            return;
        }

        // Under one operator, readers disagree on whether the fill shows through a translucent stroke.
        if (fill.IsVisible && pen is not null && (pen.Color.A < 255 || fill.A < 255))
        {
            Paint(box, steps, fill, pen: null);
            Paint(box, steps, fill: default, pen);
            return;
        }

        _text.End();
        _paint.Use(fill, pen);
        var shape = steps is null ? Rectangle(box) : Path(steps);
        var stroking = fill.IsVisible ? 'B' : 'S';
        shape.Byte(pen is null ? 'f' : stroking).Byte('\n');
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
