using System.Buffers;
using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Finds the words beside a name, or in place of one, that leave open whether someone needs a seat.</summary>
internal static partial class NameRemarks
{
    private static readonly SearchValues<char> RemarkSigns = SearchValues.Create("([（-–—");

    /// <summary>The doubt about "Ann Lee (not coming)", "Ann Lee - maybe", "Ann Lee?" or "Vacant", in words that follow the name.</summary>
    public static string? DoubtAbout(string name)
    {
        if (Vocabulary.Vacancies.Has(name))
        {
            return "may stand for a seat that nobody has";
        }

        var words = name.AsSpan().Count(' ') > 1 ? name.Split(' ') : [];
        if (words is [_, .. var inner, _] && Array.Exists(inner, IsOr))
        {
            return "may be either of two people";
        }

        var hasStatusAtEnd = words is [.., var last] && Vocabulary.Gone.Has(last);
        var hasRemark = name.AsSpan().ContainsAny(RemarkSigns) && Remark().Matches(name).Any(remark => CastsDoubt(remark.Value));
        var isQueried = name.IndexOf('?', StringComparison.Ordinal) == name.Length - 1;
        return hasStatusAtEnd || hasRemark || isQueried ? "has a remark that may mean they are not there" : null;
    }

    /// <summary>"Or" and the "o" of "Sean o Brien" belong to names.</summary>
    private static bool IsOr(string word) => word is [var first, _, ..] && char.IsLower(first) && Vocabulary.Alternatives.Has(word);

    private static bool CastsDoubt(string remark) =>
        Headings.CastsDoubt(remark.Trim('(', ')', ' ')) || Vocabulary.Undecided.IsIn(remark) || Standing.IsNo(remark);

    [GeneratedRegex(@"[(（\[][^()（）\[\]]*[)）\]]| [-–—] .*")]
    private static partial Regex Remark();
}
