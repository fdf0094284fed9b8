using System.Runtime.InteropServices;

namespace Sitdown.Fonts;

/// <summary>HarfBuzz's C interface. HarfBuzzSharp's wrappers lack outlines, and allocate on every call that shapes.</summary>
internal static unsafe class HarfBuzz
{
    private const string Library = "libHarfBuzzSharp";
    private const CallingConvention C = CallingConvention.Cdecl;

    /// <summary>Packs up to four letters into an OpenType tag.</summary>
    public static uint Tag(string letters)
    {
        uint tag = 0;
        for (var i = 0; i < 4; i++)
        {
            tag = (tag << 8) | (byte)(i < letters.Length ? letters[i] : ' ');
        }

        return tag;
    }

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_version(uint* major, uint* minor, uint* micro);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_blob_create(
        byte* data,
        uint length,
        int mode,
        IntPtr owner,
        delegate* unmanaged[Cdecl]<IntPtr, void> release
    );

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_blob_destroy(IntPtr blob);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_create(IntPtr blob, uint index);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_face_destroy(IntPtr face);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_font_create(IntPtr face);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_font_set_variations(IntPtr font, Variation* variations, uint count);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_font_make_immutable(IntPtr font);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_font_destroy(IntPtr font);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_font_get_glyph_h_advance(IntPtr font, uint glyph);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_font_get_nominal_glyph(IntPtr font, uint codePoint, uint* glyph);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_font_get_glyph_extents(IntPtr font, uint glyph, Extents* extents);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_font_draw_glyph(IntPtr font, uint glyph, IntPtr functions, void* steps);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_draw_funcs_create();

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_draw_funcs_set_move_to_func(IntPtr functions, void* function, IntPtr data, IntPtr release);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_draw_funcs_set_line_to_func(IntPtr functions, void* function, IntPtr data, IntPtr release);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_draw_funcs_set_cubic_to_func(IntPtr functions, void* function, IntPtr data, IntPtr release);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_draw_funcs_set_close_path_func(IntPtr functions, void* function, IntPtr data, IntPtr release);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_buffer_create();

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_destroy(IntPtr buffer);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_clear_contents(IntPtr buffer);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_buffer_allocation_successful(IntPtr buffer);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_add_utf16(IntPtr buffer, char* text, int textLength, uint start, int length);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_set_flags(IntPtr buffer, uint flags);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_set_direction(IntPtr buffer, int direction);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_set_script(IntPtr buffer, uint script);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_buffer_set_language(IntPtr buffer, IntPtr language);

    [DllImport(Library, CallingConvention = C)]
    public static extern GlyphInfo* hb_buffer_get_glyph_infos(IntPtr buffer, uint* count);

    [DllImport(Library, CallingConvention = C)]
    public static extern GlyphPosition* hb_buffer_get_glyph_positions(IntPtr buffer, uint* count);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_language_from_string(byte* text, int length);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_shape(IntPtr font, IntPtr buffer, Feature* features, uint count);

    [DllImport(Library, CallingConvention = C)]
    public static extern float hb_ot_metrics_get_variation(IntPtr font, uint metric);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_unicode_funcs_get_default();

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_unicode_script(IntPtr functions, uint codePoint);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_ot_tag_to_script(uint tag);

    [DllImport(Library, CallingConvention = C)]
    public static extern byte* hb_blob_get_data(IntPtr blob, uint* length);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_ot_color_glyph_reference_png(IntPtr font, uint glyph);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_ot_color_glyph_get_layers(IntPtr face, uint glyph, uint start, uint* count, ColorLayer* layers);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_ot_color_palette_get_colors(IntPtr face, uint palette, uint start, uint* count, uint* colors);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_reference_table(IntPtr face, uint tag);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_ot_layout_table_get_lookup_count(IntPtr face, uint table);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_ot_layout_lookup_collect_glyphs(
        IntPtr face,
        uint table,
        uint lookup,
        IntPtr before,
        IntPtr input,
        IntPtr after,
        IntPtr output
    );

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_builder_create();

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_face_builder_add_table(IntPtr face, uint tag, IntPtr blob);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_face_set_glyph_count(IntPtr face, uint count);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_face_collect_unicodes(IntPtr face, IntPtr set);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_set_next_range(IntPtr set, int* first, int* last);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_set_create();

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_set_allocation_successful(IntPtr set);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_set_has(IntPtr set, uint glyph);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_set_destroy(IntPtr set);

    public readonly record struct ColorLayer(uint Glyph, uint ColorIndex);

    public readonly record struct Variation(uint Tag, float Value);

    public readonly record struct Feature(uint Tag, uint Value, uint Start = 0, uint End = uint.MaxValue);

    public readonly record struct Extents(int Left, int Top, int Width, int Height);

    [StructLayout(LayoutKind.Sequential, Size = 20)]
    public readonly record struct GlyphInfo(uint Id, uint Flags, int Cluster);

    [StructLayout(LayoutKind.Sequential, Size = 20)]
    public readonly record struct GlyphPosition(int XAdvance, int YAdvance, int XOffset, int YOffset);
}
