using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;
using Sitdown.Geometry;
using SkiaSharp;

namespace Sitdown.Png;

/// <summary>Paints a display list. Glyphs are outlines, so Skia needs no font.</summary>
internal sealed class SkiaPainter(SKCanvas canvas) : IFrameVisitor, IDisposable
{
    private readonly SKPaint _paint = new() { IsAntialias = true, StrokeMiter = 4 };
    private readonly Dictionary<(FontFace Face, ushort Glyph, double Size), SKPath> _glyphs = [];
    private readonly Dictionary<(ChartImage Image, int Width), SKImage> _images = [];

    public void Visit(BoxItem box) => Paint(PathStep.Around(box.Box), box.Fill, box.Pen);

    public void Visit(PathItem path) => Paint(path.Steps, path.Fill, path.Pen);

    public void Visit(SeatItem seat) => this.VisitAll(seat.Items);

    public void Visit(ImageItem image)
    {
        var pixels = Pixels(image);
        canvas.Save();
        canvas.Concat(ToMatrix(image.Placement));
        canvas.DrawImage(pixels, SKRect.Create(1, 1), new SKSamplingOptions(SKFilterMode.Linear));
        canvas.Restore();
    }

    public void Visit(ClipItem clip)
    {
        using var path = ToPath(clip.Steps);
        canvas.Save();
        canvas.ClipPath(path, antialias: true);
        this.VisitAll(clip.Items);
        canvas.Restore();
    }

    public void Visit(GroupItem group)
    {
        canvas.Save();
        canvas.Concat(ToMatrix(group.Transform));
        this.VisitAll(group.Items);
        canvas.Restore();
    }

    public void Visit(GlyphRunItem run)
    {
        foreach (var glyph in run.Glyphs)
        {
            canvas.Save();
            canvas.Translate((float)(run.X + glyph.X), (float)(run.Y + glyph.Y));
            Paint(GlyphPath(run, glyph.Id), run.Fill, run.Pen);
            canvas.Restore();
        }
    }

    public void Dispose()
    {
        List<IDisposable> owned = [_paint, .. _glyphs.Values, .. _images.Values];
        owned.ForEach(native => native.Dispose());
    }

    private static SKMatrix ToMatrix(Transform transform)
    {
        var (a, b, c, d, e, f) = transform;
        return new SKMatrix((float)a, (float)c, (float)e, (float)b, (float)d, (float)f, 0, 0, 1);
    }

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

    /// <summary>The picture with no more pixels than it covers on the canvas.</summary>
    private SKImage Pixels(ImageItem item)
    {
        var stored = item.Image.Data;
        var share = Math.Min(1, item.PointsPerPixel * canvas.TotalMatrix.MapVector(1, 0).Length);
        var width = Math.Max(1, (int)Math.Ceiling(stored.Width * share));
        if (!_images.TryGetValue((item.Image, width), out var pixels))
        {
            using var bitmap = SkiaImageScaler.Decode(item.Image, width, Math.Max(1, (int)Math.Ceiling(stored.Height * share)));
            pixels = SKImage.FromBitmap(bitmap);
            _images.Add((item.Image, width), pixels);
        }

        return pixels;
    }

    private SKPath GlyphPath(GlyphRunItem run, ushort glyph)
    {
        var key = (run.Face, glyph, run.Size);
        if (!_glyphs.TryGetValue(key, out var path))
        {
            path = ToPath(run.Face.Outline(glyph), run.Size);
            _glyphs.Add(key, path);
        }

        return path;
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
            using var dashes = pen.Pattern is { } pattern ? SKPathEffect.CreateDash([(float)pattern.On, (float)pattern.Off], 0) : null;
            _paint.StrokeWidth = (float)pen.Width;
            _paint.PathEffect = dashes;
            Draw(path, SKPaintStyle.Stroke, pen.Color);
            _paint.PathEffect = null;
        }
    }

    private void Draw(SKPath path, SKPaintStyle style, Rgba color)
    {
        _paint.Style = style;
        _paint.Color = new SKColor(color.R, color.G, color.B, color.A);
        canvas.DrawPath(path, _paint);
    }
}
