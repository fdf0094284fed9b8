namespace Sitdown.Exams;

/// <summary>The entries for papers whose times overlap, before anyone has a seat.</summary>
internal sealed class SessionEntries
{
    private readonly List<Entry> _entries = [];

    // The entries that keep the session going until a paper starts which would have had its own.
    private readonly List<Entry> _bridges = [];
    private Entry? _last;

    public IReadOnlyList<Entry> Entries => _entries;

    public List<ExamPaper> Papers { get; } = [];

    public DateTime Start => Papers[0].Start;

    public DateTime End => _last!.End;

    /// <summary>What messages call it.</summary>
    public string Name
    {
        get
        {
            var name = FormattableString.Invariant(
                $"the session of {Start:yyyy-MM-dd HH:mm} ({Errors.List(Papers.Select(paper => paper.Code))})"
            );
            var bridges = _bridges.Select(entry =>
                FormattableString.Invariant($"{entry.Person.Name} sits {entry.Paper} until {entry.End:HH:mm}")
            );
            return _bridges.Count == 0 ? name : $"{name}, which is one because {Errors.List(bridges)}";
        }
    }

    /// <summary>A paper lasts until the last of its candidates ends. One for which nobody is entered is in no session.</summary>
    public static List<SessionEntries> Of(IEnumerable<Entry> entries, Timetable timetable)
    {
        var sessions = new List<SessionEntries>();
        foreach (var paper in entries.GroupBy(entry => entry.Paper).OrderBy(paper => timetable.RankOf(paper.Key)))
        {
            if (sessions.Count == 0 || sessions[^1].End <= paper.Key.Start)
            {
                sessions.Add(new SessionEntries());
            }

            sessions[^1].Add(paper.Key, paper);
        }

        return sessions;
    }

    public bool Overlaps(DateTime? from, DateTime? until) => !(from >= End) && !(until <= Start);

    private void Add(ExamPaper paper, IEnumerable<Entry> entries)
    {
        if (_last is not null && Papers.TrueForAll(earlier => earlier.End <= paper.Start) && !_bridges.Contains(_last))
        {
            _bridges.Add(_last);
        }

        Papers.Add(paper);
        foreach (var entry in entries)
        {
            _entries.Add(entry);
            _last = _last is null || entry.End > _last.End ? entry : _last;
        }
    }
}
