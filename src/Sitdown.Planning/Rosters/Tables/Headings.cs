using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Knows the titles and headings that people type between names.</summary>
internal static partial class Headings
{
    /// <summary>"Class 7b", "Guests:" or "# Maths".</summary>
    public static bool IsTitle(string line)
    {
        if (line.EndsWith(':') || line.StartsWith('#') || ClassName().IsMatch(line))
        {
            return true;
        }

        var words = line.Split(' ');
        return words.Any(Vocabulary.Titles.Has) && (line.Any(char.IsDigit) || words.All(IsWordOfTitle));
    }

    /// <summary>"Table 3", "Group B", "2. Reihe", "第1组", "Boys" or "--- Friends ---", which nobody is called.</summary>
    public static bool IsHeading(string line)
    {
        if (line.Length is 0 or > HeaderWords.LongestHeader || CellText.IsError(line))
        {
            return false;
        }

        var isListed = Vocabulary.Headings.Has(line) || Vocabulary.Gone.Has(line) || Vocabulary.Unsure.Has(line);
        if (isListed || line[^1] is ':' or '：' || Decorated().IsMatch(line) || ClassName().IsMatch(line))
        {
            return true;
        }

        return Labelled().Match(line) is { Success: true } match && Vocabulary.Groups.Has(match.Groups["word"].Value);
    }

    /// <summary>"Team Red", which is a heading where it starts a block of lines.</summary>
    public static bool StartsWithGroupWord(string line) => line.Split(' ', 2) is [var first, _] && Vocabulary.Groups.Has(first);

    /// <summary>Of the different headings of a list, in their order, those whose people may need no seat.</summary>
    public static HashSet<string> MayHeadAbsentees(List<string> headings)
    {
        // There are too many ways to say "Not coming:". So any "not" counts, but for "Table no 3".
        var doubted = headings.Where(heading => CastsDoubt(heading) || (Vocabulary.Negations.IsIn(heading) && !CellText.HasDigit(heading)));

        // So does the one heading that sets people apart from the rest of a list, unless it is a known one.
        if (headings is [var first, var last] && (first.Length == 0 || IsTitle(first)) && !IsOfGroup(last))
        {
            doubted = doubted.Append(last);
        }

        // Beside "Right:", the heading "Left:" is a side of the room.
        var hasSides = headings.Count(Vocabulary.Sides.Has) > 1;
        return [.. doubted.Where(heading => !(hasSides && Vocabulary.Sides.Has(heading)))];
    }

    /// <summary>"Not coming", "Maybe" or "Teachers", as a heading or a remark on people who may need no seat.</summary>
    public static bool CastsDoubt(string heading) =>
        Standing.HintsAtAbsence(heading)
        || Standing.IsDenial(heading)
        || (heading.Length > 2 && Vocabulary.OpenAsStatus.Has(heading))
        || Vocabulary.Away.Has(heading)
        || Vocabulary.Undecided.Has(heading)
        || Vocabulary.No.Has(heading)
        || Vocabulary.Staff.Has(heading);

    private static bool IsOfGroup(string heading) =>
        heading.Length <= 1 || CellText.HasDigit(heading) || Vocabulary.Groups.IsIn(heading) || Vocabulary.Headings.IsIn(heading);

    private static bool IsWordOfTitle(string word) =>
        Vocabulary.Titles.Has(word) || Vocabulary.Links.Has(word) || Vocabulary.Learners.Has(word);

    [GeneratedRegex(@"^\d{1,2}\p{L}?$")]
    private static partial Regex ClassName();

    [GeneratedRegex(@"^(?:#+ .*|[-=*_~]{2,}.*[-=*_~]|\[[^\]]*\]|【[^】]*】)$")]
    private static partial Regex Decorated();

    [GeneratedRegex(
        @"^(?:(?<word>\p{L}+)(?: ?(?:No\.? ?|Nr\.? ?|[#№] ?)?\d.*| (?:\p{Lu}|[IVX]+)(?: ?[-–:(].*)?)|第?(?:\d+\.? ?|[A-Z一二三四五六七八九十](?![\p{Ll}\p{Lu}]))(?<word>\p{L}+))$"
    )]
    private static partial Regex Labelled();
}
