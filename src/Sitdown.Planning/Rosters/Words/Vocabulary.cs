namespace Sitdown.Rosters;

/// <summary>The words of all languages together. The README of the folder Languages says what each list is for.</summary>
internal static class Vocabulary
{
    public static readonly WordSet Learners = Of("learner");
    public static readonly WordSet Staff = Of("staff");
    public static readonly WordSet Peers = Of("peer");
    public static readonly WordSet Gone = Of("gone");
    public static readonly WordSet GoneAsStatus = Of("gone", "gone?");
    public static readonly WordSet Unsure = Of("unsure");
    public static readonly WordSet OpenAsStatus = Of("gone", "gone?", "unsure", "unsure?");
    public static readonly WordSet Away = Of("away");
    public static readonly WordSet Late = Of("late");
    public static readonly WordSet Undecided = Of("undecided");
    public static readonly WordSet Accepts = Of("accepts");
    public static readonly WordSet Stays = Of("accepts", "stays");
    public static readonly WordSet Ordinary = Of("accepts", "stays", "ordinary", "late", "learner", "topic");
    public static readonly WordSet Negations = Of("negation");
    public static readonly WordSet Courtesies = Of("courtesy");
    public static readonly WordSet Asides = Of("courtesy", "aside");
    public static readonly WordSet Remarks = Of("remark");
    public static readonly WordSet Reasons = Of("reason");
    public static readonly WordSet Times = Of("when");
    public static readonly WordSet Topics = Of("topic");
    public static readonly WordSet Replies = Of("attendance", "reply", "reply?", "accepts");
    public static readonly WordSet ReplyStems = Of("reply stem");
    public static readonly WordSet CompanionStems = Of("companion stem");
    public static readonly WordSet Statuses = Of("status");
    public static readonly WordSet Answers = Of("reply?");
    public static readonly WordSet Truths = Of("truth");
    public static readonly WordSet Offers = Of("offer");
    public static readonly WordSet Refusals = Of("refusal");
    public static readonly WordSet Sides = Of("side");
    public static readonly WordSet Yes = Of("yes");
    public static readonly WordSet No = Of("no");
    public static readonly WordSet Companions = Of("companion");
    public static readonly WordSet Guests = Of("guest", "person");
    public static readonly WordSet Child = Of("child");
    public static readonly WordSet Children = Of("child", "children");
    public static readonly WordSet Adults = Of("adults");
    public static readonly WordSet HeadCounts = Of("head count");
    public static readonly WordSet Counting = Of("how many");
    public static readonly WordSet Extra = Of("extra");
    public static readonly WordSet Brings = Of("brings");
    public static readonly WordSet Unnamed = Of("unnamed");
    public static readonly WordSet Several = Of("several");
    public static readonly WordSet FamilyArticles = Of("family article");
    public static readonly WordSet Households = Of("household");
    public static readonly WordSet Invitation = Of("household", "invitation");
    public static readonly WordSet Papers = Of("paper");
    public static readonly WordSet NameHeaders = Of("name", "given", "family");
    public static readonly WordSet WholeNameHeaders = Of("name", "whole");
    public static readonly WordSet Particles = Of("name particle");
    public static readonly WordSet Generations = Of("generation");
    public static readonly WordSet LeadingFamilyNames = Of("leading family name");
    public static readonly WordSet Institutions = Of("institution");
    public static readonly WordSet Alternatives = Of("or");
    public static readonly WordSet TestAccounts = Of("test account");
    public static readonly WordSet Totals = Of("total");
    public static readonly WordSet Statistics = Of("statistic");
    public static readonly WordSet Groups = Of("group");
    public static readonly WordSet Headings = Of("heading");
    public static readonly WordSet Titles = Of("title");
    public static readonly WordSet TitleHints = Of("title?");
    public static readonly WordSet Vacancies = Of("vacant");
    public static readonly WordSet Placeholders = Of("placeholder");
    public static readonly WordSet AlsoNames = Of("also a name");
    public static readonly WordSet Links = Of("link");
    public static readonly WordSet Qualifiers = Of("qualifier");

    // These count only as they are spelled.
    public static readonly HashSet<string> Conjunctions = [.. Words("and")];
    public static readonly HashSet<string> WeakConjunctions = [.. Words("and?")];
    public static readonly HashSet<string> NoValues = [.. Words("no value")];
    public static readonly HashSet<string> OnlyNames = [.. Words("only a name")];
    public static readonly HashSet<string> Suffixes = [.. Words("suffix")];
    public static readonly HashSet<string> SuffixesOrNames = [.. Words("suffix?")];
    public static readonly string[] PatronymicEndings = [.. Words("patronymic")];
    public static readonly string[] TestMarks = [.. Words("test account mark")];
    public static readonly string StandIn = Words("stand-in").First();

    public static IEnumerable<string> Words(string key) => Language.All.SelectMany(language => language[key]);

    private static WordSet Of(params string[] keys) => new(keys.SelectMany(Words));
}
