namespace Sitdown.Exams;

/// <summary>A time and a seat for every entry of an exam week. Immutable and thread-safe.</summary>
/// <example>
/// <code>
/// using Sitdown.Exams;
///
/// Roster entries = Roster.Load("entries.csv", new RosterOptions { RowPer = "Paper" });
/// ExamSchedule week = ExamSchedule.Create(SeatingChart.Load("hall.json"), entries, ExamPaper.Load("timetable.csv"));
/// week.ToDocument().Render("week.pdf");
/// </code>
/// </example>
public sealed class ExamSchedule
{
    /// <summary>What <see cref="ToDocument"/> prints by default.</summary>
    public const PlanPages UsualPages = PlanPages.All | PlanPages.DoorSign | PlanPages.CoverSheet | PlanPages.Counts;

    internal ExamSchedule(
        Roster roster,
        Timetable timetable,
        string column,
        IEnumerable<(SessionEntries Entries, SeatingPlan Plan)> sessions
    )
    {
        Roster = roster;
        Papers = timetable.Papers.AsReadOnly();
        PaperColumn = column;
        Sessions = [.. sessions.Select(session => new ExamSession(this, session.Entries, session.Plan))];
        Sittings = [.. Sessions.SelectMany(session => session.Sittings)];
        Clashes = [.. Sessions.SelectMany(session => session.Clashes)];
    }

    /// <summary>The candidates. A loaded schedule has those with an entry, and only the columns that were saved.</summary>
    public Roster Roster { get; }

    /// <summary>The timetable, by the papers' starts.</summary>
    public IReadOnlyList<ExamPaper> Papers { get; }

    /// <summary>The sessions, in order.</summary>
    public IReadOnlyList<ExamSession> Sessions { get; }

    /// <summary>One for each entry, session by session.</summary>
    public IReadOnlyList<ExamSitting> Sittings { get; }

    /// <summary>Those who sit papers one after another, session by session.</summary>
    public IReadOnlyList<ExamClash> Clashes { get; }

    internal string PaperColumn { get; }

    /// <summary>The columns that its file held, or that of the week before it, and that are saved again.</summary>
    internal IReadOnlyList<string> SavedColumns { get; init; } = [];

