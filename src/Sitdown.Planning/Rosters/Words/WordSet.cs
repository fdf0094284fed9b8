using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Words and phrases that are matched regardless of case, accents, spaces and punctuation.</summary>
internal sealed partial class WordSet(IEnumerable<string> words)
{
    public static readonly char[] Digits = [.. "0123456789"];

    private const int LongestText = 300;
    private const int LongestPhrase = 5;

    private readonly HashSet<string> _keys = words.Select(Folding.Key).Where(key => key.Length > 0).ToHashSet(StringComparer.Ordinal);
    private readonly HashSet<int> _starts =
    [
        .. words.Select(Folding.Key).Where(key => key.Length > 1).Select(key => Start(key[0], key[1])),
    ];

    /// <summary>The keys of a text's words. "TeacherEnrollment" has two, and each sign of Han, kana or Hangul is one.</summary>
    public static string[] WordsOf(string text) =>
        [.. Word().Matches(text[..Math.Min(text.Length, LongestText)]).Select(word => Folding.Key(word.Value))];

    public bool Has(string text) => MayHave(text) && HasKey(Folding.Key(text)) && !Vocabulary.OnlyNames.Contains(text);

    public bool Has(ReadOnlySpan<char> text) => MayHave(text) && HasKey(Folding.Key(text.ToString()));

    /// <param name="key">A key as <see cref="Folding.Key"/> gives it.</param>
    public bool HasKey(string key) => _keys.Contains(key);

    /// <summary>Whether one of the phrases stands anywhere in a text.</summary>
    public bool IsIn(string text)
    {
        var all = WordsOf(text);
        var runs =
            from start in Enumerable.Range(0, all.Length)
            from length in Enumerable.Range(1, Math.Min(LongestPhrase, all.Length - start))
            select string.Join("", all, start, length);
        return runs.Any(HasKey);
    }

    /// <summary>Whether one of the words stands anywhere in a text, even inside a longer word.</summary>
    public bool IsPartOf(string text)
    {
        var key = Folding.Key(text[..Math.Min(text.Length, LongestText)]);
        return _keys.Any(stem => key.Contains(stem, StringComparison.Ordinal));
    }

    /// <summary>Spares most names the making of a key.</summary>
    private bool MayHave(ReadOnlySpan<char> text)
    {
        var startsInAscii = text is [var first, var second, ..] && char.IsAsciiLetter(first) && char.IsAsciiLetter(second);
        return text.Length is > 0 and <= LongestText && (!startsInAscii || _starts.Contains(Start(text[0], text[1])));
    }

    private static int Start(char first, char second) => ((first | ' ') << 16) | second | ' ';

    [GeneratedRegex(@"[\u3040-\u9FFF\uAC00-\uD7AF]|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|[\p{L}\p{M}]+")]
    private static partial Regex Word();
}
