using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>
/// Reads the cells that say who someone is and whether they are coming. A reply or a status counts only if the whole cell says so.
/// </summary>
internal static class Standing
{
    private static readonly string[] PhraseBreaks = [",", ";", ":", "!", ".", "(", ")", "、", "，", " - ", " – "];

    /// <summary>"Yes", "Happily accept" or "Yes, we will attend", but not "Yes, but my husband can't come" or "Yes +1".</summary>
    public static bool IsYes(string cell) =>
        cell.TrimEnd('\uFE0F') is "1" or "✓" or "✔" or "✅" or "☑"
        || (!CellText.HasDigit(cell) && Says(cell, key => Vocabulary.Yes.HasKey(key) || Vocabulary.Stays.HasKey(key)));

    /// <summary>"No", "No, sorry" or "Declined".</summary>
    public static bool IsNo(string cell) =>
        cell is "0" or "✗" or "❌" || Says(cell, key => Vocabulary.No.HasKey(key) || Vocabulary.GoneAsStatus.HasKey(key));

    /// <summary>"Withdrawn", also with a date or a code such as "-20", but not "Transferred from 7a".</summary>
    public static bool IsGone(string cell, WordSet words) => Says(cell, words.HasKey);

    public static bool Accepts(string cell) => Says(cell, Vocabulary.Accepts.HasKey);

    public static bool HintsAtAbsence(string text) => Vocabulary.Gone.IsIn(text) || Vocabulary.Unsure.IsIn(text);

    /// <summary>"Left message", "Waitlisted" or "Not confirmed", in a column of statuses.</summary>
    public static bool IsOpenStatus(string cell) => !IsYes(cell) && (Vocabulary.OpenAsStatus.IsIn(cell) || IsNo(cell) || IsDenial(cell));

    /// <summary>"Auditing", "Enrolled late", a date or a blank, in a column of statuses.</summary>
    public static bool IsOrdinary(string cell) => !Folding.HasLetter(cell) || IsYes(cell) || Vocabulary.Ordinary.IsIn(cell);

    /// <summary>"Not registered", but not "Registered (not paid)".</summary>
    public static bool IsDenial(string cell) =>
        Phrases(cell).Any(phrase => Vocabulary.Negations.IsIn(phrase) && (Vocabulary.Stays.IsIn(phrase) || IsBareNo(phrase, cell)));

    /// <summary>"Has cancelled" or "Vegan; not coming after all", but not "Dropped French" or "Cancelled the taxi".</summary>
    public static bool RemarksOnAbsence(string remark)
    {
        var subjects = Array.ConvertAll(Phrases(remark), phrase => SubjectOf(phrase));
        var saysSo = Array.Exists(subjects, Vocabulary.Gone.HasKey) || Vocabulary.Unsure.HasKey(string.Concat(subjects));
        return saysSo && !Array.Exists(subjects, Vocabulary.Topics.HasKey);
    }

    /// <summary>The key of a text without its asides: "staff" for "Is staff?", and "left" for "Date left".</summary>
    public static string SubjectOf(string text, WordSet? alsoAside = null) =>
        string.Concat(WordSet.WordsOf(text).Where(word => !Vocabulary.Asides.HasKey(word) && alsoAside?.HasKey(word) != true));

    public static bool IsAnswer(string cell) => IsYes(cell) || IsNo(cell);

    /// <summary>"Student", "Student, Tutor" or "StudentEnrollment", but not "Student teacher".</summary>
    public static bool IsLearner(string role) =>
        role.Split(',', ';', '/', '|').Any(part => Vocabulary.Learners.IsIn(part) && !Vocabulary.Staff.IsIn(part));

    /// <summary>"Teacher, Course creator", "Senior lecturer" or "TeacherEnrollment". A peer tutor and a team manager are pupils.</summary>
    public static bool IsStaff(string role) => !IsLearner(role) && Vocabulary.Staff.IsIn(role) && !Vocabulary.Peers.IsIn(role);

    private static string[] Phrases(string cell) => cell.Split(PhraseBreaks, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsBareNo(string phrase, string cell) => Vocabulary.No.Has(phrase) && Vocabulary.Stays.IsIn(cell);

    private static bool Says(string cell, Func<string, bool> isListed)
    {
        if (cell.Length > HeaderWords.LongestHeader || cell.AsSpan().ContainsAny("?？%+"))
        {
            return false;
        }

        bool IsListed(string[] words) =>
            isListed(string.Concat(words)) || isListed(string.Concat(words.Where(word => !Vocabulary.Courtesies.HasKey(word))));
        var phrases = Phrases(cell).Select(WordSet.WordsOf).ToList();
        phrases.RemoveAll(words => words.All(Vocabulary.Courtesies.HasKey) && !isListed(string.Concat(words)));
        return IsListed(WordSet.WordsOf(cell)) || (phrases.Count > 0 && phrases.TrueForAll(IsListed));
    }
}
