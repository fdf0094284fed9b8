using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>The kinds of word that a name is made of.</summary>
internal static partial class NameWords
{
    public static bool IsParticle(string word) => word.Length <= 6 && Vocabulary.Particles.Has(word);

    /// <summary>"Jr." or "III". Md and Iv are names, so the spelling counts.</summary>
    public static bool IsSuffix(string word) => IsOnlyEverSuffix(word) || Vocabulary.SuffixesOrNames.Contains(word.TrimEnd('.', ','));

    /// <summary>A suffix that nobody has as their given name, unlike "MD".</summary>
    public static bool IsOnlyEverSuffix(string word) => Vocabulary.Suffixes.Contains(word.TrimEnd('.', ','));

    /// <summary>A word such as "Filho", which follows a family name and belongs to it.</summary>
    public static bool IsGeneration(string word) => Vocabulary.Generations.Has(word);

    /// <summary>"M", "M." or "K. S.".</summary>
    public static bool IsInitials(string text) => text.Length <= 12 && Initials().IsMatch(text);

    public static bool IsInCapitals(string word) => !word.Any(char.IsLower) && word.Any(char.IsUpper);

    /// <summary>Whether the text is in Han, kana or Hangul.</summary>
    public static bool IsEastAsian(string text) => text.Length > 0 && text[0] >= '\u1100' && EastAsian().IsMatch(text);

    /// <summary>Takes a remark in brackets, such as "(she/her)", off the end of a name.</summary>
    public static (string Name, string Remark) SplitRemark(string text)
    {
        var end = text.Length;
        while (end > 0 && text[end - 1] is ')' or ']' or '）')
        {
            var open = text.AsSpan(0, end).LastIndexOfAny('(', '[', '（');
            if (open <= 0)
            {
                break;
            }

            end = text.AsSpan(0, open).TrimEnd().Length;
        }

        return end == text.Length ? (text, "") : (text[..end], text[end..]);
    }

    public static string WithoutRemarks(string text) =>
        text.AsSpan().ContainsAny('(', '[', '（') ? Remark().Replace(text, "").Trim() : text;

    /// <summary>Splits at the commas that stand outside brackets.</summary>
    public static List<string> SplitAtCommas(string text) => text.AsSpan().ContainsAny(',', '，') ? [.. Comma().Split(text)] : [text];

    /// <summary>A remark in brackets, with the space before it.</summary>
    [GeneratedRegex(@" ?[(（\[][^()（）\[\]]*[)）\]]")]
    public static partial Regex Remark();

    [GeneratedRegex(@"[,，](?![^(（\[]{0,200}[)）\]])")]
    private static partial Regex Comma();

    [GeneratedRegex(@"^\p{Lu}(?:(?:\. ?| )\p{Lu})*\.?$")]
    private static partial Regex Initials();

    // The surrogates are those of the rare Han characters and their variation selectors.
    [GeneratedRegex(
        @"^[\u1100-\u11FF\u3005-\u3007\u3040-\u30FF\u3130-\u318F\u3400-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFE00-\uFE0F\uFF66-\uFF9F\uD840-\uD8BF\uDB40\uDC00-\uDFFF ]+$"
    )]
    private static partial Regex EastAsian();
}
