namespace Sitdown.Fonts;

/// <summary>Finds out whether a face's rules reach across a space.</summary>
internal static unsafe class SpaceRules
{
    /// <summary>True if no rule of the face involves the space, so that each word has the same glyphs whatever stands beside it.</summary>
    public static bool AreAbsent(IntPtr face, ushort space)
    {
        // The older tables have rules too, which HarfBuzz cannot list.
        string[] unlisted = ["kern", "kerx", "morx", "mort", "trak"];
        if (space == 0 || Array.Exists(unlisted, tag => HasTable(face, tag)))
        {
            return false;
        }

        var involved = HarfBuzz.hb_set_create();
        Collect(face, HarfBuzz.Tag("GSUB"), involved);
        Collect(face, HarfBuzz.Tag("GPOS"), involved);
        var isAbsent = HarfBuzz.hb_set_allocation_successful(involved) != 0 && HarfBuzz.hb_set_has(involved, space) == 0;
        HarfBuzz.hb_set_destroy(involved);
        return isAbsent;
    }

    private static void Collect(IntPtr face, uint table, IntPtr glyphs)
    {
        var count = HarfBuzz.hb_ot_layout_table_get_lookup_count(face, table);
        for (uint lookup = 0; lookup < count; lookup++)
        {
            HarfBuzz.hb_ot_layout_lookup_collect_glyphs(face, table, lookup, before: glyphs, input: glyphs, after: glyphs, output: 0);
        }
    }

    private static bool HasTable(IntPtr face, string tag)
    {
        var blob = HarfBuzz.hb_face_reference_table(face, HarfBuzz.Tag(tag));
        uint length;
        HarfBuzz.hb_blob_get_data(blob, &length);
        HarfBuzz.hb_blob_destroy(blob);
        return length > 0;
    }
}
