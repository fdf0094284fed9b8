namespace Sitdown.Exams;

/// <summary>The papers of a week, and which of them an entry means.</summary>
internal sealed class Timetable
{
    public static readonly TimeSpan LongestPaper = TimeSpan.FromDays(1);

    private readonly Dictionary<string, ExamPaper> _byName = [];
    private readonly Dictionary<ExamPaper, int> _ranks;

    public Timetable(IEnumerable<ExamPaper> papers)
    {
        Papers = [.. papers.Select(Checked).Distinct().OrderBy(paper => paper.Start)];
        _ranks = Enumerable.Range(0, Papers.Length).ToDictionary(rank => Papers[rank]);
        foreach (var paper in Papers.Where(paper => !_byName.TryAdd(KeyOf(paper.Code), paper)))
        {
            throw Errors.Of($"the timetable has '{paper.Code}' twice; give each paper a code of its own");
        }

        foreach (var titled in Papers.GroupBy(paper => KeyOf(paper.Title ?? "")).Where(same => same.Key.Length > 0 && same.Count() == 1))
        {
            _byName.TryAdd(titled.Key, titled.First());
        }
    }

    /// <summary>By their starts, and then as they were given. A clash is sat in this order.</summary>
    public ExamPaper[] Papers { get; }

    public static string KeyOf(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    public ExamPaper? Find(string name) => _byName.GetValueOrDefault(KeyOf(name));

    public int RankOf(ExamPaper paper) => _ranks[paper];

    /// <summary>Each person's papers, in the order in which they are sat.</summary>
    /// <exception cref="SeatingPlanException">An entry is for no paper of the timetable.</exception>
    public ExamPaper[][] PapersOf(Roster roster, string column)
    {
        var names = roster.People.Select(person => person.ValuesOf(column).SelectMany(NamesIn).ToList()).ToList();
        var entries = roster.People.Zip(names).SelectMany(own => own.Second.Select(name => (Person: own.First, Name: name)));
        var unknown = entries.Where(entry => Find(entry.Name) is null).ToList();
        if (unknown.Count > 0)
        {
            var papers = unknown
                .GroupBy(entry => KeyOf(entry.Name))
                .Select(same => Describe(same.First().Name, same.First().Person, same.Count()));
            var known = Papers.Length == 0 ? "it is empty" : $"it has {Errors.List(Papers.Select(paper => paper.Code))}";
            throw Errors.Of(
                $"the timetable lacks {Errors.List(papers)}; {known}; add what is missing, or correct the entries",
                unknown.Select(entry => entry.Person).Distinct()
            );
        }

        return [.. names.Select(own => own.Select(name => Find(name)!).Distinct().OrderBy(RankOf).ToArray())];

        static string Describe(string name, RosterEntry first, int count) =>
            $"'{name}' ({Errors.Count(count, "entry, of", "entries, first of")} {first.Name})";
    }

    private static ExamPaper Checked(ExamPaper paper)
    {
        if (string.IsNullOrWhiteSpace(paper?.Code))
        {
            throw Errors.Of($"a paper has no code; give it the one that its entries have");
        }

        if (paper.Duration <= TimeSpan.Zero || paper.Duration > LongestPaper)
        {
            throw Errors.Of($"'{paper.Code}' lasts {paper.Duration.TotalMinutes} minutes; give it a duration above 0 and of up to a day");
        }

        return paper;
    }

    /// <summary>A list with one row for each candidate has all their papers in one cell.</summary>
    private string[] NamesIn(string value) =>
        Find(value) is null ? value.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) : [value];
}
