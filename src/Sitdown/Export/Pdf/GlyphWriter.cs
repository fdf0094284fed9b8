using System.Text;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Writes glyph runs as text that readers can select and search. Runs that follow each other share one text object.</summary>
internal sealed class GlyphWriter(ByteWriter output, PaintState paint, PdfResources resources)
{
    /// <summary>How far, in points, a glyph may stand from its place.</summary>
    private const double Slack = 0.01;

    private bool _inText;
    private bool _inArray;
    private bool _inString;
    private double _size;

    // Where the line began, in hundredths of a point, and where the next glyph would go, in points.
    private long _lineX;
    private long _lineY;
    private double _penX;

    public void Write(GlyphRunItem run, long pageTop)
    {
        if (run.Glyphs.Length == 0)
        {
            return;
        }

        if (!_inText)
        {
            output.Bytes("BT\n"u8);
            (_inText, _lineX, _lineY) = (true, 0, 0);
        }

        var font = resources.Font(run.Face, run.Glyphs.Length);
        _size = Math.Max(Math.Round(run.Size, 4), 0.0001);
        paint.Use(run.Fill, run.Pen);
        paint.UseFont(font.Number, _size, renderingMode: run.Pen is null ? (run.Fill.IsVisible ? 0 : 3) : run.Fill.IsVisible ? 2 : 1);
        StartLine(run.X + run.Glyphs[0].X, pageTop - ByteWriter.Hundredths(run.Y + run.Glyphs[0].Y));
        for (int first = 0, end; first < run.Glyphs.Length; first = end)
        {
            for (end = first + 1; end < run.Glyphs.Length && run.Glyphs[end].TextStart == run.Glyphs[first].TextStart;)
            {
                end++;
            }

            WriteCluster(run, run.Glyphs.AsSpan(first..end), font, pageTop);
        }

        EndArray();
    }

    public void End()
    {
        if (_inText)
        {
            output.Bytes("ET\n"u8);
            _inText = false;
        }
    }

    private void WriteCluster(GlyphRunItem run, ReadOnlySpan<Glyph> glyphs, GlyphCodes font, long pageTop)
    {
        var text = run.Text.AsSpan(glyphs[0].TextStart, glyphs[0].TextLength);
        if (glyphs.Length == 1)
        {
            Show(font.Find(glyphs[0].Id, text), run.X + glyphs[0].X, pageTop - ByteWriter.Hundredths(run.Y + glyphs[0].Y));
            return;
        }

        EndArray();
        output.Bytes("/Span<</ActualText<FEFF"u8).Text(Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text.ToString()))).Bytes(">>>BDC\n"u8);
        for (var i = 0; i < glyphs.Length; i++)
        {
            Show(font.Find(glyphs[i].Id, i == 0 ? text : []), run.X + glyphs[i].X, pageTop - ByteWriter.Hundredths(run.Y + glyphs[i].Y));
        }

        EndArray();
        output.Bytes("EMC\n"u8);
    }

    private void Show(GlyphCodes.Entry glyph, double x, long y)
    {
        if (y != _lineY)
        {
            StartLine(x, y);
        }

        if (!_inArray)
        {
            output.Byte('[');
            _inArray = true;
        }

        if (Math.Abs(x - _penX) > Slack)
        {
            MovePen(x);
        }

        if (!_inString)
        {
            output.Byte('(');
            _inString = true;
        }

        WriteEscaped(glyph.Code >> 8);
        WriteEscaped(glyph.Code & 255);
        _penX += glyph.Width * _size / 1000;
    }

    private void StartLine(double x, long y)
    {
        EndArray();
        var left = ByteWriter.Hundredths(x);
        output.Fixed(left - _lineX, 2).Byte(' ').Fixed(y - _lineY, 2).Bytes(" Td "u8);
        (_lineX, _lineY, _penX) = (left, y, left / 100.0);
    }

    private void MovePen(double x)
    {
        EndString();
        var thousandths = Math.Round((_penX - x) * 1000 / _size, _size <= 2000 * Slack ? 0 : 2);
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
