using System.Runtime.InteropServices;

namespace Sitdown.Export.Pdf;

/// <summary>The subsetter that HarfBuzzSharp's native library exports and its managed one does not wrap.</summary>
internal static unsafe class HarfBuzzSubset
{
    public const uint NoHinting = 0x1;
    public const uint Desubroutinize = 0x4;
    public const uint SetOverlapsFlag = 0x10;
    public const uint NotdefOutline = 0x40;
    public const uint DowngradeCff2 = 0x4000;
    public const uint CffIdentityCharset = 0x8000;

    private const string Library = "libHarfBuzzSharp";
    private const CallingConvention C = CallingConvention.Cdecl;

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_subset_input_create_or_fail();

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_subset_input_destroy(IntPtr input);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_subset_input_set_flags(IntPtr input, uint flags);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_subset_input_glyph_set(IntPtr input);

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_subset_input_pin_axis_location(IntPtr input, IntPtr face, uint axis, float value);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_subset_plan_create_or_fail(IntPtr face, IntPtr input);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_subset_plan_execute_or_fail(IntPtr plan);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_subset_plan_old_to_new_glyph_mapping(IntPtr plan);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_subset_plan_destroy(IntPtr plan);

    [DllImport(Library, CallingConvention = C)]
    public static extern void hb_set_add_range(IntPtr set, uint first, uint last);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_map_get(IntPtr map, uint key);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_builder_create();

    [DllImport(Library, CallingConvention = C)]
    public static extern int hb_face_builder_add_table(IntPtr builder, uint tag, IntPtr blob);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_reference_table(IntPtr face, uint tag);

    [DllImport(Library, CallingConvention = C)]
    public static extern IntPtr hb_face_reference_blob(IntPtr face);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_face_get_glyph_count(IntPtr face);

    [DllImport(Library, CallingConvention = C)]
    public static extern uint hb_blob_get_length(IntPtr blob);

    [DllImport(Library, CallingConvention = C)]
    public static extern byte* hb_blob_get_data(IntPtr blob, uint* length);
}
