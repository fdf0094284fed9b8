using Sitdown.Core;
using Sitdown.Fonts;
using static Sitdown.Export.Pdf.HarfBuzzSubset;

namespace Sitdown.Export.Pdf;

/// <summary>A font program that holds the glyphs of some character codes, with every axis of a variable font pinned.</summary>
/// <param name="Program">A TrueType file, or a bare CFF table whose CIDs are its glyph ids.</param>
/// <param name="IsCff">Which of the two it is.</param>
/// <param name="GlyphOfCode">The new glyph id of each code.</param>
internal sealed record FontSubset(byte[] Program, bool IsCff, ushort[] GlyphOfCode)
{
    private const uint CommonFlags = Desubroutinize | NotdefOutline | DowngradeCff2 | CffIdentityCharset;

    public static FontSubset Create(GlyphCodes codes)
    {
        var tables = OutlineTables.Of(codes.Face);
        if (tables.IsCff)
        {
            HarfBuzzVersion.RequireCffSubsetting(codes.Face.Info.ToString());
        }

        var input = hb_subset_input_create_or_fail();
        IntPtr plan = 0;
        IntPtr subset = 0;
        try
        {
            if (input != 0 && tables.HasOutlines && Choose(input, codes, tables.Handle))
            {
                plan = hb_subset_plan_create_or_fail(tables.Handle, input);
            }

            if (plan != 0)
            {
                subset = hb_subset_plan_execute_or_fail(plan);
            }

            var program = subset == 0 ? [] : ProgramOf(subset, tables.IsCff);
            if (program.Length == 0)
            {
                MemoryShortage.ThrowIfShort($"put the font {MessageText.Quote(codes.Face.Info.ToString())} in a PDF", tables.Length);
                throw Damaged(codes.Face);
            }

            return new FontSubset(program, tables.IsCff, NewIds(plan, codes));
        }
        finally
        {
            HarfBuzz.hb_face_destroy(subset);
            hb_subset_plan_destroy(plan);
            hb_subset_input_destroy(input);
            GC.KeepAlive(tables);
        }
    }

    private static SeatingChartException Damaged(FontFace face)
    {
        var font = MessageText.Quote(face.Info.ToString());
        var message = $"the font {font} cannot be put in a PDF: its outlines are missing or damaged; choose another font";
        return new SeatingChartException(DiagnosticId.BadFont, message);
    }

    private static uint FlagsFor(FontFace face)
    {
        var flags = CommonFlags;
        if (!face.Info.Traits.DependsOnHinting)
        {
            flags |= NoHinting;
        }

        // The contours of a variable font overlap, which Apple's renderer must be told.
        if (face.Variations.Count > 0)
        {
            flags |= SetOverlapsFlag;
        }

        return flags;
    }

    private static bool Choose(IntPtr input, GlyphCodes codes, IntPtr source)
    {
        var face = codes.Face;
        hb_subset_input_set_flags(input, FlagsFor(face));
        var glyphs = hb_subset_input_glyph_set(input);
        hb_set_add_range(glyphs, 0, face.AllowsSubsetting ? 0 : hb_face_get_glyph_count(source) - 1);
        foreach (var entry in codes.Entries)
        {
            hb_set_add_range(glyphs, entry.Glyph, entry.Glyph);
        }

        for (var i = 0; i < face.Variations.Count; i++)
        {
            var (tag, value) = face.Variations[i];
            if (hb_subset_input_pin_axis_location(input, source, HarfBuzz.Tag(tag), value) == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static ushort[] NewIds(IntPtr plan, GlyphCodes codes)
    {
        var mapping = hb_subset_plan_old_to_new_glyph_mapping(plan);
        var ids = new ushort[codes.CodeCount + 1];
        foreach (var entry in codes.Entries)
        {
            // A damaged font can shape to a glyph that it lacks.
            var id = hb_map_get(mapping, entry.Glyph);
            ids[entry.Code] = id <= ushort.MaxValue ? (ushort)id : default;
        }

        return ids;
    }

    private static unsafe byte[] ProgramOf(IntPtr subset, bool isCff)
    {
        var blob = isCff ? hb_face_reference_table(subset, HarfBuzz.Tag("CFF ")) : hb_face_reference_blob(subset);
        uint length;
        var start = hb_blob_get_data(blob, &length);
        var bytes = new ReadOnlySpan<byte>(start, (int)length).ToArray();
        HarfBuzz.hb_blob_destroy(blob);
        return bytes;
    }
}
