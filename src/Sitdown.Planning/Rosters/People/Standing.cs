using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Reads the cells that say who someone is and whether they are coming.</summary>
internal static partial class Standing
{
    private const int LongestPhrase = 120;
    private const int LongestRun = 4;

    private static readonly WordSet Negations = new(
        "not no non never nicht kein pas niet partially partly partial teilweise pending requested"
    );

    // A peer tutor and a team manager are pupils.
    private static readonly WordSet AmongPeers = new("peer team group project stage");

    public static bool IsLearner(string role) => Phrases(role).Any(Vocabulary.Learners.Has);

    /// <summary>"Teacher, Course creator" or "Senior lecturer", but not "Student, Tutor".</summary>
    public static bool IsStaff(string role) =>
        !IsLearner(role)
        && Phrases(role)
            .Any(phrase => Vocabulary.Staff.Has(phrase) || (Words(phrase).Any(Vocabulary.Staff.Has) && !Words(phrase).Any(AmongPeers.Has)));

    /// <summary>"Withdrawn", "Drop (Web)" or "Regretfully declines", but not "Partially refunded".</summary>
    public static bool IsGone(string status) =>
        Mentions(status, Vocabulary.Gone) && !status.Contains("transferred in", StringComparison.OrdinalIgnoreCase);

    public static bool IsUnsure(string status) => Mentions(status, Vocabulary.Unsure);

    /// <summary>"No" or "No, sorry".</summary>
    public static bool IsNo(string answer) => Phrases(answer).Take(1).Any(Vocabulary.No.Has);

    private static bool Mentions(string status, WordSet set) =>
        Phrases(status).Any(phrase => set.Has(phrase) || HoldsUndenied(Words(phrase), set));

    /// <summary>Whether a run of the words is in the set, and none of the others takes it back.</summary>
    private static bool HoldsUndenied(string[] words, WordSet set)
    {
        for (var start = 0; start < words.Length; start++)
        {
            for (var end = start + 1; end <= Math.Min(words.Length, start + LongestRun); end++)
            {
                if (set.Has(string.Concat(words[start..end])) && !words[..start].Concat(words[end..]).Any(Negations.Has))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static IEnumerable<string> Phrases(string cell) =>
        cell.Length > LongestPhrase ? [] : PhraseBreak().Split(cell).Prepend(cell).Distinct().OrderBy(phrase => phrase == cell);

    private static string[] Words(string phrase) => phrase.Split(' ', '_');

    [GeneratedRegex(@"[,;/|:()（）、]| - ")]
    private static partial Regex PhraseBreak();
}