    /// <summary>Seats every entry, and gives each candidate one desk all week wherever the seats and the rules allow.</summary>
    /// <param name="rooms">The rooms. Rules, closures and printouts know them by their titles.</param>
    /// <param name="roster">
    /// The candidates, with their papers in the column "Paper", as <see cref="RosterOptions.RowPer"/> reads them.
    /// </param>
    /// <param name="papers">The timetable.</param>
    /// <param name="rules">Rules and wishes. In each session, they are about those who are there.</param>
    /// <param name="options">Extra time, closed rooms, an earlier schedule, and more.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="SeatingPlanException">
    /// An entry is for an unknown paper, a session does not fit, rules conflict, or a rule names something unknown.
    /// </exception>
    public static ExamSchedule Create(
        IEnumerable<SeatingChart> rooms,
        Roster roster,
        IEnumerable<ExamPaper> papers,
        IEnumerable<SeatingRule>? rules = null,
        ExamOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rooms);
        ArgumentNullException.ThrowIfNull(roster);
        ArgumentNullException.ThrowIfNull(papers);
        SeatingChart[] charts = [.. rooms.Select(room => room ?? throw new ArgumentException("A room is null.", nameof(rooms)))];
        return new WeekPlanner(charts, roster, new Timetable(papers), options ?? new ExamOptions()).Plan(
            [.. rules ?? []],
            cancellationToken
        );
    }

    /// <summary>Seats every entry in one room.</summary>
    /// <exception cref="SeatingPlanException">As for several rooms.</exception>
    public static ExamSchedule Create(
        SeatingChart room,
        Roster roster,
        IEnumerable<ExamPaper> papers,
        IEnumerable<SeatingRule>? rules = null,
        ExamOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Create([room], roster, papers, rules, options, cancellationToken);

    /// <summary>Loads a schedule from a JSON file.</summary>
    /// <exception cref="SeatingPlanException">
    /// The file is no schedule, is from a newer release, or has an error. The message gives the line.
    /// </exception>
    public static ExamSchedule Load(string path)
    {
        using var stream = File.OpenRead(path);
        return Errors.In(path, () => Load(stream));
    }

    /// <summary>Loads a schedule from the rest of a stream, which stays open.</summary>
    /// <inheritdoc cref="Load(string)" path="/exception"/>
    public static ExamSchedule Load(Stream stream) => new ScheduleReader(PlanDataFile.ReadJson(stream)).Read();

    /// <summary>
    /// Saves the timetable, everyone's papers and times, and each session's plan as JSON. If that fails, the old file or a whole copy of
    /// the new one remains.
    /// </summary>
    /// <exception cref="SeatingPlanException">The options name a column that the roster lacks, or the file would be too large.</exception>
    /// <exception cref="SeatingChartException">The extension is that of another format, such as .pdf.</exception>
    public void Save(string path, PlanFileOptions? options = null) => PlanDataFile.SaveJson(path, ScheduleWriter.Write(this, options));

    /// <summary>Writes the same as JSON in UTF-8. The stream stays open.</summary>
    /// <exception cref="SeatingPlanException">The options name a column that the roster lacks, or the file would be too large.</exception>
    public void Save(Stream stream, PlanFileOptions? options = null) => PlanDataFile.SaveJson(stream, ScheduleWriter.Write(this, options));

    /// <summary>The entries that are new or gone since an earlier schedule, or have another time, seat, version or name.</summary>
    /// <exception cref="SeatingPlanException">Someone cannot be told from another.</exception>
    public ExamChanges ChangesSince(ExamSchedule earlier) => new(earlier ?? throw new ArgumentNullException(nameof(earlier)), this);

    /// <summary>
    /// The printouts of every session, with bookmarks. With a cover sheet or a signature sheet, the invigilators also get the session's
    /// clashes, and for each room its papers' times and those candidates whose own times differ.
    /// </summary>
    /// <param name="pages">The kinds of page.</param>
    /// <param name="options">How names are shown, the headings, and more. Papers are counted unless it names another column.</param>
    /// <exception cref="SeatingPlanException">As for <see cref="SeatingPlan.ToDocument"/>.</exception>
    public ChartDocument ToDocument(PlanPages pages = UsualPages, PrintoutOptions? options = null) =>
        new SessionPages(new WeekPrinter(this, options), pages).Of(Sessions);

    /// <summary>
    /// A page for each candidate, in the order of their names, with the date, times, room and seat of each of their papers.
    /// </summary>
    /// <exception cref="SeatingPlanException">
    /// Ids alone are asked for and give names away, or <see cref="PrintoutOptions.Only"/> picks nobody.
    /// </exception>
    public ChartDocument ToTimetables(PrintoutOptions? options = null) =>
        new WeekLists(new WeekPrinter(this, options)).Timetables(Sittings);

    /// <summary>The list of the week's clashes, for those who arrange the supervision.</summary>
    /// <exception cref="SeatingPlanException">Ids alone are asked for and give names away.</exception>
    public ChartDocument ToClashList(PrintoutOptions? options = null) => new WeekLists(new WeekPrinter(this, options)).Clashes(Sessions);

    /// <summary>A row for each entry, by session, room and seat: the paper, its start and end, and the columns of a plan's table.</summary>
    /// <exception cref="SeatingPlanException">
    /// The options name a column that the roster lacks, or ask for ids alone that give names away.
    /// </exception>
    public PlanTable ToTable(PrintoutOptions? options = null) => WeekTable.Of(new WeekPrinter(this, options));

    /// <summary>Saves <see cref="ToTable"/> as a workbook or as CSV, as the extension says.</summary>
    /// <inheritdoc cref="ToTable" path="/exception"/>
    /// <exception cref="SeatingChartException">The extension is not .xlsx, .csv or .tsv.</exception>
    public void SaveTable(string path, PrintoutOptions? options = null) => ToTable(options).Save(path);
}
