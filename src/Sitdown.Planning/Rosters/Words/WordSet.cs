using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Words and phrases that are matched regardless of case, accents, spaces and punctuation.</summary>
internal sealed class WordSet(IEnumerable<string> words)
{
    private readonly HashSet<string> _keys = words.Select(Folding.Key).Where(key => key.Length > 0).ToHashSet(StringComparer.Ordinal);

    /// <param name="words">Words with white space between them.</param>
    public WordSet(string words)
        : this(words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) { }

    public bool Has(string text) => text.Length > 0 && HasKey(Folding.Key(text));

    /// <param name="key">A key as <see cref="Folding.Key"/> gives it.</param>
    public bool HasKey(string key) => _keys.Contains(key);
}
