namespace Sitdown.Fonts;

/// <summary>The code points that a face's best Unicode 'cmap' gives a glyph.</summary>
internal sealed class CharacterMap
{
    private const int LastCodePoint = 0x10FFFF;

    // The first and the last code point of each range, in order.
    private readonly List<int> _bounds = [];

    private CharacterMap() { }

    public static CharacterMap Empty { get; } = new();

    public static CharacterMap Read(Sfnt face)
    {
        var cmap = face.Required("cmap");
        var bestOffset = 0L;
        var bestRank = 0;
        for (var i = 0; i < cmap.UInt16(2); i++)
        {
            var at = 4 + (8 * i);
            var rank = Rank(platform: cmap.UInt16(at), encoding: cmap.UInt16(at + 2));
            if (rank > bestRank)
            {
                bestOffset = cmap.UInt32(at + 4);
                bestRank = rank;
            }
        }

        var map = new CharacterMap();
        if (bestRank > 0)
        {
            map.AddSubtable(cmap.From(bestOffset));
        }

        map._bounds.TrimExcess();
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

    public CodePointRange[] ToRanges()
    {
        var ranges = new CodePointRange[_bounds.Count / 2];
        for (var i = 0; i < ranges.Length; i++)
        {
            ranges[i] = new CodePointRange(_bounds[2 * i], _bounds[(2 * i) + 1]);
        }

        return ranges;
    }

    private static int Rank(int platform, int encoding) =>
        (platform, encoding) switch
        {
            (3, 10) => 6,
            (0, 4 or 6) => 5,
            (3, 1) => 4,
            (0, 3) => 3,
            (0, < 3) => 2,
            (3, 0) => 1,
            _ => 0,
        };

    private static ushort ListedGlyph(Table table, int at, int delta)
    {
        if (at + 2 > table.Length)
        {
            return 0;
        }

        var listed = table.UInt16(at);
        return listed == 0 ? listed : (ushort)(listed + delta);
    }

    private void AddSubtable(Table table)
    {
        switch (table.UInt16(0))
        {
            case 0:
                AddArray(table, at: 6, first: 0, count: 256, glyphSize: 1);
                break;
            case 4:
                AddSegments(table);
                break;
            case 6:
                AddArray(table, at: 10, table.UInt16(6), table.UInt16(8), glyphSize: 2);
                break;
            case 10:
                AddArray(table, at: 20, table.UInt32(12), table.UInt32(16), glyphSize: 2);
                break;
            case 12 or 13:
                AddGroups(table);
                break;
            default:
                throw table.Damaged();
        }
    }

    private void AddArray(Table table, int at, long first, long count, int glyphSize)
    {
        for (var i = 0L; i < count; i++)
        {
            if (table.Bytes(at + (i * glyphSize), glyphSize).ContainsAnyExcept((byte)0))
            {
                Add(first + i, first + i);
            }
        }
    }

    private void AddSegments(Table table)
    {
        var size = table.UInt16(6);
        var next = 0;
        for (var i = 0; i + 1 < size; i += 2)
        {
            int last = Math.Min(table.UInt16(14 + i), (ushort)0xFFFE);
            int first = table.UInt16(16 + size + i);
            int delta = table.UInt16(16 + (2 * size) + i);
            var offsetAt = 16 + (3 * size) + i;
            var offset = table.UInt16(offsetAt);

            // Going on from the last segment keeps overlapping ones from multiplying the work.
            for (next = Math.Max(next, first); next <= last; next++)
            {
                var glyphAt = offsetAt + offset + (2 * (next - first));
                var glyph = offset == 0 ? (ushort)(next + delta) : ListedGlyph(table, glyphAt, delta);
                if (glyph != 0)
                {
                    Add(next, next);
                }
            }
        }
    }

    private void AddGroups(Table table)
    {
        var count = table.UInt32(12);
        for (var at = 16L; at < 16 + (12L * count); at += 12)
        {
            long first = table.UInt32(at);
            long last = table.UInt32(at + 4);
            var startsWithMissingGlyph = table.UInt32(at + 8) == 0;
            Add(startsWithMissingGlyph ? first + 1 : first, last);
        }
    }

    private void Add(long first, long last)
    {
        var end = _bounds.Count == 0 ? -2 : _bounds[^1];
        first = Math.Max(first, end + 1);
        last = Math.Min(last, LastCodePoint);
        if (first > last)
        {
            return;
        }

        if (first == end + 1)
        {
            _bounds[^1] = (int)last;
        }
        else
        {
            _bounds.Add((int)first);
            _bounds.Add((int)last);
        }
    }
}
