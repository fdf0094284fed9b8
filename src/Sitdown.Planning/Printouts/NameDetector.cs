using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>Tells whether a text holds a part of anyone's name, in any letter case and with or without accents.</summary>
internal sealed partial class NameDetector
{
    // A shorter name counts only as a word of its own, or "Ed" would be found in "Reserved".
    private const int ShortestAffix = 4;

    private readonly HashSet<string> _parts;
    private readonly int _longest;

    public NameDetector(IEnumerable<RosterEntry> people)
    {
        _parts = people.SelectMany(PartsOf).ToHashSet(StringComparer.Ordinal);
        _longest = _parts.Select(part => part.Length).Append(0).Max();
    }

    public bool IsFoundIn(string text) => WordsOf(Folding.Plain(Folding.Tidy(text))).Any(HoldsPart);

    private static IEnumerable<string> PartsOf(RosterEntry person)
    {
        var words = WordsOf($"{person.Name} {person.GivenName} {person.FamilyName}").ToList();

        // Beside other words, an initial or a particle such as "de" tells nobody apart.
        var hasCapitals = person.Name.Any(char.IsUpper);
        bool IsInitial(string word) => word.Length == 1 && !IsCaseless(word);
        bool IsParticle(string word) => hasCapitals && char.IsLower(word[0]) && PersonName.IsParticle(word);
        var telling = words.FindAll(word => !IsInitial(word) && !IsParticle(word));
        var parts = telling.Count > 0 ? telling : words;
        string[] joined = [Folding.Key(person.GivenName + person.FamilyName), Folding.Key(person.FamilyName + person.GivenName)];
        return parts.Select(Folding.Plain).Concat(joined);
    }

    public static IEnumerable<string> WordsOf(string text) => Word().Matches(text).Select(match => match.Value);

    /// <summary>Many scripts without capitals also have no spaces, or join small words to a name.</summary>
    private static bool IsCaseless(string word) =>
        word.Any(letter => char.GetUnicodeCategory(letter) is UnicodeCategory.OtherLetter or UnicodeCategory.Surrogate);

    private bool HoldsPart(string word)
    {
        var isCaseless = IsCaseless(word);
        for (var length = isCaseless ? 1 : ShortestAffix; length <= Math.Min(word.Length, _longest); length++)
        {
            var last = word.Length - length;
            var starts = isCaseless ? Enumerable.Range(0, last + 1) : [0, last];
            if (starts.Any(start => _parts.Contains(word.Substring(start, length))))
            {
                return true;
            }
        }

        var isPossessive = word.Length > 1 && word.EndsWith('s') && _parts.Contains(word[..^1]);
        return isPossessive || _parts.Contains(word);
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{Cs}]+")]
    private static partial Regex Word();
}
