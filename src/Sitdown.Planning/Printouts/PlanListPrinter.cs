using Sitdown.Printouts;

namespace Sitdown;

/// <summary>Prints lists of your own with the look, the names and the order of a plan's printouts.</summary>
public sealed class PlanListPrinter
{
    private readonly Stationery _stationery;
    private readonly Dictionary<RosterEntry, ShownPerson> _shown;
    private readonly Namesakes _namesakes;

    /// <summary>Creates a printer for lists about some people.</summary>
    /// <param name="people">Everyone who must be told from the others.</param>
    /// <param name="options">How names are shown, the theme, the paper, and more.</param>
    /// <exception cref="SeatingPlanException">Ids alone are asked for and give names away.</exception>
    public PlanListPrinter(IEnumerable<RosterEntry> people, PrintoutOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(people);
        options ??= new PrintoutOptions();
        var shown = ShownPerson.Of([.. people.Distinct()], options);
        _stationery = new Stationery(options);
        _shown = shown.ToDictionary(person => person.Entry);
        _namesakes = Namesakes.Of(shown, options);

        var picked = shown.Where(person => options.Only?.Invoke(person.Entry) ?? true);
        People = [.. ShownPerson.ByName(picked, options).Select(person => person.Entry)];
    }

    /// <summary>Those whom <see cref="PrintoutOptions.Only"/> picks, in the order of printed lists.</summary>
    public IReadOnlyList<RosterEntry> People { get; }

    /// <summary>What a list shows for one of the people, with their id if they have a namesake or the options show ids.</summary>
    public string NameOf(RosterEntry person)
    {
        ArgumentNullException.ThrowIfNull(person);
        var shown = _shown.GetValueOrDefault(person) ?? throw new ArgumentException("The printer was not given them.", nameof(person));
        return _stationery.ShowsIds ? shown.WithId(shown.ListName) : _namesakes.ListNameOf(shown);
    }

    /// <summary>An empty document with the title, the language, the paper and the text style of the options.</summary>
    public ChartDocument NewDocument() => _stationery.NewDocument();

    /// <summary>A list on as few pages as keep it easy to read, each with the heading.</summary>
    /// <param name="heading">The large line.</param>
    /// <param name="subheading">The parts of the line under it. Blank ones are left out.</param>
    /// <param name="sections">At least one. Every header and row has the same number of cells.</param>
    public ChartDocument Print(string heading, IEnumerable<string?> subheading, params IEnumerable<PlanListSection> sections)
    {
        ArgumentNullException.ThrowIfNull(heading);
        ArgumentNullException.ThrowIfNull(subheading);
        ArgumentNullException.ThrowIfNull(sections);
        var all = sections.Select(Copy).ToList();
        var lengths = all.SelectMany(section => section.Rows.Append(section.Header)).Select(cells => cells.Length);
        if (lengths.Distinct().ToList() is not [> 0 and var columns])
        {
            throw new ArgumentException("A list needs a section, and the same number of cells in every header and row.", nameof(sections));
        }

        var list = new PrintedList(new ColumnLook[columns], all) { HasNamedSections = true };
        return ListPages.Of(_stationery, new PageHead(_stationery, heading, Stationery.Joined([.. subheading])), list);
    }

    private static ListSection Copy(PlanListSection section)
    {
        if (section.Mentions is { } mentions && mentions.Count != section.Rows.Count)
        {
            throw new ArgumentException("A section needs one mention for each row, or none.", nameof(section));
        }

        return new ListSection([.. section.Header], [.. section.Rows.Select(row => row.ToArray())])
        {
            Mentions = section.Mentions?.ToArray(),
        };
    }
}
