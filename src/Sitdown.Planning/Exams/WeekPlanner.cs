namespace Sitdown.Exams;

/// <summary>Works out the times and the sessions of a week, and has them seated as a series.</summary>
internal sealed class WeekPlanner(SeatingChart[] rooms, Roster roster, Timetable timetable, ExamOptions options)
{
    private const string UsualColumn = "Paper";

    private readonly string _column = ColumnOf(roster, options.Plan.PaperColumn ?? options.Previous?.PaperColumn ?? UsualColumn);
    private readonly Dictionary<RosterEntry, int> _ranks = Enumerable
        .Range(0, roster.People.Count)
        .ToDictionary(rank => roster.People[rank]);

    public ExamSchedule Plan(SeatingRule[] rules, CancellationToken cancellation)
    {
        CheckClosures();
        var papers = timetable.PapersOf(roster, _column);
        var entries = roster.People.SelectMany((person, index) => Entry.Of(person, papers[index], _column, options.ExtraTime));
        var sessions = SessionEntries.Of(entries, timetable);
        if (sessions.Count == 0)
        {
            throw Errors.Of($"nobody has a paper under '{_column}', so there is nothing to seat; check the entries");
        }

        var meetings = sessions.ConvertAll(MeetingOf);
        var plan = options.Plan with
        {
            PaperColumn = _column,
            Versions = options.Plan.Versions ?? options.Previous?.Sessions[0].Plan.Versions,
        };
        var plans = options.OneDesk
            ? SeatingPlan.CreateSeries(rooms, roster, meetings, rules, plan, cancellation)
            : meetings.SelectMany(meeting => SeatingPlan.CreateSeries(rooms, roster, [meeting], rules, plan, cancellation));
        return new ExamSchedule(roster, timetable, _column, sessions.Zip(plans))
        {
            SavedColumns = [.. (options.Previous?.SavedColumns ?? []).Intersect(roster.Columns, StringComparer.OrdinalIgnoreCase)],
        };
    }

    private static string ColumnOf(Roster roster, string column)
    {
        var has = roster.Columns.Count == 0 ? "only ids and names" : Errors.List(roster.Columns.Select(header => $"'{header}'"));
        return roster.Columns.FirstOrDefault(header => header.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw Errors.Of(
                $"the roster has no column '{column}', but {has}; name that of the papers as PaperColumn in ExamOptions.Plan"
            );
    }

    /// <summary>A misspelt title is an error even while its times touch no session.</summary>
    private void CheckClosures()
    {
        var titles = rooms.Select(room => room.Title).OfType<string>().ToList();
        foreach (var closure in options.ClosedRooms)
        {
            if (!titles.Exists(title => Timetable.KeyOf(title) == Timetable.KeyOf(closure.Room)))
            {
                var known =
                    titles.Count == 0 ? "give the rooms titles" : $"the rooms are {Errors.List(titles.Select(title => $"'{title}'"))}";
                throw Errors.Of($"ExamOptions.ClosedRooms names '{closure.Room}', which is no room's title; {known}");
            }

            if (closure.Until <= closure.From)
            {
                throw Errors.Of(
                    $"'{closure.Room}' opens again at {closure.Until:yyyy-MM-dd HH:mm}, which is not after it closes; correct its times"
                );
            }
        }
    }

    private PlanMeeting MeetingOf(SessionEntries session)
    {
        var candidates = session.Entries.GroupBy(entry => entry.Person, entry => entry.Paper.Code).OrderBy(own => _ranks[own.Key]);
        return new PlanMeeting(session.Name, Roster.From(candidates.Select(own => own.Key.WithValues(_column, own))))
        {
            ClosedRooms =
            [
                .. options.ClosedRooms.Where(closure => session.Overlaps(closure.From, closure.Until)).Select(closure => closure.Room),
            ],
            Previous = EarlierPlansOf(session),
        };
    }

    /// <summary>Those of its time, and then those from which a paper has been moved. A late clash may have joined two sessions.</summary>
    private SeatingPlan[] EarlierPlansOf(SessionEntries session)
    {
        var codes = session.Papers.Select(paper => Timetable.KeyOf(paper.Code)).ToHashSet();
        var earlier =
            from before in options.Previous?.Sessions ?? []
            let isAtItsTime = session.Overlaps(before.Start, before.End)
            let sharesPaper = before.Papers.Any(paper => codes.Contains(Timetable.KeyOf(paper.Code)))
            where isAtItsTime || sharesPaper
            orderby isAtItsTime && sharesPaper descending, isAtItsTime descending, before.Sittings.Count descending
            select before.Plan;
        return [.. earlier];
    }
}
