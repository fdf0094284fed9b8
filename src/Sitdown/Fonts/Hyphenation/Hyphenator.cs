namespace Sitdown.Fonts;

/// <summary>Finds where the words of one language may be hyphenated.</summary>
/// <param name="Compounds">Patterns that first split a compound into words; empty in most files.</param>
/// <param name="Syllables">Patterns that split a word into syllables.</param>
/// <param name="Least">The fewest letters before and after a break.</param>
/// <param name="LeastInCompound">The same, counted from a joint of a compound.</param>
internal sealed record Hyphenator(
    PatternTree Compounds,
    PatternTree Syllables,
    (int Before, int After) Least,
    (int Before, int After) LeastInCompound
)
{
    /// <summary>Nothing longer is a word.</summary>
    public const int LongestWord = 100;

    /// <summary>The places before which a word may break, in order.</summary>
    public List<int> Breaks(string word)
    {
        var breaks = new List<int>();
        if (word.Length <= LongestWord)
        {
            AddBreaks(word.ToLowerInvariant(), 0, word.Length, breaks);
            breaks.RemoveAll(place => place < Least.Before || word.Length - place < Least.After);
        }

        return breaks;
    }

    private void AddBreaks(string word, int start, int end, List<int> breaks)
    {
        var part = word.AsSpan(start..end);
        var joints = Compounds.Breaks(part);
        if (joints.Count == 0)
        {
            var first = start == 0 ? 0 : LeastInCompound.Before;
            var last = end == word.Length ? part.Length : part.Length - LeastInCompound.After;
            breaks.AddRange(Syllables.Breaks(part).Where(place => place >= first && place <= last).Select(place => start + place));

            return;
        }

        var from = start;
        foreach (var joint in joints)
        {
            AddBreaks(word, from, start + joint, breaks);
            from = start + joint;
            breaks.Add(from);
        }

        AddBreaks(word, from, end, breaks);
    }
}
