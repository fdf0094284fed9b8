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
    private readonly int _index;
    private readonly Dictionary<string, Verdict> _verdicts;

    private StandingColumn(string header, int index, List<string> values, Func<string, Verdict> judge)
    {
        Header = header;
        _index = index;
        Kind = HeaderWords.Meaning(header).Kind;
        _verdicts = values.ToDictionary(value => value, judge, StringComparer.Ordinal);
        IsReply = Kind == ColumnKind.Status ? values.Exists(Standing.Accepts) : Vocabulary.Replies.IsIn(header);
    }

    public string Header { get; }

    public ColumnKind Kind { get; }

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
        var judge = values is [""] ? null : CellJudges.For(header, meaning, values);
        var column = judge is null ? null : new StandingColumn(header, index, values, judge);
        return column?._verdicts.Values.Any(verdict => verdict != Verdict.Stays) == true ? column : null;
    }

    public Verdict VerdictOn(Listing person) => _verdicts[person.Entry.CellAt(_index)];

    /// <summary>What the person has here, in words that follow their name.</summary>
    public string Fact(Listing person)
    {
        var cell = person.Entry.CellAt(_index);
        return (Kind, VerdictOn(person)) switch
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
}
