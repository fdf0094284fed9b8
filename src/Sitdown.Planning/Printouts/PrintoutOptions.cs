using System.Globalization;

namespace Sitdown;

/// <summary>What printouts show for a person.</summary>
public enum NameDisplay
{
    /// <summary>The whole name.</summary>
    Full,

    /// <summary>The given name alone.</summary>
    Given,

    /// <summary>The given name, and as much of the family name as tells it from the others: "Max K.", "Max B.".</summary>
    ShortestUnique,

    /// <summary>The id, with no photo and no name of the roster. Ids that Sitdown made, or that hold a name, are refused.</summary>
    Id,
}

/// <summary>Options for the printouts and the CSV of a <see cref="SeatingPlan"/>.</summary>
public sealed record PrintoutOptions
{
    internal static readonly PlanPages EveryKind = Enum.GetValues<PlanPages>().Aggregate((all, kind) => all | kind);

    /// <summary>The occasion, which stands on every page, desk card and slip: "Mathematics, 12 June".</summary>
    public string? Title { get; init; }

    /// <summary>What is shown for a person.</summary>
    public NameDisplay Names
    {
        get;
        init => field = EnumArgument.Defined(value, nameof(Names));
    }

    /// <summary>
    /// Whether signature sheets, desk cards and slips show ids beside names. The lists that hang in public do not. A web page of any kind
    /// then holds the ids, so that its search finds them.
    /// </summary>
    public bool ShowIds { get; init; }

    /// <summary>The roster's columns to show on the pages of <see cref="ColumnsOn"/>, and in CSV. By default there are none.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The kinds of page that show <see cref="Columns"/>. By default they are signature sheets, desk cards and slips.</summary>
    public PlanPages ColumnsOn
    {
        get;
        init
        {
            if (!EveryKind.HasFlag(value))
            {
                throw new ArgumentOutOfRangeException(nameof(ColumnsOn), value, "That is no kind of page.");
            }

            field = value;
        }
    } = PlanPages.SignatureSheet | PlanPages.DeskCards | PlanPages.Slips;

    /// <summary>Columns of your own, which stand before the roster's.</summary>
    public IReadOnlyList<PlanColumn>? OwnColumns { get; init; }

    /// <summary>Gives pages of your own for one of the plan's charts, each part with its bookmark. They lead that room's pages.</summary>
    public Func<SeatingChart, IEnumerable<(string Bookmark, ChartDocument Pages)>>? RoomPages { get; init; }

    /// <summary>
    /// A larger roster that the plan's people belong to. Those who are away then count as namesakes, and an anonymous pack hides their
    /// names too.
    /// </summary>
    public Roster? Everyone { get; init; }

    /// <summary>The roster's column whose values <see cref="PlanPages.Counts"/> and <see cref="PlanPages.CoverSheet"/> count.</summary>
    public string? CountBy { get; init; }

    /// <summary>
    /// A second column for <see cref="PlanPages.Counts"/>, such as that of allergies. A further page names those who have anything in it.
    /// </summary>
    public string? ThenCountBy { get; init; }

    /// <summary>
    /// The headings of the boxes on <see cref="PlanPages.MarkSheet"/>, such as the days of a week. By default there are five blank ones.
    /// </summary>
    public IReadOnlyList<string>? MarkColumns { get; init; }

    /// <summary>A column of the roster by which the seats of the charts are coloured, with a key.</summary>
    public string? ColorBy { get; init; }

    /// <summary>
    /// The colours for that column's values, taken in order. By default there are twelve, which also differ in grey. With more
    /// numbers than colours, each colour stands for a range.
    /// </summary>
    public IReadOnlyList<ChartColor>? Colors { get; init; }

    /// <summary>A column of the roster that the charts show in a quieter line under each name, such as how it is said.</summary>
    public string? NoteColumn { get; init; }

    /// <summary>
    /// Columns of the roster whose cells the charts show as badges. A mark such as <c>yes</c> or <c>x</c> shows the column's
    /// heading, and one such as <c>no</c> shows nothing.
    /// </summary>
    public IReadOnlyList<string>? BadgeColumns { get; init; }

    /// <summary>
    /// Gives a person's photo for the charts, or null. <see cref="SeatingPlan.ToDocument"/> calls it once for each person, and never with
    /// <see cref="NameDisplay.Id"/>.
    /// </summary>
    public Func<RosterEntry, ChartImage?>? Photo { get; init; }

    /// <summary>The fixed words. The default is <see cref="PrintoutHeadings.English"/>.</summary>
    public PrintoutHeadings Headings
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Headings));
    } = PrintoutHeadings.English;

    /// <summary>
    /// Whose alphabet orders the names. Null, or a program without ICU, gives one order on every machine, in which case and accents do not
    /// count.
    /// </summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The paper, as in <see cref="PageSetup.Paper"/>. A chart with a page setup of its own keeps that.</summary>
    public string? Paper { get; init; }

    /// <summary>The stock for every kind of card, badge and slip. Table signs take it only if it is folded.</summary>
    public ChartSheet? Sheet { get; init; }

    /// <summary>How the pages look. The default is <see cref="PlanTheme.Plain"/>.</summary>
    public PlanTheme Theme
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Theme));
    } = PlanTheme.Plain;

    /// <summary>A picture for every page, card, badge and slip.</summary>
    public ChartImage? Logo { get; init; }

    /// <summary>Gives the text of a person's QR code on cards, badges and slips. A blank one gives no code.</summary>
    public Func<RosterEntry, string?>? Code { get; init; }

    /// <summary>
    /// Picks the people to print. No other name is in the file, and other seats look the same whether they are taken or not.
    /// </summary>
    public Func<RosterEntry, bool>? Only { get; init; }

    /// <summary>Whether empty pages are added, so that each part starts on a new sheet and nothing is printed behind cards.</summary>
    public bool Duplex { get; init; }

    /// <summary>A font family or a priority list, for all text that has none of its own.</summary>
    public string? Font { get; init; }

    /// <summary>
    /// The style that all pages inherit. Its font wins over <see cref="Font"/>. Lists and cards take its size in proportion to 11pt.
    /// </summary>
    public TextStyle? Text { get; init; }

    /// <summary>What stands between the cells of CSV: a comma by default, or a semicolon or a tab.</summary>
    public char CsvSeparator
    {
        get;
        init
        {
            if (value is not (',' or ';' or '\t'))
            {
                throw new ArgumentOutOfRangeException(nameof(CsvSeparator), "The separator is a comma, a semicolon or a tab.");
            }

            field = value;
        }
    } = ',';
}
