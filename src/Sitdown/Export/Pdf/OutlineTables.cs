using System.Runtime.CompilerServices;
using Sitdown.Fonts;
using static Sitdown.Export.Pdf.HarfBuzzSubset;

namespace Sitdown.Export.Pdf;

/// <summary>
/// A view of a face with only the tables that draw its glyphs. The subsetter then has no character map and no layout tables
/// to walk, which is most of its work.
/// </summary>
internal sealed class OutlineTables
{
    private static readonly string[] Tags =
    [
        "head",
        "hhea",
        "hmtx",
        "maxp",
        "loca",
        "glyf",
        "CFF ",
        "CFF2",
        "fvar",
        "avar",
        "gvar",
        "HVAR",
    ];
    private static readonly ConditionalWeakTable<FontFace, OutlineTables> OfFace = [];

    private OutlineTables(FontFace face)
    {
        Handle = hb_face_builder_create();
        foreach (var tag in Tags)
        {
            var table = hb_face_reference_table(face.Handle, HarfBuzz.Tag(tag));
            var exists = hb_blob_get_length(table) > 0;
            if (exists && hb_face_builder_add_table(Handle, HarfBuzz.Tag(tag), table) != 0)
            {
                IsCff |= tag is "CFF " or "CFF2";
                HasOutlines |= tag is "CFF " or "CFF2" or "glyf";
            }

            HarfBuzz.hb_blob_destroy(table);
        }

        GC.KeepAlive(face);
    }

    ~OutlineTables() => HarfBuzz.hb_face_destroy(Handle);

    /// <summary>The hb_face_t. Follow its use with <see cref="GC.KeepAlive"/>.</summary>
    public IntPtr Handle { get; }

    public bool IsCff { get; }

    public bool HasOutlines { get; }

    public static OutlineTables Of(FontFace face) => OfFace.GetValue(face, key => new OutlineTables(key));
}
