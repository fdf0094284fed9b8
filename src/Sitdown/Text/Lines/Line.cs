using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;

namespace Sitdown.Text;

/// <summary>One measured line. Lengths are in em, so that it serves at every scale.</summary>
internal sealed class Line
{
    private readonly ShapedGlyph[] _visual;
    private readonly double _start;

    /// <summary>Measures glyphs that are in logical order.</summary>
    /// <param name="text">The text that the glyphs point into.</param>
    /// <param name="levels">Its bidi levels, or null if all are 0.</param>
    /// <param name="glyphs">The glyphs.</param>
    /// <param name="format">Gives the top and bottom edges.</param>
    /// <param name="primary">Gives an empty line its height.</param>
    /// <param name="hang">How far the line sticks out to the left and to the right of its width.</param>
    [MethodImpl(Hot.Path)]
    public Line(
        string text,
        byte[]? levels,
        ShapedGlyph[] glyphs,
        TextFormat format,
        FontFace primary,
        (double Left, double Right) hang = default
    )
    {
        Text = text;
        Levels = levels;
        Glyphs = glyphs;
        _visual = glyphs;
        _start = 0 - hang.Left;
        if (levels is not null)
        {
            _visual = [.. glyphs];
            Bidi.Reorder(_visual.AsSpan(), glyph => glyph.Level);
        }

        var ink = Extent.Nothing;
        var x = _start;
        FontFace? face = null;
        foreach (ref readonly var glyph in _visual.AsSpan())
        {
            if (glyph.Face != face)
            {
                face = glyph.Face;
                Include(face, format);
                HasUnusableGlyph |= !face.AllowsEmbedding;
            }

            if (face.Bounds(glyph.Id) is { Width: not 0 } box)
            {
                ink = ink.With(new Extent(box.X, box.Y, box.Right, box.Bottom), 1, x + glyph.XOffset, glyph.YOffset);
                if (format.TopEdge.Metric == EdgeMetric.Bounds)
                {
                    Top = Math.Max(Top, -box.Y);
                }

                if (format.BottomEdge.Metric == EdgeMetric.Bounds)
                {
                    Bottom = Math.Max(Bottom, box.Bottom);
                }
            }

            HasUnusableGlyph |= glyph.Id == 0;
            x += glyph.Advance;
        }

        if (face is null)
        {
            Include(primary, format);
        }

        Ink = ink;
        Width = x - hang.Right;
    }

    public string Text { get; }

    public byte[]? Levels { get; }

    /// <summary>What a wrapped line stands for, without the hyphens that wrapping added. Null if that is what its glyphs show.</summary>
    public string? Source { get; set; }

    /// <summary>What stood between it and the next line.</summary>
    public string Separator { get; set; } = " ";

    /// <summary>The part of the written text that it stands for.</summary>
    public string Shown => Glyphs.Length == 0 ? "" : Source ?? Text[Glyphs[0].Start..Glyphs[^1].End];

    /// <summary>In logical order.</summary>
    public ShapedGlyph[] Glyphs { get; }

    public double Width { get; }

    /// <summary>How far the top edge is above the baseline.</summary>
    public double Top { get; private set; }

    /// <summary>How far the bottom edge is below the baseline.</summary>
    public double Bottom { get; private set; }

    /// <summary>From the left end of the baseline.</summary>
    public Extent Ink { get; }

    /// <summary>Whether a glyph is missing or may not be embedded.</summary>
    public bool HasUnusableGlyph { get; }

    /// <summary>Draws a run for each stretch of one face and direction, from left to right.</summary>
    [MethodImpl(Hot.Path)]
    public void Draw(ref TextPainter painter, double x, double baseline)
    {
        var size = painter.Size;
        x += _start * size;
        var first = 0;
        while (first < _visual.Length)
        {
            ref readonly var leftmost = ref _visual[first];
            var end = first + 1;
            while (end < _visual.Length && _visual[end].Face == leftmost.Face && _visual[end].Level == leftmost.Level)
            {
                end++;
            }

            var textStart = Math.Min(leftmost.Start, _visual[end - 1].Start);
            var textEnd = Math.Max(leftmost.End, _visual[end - 1].End);
            var placed = new Glyph[end - first];
            var advance = 0.0;
            for (var i = 0; i < placed.Length; i++)
            {
                ref readonly var glyph = ref _visual[first + i];
                var right = (float)((advance + glyph.XOffset) * size);
                var down = (float)(glyph.YOffset * size);
                placed[i] = new Glyph(glyph.Id, right, down, glyph.Start - textStart, glyph.End - glyph.Start);
                advance += glyph.Advance;
            }

            var isRightToLeft = leftmost.Level % 2 == 1;
            painter.Add(leftmost.Face, (x, baseline), placed, Text[textStart..textEnd], isRightToLeft);
            x += advance * size;
            first = end;
        }
    }

    private static double HeightOf(TextEdge edge, FontFace face, TextFormat format) =>
        edge.Metric switch
        {
            EdgeMetric.Ascender => face.Ascender,
            EdgeMetric.CapHeight => face.CapHeight,
            EdgeMetric.XHeight => face.XHeight,
            EdgeMetric.Descender => face.Descender,
            EdgeMetric.Length => format.InEm(edge.Length),
            _ => 0,
        };

    private void Include(FontFace face, TextFormat format)
    {
        Top = Math.Max(Top, HeightOf(format.TopEdge, face, format));
        Bottom = Math.Max(Bottom, 0 - HeightOf(format.BottomEdge, face, format));
    }
}
