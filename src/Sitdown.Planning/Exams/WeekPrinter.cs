using System.Globalization;

namespace Sitdown.Exams;

/// <summary>What all the printouts of a week share: who is printed, under which name, and how times are written.</summary>
internal sealed class WeekPrinter
{
    private readonly Dictionary<RosterEntry, int> _ranks;

    /// <param name="week">The week.</param>
    /// <param name="options">The user's options.</param>
    /// <param name="others">Those whom a page names although they may have left the roster.</param>
    public WeekPrinter(ExamSchedule week, PrintoutOptions? options, IEnumerable<RosterEntry>? others = null)
    {
        Week = week;
        Options = options ?? new PrintoutOptions();
        Lists = new PlanListPrinter(week.Roster.People.Concat(others ?? []), Options);
        _ranks = Enumerable.Range(0, Lists.People.Count).ToDictionary(rank => Lists.People[rank]);
    }

    public ExamSchedule Week { get; }

    public PrintoutOptions Options { get; }

    public PlanListPrinter Lists { get; }

    public PrintoutHeadings Words => Options.Headings;

    public static SeatingPlanException NobodyPicked() =>
        Errors.Of($"PrintoutOptions.Only picks nobody who sits a paper, so there is nothing to print; check its condition");

    public static string LabelOf(ExamPaper paper) => string.IsNullOrWhiteSpace(paper.Title) ? paper.Code : $"{paper.Code} {paper.Title}";

    public bool IsPicked(RosterEntry person) => _ranks.ContainsKey(person);

    /// <summary>A printed person's place in the order of the names.</summary>
    public int RankOf(RosterEntry person) => _ranks[person];

    public List<ExamSitting> Picked(IEnumerable<ExamSitting> sittings) => [.. sittings.Where(sitting => IsPicked(sitting.Person))];

    /// <summary>The options for a session's plan, whose people are not the week's own entries.</summary>
    /// <param name="sittings">Those to print.</param>
    /// <param name="areAll">Whether nobody is meant to be left out.</param>
    public PrintoutOptions OptionsFor(List<ExamSitting> sittings, bool areAll)
    {
        var ids = sittings.Select(sitting => sitting.Person.Id).ToHashSet(StringComparer.Ordinal);
        return Options with { Everyone = Week.Roster, Only = areAll ? null : person => ids.Contains(person.Id) };
    }

    public string Day(DateTime time)
    {
        var weekday = Words.Weekdays.Split(' ').ElementAtOrDefault((int)time.DayOfWeek);
        return $"{weekday} {time.ToString(Words.DateFormat, CultureInfo.InvariantCulture)}".TrimStart();
    }

    public string Clock(DateTime time) => time.ToString(Words.TimeFormat, CultureInfo.InvariantCulture);

    /// <summary>It leaves out the end, so that a late entry with extra time outdates nobody else's card.</summary>
    public string NameOf(ExamSession session) => $"{Day(session.Start)}, {Clock(session.Start)}";

    /// <summary>A row for each sitting, which the search of a web page finds by its candidate.</summary>
    public PlanListSection SectionOf(string[] header, IEnumerable<ExamSitting> sittings, Func<ExamSitting, string[]> cells) =>
        new(header, [.. sittings.Select(cells)]) { Mentions = [.. sittings.Select(MentionOf)] };

    /// <summary>A list with a section for each session, or one that says that there is nothing to list.</summary>
    public ChartDocument Print(string heading, List<PlanListSection> sections) =>
        Lists.Print(
            heading,
            [Options.Title],
            sections.DefaultIfEmpty(
                new PlanListSection(
                    [heading],
                    [
                        [Words.None],
                    ]
                )
            )
        );

    private ChartMention MentionOf(ExamSitting sitting) =>
        new(Lists.NameOf(sitting.Person)) { Room = sitting.RoomName(Words), Seat = sitting.Seat.Label };
}
