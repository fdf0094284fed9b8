using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Export.Pdf;

/// <summary>Gives each pair of a glyph and its text an encoding of its own, so that text can be read back exactly.</summary>
/// <remarks>
/// In a TrueType font each pair has its own code. In a CFF font, pdf.js draws only one of the codes that lead to a glyph. So there a
/// glyph has one code, and each further text for it belongs to a variant: the same font under another name, with another ToUnicode map.
/// </remarks>
internal sealed class GlyphCodes(FontFace face, int number)
{
    private const int MostCodes = ushort.MaxValue;

    private readonly Dictionary<int, Entry> _latestOfGlyph = [];
    private readonly Dictionary<(int Glyph, int Variant), Entry> _inLaterVariants = [];

    public FontFace Face => face;

    public int Number => number;

    public bool HasOneCodePerGlyph { get; } = face.Info.Traits.IsCff;

    /// <summary>In the order of first use.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>The highest code. Codes start at 1.</summary>
    public int CodeCount { get; private set; }

    public bool HasRoomFor(int glyphs) => CodeCount + glyphs <= MostCodes;

    /// <summary>Writes the name by which a content stream selects a variant of a font.</summary>
    public static ByteWriter WriteName(ByteWriter output, int font, int variant)
    {
        output.Bytes("/F"u8).Fixed(font);
        return variant == 0 ? output : output.Byte('v').Fixed(variant);
    }

    [MethodImpl(Hot.Path)]
    public Entry Find(ushort glyph, ReadOnlySpan<char> text)
    {
        _latestOfGlyph.TryGetValue(glyph, out var latest);
        for (var entry = latest; entry is not null; entry = entry.Earlier)
        {
            if (text.Length == 1 ? entry.Text.Length == 1 && entry.Text[0] == text[0] : text.SequenceEqual(entry.Text))
            {
                return entry;
            }
        }

        return Add(glyph, text.ToString(), latest);
    }

    /// <summary>The same glyph and text in a variant; or the entry as it is, if that variant has another text for the glyph.</summary>
    public Entry InVariant(Entry entry, int variant)
    {
        if (variant == entry.Variant || !Fits(entry, variant))
        {
            return entry;
        }

        if (!_inLaterVariants.TryGetValue((entry.Glyph, variant), out var found))
        {
            found = entry with { Variant = variant };
            _inLaterVariants.Add((entry.Glyph, variant), found);
            Entries.Add(found);
        }

        return found;
    }

    /// <summary>The same glyphs and texts in the first variant that can hold them all.</summary>
    public List<Entry> InOneVariant(List<Entry> entries)
    {
        var variant = 0;
        while (!entries.TrueForAll(entry => Fits(entry, variant)))
        {
            variant++;
        }

        return entries.ConvertAll(entry => InVariant(entry, variant));
    }

    /// <summary>The entries of each variant, from variant 0 on, in the order of their codes.</summary>
    public List<List<Entry>> ByVariant()
    {
        var variants = new List<List<Entry>>();
        foreach (var entry in Entries)
        {
            while (variants.Count <= entry.Variant)
            {
                variants.Add([]);
            }

            variants[entry.Variant].Add(entry);
        }

        variants.ForEach(entries => entries.Sort((one, other) => one.Code - other.Code));
        return variants;
    }

    // Variant 0 always has a glyph's first text.
    private bool Fits(Entry entry, int variant) =>
        variant == 0 ? entry.Variant == 0 : (_inLaterVariants.GetValueOrDefault((entry.Glyph, variant)) ?? entry).Text == entry.Text;

    private Entry Add(ushort glyph, string text, Entry? earlier)
    {
        Entry added;
        if (HasOneCodePerGlyph && earlier is not null)
        {
            var variant = earlier.Variant + 1;
            while (_inLaterVariants.ContainsKey((glyph, variant)))
            {
                variant++;
            }

            added = new Entry(earlier.Code, variant, glyph, text, earlier.Width, earlier);
            _inLaterVariants.Add((glyph, variant), added);
        }
        else
        {
            CodeCount++;
            var width = Math.Round(face.Advance(glyph) * 1000, 2);
            added = new Entry(checked((ushort)CodeCount), Variant: 0, glyph, text, width, earlier);
        }

        Entries.Add(added);
        _latestOfGlyph[glyph] = added;
        return added;
    }

    /// <summary>A code in a variant, with its width in thousandths of an em and the entry before it that has the same glyph.</summary>
    internal sealed record Entry(ushort Code, int Variant, ushort Glyph, string Text, double Width, Entry? Earlier);
}
