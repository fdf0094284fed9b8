using System.Runtime.CompilerServices;
using Sitdown.Core;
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

    // Viewers go by a font's name to learn that they must run its instructions.
    private static readonly string[] HintingTags = ["cvt ", "fpgm", "prep", "name"];
    private static readonly ConditionalWeakTable<FontFace, OutlineTables> OfFace = [];

    private OutlineTables(FontFace face)
    {
        Handle = hb_face_builder_create();
        string[] tags = face.Info.Traits.DependsOnHinting ? [.. Tags, .. HintingTags] : Tags;
        foreach (var tag in tags)
        {
            var table = hb_face_reference_table(face.Handle, HarfBuzz.Tag(tag));
            var length = hb_blob_get_length(table);
            var isAdded = length > 0 && hb_face_builder_add_table(Handle, HarfBuzz.Tag(tag), table) != 0;
            HarfBuzz.hb_blob_destroy(table);
            if (isAdded)
            {
                Length += length;
                IsCff |= tag is "CFF " or "CFF2";
                HasOutlines |= tag is "CFF " or "CFF2" or "glyf";
            }
            else if (length > 0)
            {
                throw MemoryShortage.Error($"read the font {MessageText.Quote(face.Info.ToString())}");
            }
        }

        GC.KeepAlive(face);
    }

    ~OutlineTables() => HarfBuzz.hb_face_destroy(Handle);

    /// <summary>The hb_face_t. Follow its use with <see cref="GC.KeepAlive"/>.</summary>
    public IntPtr Handle { get; }

    /// <summary>The size of the tables, in bytes.</summary>
    public long Length { get; }

    public bool IsCff { get; }

    public bool HasOutlines { get; }

    public static OutlineTables Of(FontFace face) => OfFace.GetValue(face, key => new OutlineTables(key));
}
