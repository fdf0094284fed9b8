using Sitdown.Fonts;
using Sitdown.Frames;

namespace Sitdown.Text;

/// <summary>Shapes texts, on one thread at a time.</summary>
internal sealed unsafe class Typesetter(FontLibrary fonts) : IDisposable
{
    private readonly IntPtr _buffer = HarfBuzz.hb_buffer_create();

    public FontLibrary Fonts => fonts;

    public Paragraph Shape(string text, TextFormat format)
    {
        var face = FontLibrary.Face(format.Weight > 550, format.Slant != FontSlant.Normal);
        HarfBuzz.hb_buffer_clear_contents(_buffer);
        fixed (char* letters = text)
        {
            HarfBuzz.hb_buffer_add_utf16(_buffer, letters, text.Length, 0, text.Length);
        }

        HarfBuzz.hb_buffer_set_direction(_buffer, 4);
        HarfBuzz.hb_buffer_guess_segment_properties(_buffer);
        HarfBuzz.hb_shape(face.Font, _buffer, null, 0);
        uint count;
        var infos = HarfBuzz.hb_buffer_get_glyph_infos(_buffer, &count);
        var positions = HarfBuzz.hb_buffer_get_glyph_positions(_buffer, &count);
        var glyphs = new Glyph[count];
        var x = 0;
        for (var i = 0; i < count; i++)
        {
            var next = i;
            while (next < count && infos[next].Cluster == infos[i].Cluster)
            {
                next++;
            }

            var end = next < count ? infos[next].Cluster : text.Length;
            glyphs[i] = new Glyph((ushort)infos[i].Id, x + positions[i].XOffset, -positions[i].YOffset, infos[i].Cluster, end - infos[i].Cluster);
            x += positions[i].XAdvance;
        }

        return new Paragraph(text, format, face, glyphs, x);
    }

    public void Dispose() => HarfBuzz.hb_buffer_destroy(_buffer);
}

/// <summary>A shaped text.</summary>
internal sealed class Paragraph(string text, TextFormat format, FontFace face, Glyph[] glyphs, int advance)
{
    public IReadOnlyList<TextProblem> Problems { get; } = [];

    public TextBlock Layout(double maxWidth = double.PositiveInfinity, double scale = 1)
    {
        var size = format.Size * scale;
        var unit = size / face.UnitsPerEm;
        var placed = Array.ConvertAll(glyphs, glyph => glyph with { X = (float)(glyph.X * unit), Y = (float)(glyph.Y * unit) });
        return new TextBlock(new GlyphRunItem(face, size, 0, size * (face.Info.Metrics.CapHeight ?? 1), placed, text, false, format.Fill, null), advance * unit, format.Align);
    }
}

/// <summary>Lines of text.</summary>
internal sealed class TextBlock(GlyphRunItem run, double advance, NameAlignment align)
{
    public double Width => advance;

    public double Height => run.Y;

    public int LineCount { get; } = 1;

    public Box Ink => new(0, 0, Width, Height);

    public void Draw(List<FrameItem> into, double x, double y, double width) =>
        into.Add(run with { X = x + ((width - Width) * (align == NameAlignment.Center ? 0.5 : align == NameAlignment.End ? 1 : 0)), Y = y + run.Y });

    public (TextBlock Head, TextBlock? Tail)? Split(double height) => height < Height ? null : (this, null);
}
