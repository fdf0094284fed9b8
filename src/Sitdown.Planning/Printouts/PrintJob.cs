using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>What all the printouts of one plan share.</summary>
internal sealed class PrintJob
{
    public const string Margin = "14mm";

    private readonly ILookup<int, PrintedPerson> _byRoom;

    public PrintJob(SeatingPlan plan, PrintoutOptions options)
    {
        Plan = plan;
        Options = options;
        Columns = [.. (options.Columns ?? []).Select(plan.Roster.Column).Distinct()];
        CountBy = options.CountBy is { } counted ? plan.Roster.Column(counted) : null;

        ThenCountBy = options.ThenCountBy is { } second ? plan.Roster.Column(second) : null;

        var entries = options.Names == NameDisplay.Id ? Anonymous() : plan.Roster.People;
        var names = ShownNames.Of(plan.Roster.People, options.Names);

        var roomNames = Enumerable.Range(0, plan.Charts.Count).Select(RoomName).ToList();
        var listsFamilyFirst = options is { Names: NameDisplay.Full, Theme.GivenNameFirst: false };
        Everyone = [.. plan.Assignments.Select(ToPrinted)];
        People = [.. Everyone.Where((_, index) => options.Only?.Invoke(plan.Roster.People[index]) ?? true)];
        HasSeveralRooms = Everyone.Any(person => person.Room != Everyone[0].Room);
        _byRoom = People.ToLookup(person => person.Room);
        UsedRooms = [.. Enumerable.Range(0, plan.Charts.Count).Where(_byRoom.Contains).DefaultIfEmpty(0)];

        PrintedPerson ToPrinted(SeatAssignment seated, int index) =>
            new(
                entries[index],
                plan.Places[index].Room,
                seated.Seat,
                names[index],
                listsFamilyFirst ? entries[index].ListName : names[index]
            )
            {
                RoomName = roomNames[plan.Places[index].Room],
            };
    }

    public SeatingPlan Plan { get; }

    public PrintoutOptions Options { get; }

    /// <summary>The kinds of page that were asked for.</summary>
    public PlanPages Pages { get; init; }

    public PrintoutHeadings Words => Options.Headings;

    /// <summary>The roster's columns that were asked for.</summary>
    public string[] Columns { get; }

    public string? CountBy { get; }

    public string? ThenCountBy { get; }

    public PlanTheme Theme => Options.Theme;

    /// <summary>The people who are printed.</summary>
    public PrintedPerson[] People { get; }

    /// <summary>With those whom <see cref="PrintoutOptions.Only"/> leaves out, so that a reprint agrees with the first print.</summary>
    public PrintedPerson[] Everyone { get; }

    /// <summary>Whether a guest must be told the room.</summary>
    public bool HasSeveralRooms { get; }

    /// <summary>The rooms in which anyone who is printed sits, or else the first.</summary>
    public IReadOnlyList<int> UsedRooms { get; }

    /// <summary>Those of the whole plan. Those who ask for given names alone expect them to repeat.</summary>
    public Namesakes Namesakes => field ??= new Namesakes(Options.Names == NameDisplay.Given ? [] : Everyone);

    /// <summary>Made on demand, as only an anonymous pack needs it.</summary>
    public NameDetector NameDetector => field ??= new NameDetector(Plan.Roster.People);

    public ColorLegend? Legend => field ??= Options.ColorBy is { } column ? new ColorLegend(this, column) : null;

    public RoomCharts Charts => field ??= new RoomCharts(this);

    public Tally? Tally => field ??= CountBy is null ? null : new Tally(CountBy, People, Words.NotStated);

    public TextLooks Looks => field ??= new TextLooks(Theme, Options.Text);

    public TableGroups Tables => field ??= new TableGroups(this);

    public CardSheets Cards => field ??= new CardSheets(this);

    public PageSetup UprightPage =>
        new()
        {
            Paper = Options.Paper,
            Portrait = true,
            Margin = Margin,
        };

