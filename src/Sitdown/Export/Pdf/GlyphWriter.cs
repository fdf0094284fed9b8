using System.Runtime.CompilerServices;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Writes glyph runs as text that readers can select and search. Runs that follow each other share one text object.</summary>
internal sealed class GlyphWriter(ByteWriter output, PaintState paint, PdfResources resources)
{
    /// <summary>How far, in points, a glyph may stand from its place.</summary>
    private const double PositionTolerance = 0.01;

    private bool _inText;
    private bool _inArray;
    private bool _inString;
    private double _size;
    private double _spacing;
    private float _rise;

    // Where the line began, in hundredths of a point, and where the next glyph would go, in points.
    private long _lineX;
    private long _lineY;
    private double _penX;

    [MethodImpl(Hot.Path)]
    public void Write(GlyphRunItem run, long pageTop)
    {
        if (run.Glyphs.Length == 0)
        {
            return;
        }

        if (!_inText)
        {
            output.Bytes("BT\n"u8);
            _inText = true;
            _lineX = 0;
            _lineY = 0;
        }

        var font = resources.Font(run.Face, run.Glyphs.Length);
        _size = Math.Max(Math.Round(run.Size, 4), 0.0001);
        paint.Use(run.Fill, run.Pen);
        paint.UseFont(font.Number, _size, RenderingModeOf(run));
        StartLine(run.X + run.Glyphs[0].X, pageTop - ByteWriter.Hundredths(run.Y));
        var first = 0;
        while (first < run.Glyphs.Length)
        {
            var glyph = run.Glyphs[first];
            var end = first + 1;
            while (end < run.Glyphs.Length && run.Glyphs[end].TextStart == glyph.TextStart)
            {
                end++;
            }

            if (end - first > 1)
            {
                WriteCluster(run, run.Glyphs[first..end], font);
            }
            else
            {
                var isReversed = run.IsRightToLeft && glyph.TextLength > 1;
                var text = isReversed ? Cluster.VisualText(run, glyph) : run.Text.AsSpan(glyph.TextStart, glyph.TextLength);
                Show(font.Find(glyph.Id, text), run, glyph);
            }

            first = end;
        }

        EndArray();
        if (_rise != 0)
        {
            SetRise(0);
        }
    }

    public void End()
    {
        if (_inText)
        {
            output.Bytes("ET\n"u8);
            _inText = false;
        }
    }

    private static TextRenderingMode RenderingModeOf(GlyphRunItem run)
    {
        if (run.Pen is null)
        {
            return run.Fill.IsVisible ? TextRenderingMode.Fill : TextRenderingMode.Invisible;
        }

        return run.Fill.IsVisible ? TextRenderingMode.FillAndStroke : TextRenderingMode.Stroke;
    }

    private void WriteCluster(GlyphRunItem run, Glyph[] glyphs, GlyphCodes font)
    {
        var text = Cluster.VisualText(run, glyphs[0]);
        EndArray();
        output.Bytes("/Span<</ActualText<FEFF"u8).Utf16Hex(text).Bytes(">>>BDC\n"u8);
        var right = glyphs.Max(glyph => glyph.X + (run.Face.Advance(glyph.Id) * _size));
        var remaining = glyphs.Length;
        foreach (var (glyph, share) in Cluster.Share(run, glyphs, text))
        {
            var entry = font.Find(glyph.Id, share);

            // Readers take a cluster to end where its last glyph does, and would see a space after a mark.
            remaining--;
            var shortfall = remaining == 0 ? Math.Round(right - glyph.X - (entry.Width * _size / 1000), 2) : 0;
            SetSpacing(shortfall);
            Show(entry, run, glyph);
        }

        SetSpacing(0);
        EndArray();
        output.Bytes("EMC\n"u8);
    }

    private void SetRise(float rise)
    {
        EndArray();
        output.Number(rise).Bytes(" Ts "u8);
        _rise = rise;
    }

    private void SetSpacing(double spacing)
    {
        if (spacing != _spacing)
        {
            EndArray();
            output.Number(spacing).Bytes(" Tc "u8);
            _spacing = spacing;
        }
    }

    [MethodImpl(Hot.Path)]
    private void Show(GlyphCodes.Entry entry, GlyphRunItem run, Glyph glyph)
    {
        var x = run.X + glyph.X;
        if (-glyph.Y != _rise)
        {
            SetRise(-glyph.Y);
        }

        if (!_inArray)
        {
            output.Byte('[');
            _inArray = true;
        }

        if (Math.Abs(x - _penX) > PositionTolerance)
        {
            MovePen(x);
        }

        if (!_inString)
        {
            output.Byte('(');
            _inString = true;
        }

        WriteEscaped(entry.Code >> 8);
        WriteEscaped(entry.Code & 255);
        _penX += (entry.Width * _size / 1000) + _spacing;
    }

    private void StartLine(double x, long y)
    {
        var left = ByteWriter.Hundredths(x);
        output.Fixed(left - _lineX, 2).Byte(' ').Fixed(y - _lineY, 2).Bytes(" Td "u8);
        _lineX = left;
        _lineY = y;
        _penX = left / 100.0;
    }

    private void MovePen(double x)
    {
        EndString();
        var decimals = _size <= 2000 * PositionTolerance ? 0 : 2;
        var thousandths = Math.Round((_penX - x) * 1000 / _size, decimals);
        output.Number(thousandths);
        _penX -= thousandths * _size / 1000;
    }

    private void WriteEscaped(int value)
    {
        if (value is '(' or ')' or '\\' or '\r')
        {
            output.Byte('\\');
        }

        output.Byte(value == '\r' ? 'r' : value);
    }

    private void EndString()
    {
        if (_inString)
        {
            output.Byte(')');
            _inString = false;
        }
    }

    private void EndArray()
    {
        EndString();
        if (_inArray)
        {
            output.Bytes("]TJ\n"u8);
            _inArray = false;
        }
    }
}
