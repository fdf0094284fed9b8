using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Export.Pdf;

/// <summary>Gives a character code to each pair of a glyph and its text, so that text can be read back exactly.</summary>
internal sealed class GlyphCodes(FontFace face, int number)
{
    private const int MostCodes = ushort.MaxValue;

    private readonly Dictionary<int, Entry> _firstOfGlyph = [];

    public FontFace Face => face;

    public int Number => number;

    /// <summary>In the order of their codes, which start at 1.</summary>
    public List<Entry> Entries { get; } = [];

    public bool HasRoomFor(int glyphs) => Entries.Count + glyphs <= MostCodes;

    [MethodImpl(Hot.Path)]
    public Entry Find(ushort glyph, ReadOnlySpan<char> text)
    {
        _firstOfGlyph.TryGetValue(glyph, out var first);
        for (var entry = first; entry is not null; entry = entry.Next)
        {
            if (text.Length == 1 ? entry.Text.Length == 1 && entry.Text[0] == text[0] : text.SequenceEqual(entry.Text))
            {
                return entry;
            }
        }

        return Add(glyph, text, first);
    }

    private Entry Add(ushort glyph, ReadOnlySpan<char> text, Entry? first)
    {
        var code = checked((ushort)(Entries.Count + 1));
        var width = Math.Round(face.Advance(glyph) * 1000, 2);
        var added = new Entry(code, glyph, text.ToString(), width, first);
        Entries.Add(added);
        _firstOfGlyph[glyph] = added;
        return added;
    }

    /// <summary>A code, with its width in thousandths of an em and the next code that has the same glyph.</summary>
    internal sealed record Entry(ushort Code, ushort Glyph, string Text, double Width, Entry? Next);
}
