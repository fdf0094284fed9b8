using System.Collections.Immutable;
using Sitdown.Core;
using Sitdown.Diagnostics;
using Sitdown.Documents;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>Charts, text and lists that flow down pages. It is immutable and thread-safe: each method returns a new document.</summary>
/// <example>
/// <code>
/// SeatingChart room = SeatingChart.FloorPlan("AA.BB").Build().WithNames(["Ada", "Bo"]);
/// new ChartDocument().AddHeading("Physics").Add(room).AddText("Bring a pencil.").Render("exam.pdf");
/// </code>
/// </example>
public sealed partial class ChartDocument
{
    private const int DeepestBookmark = 32;

    internal static readonly TextStyle HeadingText = new() { Size = new ChartLength(Length.Em(1.6)), Weight = 700 };
    private static readonly BlockStyle HeadingBlock = new() { Sticky = true };

    private readonly ImmutableStack<DocumentEntry> _entries;
    private readonly DocumentSettings _settings;

    /// <summary>An empty document.</summary>
    public ChartDocument()
        : this([], new DocumentSettings()) { }

    private ChartDocument(ImmutableStack<DocumentEntry> entries, DocumentSettings settings)
    {
        _entries = entries;
        _settings = settings;
    }

    /// <summary>Sets the title that a viewer shows, and that <c>{title}</c> stands for in a header or a footer.</summary>
    public ChartDocument WithTitle(string? title) => new(_entries, _settings with { Title = Metadata(title) });

    /// <summary>Sets the author.</summary>
    public ChartDocument WithAuthor(string? author) => new(_entries, _settings with { Author = Metadata(author) });

    /// <summary>Sets the language that a screen reader uses, as a tag like <c>de-CH</c>. By default it is that of the text style.</summary>
    /// <exception cref="SeatingChartException">It is no language tag.</exception>
    public ChartDocument WithLanguage(string? language) =>
        new(_entries, _settings with { Language = DocumentSettings.CheckLanguage(language) });

    /// <summary>Sets the fixed words. By default they are German in a German document, and English in any other.</summary>
    /// <exception cref="SeatingChartException">Their language is no language tag.</exception>
    public ChartDocument WithWords(ChartWords words)
    {
        ArgumentNullException.ThrowIfNull(words);
        DocumentSettings.CheckLanguage(words.Language);
        return new ChartDocument(_entries, _settings with { Words = words });
    }

    /// <summary>
    /// Lets the search of a web page find people who are on its pages by further words, such as their ids. These are not drawn, but anyone
    /// who has the HTML can read them. No other format holds them.
    /// </summary>
    public ChartDocument WithMentions(IEnumerable<ChartMention> people)
    {
        ArgumentNullException.ThrowIfNull(people);
        var mentions = people.Select(person => person ?? throw new ArgumentException("One of the people is null.", nameof(people)));
        return new ChartDocument(_entries, _settings with { Mentions = [.. mentions] });
    }

    /// <summary>
    /// Sets the page for text, and for charts that have none of their own. Its fill, header and footer hold on every page that has none.
    /// </summary>
    /// <exception cref="SeatingChartException">A value is wrong.</exception>
    public ChartDocument WithPage(PageSetup page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return new ChartDocument(_entries, _settings with { Page = page.ToElement() });
    }

    /// <summary>Sets the text style that the charts and all other blocks inherit.</summary>
    /// <exception cref="SeatingChartException">A value is wrong.</exception>
    public ChartDocument WithTextStyle(TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return new(_entries, _settings with { Text = style.Checked() });
    }

    /// <summary>Adds a chart. One of automatic height fills what the blocks before and after it leave of its page.</summary>
    public ChartDocument Add(SeatingChart chart) => Add(new ChartEntry(chart ?? throw new ArgumentNullException(nameof(chart))));

    /// <summary>
    /// Adds the pages of another document, with their bookmarks. They keep their page setup and text style, and take from this document
    /// what they do not set.
    /// </summary>
    public ChartDocument Add(ChartDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        return Add(new NestedEntry(document._settings, [.. document._entries.Reverse()]));
    }

    /// <summary>Adds charts, which are taken from the sequence one at a time in each render, and are not kept.</summary>
    public ChartDocument AddRange(IEnumerable<SeatingChart> charts)
    {
        ArgumentNullException.ThrowIfNull(charts);
        var entries = charts.Select(chart => new ChartEntry(
            chart ?? throw new ArgumentException("One of the charts is null.", nameof(charts))
        ));
        return Add(new LazyEntries(entries));
    }

