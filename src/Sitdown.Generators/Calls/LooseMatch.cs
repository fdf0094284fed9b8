using System.Globalization;

namespace Sitdown.Generators.Calls;

/// <summary>
/// The planner ignores case, accents and the order of a name's words, with Unicode tables that the compiler does not load.
/// This accepts all that the planner does, and more, so that what it refuses is certain to be refused.
/// </summary>
internal static class LooseMatch
{
    private const char TerminalEscape = '\u001B';

    /// <summary>Whether each word of a name may be one of a person's.</summary>
    public static bool MayName(string asked, string person)
    {
        if (asked.IndexOf(TerminalEscape) >= 0 || person.IndexOf(TerminalEscape) >= 0)
        {
            return true;
        }

        var known = WordsOf(person);
        return WordsOf(asked).All(word => !word.Any(IsPlain) || known.Any(other => MayBeSameWord(word, other)));
    }

    /// <summary>Whether two tags or two titles may be the same.</summary>
    public static bool MayBeSame(string one, string other) => MayName(one, other) && MayName(other, one);

    /// <summary>Whether two strings in rules stand for two people: neither may be part of the other, or be the other's id.</summary>
    public static bool AreTwoPeople(string one, string other) =>
        !MayName(one, other) && !MayName(other, one) && LooksLikeId(one) == LooksLikeId(other);

    private static bool LooksLikeId(string person) => person.Any(letter => char.IsDigit(letter) || letter is '@' or '_');

    private static string[] WordsOf(string text)
    {
        var spaced = new string([.. text.Select(letter => letter is ',' or '，' ? ' ' : letter)]);
        return spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool IsPlain(char letter) => letter is > ' ' and <= '~';

    /// <summary>A letter beyond ASCII may stand for any, so only what comes before the first and after the last is compared.</summary>
    private static bool MayBeSameWord(string one, string other)
    {
        if (one.All(IsPlain) && other.All(IsPlain))
        {
            return string.Equals(one, other, StringComparison.OrdinalIgnoreCase);
        }

        var areOfOtherScripts = (one.All(IsPlain) && other.Any(IsCaseless)) || (other.All(IsPlain) && one.Any(IsCaseless));
        return !areOfOtherScripts && StartAlike(one, other) && StartAlike(Enumerable.Reverse(one), Enumerable.Reverse(other));
    }

    private static bool IsCaseless(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.OtherLetter;

    private static bool StartAlike(IEnumerable<char> one, IEnumerable<char> other) =>
        one.TakeWhile(IsPlain)
            .Zip(other.TakeWhile(IsPlain), (a, b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b))
            .All(same => same);
}
