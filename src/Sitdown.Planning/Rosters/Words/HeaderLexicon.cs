using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>The headers that the language files list, by their keys.</summary>
internal static class HeaderLexicon
{
    private static readonly (string Key, ColumnKind Kind)[] Kinds =
    [
        ("given", ColumnKind.Given),
        ("preferred", ColumnKind.Preferred),
        ("family", ColumnKind.Family),
        ("preferred family", ColumnKind.PreferredFamily),
        ("second family", ColumnKind.SecondFamily),
        ("particle", ColumnKind.Particle),
        ("name", ColumnKind.Name),
        ("whole", ColumnKind.Whole),
        ("whole family first", ColumnKind.WholeFamilyFirst),
        ("whole as written", ColumnKind.WholeAsWritten),
        ("id", ColumnKind.Id),
        ("role", ColumnKind.Role),
        ("status", ColumnKind.Status),
        ("attendance", ColumnKind.Attendance),
        ("personal", ColumnKind.Personal),
        ("other", ColumnKind.Other),
    ];

    private static readonly (string Key, ColumnOwner Owner)[] Owners =
    [
        ("learner", ColumnOwner.Learner),
        ("person", ColumnOwner.Person),
        ("guest", ColumnOwner.Guest),
        ("companion", ColumnOwner.Companion),
    ];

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
        foreach (var (key, kind) in Kinds)
        {
            foreach (var word in language[key + mark])
            {
                meanings.TryAdd(Folding.Key(word), new HeaderMeaning(kind, tier, meanings.Count));
            }
        }

        foreach (var (key, owner) in Owners)
        {
            foreach (var word in language[key + mark].Select(Folding.Key))
            {
                meanings.TryAdd(word, new HeaderMeaning(ColumnKind.Person, tier) { Owner = owner, OwnerWord = word });
            }
        }
    }
}
