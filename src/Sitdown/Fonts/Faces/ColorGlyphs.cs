using System.Collections.Concurrent;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Fonts;

/// <summary>A glyph in colour: a bitmap that fills its bounds, or layers. Lengths are in em, with y downwards.</summary>
/// <param name="Bounds">The box round its ink.</param>
/// <param name="Bitmap">Its picture, or null.</param>
/// <param name="Layers">From the bottom up. One with no colour has that of the text.</param>
internal sealed record ColorGlyph(Box Bounds, ChartImage? Bitmap, (PathStep[] Outline, Rgba? Color)[] Layers);

/// <summary>Reads a face's PNG bitmaps (CBDT and sbix) and layers of one colour each (COLR version 0). It is thread-safe.</summary>
internal sealed unsafe class ColorGlyphs(FontFace face)
{
    private const uint ColorOfText = 0xFFFF;

    // Real glyphs have up to a few hundred.
    private const int MostLayers = 2000;

    private readonly ConcurrentDictionary<ushort, ColorGlyph?> _read = new();

    /// <summary>Null if the glyph has neither, as one that needs gradients has not.</summary>
    public ColorGlyph? Find(ushort glyph) => _read.GetOrAdd(glyph, static (glyph, self) => self.Read(glyph), this);

    private ColorGlyph? Read(ushort glyph)
    {
        var found = glyph == 0 ? null : ReadLayers(glyph) ?? ReadBitmap(glyph);
        GC.KeepAlive(face);
        return found;
    }

    private ColorGlyph? ReadLayers(ushort glyph)
    {
        var count = HarfBuzz.hb_ot_color_glyph_get_layers(face.Handle, glyph, start: 0, count: null, layers: null);
        if (count is 0 or > MostLayers)
        {
            return null;
        }

        var stored = new HarfBuzz.ColorLayer[count];
        fixed (HarfBuzz.ColorLayer* layers = stored)
        {
            _ = HarfBuzz.hb_ot_color_glyph_get_layers(face.Handle, glyph, start: 0, &count, layers);
        }

        var inked = stored.Select(layer => (Glyph: (ushort)layer.Glyph, layer.ColorIndex)).Where(layer => HasInk(layer.Glyph)).ToList();
        if (inked.Count == 0)
        {
            return null;
        }

        var bounds = inked.Select(layer => face.Extents(layer.Glyph)).Aggregate(Boxes.Union);
        return new ColorGlyph(bounds, null, [.. inked.Select(layer => (face.Outline(layer.Glyph), ColorAt(layer.ColorIndex)))]);
    }

    private bool HasInk(ushort glyph) => face.Outline(glyph).Length > 0;

    private Rgba? ColorAt(uint index)
    {
        uint count = 1;
        uint bgra = 0;
        _ = HarfBuzz.hb_ot_color_palette_get_colors(face.Handle, palette: 0, index, &count, &bgra);
        return index == ColorOfText || count == 0 ? null : new Rgba((byte)(bgra >> 8), (byte)(bgra >> 16), (byte)(bgra >> 24), (byte)bgra);
    }

    private ColorGlyph? ReadBitmap(ushort glyph)
    {
        var blob = HarfBuzz.hb_ot_color_glyph_reference_png(face.Font, glyph);
        try
        {
            uint length;
            var png = HarfBuzz.hb_blob_get_data(blob, &length);
            var bounds = face.Extents(glyph);
            var isDrawable = length > 0 && bounds.ShortSide() > 0;
            return isDrawable ? new ColorGlyph(bounds, ChartImage.FromBytes(new ReadOnlySpan<byte>(png, (int)length)), []) : null;
        }
        catch (SeatingChartException)
        {
            // A damaged bitmap counts as a missing glyph, which another font supplies or the text reports.
            return null;
        }
        finally
        {
            HarfBuzz.hb_blob_destroy(blob);
        }
    }
}
