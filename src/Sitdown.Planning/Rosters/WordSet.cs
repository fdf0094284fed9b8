using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Words that are matched regardless of case, accents, spaces and punctuation.</summary>
/// <param name="words">Keys as <see cref="Folding.Key"/> gives them, with white space between them.</param>
internal sealed class WordSet(string words)
{
    public string[] Words { get; } = words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public bool Has(string text) => HasKey(Folding.Key(text));

    public bool HasKey(string key) => Array.IndexOf(Words, key) >= 0;
}
