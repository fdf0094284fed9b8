using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>What a cell says about whether someone is there.</summary>
internal enum Verdict
{
    Stays,
    Doubtful,
    Gone,
}

/// <summary>A column in which some value means, or may mean, that a person needs no seat.</summary>
internal sealed class StandingColumn
{
    private const int MostRoles = 20;

    private readonly ColumnKind _kind;
    private readonly int _index;
    private readonly Dictionary<string, Verdict> _verdicts;

    private StandingColumn(string header, int index, List<string> values, Func<string, Verdict> judge)
    {
        Header = header;
        _index = index;
        _kind = HeaderWords.Meaning(header).Kind;
        _verdicts = values.ToDictionary(value => value, judge, StringComparer.Ordinal);
        IsReply = _kind == ColumnKind.Status ? values.Exists(Standing.Accepts) : Vocabulary.Replies.IsIn(header);
    }

    public string Header { get; }

    /// <summary>Whether it holds answers to an invitation.</summary>
    public bool IsReply { get; }

    /// <summary>The column, or null if none of its values says anything about leaving.</summary>
    public static StandingColumn? Of(string header, int index, List<Listing> people)
    {
        var meaning = HeaderWords.Meaning(header);
        if (meaning.Kind is ColumnKind.Personal or ColumnKind.Id || (meaning.IsAboutNames && meaning.Kind != ColumnKind.Person))
        {
            return null;
        }

        var values = people.Select(person => person.Entry.CellAt(index)).Distinct(StringComparer.Ordinal).ToList();
        var judge = values is [""] ? null : JudgeOf(header, meaning, values);
        var column = judge is null ? null : new StandingColumn(header, index, values, judge);
        return column?._verdicts.Values.Any(verdict => verdict != Verdict.Stays) == true ? column : null;
    }

    public Verdict VerdictOn(Listing person) => _verdicts[person.Entry.CellAt(_index)];

    /// <summary>What the person has here, in words that follow their name.</summary>
    public string Fact(Listing person)
    {
        var cell = person.Entry.CellAt(_index);
        return (_kind, VerdictOn(person)) switch
        {
            (ColumnKind.Role, Verdict.Gone) => $"has the role {MessageText.Quote(cell)}",
            (ColumnKind.Status, Verdict.Gone) => $"has the status {MessageText.Quote(cell)}",
            _ => $"has {(cell.Length == 0 ? "nothing" : MessageText.Quote(cell))} under {MessageText.Quote(Header)}",
        };
    }

    /// <summary>The shortest C# that is true of the people with a verdict up to the given one, as terms that must all hold.</summary>
    public IEnumerable<string> Terms(Verdict worstKept)
    {
        var values = _verdicts.Keys.DistinctBy(value => value.Replace(" ", "", StringComparison.Ordinal), StringComparer.OrdinalIgnoreCase);
        var tests = values.ToLookup(
            value => _verdicts[value] <= worstKept,
            value => $"person.Is({Advice.Literal(Header)}, {Advice.Literal(value)})"
        );
        var kept = tests[true].ToList();
        if (kept.Count == 0 || kept.Count >= tests[false].Count())
        {
            return tests[false].Select(test => "!" + test);
        }

        return kept.Count == 1 ? kept : [$"({string.Join(" || ", kept)})"];
    }

    private static Verdict DoubtfulIf(bool isInDoubt) => isInDoubt ? Verdict.Doubtful : Verdict.Stays;

    private static Func<string, Verdict>? JudgeOf(string header, HeaderMeaning meaning, List<string> values)
    {
        if (header == ListingMaker.HeadingColumn)
        {
            return cell => DoubtfulIf(Headings.CastsDoubt(cell));
        }

        // Where nobody is a learner, as at a staff meeting or a wedding, a teacher or a parent is a guest like any other.
        return meaning switch
        {
            { Kind: ColumnKind.Role } => values.Exists(Standing.IsLearner) ? OfRole : null,
            { Kind: ColumnKind.Status } => values.Exists(Standing.Accepts) ? OfAnswerAsStatus : OfStatus,
            { Kind: ColumnKind.Attendance, Tier: not HeaderTier.Weak } => OfReply,
            { Kind: ColumnKind.Attendance } when HoldsReplies(values) => cell => cell == "0" ? Verdict.Doubtful : OfReply(cell),
            _ when Vocabulary.Replies.IsIn(header) && HoldsReplies(values) => cell => DoubtfulIf(!Standing.IsYes(cell)),
            _ when Standing.HintsAtAbsence(header) => cell =>
                DoubtfulIf(Standing.IsYes(cell) || cell.AsSpan().ContainsAnyInRange('1', '9') || IsAbsence(cell)),
            _ when values.Count <= MostRoles && values.Exists(IsOneLearnerWord) => cell =>
                DoubtfulIf(IsOneStaffWord(cell) || IsAbsence(cell)),
            _ => values.Exists(IsAbsence) ? cell => DoubtfulIf(IsAbsence(cell)) : null,
        };
    }

    /// <summary>Numbers under "Participation" may as well be marks.</summary>
    private static bool HoldsReplies(List<string> values) =>
        values.TrueForAll(value => value is "" or "0" or "1")
        || values.Exists(value => !CellText.HasDigit(value) && (Standing.IsYes(value) || Standing.IsNo(value)));

    private static bool IsOneLearnerWord(string cell) => !cell.Contains(' ', StringComparison.Ordinal) && Standing.IsLearner(cell);

    private static bool IsOneStaffWord(string cell) =>
        Vocabulary.Staff.Has(cell) || (!cell.Contains(' ', StringComparison.Ordinal) && Standing.IsStaff(cell));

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

    /// <summary>Beside "Accepted", a blank and "Invited" are no answer.</summary>
    private static Verdict OfAnswerAsStatus(string cell) =>
        cell.Length == 0 || Vocabulary.Undecided.IsIn(cell) ? Verdict.Doubtful : OfStatus(cell);
}
