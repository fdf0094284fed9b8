using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>What all the printouts of one plan share.</summary>
internal sealed class PrintJob : Stationery
{
    private const PlanPages WithVersions = PlanPages.SignatureSheet | PlanPages.DeskCards;

    private readonly ILookup<int, PrintedPerson> _byRoom;
    private readonly PlanColumn[] _shownColumns;

    // The people of the plan, and after them those of PrintoutOptions.Everyone who are away.
    private readonly ShownPerson[] _known;

    public PrintJob(SeatingPlan plan, PrintoutOptions options)
        : base(options)
    {
        Plan = plan;
        Columns = [.. (options.Columns ?? []).Select(plan.Roster.Column).Distinct()];
        CountBy = options.CountBy is { } counted ? plan.Roster.Column(counted) : null;
        ThenCountBy = options.ThenCountBy is { } second ? plan.Roster.Column(second) : null;
        _shownColumns = ShownColumns();

        var away = (options.Everyone?.People ?? []).Where(person => plan.Roster.IndexOfId(person.Id) is null);
        _known = ShownPerson.Of([.. plan.Roster.People, .. away], options);
        var entries = options.Names == NameDisplay.Id ? Anonymous() : plan.Roster.People;

        var roomNames = Enumerable.Range(0, plan.Charts.Count).Select(RoomName).ToList();
        Everyone = [.. plan.Assignments.Select(ToPrinted)];
        People = [.. Everyone.Where((_, index) => options.Only?.Invoke(plan.Roster.People[index]) ?? true)];
        HasSeveralRooms = Everyone.Any(person => person.Room != Everyone[0].Room);
        _byRoom = People.ToLookup(person => person.Room);
        UsedRooms = [.. Enumerable.Range(0, plan.Charts.Count).Where(_byRoom.Contains).DefaultIfEmpty(0)];

        PrintedPerson ToPrinted(SeatAssignment seated, int index) =>
            new(entries[index], plan.Places[index].Room, seated.Seat, _known[index].Name, _known[index].ListName)
            {
                RoomName = roomNames[plan.Places[index].Room],
                Version = seated.Version,
            };
    }

    public SeatingPlan Plan { get; }

    /// <summary>The kinds of page that were asked for.</summary>
    public PlanPages Pages { get; init; }

    /// <summary>The roster's columns that were asked for.</summary>
    public string[] Columns { get; }

    public string? CountBy { get; }

    public string? ThenCountBy { get; }

    /// <summary>The column that the planner knows as "Paper" is headed in the language of the printouts.</summary>
    public string? CountHeading => CountBy == PrintoutHeadings.English.Paper ? Words.Paper : CountBy;

    /// <summary>The people who are printed.</summary>
    public PrintedPerson[] People { get; }

    /// <summary>With those whom <see cref="PrintoutOptions.Only"/> leaves out, so that a reprint agrees with the first print.</summary>
    public PrintedPerson[] Everyone { get; }

    /// <summary>Whether a guest must be told the room.</summary>
    public bool HasSeveralRooms { get; }

    /// <summary>The rooms in which anyone who is printed sits, or else the first.</summary>
    public IReadOnlyList<int> UsedRooms { get; }

    /// <summary>Those of the whole plan.</summary>
    public Namesakes Namesakes => field ??= Namesakes.Of(_known, Options);

    public List<PrintedPerson> EveryoneByName => field ??= ByName(Everyone);

    /// <summary>There are none if only some are printed, since they would name others.</summary>
    public List<NameRange> NameRanges => field ??= Options.Only is null ? NameRange.Of(EveryoneByName) : [];

    /// <summary>Made on demand, as only an anonymous pack needs it.</summary>
    public NameDetector NameDetector => field ??= new NameDetector(_known.Select(person => person.Entry));

    public ColorLegend? Legend => field ??= ColorLegend.Of(this);

    public RoomCharts Charts => field ??= new RoomCharts(this);

    public Tally? Tally => field ??= CountBy is null && Plan.Versions.Count == 0 ? null : new Tally(CountBy, People, Words);

    public TableGroups Tables => field ??= new TableGroups(this);

    public CardSheets Cards => field ??= new CardSheets(this);

    public string? OnlyRoomName => HasSeveralRooms ? null : RoomName(UsedRooms[0]);

    /// <summary>The heading of the column of <see cref="ShownPerson.ListName"/>.</summary>
    public string NameHeading => Options.Names == NameDisplay.Id ? Words.Id : Words.Name;

    /// <summary>A room's title on one line; or its number, if it has none and is one of several.</summary>
    public string? RoomName(int room)
    {
        var number = Plan.Charts.Count > 1 ? $"{Words.Room} {room + 1}" : null;
        return Plan.Charts[room].Title is { } title ? Folding.Tidy(title) : number;
    }

    public IEnumerable<PrintedPerson> In(int room) => _byRoom[room];

    public List<PrintedPerson> BySeat(int room) => [.. In(room).OrderBy(person => person.Seat.Label, ChartOrder.Labels)];

    public List<PrintedPerson> ByName(IEnumerable<PrintedPerson> people) => ShownPerson.ByName(people, Options);

    /// <summary>The columns that a kind of page shows. Of two with one heading, it shows the first.</summary>
    public PlanColumn[] ColumnsOn(PlanPages kind) =>
        [
            .. _shownColumns
                .Where(column => column.Pages.HasFlag(kind))
                .DistinctBy(column => column.Heading, StringComparer.OrdinalIgnoreCase),
        ];

    /// <summary>If only some are printed, a namesake who is left out could take the page for theirs.</summary>
    public Namesakes NamesakesAmong(IEnumerable<PrintedPerson> group) =>
        Options is { Only: null, Names: not NameDisplay.Given } ? new Namesakes(group) : Namesakes;

    /// <summary>The id and the columns that a kind of page shows, on one line.</summary>
    public string Details(PrintedPerson person, PlanPages kind, bool withId)
    {
        var id = withId && person.Id.Length > 0 ? $"{Words.Id} {person.Id}" : null;
        var cells = ColumnsOn(kind).Select(column => (column.Heading, Text: column.Cell(person.Entry)));
        return Joined([id, .. cells.Where(cell => cell.Text.Length > 0).Select(cell => $"{cell.Heading}: {cell.Text}")]);
    }

    private PlanColumn[] ShownColumns()
    {
        var ofRoster = Columns.Select(column => new PlanColumn(column, person => person.Cell(column), Options.ColumnsOn));
        PlanColumn[] version = Plan.Versions.Count > 0 ? [new(Words.Version, VersionOf, WithVersions)] : [];
        return [.. Options.OwnColumns ?? [], .. version, .. ofRoster];

        string VersionOf(RosterEntry person) => Plan.Assignments[Plan.Roster.IndexOfId(person.Id)!.Value].Version!;
    }

    private RosterEntry[] Anonymous()
    {
        var shown = Columns.Append(CountBy).Append(ThenCountBy).Append(Options.ColorBy).OfType<string>().Select(Plan.Roster.Column);
        return AnonymousCells.Masked(Plan.Roster.People, shown.Distinct(), NameDetector);
    }
}
