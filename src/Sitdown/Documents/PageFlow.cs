using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Layout.Parts;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Turns the entries of a document into blocks, one at a time, and gives each page as soon as it is full.</summary>
internal sealed class PageFlow
{
    private readonly DocumentSettings _settings;
    private readonly Typesetter _typesetter;
    private readonly Action<SeatingChart> _onChart;
    private readonly TextFormat _body;
    private readonly BlockFormat _plain;
    private readonly PageFiller _filler;
    private List<Bookmark> _waitingBookmarks = [];
    private int _chartLevel;
    private CanvasFormats? _formats;

    // These count in the whole file, of which this document may be a part.
    private int _topLevel;
    private int _pageCount;
    private PageStyle? _lastPage;

    public PageFlow(DocumentSettings settings, Typesetter typesetter, Action<SeatingChart> onChart, PageStyle? outerPage = null)
    {
        _settings = settings;
        _typesetter = typesetter;
        _onChart = onChart;
        _body = settings.BodyText();
        _plain = new BlockFormat(_body.Size);
        var page = settings.Page is null ? outerPage : null;
        _filler = new PageFiller(settings, _body, page ?? PageStyle.Of(settings.Page, _body.Size, outerPage));
    }

    public IEnumerable<FlowedPage> Run(IEnumerable<DocumentEntry> entries)
    {
        foreach (var entry in Flatten(entries).Append(new PageBreakEntry()))
        {
            Add(entry);
            while (_filler.Done.TryDequeue(out var page))
            {
                yield return Counted(page);
            }

            foreach (var page in entry is NestedEntry nested ? FlowOf(nested).Run(nested.Entries) : [])
            {
                yield return Counted(page);
            }
        }
    }

    private static IEnumerable<DocumentEntry> Flatten(IEnumerable<DocumentEntry> entries) =>
        entries.SelectMany(entry => entry is LazyEntries lazy ? Flatten(lazy.Entries) : [entry]);

    private FlowedPage Counted(FlowedPage page)
    {
        _pageCount++;
        _lastPage = page.Style;
        return page;
    }

    private void Add(DocumentEntry entry)
    {
        switch (entry)
        {
            case TextEntry text:
                AddContent(text.Block, ContentOf(text));
                break;
            case ListEntry list:
                AddContent(list.Style.Block, new ListContent(new ListSetter(list, _body, _typesetter)));
                break;
            case ImageEntry image:
                AddContent((image.Block ?? new BlockStyle()) with { Breakable = false }, new ImageContent(image));
                break;
            case ChartEntry { Options: { } options } alone:
                AddOnOwnPages(alone.Chart, options);
                break;
            case ChartEntry chart:
                AddChart(chart.Chart, usesOwnPage: true);
                break;
            case LayoutEntry layout:
                AddChosen(layout);
                break;
            case TiledEntry hall:
                AddTiles(hall);
                break;
            case DrawnEntry drawn:
                AddDrawn(drawn);
                break;
            case NestedEntry:
                _filler.Break();
                break;
            case SheetBreakEntry:
                EndSheet();
                break;
            case BookmarkEntry bookmark:
                _waitingBookmarks.Add(new Bookmark(bookmark.Title, 0, _topLevel + bookmark.Level));
                _chartLevel = _topLevel + bookmark.Level + 1;
                break;
            case PageBreakEntry pageBreak:
                _filler.Break(pageBreak.Page is null ? null : PageStyle.Of(pageBreak.Page, _body.Size, _filler.DocumentPage));
                break;
        }
    }

    private IFlowContent ContentOf(TextEntry entry)
    {
        if (entry.Text.IsBlank)
        {
            return new NoContent("the empty text");
        }

        var format = _body.Apply(entry.Style).Emphasized(entry.Text);
        return new TextContent(entry.Text.Text, _typesetter.Shape(entry.Text.Text, format), format);
    }

    private void AddChosen(LayoutEntry layout)
    {
        var size = _filler.MakeRoomForChart(_plain);
        var chart = layout.Choose(size) ?? throw new InvalidOperationException("The callback of AddLayout returned null.");
        AddChart(chart, usesOwnPage: false);
    }

    private void AddChart(SeatingChart chart, bool usesOwnPage)
    {
        var styles = StylesOf(chart);
        var page = usesOwnPage ? PageOf(chart, styles) : null;
        var level = LevelOfParts(chart.Title);
        _filler.Add(new ChartBlock(chart, styles, page, Paginate) { Bookmarks = TakeBookmarks(chart.Title) });

        List<ChartPage> Paginate(ChartRequest request, Box further) => PagerOf(request, further, level).Pages();
    }

