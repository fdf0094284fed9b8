using System.Text.RegularExpressions;
using Sitdown.Core;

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
        if (line.Length > HeaderWords.LongestHeader || CellText.IsError(line))
        {
            return false;
        }

        if (
            line.EndsWith(':')
            || line.EndsWith('：')
            || Decorated().IsMatch(line)
            || ClassName().IsMatch(line)
            || Vocabulary.Headings.Has(line)
        )
        {
            return true;
        }

        return Labelled().Match(line) is { Success: true } match && Vocabulary.Groups.Has(match.Groups["word"].Value);
    }

    /// <summary>"Team Red", which is a heading where it starts a block of lines.</summary>
    public static bool StartsWithGroupWord(string line) => line.Split(' ', 2) is [var first, _] && Vocabulary.Groups.Has(first);

    /// <summary>Those below "Withdrawn" or "Teachers:" are read like everyone else, which the user has to know.</summary>
    public static void NoteIfOthersFollow(string heading, int line, ReadingLog log)
    {
        if (Vocabulary.Gone.Has(heading) || Vocabulary.Unsure.Has(heading) || Vocabulary.Staff.Has(heading))
        {
            log.NoteRow(
                "below heading",
                line,
                $"the people below {MessageText.Quote(heading)} were kept; delete them if they need no seats, or else the heading"
            );
        }
    }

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
