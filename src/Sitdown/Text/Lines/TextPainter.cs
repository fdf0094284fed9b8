using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Text;

/// <summary>Turns the runs of one text into items.</summary>
/// <remarks>
/// A colour glyph becomes paths or a picture, which follow the whole text. A blank glyph keeps its place in the text, so that it can be
/// copied, found and read aloud.
/// </remarks>
internal ref struct TextPainter(List<FrameItem> into, IWholeText text, double size, Rgba fill, Pen? pen)
{
    private const int EmSpace = 0x2003;

    private IWholeText? _unstarted = text;
    private List<FrameItem>? _pictures;

    public readonly double Size => size;

    [MethodImpl(Hot.Path)]
    public void Add(FontFace face, (double X, double Y) origin, Glyph[] glyphs, string runText, bool isRightToLeft)
    {
        var run = new GlyphRunItem(face, size, origin.X, origin.Y, glyphs, runText, isRightToLeft, fill, pen) { Starts = _unstarted };
        _unstarted = null;
        if (face.ColorGlyphs is null)
        {
            into.Add(run);
        }
        else
        {
            AddWithColor(run, face.ColorGlyphs);
        }
    }

    public readonly void Finish()
    {
        if (_pictures is not null)
        {
            into.Add(new GroupItem(Transform.Identity, _pictures) { Role = GroupRole.Decoration });
        }
    }

    private static GlyphRunItem Blank(GlyphRunItem run)
    {
        var face = FontCollection.Bundled.Faces[0].Open(TextFormat.Default.Font)!;
        var space = face.GlyphOf(EmSpace);
        return run with
        {
            Face = face,
            Glyphs = [.. run.Glyphs.DistinctBy(glyph => glyph.TextStart).Select(glyph => glyph with { Id = space })],
        };
    }

    private static GlyphRunItem Part(GlyphRunItem run, int first, int end)
    {
        var glyphs = run.Glyphs[first..end];
        var start = glyphs.Min(glyph => glyph.TextStart);
        return run with
        {
            Glyphs = Array.ConvertAll(glyphs, glyph => glyph with { TextStart = glyph.TextStart - start }),
            Text = run.Text[start..glyphs.Max(glyph => glyph.TextStart + glyph.TextLength)],
            Starts = first == 0 ? run.Starts : null,
        };
    }

    private void AddWithColor(GlyphRunItem run, ColorGlyphs colors)
    {
        // A font of bitmaps has no outlines to embed, not even those of its spaces.
        var isDrawn = Array.ConvertAll(run.Glyphs, glyph => colors.Find(glyph.Id) is not null || !run.Face.Info.Traits.HasOutlines);
        var first = 0;
        while (first < isDrawn.Length)
        {
            var next = Array.IndexOf(isDrawn, !isDrawn[first], first);
            var end = next < 0 ? isDrawn.Length : next;
            var part = Part(run, first, end);
            into.Add(isDrawn[first] ? Blank(part) : part);
            first = end;
        }

        foreach (var glyph in run.Glyphs)
        {
            if (colors.Find(glyph.Id) is { } picture)
            {
                Paint(picture, new Transform(size, 0, 0, size, run.X + glyph.X, run.Y + glyph.Y));
            }
        }
    }

    private void Paint(ColorGlyph glyph, Transform placement)
    {
        _pictures ??= [];
        if (glyph.Bitmap is { } bitmap)
        {
            var (x, y) = placement.Apply(glyph.Bounds.X, glyph.Bounds.Y);
            _pictures.Add(new ImageItem(bitmap, new Box(x, y, size * glyph.Bounds.Width, size * glyph.Bounds.Height)));
        }

        foreach (var (outline, color) in glyph.Layers)
        {
            _pictures.Add(new PathItem(Array.ConvertAll(outline, placement.Apply), color ?? fill, null));
        }
    }
}
