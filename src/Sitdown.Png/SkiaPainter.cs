using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;
using Sitdown.Geometry;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Paints a display list. Glyphs are outlines, so Skia needs no font.</summary>
internal sealed class SkiaPainter(SKCanvas canvas) : IDisposable
{
    private readonly SKPaint _paint = new() { IsAntialias = true, StrokeMiter = 4 };
    private readonly Dictionary<(FontFace Face, ushort Glyph, double Size), SKPath> _glyphs = [];

    public void Paint(IReadOnlyList<FrameItem> items)
    {
        foreach (var item in items)
        {
            switch (item)
            {
                case GlyphRunItem run:
                    Paint(run);
                    break;
                case SeatItem seat:
                    Paint(seat.Items);
                    break;
                case BoxItem box:
                    Paint(Corners(box.Box), box.Fill, box.Pen);
                    break;
                case PathItem path:
                    Paint(path.Steps, path.Fill, path.Pen);
                    break;
                case ClipItem clip:
                    Paint(clip);
                    break;
            }
        }
    }

    public void Dispose()
    {
        _paint.Dispose();
        foreach (var path in _glyphs.Values)
        {
            path.Dispose();
        }
    }

    private static PathStep[] Corners(Box box) =>
        [
            PathStep.MoveTo(box.X, box.Y),
            PathStep.LineTo(box.Right, box.Y),
            PathStep.LineTo(box.Right, box.Bottom),
            PathStep.LineTo(box.X, box.Bottom),
            PathStep.Close,
        ];

    private static SKPath ToPath(PathStep[] steps, double scale = 1)
    {
        using var path = new SKPathBuilder();
        foreach (var step in steps)
        {
            switch (step.Verb)
            {
                case PathVerb.Move:
                    path.MoveTo(Point(step.X, step.Y));
                    break;
                case PathVerb.Line:
                    path.LineTo(Point(step.X, step.Y));
                    break;
                case PathVerb.Cubic:
                    path.CubicTo(Point(step.X1, step.Y1), Point(step.X2, step.Y2), Point(step.X, step.Y));
                    break;
                default:
                    path.Close();
                    break;
            }
        }

        return path.Detach();

        SKPoint Point(double x, double y) => new((float)(x * scale), (float)(y * scale));
    }

    private void Paint(ClipItem clip)
    {
        using var path = ToPath(clip.Steps);
        canvas.Save();
        canvas.ClipPath(path, antialias: true);
        Paint(clip.Items);
        canvas.Restore();
    }

    private void Paint(GlyphRunItem run)
    {
        foreach (var glyph in run.Glyphs)
        {
            if (!_glyphs.TryGetValue((run.Face, glyph.Id, run.Size), out var path))
            {
                _glyphs[(run.Face, glyph.Id, run.Size)] = path = ToPath(run.Face.Outline(glyph.Id), run.Size);
            }

            canvas.Save();
            canvas.Translate((float)(run.X + glyph.X), (float)(run.Y + glyph.Y));
            Paint(path, run.Fill, run.Pen);
            canvas.Restore();
        }
    }

    private void Paint(PathStep[] steps, Rgba fill, Pen? pen)
    {
        using var path = ToPath(steps);
        Paint(path, fill, pen);
    }

    private void Paint(SKPath path, Rgba fill, Pen? pen)
    {
        if (fill.IsVisible)
        {
            Draw(path, SKPaintStyle.Fill, fill);
        }

        if (pen is not null)
        {
            using var dashes = pen.Pattern is var (on, off) ? SKPathEffect.CreateDash([(float)on, (float)off], 0) : null;
            (_paint.StrokeWidth, _paint.PathEffect) = ((float)pen.Width, dashes);
            Draw(path, SKPaintStyle.Stroke, pen.Color);
            _paint.PathEffect = null;
        }
    }

    private void Draw(SKPath path, SKPaintStyle style, Rgba color)
    {
        (_paint.Style, _paint.Color) = (style, new SKColor(color.R, color.G, color.B, color.A));
        canvas.DrawPath(path, _paint);
    }
}
