using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Chooses, by a column's header and its values, how to tell from one of its cells whether someone is there.</summary>
internal static class CellJudges
{
    // A column with more values than this holds free text, and no roles or answers.
    private const int MostChoices = 20;

    /// <summary>The judge, or null if the column is about something else.</summary>
    public static Func<string, Verdict>? For(string header, HeaderMeaning meaning, List<string> values)
    {
        if (header == ListingMaker.HeadingColumn)
        {
            return Doubting(Headings.MayHeadAbsentees(values).Contains);
        }

        return meaning switch
        {
            { Kind: ColumnKind.Role } => ForRoles(values),
            { Kind: ColumnKind.Status } => ForStatuses(values),
            { Kind: ColumnKind.Attendance, Tier: not HeaderTier.Weak } => OfReply,
            { Kind: ColumnKind.Attendance } when HoldsReplies(values) => cell => cell == "0" ? Verdict.Doubtful : OfReply(cell),
            _ when IsAboutTopic(header) => null,
            _ when MayHoldReplies(header, values) => Doubting(IsNoPromise),
            _ when MayHoldStatuses(header, values) => Doubting(cell => OfStatus(cell) != Verdict.Stays || !Standing.IsOrdinary(cell)),
            _ when Vocabulary.Remarks.IsIn(header) => ForRemarks(values),
            _ => ForFlags(header, values) ?? ForOtherWords(header, meaning, values),
        };
    }

    private static Func<string, Verdict> Doubting(Func<string, bool> isInDoubt) => cell => DoubtfulIf(isInDoubt(cell));

    private static Verdict DoubtfulIf(bool isInDoubt) => isInDoubt ? Verdict.Doubtful : Verdict.Stays;

    /// <summary>Where nobody is a learner, as at a staff meeting or a wedding, a teacher or a parent is a guest like any other.</summary>
    private static Func<string, Verdict>? ForRoles(List<string> values)
    {
        if (values.Exists(Standing.IsLearner))
        {
            return OfRole;
        }

        var marksOnlyStaff = values.Contains("") && values.TrueForAll(value => value.Length == 0 || Standing.IsStaff(value));
        return marksOnlyStaff ? Doubting(Standing.IsStaff) : null;
    }

    private static Func<string, Verdict> ForStatuses(List<string> values)
    {
        // Beside "Accepted", a blank and "Invited" are no answer.
        var holdsReplies = values.Exists(value => Standing.Accepts(value) || Vocabulary.Yes.Has(value));
        var holdsRoles = values.Exists(IsLearner);

        // No list has every way to leave, so beside "Enrolled" a word that we lack may be one.
        var tellsWhoStays = values.Exists(Vocabulary.Stays.Has);
        return cell =>
        {
            var isOpen = holdsReplies && (cell.Length == 0 || Vocabulary.Undecided.IsIn(cell));
            var isAway = values.Count > 1 && Vocabulary.Away.Has(cell);
            var verdict = OfStatus(cell);
            var isUnknown = tellsWhoStays && verdict == Verdict.Stays && !Standing.IsOrdinary(cell);
            return isOpen || isAway || isUnknown || (holdsRoles && IsStaff(cell)) ? Verdict.Doubtful : verdict;
        };
    }

    /// <summary>Under "Is staff", "Registered", "Waitlist position" or "Date left", the header says what a mark means.</summary>
    private static Func<string, Verdict>? ForFlags(string header, List<string> values)
    {
        var subject = Standing.SubjectOf(header);
        var holdsAnswers = values.Count <= MostChoices && values.TrueForAll(value => value.Length == 0 || Standing.IsAnswer(value));
        var tellsWhoStays = Vocabulary.Stays.Has(header) || Vocabulary.Stays.HasKey(Standing.SubjectOf(header, Vocabulary.Papers));
        if (tellsWhoStays || Vocabulary.Learners.HasKey(subject))
        {
            return holdsAnswers && values.Exists(Standing.IsYes) ? Doubting(cell => !Standing.IsYes(cell)) : null;
        }

        if (Vocabulary.Staff.HasKey(subject) && holdsAnswers && !values.TrueForAll(Standing.IsYes))
        {
            return Doubting(Standing.IsYes);
        }

        var happening = Standing.SubjectOf(header, Vocabulary.Reasons);
        if (happening != subject && (Vocabulary.Gone.HasKey(happening) || Vocabulary.Away.HasKey(happening)))
        {
            return Doubting(cell => Folding.HasLetter(cell) && !Vocabulary.Placeholders.Has(cell));
        }

        // A number that everyone has, as under "Year graduated", sets nobody apart.
        if (Standing.HintsAtAbsence(header) && !values.TrueForAll(IsNumberAboveZero))
        {
            return Doubting(cell => Standing.IsYes(cell) || IsNumberAboveZero(cell) || IsAbsence(cell));
        }

        // Numbers under "Absent" count days.
        var holdsDates = values.Contains("") && values.Exists(IsDate);
        var mayMeanAbsence = Vocabulary.Away.HasKey(subject) || (subject.Length > 2 && Vocabulary.OpenAsStatus.HasKey(subject));
        return mayMeanAbsence && (holdsAnswers || holdsDates) ? Doubting(cell => Standing.IsYes(cell) || IsDate(cell)) : null;
    }

    private static Func<string, Verdict> ForRemarks(List<string> values)
    {
        var holdsRoles = values.Exists(Vocabulary.Learners.Has);
        return Doubting(cell =>
            IsAbsence(cell) || Standing.RemarksOnAbsence(cell) || IsDatedLeaving(cell) || (holdsRoles && Vocabulary.Staff.Has(cell))
        );
    }