    private ChartPager PagerOf(ChartRequest request, Box further, int level) =>
        new(request, further, _typesetter, _settings.Overflow, level);

    private int LevelOfParts(string? title) => title is null ? _chartLevel : _chartLevel + 1;

    private void AddOnOwnPages(SeatingChart chart, ChartPageOptions options)
    {
        var styles = StylesOf(chart);
        var style = PageOf(chart, styles);
        var box = style.Content;
        box = box.Inside(Insets.From(options.Inset?.Value ?? default, _body.Size, box.Width, box.Height));
        LayoutErrors.ThrowIfEmpty(box, "the Inset of the options leaves no room for the chart; make it smaller", chart.State.Title);
        var front = string.IsNullOrWhiteSpace(options.Front) ? null : new FrontMark(options.Front, _body, style.Content);
        var request = ChartRequest.Within(box, chart.State, styles, options.SmallestName) with
        {
            Front = front,
            TickBoxes = options.TickBoxes ?? [],
        };
        var onAll = options.Decoration?.Invoke(ContextFor(style));
        var onRoom = onAll + options.RoomDecoration?.Invoke(ContextFor(style));
        var title = _waitingBookmarks.Count == 0 ? chart.Title : null;
        AddPages(chart, style, title, PagerOf(request, box, LevelOfParts(title)).Pages(), page => page.ShowsRoom ? onRoom : onAll);
    }

    private void AddTiles(TiledEntry hall)
    {
        var chart = hall.Chart;
        var styles = StylesOf(chart);
        var style = PageOf(chart, styles);
        var request = new ChartRequest(chart.State, styles, style.Content, SizeFloor.Of(styles.Metrics));
        AddPages(chart, style, chart.Title, PagerOf(request, style.Content, LevelOfParts(chart.Title)).Tiles(hall.Across, hall.Down), _ =>
            null
        );
    }

    private void AddPages(SeatingChart chart, PageStyle style, string? bookmark, List<ChartPage> pages, Func<ChartPage, Drawing?> under)
    {
        foreach (var page in pages)
        {
            Drawing draw = (frame, typesetter, _) => page.Draw(frame, typesetter);
            _filler.AddWhole(style, chart.Title, TakeBookmarks(bookmark), under(page) + draw);
            bookmark = null;
        }
    }

    private void AddContent(BlockStyle? style, IFlowContent content) =>
        _filler.Add(new ContentBlock(_plain.Apply(style), content) { Bookmarks = TakeBookmarks(null) });

    private void AddDrawn(DrawnEntry pages)
    {
        var style = pages.Page is null ? _filler.DocumentPage : PageStyle.Of(pages.Page, _body.Size, _filler.DocumentPage);
        style = style with { IsTrueToSize = pages.IsTrueToSize };
        foreach (var drawing in pages.Plan(ContextFor(style)))
        {
            _filler.AddWhole(style, null, TakeBookmarks(null), drawing);
        }
    }

    private DrawingContext ContextFor(PageStyle page) =>
        new(_settings, _typesetter, page, _formats ??= new CanvasFormats(_settings.Text), _onChart);

    private PageFlow FlowOf(NestedEntry document) =>
        new(document.Settings.Inside(_settings), _typesetter, _onChart, _filler.DocumentPage)
        {
            _waitingBookmarks = TakeBookmarks(null),
            _chartLevel = _chartLevel,
            _topLevel = _chartLevel,
            _pageCount = _pageCount,
            _lastPage = _lastPage,
        };

    /// <summary>The empty back of a sheet is of the same paper as its front.</summary>
    private void EndSheet()
    {
        _filler.Break();
        var front = _filler.Done.LastOrDefault()?.Style ?? _lastPage;
        if (front is not null && (_pageCount + _filler.Done.Count) % 2 == 1)
        {
            _filler.AddWhole(front with { Fill = default, Header = null, Footer = null }, null, [], (_, _, _) => { });
        }
    }

    private StyleSheet StylesOf(SeatingChart chart)
    {
        _onChart(chart);
        return chart.State.Blueprint.StylesUnder(_settings.Text);
    }

    private PageStyle PageOf(SeatingChart chart, StyleSheet styles) =>
        chart.State.Page is { } page ? PageStyle.Of(page, styles.Metrics.Em, _filler.DocumentPage) : _filler.DocumentPage;

    private List<Bookmark> TakeBookmarks(string? chartTitle)
    {
        var bookmarks = _waitingBookmarks;
        _waitingBookmarks = [];
        if (chartTitle is not null)
        {
            bookmarks.Add(new Bookmark(chartTitle, 0, _chartLevel));
        }

        return bookmarks;
    }
}
