namespace Sitdown.Fonts;

/// <summary>The code points that a face's best Unicode 'cmap' gives a glyph.</summary>
internal sealed unsafe class CharacterMap
{
    private const int LastCodePoint = 0x10FFFF;
    private const int CopyMode = 0;

    // The first and the last code point of each range, in order.
    private readonly List<int> _bounds = [];

    private CharacterMap() { }

    public static CharacterMap Empty { get; } = new();

    /// <summary>HarfBuzz gets the table alone, so that no more of a large file is read.</summary>
    public static CharacterMap Read(Sfnt face)
    {
        var cmap = face.Required("cmap");
        if (!ListsUnicode(cmap))
        {
            return Empty;
        }

        var map = new CharacterMap();
        var set = CodePointsOf(cmap.Bytes(0, cmap.Length), face.Required("maxp").UInt16(4));
        var first = -1;
        var last = -1;
        while (HarfBuzz.hb_set_next_range(set, &first, &last) != 0 && (uint)last <= LastCodePoint)
        {
            map._bounds.Add(first);
            map._bounds.Add(last);
        }

        var isWhole = HarfBuzz.hb_set_allocation_successful(set) != 0 && map._bounds.Count > 0;
        HarfBuzz.hb_set_destroy(set);
        if (!isWhole)
        {
            MemoryShortage.ThrowIfShort("read a font", cmap.Length);
            throw cmap.Damaged();
        }

        return map;
    }

    public bool Contains(int codePoint)
    {
        var found = _bounds.BinarySearch(codePoint);

        // A code point is in a range if it is one of the bounds, or if an odd number of them come before it.
        return found >= 0 || ~found % 2 == 1;
    }

    public bool Covers(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (!Contains(rune.Value) && !Invisible.Is(rune.Value))
            {
                return false;
            }
        }

        return true;
    }

    public CodePointRange[] ToRanges() => [.. _bounds.Chunk(2).Select(range => new CodePointRange(range[0], range[1]))];

    private static bool ListsUnicode(Table cmap)
    {
        var isListed = false;
        for (var i = 0; i < cmap.UInt16(2); i++)
        {
            // The platforms of Unicode and of Windows.
            isListed |= cmap.UInt16(4 + (8 * i)) is 0 or 3;
        }

        return isListed;
    }

    /// <summary>A new hb_set_t.</summary>
    private static IntPtr CodePointsOf(ReadOnlySpan<byte> cmap, uint glyphs)
    {
        HarfBuzzVersion.Require();
        var face = HarfBuzz.hb_face_builder_create();
        fixed (byte* bytes = cmap)
        {
            var blob = HarfBuzz.hb_blob_create(bytes, (uint)cmap.Length, CopyMode, owner: 0, release: null);
            _ = HarfBuzz.hb_face_builder_add_table(face, HarfBuzz.Tag("cmap"), blob);
            HarfBuzz.hb_blob_destroy(blob);
        }

        var set = HarfBuzz.hb_set_create();
        HarfBuzz.hb_face_set_glyph_count(face, glyphs);
        HarfBuzz.hb_face_collect_unicodes(face, set);
        HarfBuzz.hb_face_destroy(face);
        return set;
    }
}