    /// <summary>
    /// Adds the chart that a callback gives for the size that is left on the page. That chart's own page setup is not used.
    /// </summary>
    public ChartDocument AddLayout(Func<ChartSize, SeatingChart> choose) =>
        Add(new LayoutEntry(choose ?? throw new ArgumentNullException(nameof(choose))));

    /// <summary>Adds a large hall over as many pages as make its seats easy to read, each with a small map of where it lies.</summary>
    public ChartDocument AddTiled(SeatingChart chart) => Add(new TiledEntry(chart ?? throw new ArgumentNullException(nameof(chart)), 0, 0));

    /// <summary>
    /// Adds a large hall over several pages, each with a small map of where it lies. No table is cut, and a part with nothing in it gets no
    /// page.
    /// </summary>
    /// <param name="chart">The hall.</param>
    /// <param name="across">Into how many parts its width is divided.</param>
    /// <param name="down">Into how many parts its length is divided.</param>
    public ChartDocument AddTiled(SeatingChart chart, int across, int down)
    {
        ArgumentNullException.ThrowIfNull(chart);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(across);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(down);
        return Add(new TiledEntry(chart, across, down));
    }

    /// <summary>Adds text, by default at 11pt. A line feed breaks the line.</summary>
    /// <exception cref="SeatingChartException">A value of a style is wrong.</exception>
    public ChartDocument AddText(ChartText text, TextStyle? style = null, BlockStyle? block = null) =>
        Add(new TextEntry(text.Value, style?.Checked(), block?.Checked()));

    /// <summary>Adds large bold text that stays with the next block and has a bookmark. The charts after it have theirs under it.</summary>
    public ChartDocument AddHeading(ChartText text) =>
        text.Value.IsBlank ? this : Add(new BookmarkEntry(text.Text, 0)).AddText(text, HeadingText, HeadingBlock);

    /// <summary>Adds a bookmark at the next block or page. The charts and documents after it have theirs under it.</summary>
    /// <param name="title">Its text. A blank one adds nothing.</param>
    /// <param name="level">How deep it stands, where 0 is the top level.</param>
    public ChartDocument AddBookmark(string title, int level = 0)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentOutOfRangeException.ThrowIfNegative(level);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(level, DeepestBookmark);
        return string.IsNullOrWhiteSpace(title) ? this : Add(new BookmarkEntry(title, level));
    }

    /// <summary>Adds a list with columns, whose header is repeated on each page.</summary>
    /// <param name="columns">The columns; a string is a column with that header.</param>
    /// <param name="rows">The cells of each row. A short row leaves cells empty.</param>
    /// <param name="style">How it looks.</param>
    /// <exception cref="SeatingChartException">A row has more cells than there are columns, or a value is wrong.</exception>
    public ChartDocument AddList(
        IEnumerable<ChartListColumn> columns,
        IEnumerable<IEnumerable<string?>> rows,
        ChartListStyle? style = null
    ) => Add(ListChecks.Checked(columns, rows, style));

    /// <summary>
    /// Adds a picture, such as a school's crest. It is shown at 96 pixels to the inch, or smaller if the page needs that.
    /// </summary>
    /// <param name="image">The picture.</param>
    /// <param name="description">What it shows, for those who cannot see it.</param>
    /// <param name="block">A <c>Width</c> or a <c>Height</c> scales the picture. With both, Sitdown.Png crops it to fill them.</param>
    /// <exception cref="SeatingChartException">A value of the style is wrong.</exception>
    public ChartDocument AddImage(ChartImage image, string? description = null, BlockStyle? block = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        return Add(new ImageEntry(image, Metadata(description), block?.Checked()));
    }

    /// <summary>Ends the page, if there is anything on it.</summary>
    public ChartDocument AddPageBreak() => Add(new PageBreakEntry());

    /// <summary>Ends the page, and changes the document's page setup for what follows.</summary>
    /// <exception cref="SeatingChartException">A value is wrong.</exception>
    public ChartDocument AddPageBreak(PageSetup next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return Add(new PageBreakEntry(next.ToElement()));
    }

    /// <summary>Ends the page, and adds an empty one if the next would be the back of a sheet that is printed on both sides.</summary>
    public ChartDocument AddSheetBreak() => Add(new SheetBreakEntry());

    internal ChartDocument Add(DocumentEntry entry) => new(_entries.Push(entry), _settings);

    private static string? Metadata(string? text) => new RichText(text).Checked() is { IsBlank: false } ? text : null;
}