    public string? OnlyRoomName => HasSeveralRooms ? null : RoomName(UsedRooms[0]);

    public bool ShowsIds => Options.ShowIds && Options.Names != NameDisplay.Id;

    /// <summary>The heading of the column of <see cref="PrintedPerson.ListName"/>.</summary>
    public string NameHeading => Options.Names == NameDisplay.Id ? Words.Id : Words.Name;

    public static string Joined(params string?[] parts) => string.Join("  ·  ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));

    /// <summary>A room's title on one line; or its number, if it has none and is one of several.</summary>
    public string? RoomName(int room)
    {
        var number = Plan.Charts.Count > 1 ? $"{Words.Room} {room + 1}" : null;
        return Plan.Charts[room].Title is { } title ? Folding.Tidy(title) : number;
    }

    /// <summary>An empty document with the title, the words, the page and the text style of the printouts.</summary>
    public ChartDocument NewDocument()
    {
        var text = Options.Text ?? new TextStyle();

        // An old-style 1 looks like the letter I.
        var themed = Theme.Font is null ? text : text with { NumberType = text.NumberType ?? NumberType.Lining };
        return new ChartDocument()
            .WithTitle(Options.Title ?? Words.SeatingPlan)
            .WithLanguage(Words.Language)
            .WithWords(Words)
            .WithPage(UprightPage)
            .WithTextStyle(themed with { Font = text.Font ?? Options.Font ?? Theme.Font });
    }

    public IEnumerable<PrintedPerson> In(int room) => _byRoom[room];

    public List<PrintedPerson> BySeat(int room) => [.. In(room).OrderBy(person => person.Seat.Label, ChartOrder.Labels)];

    /// <summary>In the order of what a reader sees: the family name, or else the name or id that is shown.</summary>
    public List<PrintedPerson> ByName(IEnumerable<PrintedPerson> people)
    {
        if (Options.Names == NameDisplay.Id)
        {
            return [.. people.OrderBy(person => person.Name, ChartOrder.Text)];
        }

        if (Options.Names == NameDisplay.Full)
        {
            return [.. people.OrderByNameOf(person => person.Entry, Options.Culture)];
        }

        // Without ICU every culture compares code points, which puts "B" before "a".
        var sorted =
            Options.Culture is { } culture && culture.CompareInfo.Compare("a", "B") < 0
                ? people.OrderBy(person => person.Name, StringComparer.Create(culture, ignoreCase: false))
                : people.OrderBy(person => Folding.Plain(person.Name), ChartOrder.Text);
        return [.. sorted.ThenBy(person => person.Name, StringComparer.Ordinal).ThenBy(person => person.Entry.Id, StringComparer.Ordinal)];
    }

    /// <summary>The roster's columns that a kind of page shows.</summary>
    public string[] ColumnsOn(PlanPages kind) => Options.ColumnsOn.HasFlag(kind) ? Columns : [];

    /// <summary>If only some are printed, a namesake who is left out could take the page for theirs.</summary>
    public Namesakes NamesakesAmong(IEnumerable<PrintedPerson> group) =>
        Options is { Only: null, Names: not NameDisplay.Given } ? new Namesakes(group) : Namesakes;

    /// <summary>The id and the columns that a kind of page shows, on one line.</summary>
    public string Details(PrintedPerson person, PlanPages kind, bool withId)
    {
        var entry = person.Entry;
        var id = withId && person.Id.Length > 0 ? $"{Words.Id} {person.Id}" : null;
        var cells = ColumnsOn(kind).Where(column => entry.Cell(column).Length > 0).Select(column => $"{column}: {entry.Cell(column)}");
        return Joined([id, .. cells]);
    }

    private RosterEntry[] Anonymous()
    {
        TellingIds.Refuse(Plan.Roster.People);
        var shown = Columns.Append(CountBy).Append(ThenCountBy).Append(Options.ColorBy).OfType<string>().Select(Plan.Roster.Column);
        return AnonymousCells.Masked(Plan.Roster.People, shown.Distinct(), NameDetector);
    }
}
