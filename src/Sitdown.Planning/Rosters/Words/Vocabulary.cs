namespace Sitdown.Rosters;

/// <summary>The words of all languages together. The README of the folder Languages says what each list is for.</summary>
internal static class Vocabulary
{
    public static readonly WordSet Learners = Of("learner");
    public static readonly WordSet Staff = Of("staff");
    public static readonly WordSet Gone = Of("gone");
    public static readonly WordSet Unsure = Of("unsure");
    public static readonly WordSet Yes = Of("yes");
    public static readonly WordSet No = Of("no");
    public static readonly WordSet TestAccounts = Of("test account");
    public static readonly WordSet Totals = Of("total");
    public static readonly WordSet Statistics = Of("statistic");
    public static readonly WordSet Groups = Of("group");
    public static readonly WordSet Headings = Of("heading");
    public static readonly WordSet Titles = Of("title");
    public static readonly WordSet Placeholders = Of("placeholder");
    public static readonly WordSet AlsoNames = Of("also a name");
    public static readonly WordSet Links = Of("link");
    public static readonly WordSet Qualifiers = Of("qualifier");

    /// <summary>As they are spelled, with a space on either side.</summary>
    public static readonly string[] Conjunctions = [.. Words("and").Select(word => $" {word} ")];

    public static IEnumerable<string> Words(string key) => Language.All.SelectMany(language => language[key]);

    private static WordSet Of(string key) => new(Words(key));
}
