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
    private int _font;
    private int _variant;
    private TextRenderingMode _renderingMode;
    private double _size;
    private double _spacing;
    private float _rise;

    // Where the line began, in hundredths of a point, and where the next glyph would go, in points.
    private long _lineX;
    private long _lineY;
    private double _penX;

    /// <summary>The glyphs of the last run that were not shown as text. The caller must paint their outlines.</summary>
    public List<Glyph> Unshown { get; } = [];

    [MethodImpl(Hot.Path)]
    public void Write(GlyphRunItem run, long pageTop)
    {
        Unshown.Clear();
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
        _font = font.Number;
        _renderingMode = RenderingModeOf(run);

        // pdf.js strokes text with the opacity of the fill, even where there is no fill.
        paint.Use(_renderingMode == TextRenderingMode.Stroke ? run.Pen!.Color : run.Fill, run.Pen);
        UseVariant(0);
        StartLine(run.X + run.Glyphs[0].X, pageTop - ByteWriter.Hundredths(run.Y));
        var first = 0;
        while (first < run.Glyphs.Length)
        {
            var end = ClusterEnd(run, first);
            if (end - first > 1)
            {
                WriteCluster(run, run.Glyphs.AsSpan(first..end), font);
            }
            else
            {
                var entry = EntryOf(run, run.Glyphs[first], font);
                if (font.HasOneCodePerGlyph)
                {
                    entry = InVariantOfNext(entry, run, end, font);
                }

                Show(entry, run, run.Glyphs[first]);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ClusterEnd(GlyphRunItem run, int first)
    {
        var end = first + 1;
        while (end < run.Glyphs.Length && run.Glyphs[end].TextStart == run.Glyphs[first].TextStart)
        {
            end++;
        }

        return end;
    }

    /// <summary>The entry of a glyph that is a whole cluster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static GlyphCodes.Entry EntryOf(GlyphRunItem run, Glyph glyph, GlyphCodes font)
    {
        var isReversed = run.IsRightToLeft && glyph.TextLength > 1;
        var text = isReversed ? Cluster.VisualText(run, glyph) : run.Text.AsSpan(glyph.TextStart, glyph.TextLength);
        return font.Find(glyph.Id, text);
    }

    // When a change of font is followed by one glyph for a letter and its marks, pdf.js adds a space. So the font changes a glyph sooner.
    private static GlyphCodes.Entry InVariantOfNext(GlyphCodes.Entry entry, GlyphRunItem run, int next, GlyphCodes font)
    {
        var isComposite = next < run.Glyphs.Length && run.Glyphs[next].TextLength > 1 && ClusterEnd(run, next) == next + 1;
        return isComposite ? font.InVariant(entry, EntryOf(run, run.Glyphs[next], font).Variant) : entry;
    }

    private static double RightEdge(GlyphRunItem run, ReadOnlySpan<Glyph> glyphs, double size)
    {
        var right = double.NegativeInfinity;
        foreach (var glyph in glyphs)
        {
            right = Math.Max(right, glyph.X + (run.Face.Advance(glyph.Id) * size));
        }

        return right;
    }

    private void WriteCluster(GlyphRunItem run, ReadOnlySpan<Glyph> glyphs, GlyphCodes font)
    {
        var cluster = new Cluster(run, glyphs);
        Unshown.AddRange(cluster.Painted);

        // PDFium sees a space after a cluster in which the font changes.
        var entries = font.InOneVariant(cluster.Shares.ConvertAll(share => font.Find(share.Glyph.Id, share.Text)));
        var right = RightEdge(run, glyphs, _size);
        if (cluster.IsOnlyPainted)
        {
            ShowInvisible(entries[0], run, cluster.Shares[0].Glyph, right);
            return;
        }

        if (entries.Count == 1)
        {
            ShowLast(entries[0], run, cluster.Shares[0].Glyph, right);
            return;
        }

        EndArray();
        output.Bytes("/Span<</ActualText"u8).TextString(cluster.Text).Bytes(">>BDC\n"u8);
        for (var i = 0; i < entries.Count - 1; i++)
        {
            Show(entries[i], run, cluster.Shares[i].Glyph);
        }

        ShowLast(entries[^1], run, cluster.Shares[^1].Glyph, right);
        EndArray();
        output.Bytes("EMC\n"u8);
    }

    // Readers take a cluster to end where its last glyph does, and would see a space after a mark.
    private void ShowLast(GlyphCodes.Entry entry, GlyphRunItem run, Glyph glyph, double right)
    {
        var shortfall = right - glyph.X - (entry.Width * _size / 1000);
        SetSpacing(Math.Round(shortfall, 2));
        Show(entry, run, glyph);
        SetSpacing(0);
    }

    /// <summary>Shows an invisible glyph that is stretched to the cluster's right edge.</summary>
    private void ShowInvisible(GlyphCodes.Entry entry, GlyphRunItem run, Glyph glyph, double right)
    {
        var width = entry.Width * _size / 1000;
        var percent = width > 0 ? Math.Round((right - glyph.X) / width * 100, 2) : 100;
        var visibleMode = _renderingMode;

        // The pen is moved first, because the stretch would scale that move too.
        Position(run, glyph);
        _renderingMode = TextRenderingMode.Invisible;
        UseVariant(entry.Variant);
        output.Number(percent).Bytes(" Tz "u8);
        WriteCode(entry.Code);
        _penX += width * percent / 100;

        _renderingMode = visibleMode;
        UseVariant(entry.Variant);
        output.Bytes("100 Tz "u8);
    }

    private void UseVariant(int variant)
    {
        EndArray();
        paint.UseFont(_font, variant, _size, _renderingMode);
        _variant = variant;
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
        if (entry.Variant != _variant)
        {
            UseVariant(entry.Variant);
        }

        Position(run, glyph);
        WriteCode(entry.Code);
        _penX += (entry.Width * _size / 1000) + _spacing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Position(GlyphRunItem run, Glyph glyph)
    {
        if (-glyph.Y != _rise)
        {
            SetRise(-glyph.Y);
        }

        var x = run.X + glyph.X;
        if (Math.Abs(x - _penX) > PositionTolerance)
        {
            MovePen(x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteCode(ushort code)
    {
        if (!_inString)
        {
            StartArray();
            output.Byte('(');
            _inString = true;
        }

        WriteEscaped(code >> 8);
        WriteEscaped(code & 255);
    }

    private void StartArray()
    {
        if (!_inArray)
        {
            output.Byte('[');
            _inArray = true;
        }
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
        StartArray();
        EndString();
        var decimals = _size <= 2000 * PositionTolerance ? 0 : 2;
        var thousandths = Math.Round((_penX - x) * 1000 / _size, decimals);
        output.Number(thousandths);
        _penX -= thousandths * _size / 1000;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
