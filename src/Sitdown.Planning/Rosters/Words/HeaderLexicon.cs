using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>The headers that the language files list, by their keys.</summary>
internal static class HeaderLexicon
{
    private static readonly Dictionary<string, HeaderMeaning> Meanings = ReadMeanings();

    private static readonly string[] NumberWords = [.. Vocabulary.Words("number").Select(Folding.Key)];

    public static HeaderMeaning? Find(string key) => Meanings.GetValueOrDefault(key);

    /// <summary>The rank of a word such as "number" or "no", or -1.</summary>
    public static int NumberRank(string key) => Array.IndexOf(NumberWords, key);

    private static Dictionary<string, HeaderMeaning> ReadMeanings()
    {
        var meanings = new Dictionary<string, HeaderMeaning>(StringComparer.Ordinal);
        string[] marks = ["!", "", "?"];
        foreach (var mark in marks)
        {
            foreach (var language in Language.All)
            {
                Add(meanings, language, mark);
            }
        }

        return meanings;
    }

    private static void Add(Dictionary<string, HeaderMeaning> meanings, Language language, string mark)
    {
        var tierOfLanguage = language.IsLeading ? HeaderTier.LeadingLanguage : HeaderTier.OtherLanguage;
        var tier = mark == "?" ? HeaderTier.Weak : tierOfLanguage;
        foreach (var kind in Enum.GetValues<ColumnKind>().Where(kind => kind != ColumnKind.Person))
        {
            foreach (var word in language[KeyOf(kind) + mark])
            {
                meanings.TryAdd(Folding.Key(word), new HeaderMeaning(kind, tier, meanings.Count));
            }
        }

        foreach (var owner in Enum.GetValues<ColumnOwner>())
        {
            foreach (var word in language[KeyOf(owner) + mark].Select(Folding.Key))
            {
                meanings.TryAdd(word, new HeaderMeaning(ColumnKind.Person, tier) { Owner = owner, OwnerWord = word });
            }
        }
    }

    /// <summary>The language files list the headers of <see cref="ColumnKind.SecondFamily"/> under "second family".</summary>
    private static string KeyOf(Enum member) => string.Join(' ', WordSet.WordsOf(member.ToString()));
}