    /// <summary>"Left" may be a side, but "left in May" and "Left 12/10" are not.</summary>
    private static bool IsDatedLeaving(string remark) =>
        remark.Length <= HeaderWords.LongestHeader
        && remark.Split(' ', 2) is [var verb, var time]
        && Vocabulary.GoneAsStatus.Has(verb)
        && (Vocabulary.Times.Has(time) || (IsDate(time) && !Folding.HasLetter(time)));

    private static Func<string, Verdict>? ForOtherWords(string header, HeaderMeaning meaning, List<string> values)
    {
        // Someone who declines a meal still comes.
        if (Vocabulary.Offers.IsIn(header))
        {
            return Doubting(cell => Standing.IsGone(cell, Vocabulary.Gone) && !Vocabulary.Refusals.Has(cell));
        }

        if (values.Count > MostChoices)
        {
            return values.Exists(IsAbsence) ? Doubting(IsAbsence) : null;
        }

        // No list has every role, so beside "Student" under an unknown header any other word may be one.
        if (!meaning.IsKnown && values.Exists(Vocabulary.Learners.Has))
        {
            return Doubting(cell => OfRole(cell) != Verdict.Stays);
        }

        // Among classes such as "7b", "Teacher" is a role. At a party it may be the name of a table.
        var holdsClasses = Vocabulary.Groups.Has(header) && !Vocabulary.Invitation.Has(header) && values.Exists(CellText.HasDigit);
        var holdsRoles = holdsClasses || values.Exists(IsLearner);
        return Doubting(cell => IsAbsence(cell) || Standing.IsGone(cell, Vocabulary.Gone) || (holdsRoles && IsStaff(cell)));
    }

    /// <summary>"Coming by car" or "Parent", but not "Is parent". A longer question may mention a car and still ask who comes.</summary>
    private static bool IsAboutTopic(string header)
    {
        var isRoleFlag = Vocabulary.Staff.HasKey(Standing.SubjectOf(header)) && !Vocabulary.Staff.Has(header);
        return !isRoleFlag && WordSet.WordsOf(header).Count(word => !Vocabulary.Asides.HasKey(word)) <= 3 && Vocabulary.Topics.IsIn(header);
    }

    private static bool MayHoldReplies(string header, List<string> values) =>
        Vocabulary.Replies.IsIn(header)
            ? (HoldsReplies(values) || values.Exists(Vocabulary.Negations.IsIn)) && !HoldsOtherAnswers(header, values)
            : Vocabulary.ReplyStems.IsPartOf(header) && values.Exists(value => Vocabulary.Yes.Has(value) || Standing.Accepts(value));

    /// <summary>"Status of enrolment" or "Studiestatus", above a word such as "Active".</summary>
    private static bool MayHoldStatuses(string header, List<string> values) =>
        (Vocabulary.Statuses.IsIn(header) || Vocabulary.Statuses.Has(header[^Math.Min(header.Length, "status".Length)..]))
        && values.Exists(Vocabulary.Stays.Has);

    /// <summary>"Answer" may head those of a quiz: it has a number, or most of its values are no replies.</summary>
    private static bool HoldsOtherAnswers(string header, List<string> values)
    {
        WordSet[] replies = [Vocabulary.Yes, Vocabulary.No, Vocabulary.Accepts, Vocabulary.Undecided, Vocabulary.Gone];
        bool IsReply(string value) =>
            !Vocabulary.Truths.Has(value) && (Standing.IsAnswer(value) || replies.Any(words => words.IsIn(value)));
        var filled = values.FindAll(value => value.Length > 0);
        return Vocabulary.Answers.Has(header.TrimEnd(WordSet.Digits))
            && (CellText.HasDigit(header) || 2 * filled.Count(IsReply) < filled.Count);
    }

    /// <summary>Numbers under "Participation" may as well be marks.</summary>
    private static bool HoldsReplies(List<string> values) =>
        values.TrueForAll(value => value is "" or "0" or "1")
        || values.Exists(value => !CellText.HasDigit(value) && Standing.IsAnswer(value));

    private static bool IsNoPromise(string cell) => !Standing.IsYes(cell) && !Vocabulary.Late.Has(cell);

    private static bool IsNumberAboveZero(string cell) => cell.AsSpan().ContainsAnyInRange('1', '9');

    private static bool IsDate(string cell) => cell.Length >= 5 && CellText.HasDigit(cell);

    private static bool IsShort(string cell) => cell.AsSpan().Count(' ') <= 1;

    private static bool IsLearner(string cell) => IsShort(cell) && Standing.IsLearner(cell);

    private static bool IsStaff(string cell) => Vocabulary.Staff.Has(cell) || (IsShort(cell) && Standing.IsStaff(cell));

    /// <summary>Under an unknown header "Withdrawn" may be a status, but "Left" is a hand.</summary>
    private static bool IsAbsence(string cell)
    {
        var words = cell.Length > 40 ? "" : NameWords.WithoutRemarks(cell).TrimEnd("0123456789-./ ".ToCharArray());
        return Vocabulary.Gone.Has(words) || Vocabulary.Unsure.Has(words);
    }

    private static Verdict OfRole(string cell)
    {
        var isKnown = cell.Length == 0 || Standing.IsLearner(cell) || HeaderWords.Meaning(cell).Kind == ColumnKind.Person;
        return Standing.IsStaff(cell) ? Verdict.Gone : DoubtfulIf(!isKnown);
    }

    private static Verdict OfReply(string cell) => Standing.IsNo(cell) ? Verdict.Gone : DoubtfulIf(!Standing.IsYes(cell));

    private static Verdict OfStatus(string cell) =>
        Standing.IsGone(cell, Vocabulary.GoneAsStatus)
            ? Verdict.Gone
            : DoubtfulIf(!CellText.IsMostlyDigits(cell) && Standing.IsOpenStatus(cell));
}
