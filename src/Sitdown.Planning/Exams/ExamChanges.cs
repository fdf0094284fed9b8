using System.Collections;

namespace Sitdown.Exams;

/// <summary>What has changed between two schedules, in the order of the later one's sittings, and then the entries that are gone.</summary>
public sealed class ExamChanges : IReadOnlyList<ExamChange>
{
    private readonly ExamSchedule _week;
    private readonly List<ExamChange> _changes = [];

    internal ExamChanges(ExamSchedule earlier, ExamSchedule week)
    {
        _week = week;
        var known = week.Roster.Recognize(earlier.Roster);
        var before = earlier.Sittings.ToDictionary(sitting => (Today(sitting), Timetable.KeyOf(sitting.Paper.Code)));
        foreach (var sitting in week.Sittings)
        {
            if (!before.Remove((sitting.Person, Timetable.KeyOf(sitting.Paper.Code)), out var from) || PrintOf(from) != PrintOf(sitting))
            {
                _changes.Add(new ExamChange(sitting.Person, from, sitting));
            }
        }

        var gone = before.Values.ToHashSet();
        _changes.AddRange(earlier.Sittings.Where(gone.Contains).Select(sitting => new ExamChange(Today(sitting), sitting, to: null)));

        RosterEntry Today(ExamSitting sitting) => known.GetValueOrDefault(sitting.Person, sitting.Person);
    }

    /// <inheritdoc/>
    public int Count => _changes.Count;

    /// <inheritdoc/>
    public ExamChange this[int index] => _changes[index];

    /// <summary>The list of the changes, session by session. With none, it says so.</summary>
    /// <exception cref="SeatingPlanException">Ids alone are asked for and give names away.</exception>
    public ChartDocument ToDocument(PrintoutOptions? options = null) =>
        new ChangeList(new WeekPrinter(_week, options, _changes.Select(change => change.Person))).Of(_changes);

    /// <summary>
    /// The slips and cards of those whom a change concerns, in the sessions that it concerns. With none, one page says so.
    /// </summary>
    /// <param name="pages">The kinds of page.</param>
    /// <param name="options">Those of the first print.</param>
    /// <exception cref="SeatingPlanException">As for <see cref="SeatingPlan.ToDocument"/>.</exception>
    public ChartDocument ToReprints(PlanPages pages = PlanPages.DeskCards | PlanPages.Slips, PrintoutOptions? options = null)
    {
        var printer = new WeekPrinter(_week, options);
        var changed = _changes.Select(change => change.To).ToHashSet();

        // A card also shows the other paper of a clash, from which the candidate may have withdrawn.
        var withdrawn = _changes.Where(change => change.To is null).ToLookup(change => change.Person, change => change.From!);
        bool IsStale(ExamSitting sitting) =>
            changed.Contains(sitting) || withdrawn[sitting.Person].Any(gone => gone.Session.Papers.Contains(sitting.Paper));

        return printer.Picked(_week.Sittings).Any(IsStale)
            ? new SessionPages(printer, pages, IsStale).Of(_week.Sessions)
            : Nothing(printer);
    }

    /// <summary>The whole timetable of each candidate whom a change concerns. With none, one page says so.</summary>
    /// <inheritdoc cref="ToDocument" path="/exception"/>
    public ChartDocument ToTimetables(PrintoutOptions? options = null)
    {
        var printer = new WeekPrinter(_week, options);
        var people = _changes.Select(change => change.Person).ToHashSet();
        var sittings = printer.Picked(_week.Sittings).FindAll(sitting => people.Contains(sitting.Person));
        return sittings.Count > 0 ? new WeekLists(printer).Timetables(sittings) : Nothing(printer);
    }

    /// <inheritdoc/>
    public IEnumerator<ExamChange> GetEnumerator() => _changes.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>What the candidate's card and timetable say.</summary>
    private static (string, DateTime, DateTime, string, string, string?) PrintOf(ExamSitting sitting) =>
        (sitting.Person.Name, sitting.Start, sitting.End, sitting.RoomName(PrintoutHeadings.English), sitting.Seat.Label, sitting.Version);

    private static ChartDocument Nothing(WeekPrinter printer) => new ChangeList(printer).Of([]);
}
