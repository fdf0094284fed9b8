using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>All that decides how HarfBuzz shapes a word, beside its letters.</summary>
internal readonly record struct ShapingKey(FontFace Face, HarfBuzz.Feature[] Features, IntPtr Language, uint Script, byte Level)
{
    // The equality that the compiler writes asks a comparer about each part, which costs as much as the rest of a look-up.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(in ShapingKey other) =>
        Face == other.Face && Features == other.Features && Language == other.Language && Script == other.Script && Level == other.Level;
}

/// <summary>
/// The glyphs of the words that one typesetter has met more than once. Each word has one slot, which a later word may take,
/// so the cache never grows.
/// </summary>
internal sealed class WordCache
{
    public const int LongestWord = 32;

    private const int Slots = 4096;
    private const int MostDigitSets = 16;

    private readonly List<Entry> _digits = [];
    private readonly Entry?[] _entries = new Entry?[Slots];

    // A word that comes only once, as an id does, is not worth a copy.
    private readonly int[] _lastMissed = new int[Slots];

    /// <summary>The regular and the bold form of a word get slots of their own.</summary>
    [MethodImpl(Hot.Path)]
    public static int HashOf(ReadOnlySpan<char> word, FontFace face) => (string.GetHashCode(word) + face.Info.Weight) & int.MaxValue;

    /// <summary>The glyphs, with their clusters counted from the start of the word; or null.</summary>
    [MethodImpl(Hot.Path)]
    public ShapedGlyph[]? Find(int hash, ReadOnlySpan<char> word, in ShapingKey key) =>
        _entries[hash % Slots] is { } entry && word.SequenceEqual(entry.Word) && key.Is(entry.Key) ? entry.Glyphs : null;

    /// <inheritdoc cref="DigitGlyphs.Of"/>
    [MethodImpl(Hot.Path)]
    public ShapedGlyph[] DigitsOf(in ShapingKey key, TextFormat format)
    {
        foreach (var known in _digits)
        {
            if (key.Is(known.Key))
            {
                return known.Glyphs;
            }
        }

        if (_digits.Count == MostDigitSets)
        {
            return [];
        }

        _digits.Add(new Entry("", key, DigitGlyphs.Of(key.Face, format, key.Script)));
        return _digits[^1].Glyphs;
    }

    /// <summary>Takes note of a word that was not found, which starts at a place in its line.</summary>
    public void Offer(int hash, ReadOnlySpan<char> word, in ShapingKey key, ReadOnlySpan<ShapedGlyph> glyphs, int start)
    {
        if (_lastMissed[hash % Slots] != hash)
        {
            _lastMissed[hash % Slots] = hash;
            return;
        }

        var copy = glyphs.ToArray();
        ShapedGlyph.MoveClusters(copy, -start);
        _entries[hash % Slots] = new Entry(word.ToString(), key, copy);
    }

    private sealed record Entry(string Word, ShapingKey Key, ShapedGlyph[] Glyphs);
}
