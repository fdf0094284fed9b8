using Sitdown.Frames;
using Sitdown.Layout;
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

    public PageFlow(DocumentSettings settings, Typesetter typesetter, Action<SeatingChart> onChart)
    {
        (_settings, _typesetter, _onChart) = (settings, typesetter, onChart);
        _body = settings.BodyText();
        _plain = new BlockFormat(_body.Size);
        _filler = new PageFiller(settings, _body, PageStyle.Of(settings.Page, _body.Size));
    }

    public IEnumerable<FlowedPage> Run(IEnumerable<DocumentEntry> entries)
    {
        foreach (var entry in Flatten(entries).Append(new PageBreakEntry()))
        {
            Add(entry);
            while (_filler.Done.TryDequeue(out var page))
            {
                yield return page;
            }
        }
    }

    private static IEnumerable<DocumentEntry> Flatten(IEnumerable<DocumentEntry> entries) =>
        entries.SelectMany(entry => entry is LazyEntries lazy ? Flatten(lazy.Entries) : [entry]);

    private void Add(DocumentEntry entry)
    {
        switch (entry)
        {
            case TextEntry text:
                var format = _body.Apply(text.Style).Emphasized(text.Text);
                AddContent(
                    text.Block,
                    text.Text.IsBlank
                        ? new NoContent("the empty text")
                        : new TextContent(text.Text.Text, _typesetter.Shape(text.Text.Text, format), format)
                );
                break;
            case ListEntry list:
                AddContent(list.Style.Block, new ListContent(new ListSetter(list, _body, _typesetter)));
                break;
            case ChartEntry chart:
                var styles = StylesOf(chart.Chart);
                _filler.Add(
                    new ChartBlock(chart.Chart, styles, PageOf(chart.Chart, styles)) { Bookmarks = TakeBookmarks(chart.Chart.Title) }
                );
                break;
            case LayoutEntry layout:
                var chosen = layout.Choose(_filler.MakeRoomForChart(_plain))
                    ?? throw new InvalidOperationException("The callback of AddLayout returned null.");
                _filler.Add(new ChartBlock(chosen, StylesOf(chosen), null) { Bookmarks = TakeBookmarks(chosen.Title) });
                break;
            case TiledEntry hall:
                AddTiles(hall);
                break;
            case DrawnPageEntry drawn:
                _filler.AddWhole(_filler.DocumentPage, null, TakeBookmarks(null), drawn.Draw);
                break;
            case BookmarkEntry bookmark:
                _waitingBookmarks.Add(new Bookmark(bookmark.Title, 0, bookmark.Level));
                _chartLevel = bookmark.Level + 1;
                break;
            case PageBreakEntry pageBreak:
                _filler.Break(pageBreak.Page is null ? null : PageStyle.Of(pageBreak.Page, _body.Size, _filler.DocumentPage));
                break;
        }
    }

    private void AddContent(BlockStyle? style, IFlowContent content) =>
        _filler.Add(new ContentBlock(_plain.Apply(style), content) { Bookmarks = TakeBookmarks(null) });

    private void AddTiles(TiledEntry hall)
    {
        var (chart, styles) = (hall.Chart, StylesOf(hall.Chart));
        var style = PageOf(chart, styles);
        var tiles = Tiling.Divide(chart.State, hall.Across, hall.Down, style.Content);
        var painter = new TilePainter(chart.State, styles, tiles);
        for (var index = 0; index < tiles.Count; index++)
        {
            var (tile, bookmarks) = (index, TakeBookmarks(index == 0 ? chart.Title : null));
            bookmarks.Add(new Bookmark(painter.RangeOf(tile), 0, _chartLevel + (chart.Title is null ? 0 : 1)));
            _filler.AddWhole(style, chart.Title, bookmarks, (page, typesetter, box) => painter.Paint(page, typesetter, box, tile));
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
        (var bookmarks, _waitingBookmarks) = (_waitingBookmarks, []);
        if (chartTitle is not null)
        {
            bookmarks.Add(new Bookmark(chartTitle, 0, _chartLevel));
        }

        return bookmarks;
    }
}
