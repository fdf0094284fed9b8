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

    public PageFlow(DocumentSettings settings, Typesetter typesetter, Action<SeatingChart> onChart)
    {
        _settings = settings;
        _typesetter = typesetter;
        _onChart = onChart;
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
            case DrawnPagesEntry drawn:
                AddDrawn(drawn);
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
        _filler.Add(new ChartBlock(chart, styles, page) { Bookmarks = TakeBookmarks(chart.Title) });
    }

    private void AddOnOwnPages(SeatingChart chart, ChartPageOptions options)
    {
        var styles = StylesOf(chart);
        var style = PageOf(chart, styles);
        var box = style.Content;
        box = box.Inside(Insets.From(options.Inset?.Value ?? default, _body.Size, box.Width, box.Height));
        var front = string.IsNullOrWhiteSpace(options.Front) ? null : new FrontMark(options.Front, chart.State.View, style.Content);
        var decoration = options.Decoration?.Invoke(_settings, _typesetter, style);
        var title = _waitingBookmarks.Count == 0 ? chart.Title : null;
        var level = title is null ? _chartLevel : _chartLevel + 1;
        foreach (var page in ChartPager.Plan(chart.State, styles, _typesetter, front?.Leave(box) ?? box))
        {
            var bookmarks = page.Range is null ? TakeBookmarks(title) : [new Bookmark(page.Range, 0, level)];
            _filler.AddWhole(style, chart.Title, bookmarks, Draw);

            void Draw(PageFrame frame, Typesetter typesetter, Box content)
            {
                decoration?.Invoke(frame, typesetter, content);
                page.Draw(frame, typesetter);
                if (page.ShowsRoom)
                {
                    front?.Paint(frame, typesetter, _body, page.Box);
                }
            }
        }
    }

    private void AddContent(BlockStyle? style, IFlowContent content) =>
        _filler.Add(new ContentBlock(_plain.Apply(style), content) { Bookmarks = TakeBookmarks(null) });

    private void AddDrawn(DrawnPagesEntry pages)
    {
        if (pages.Attached is { } chart)
        {
            _onChart(chart);
        }

        var style = _filler.DocumentPage;
        foreach (var drawing in pages.Plan(_typesetter, style.Content))
        {
            _filler.AddWhole(style, null, TakeBookmarks(null), drawing);
        }
    }

    private void AddTiles(TiledEntry hall)
    {
        var chart = hall.Chart;
        var styles = StylesOf(chart);
        var style = PageOf(chart, styles);
        var (across, down) = hall.Across == 0 ? Tiling.PartsFor(chart.State.Scene, style.Content) : (hall.Across, hall.Down);
        var tiles = Tiling.Divide(chart.State, across, down);
        var painter = new TilePainter(chart.State, styles, tiles);
        var level = chart.Title is null ? _chartLevel : _chartLevel + 1;
        foreach (var tile in Enumerable.Range(0, tiles.Count))
        {
            var bookmarks = TakeBookmarks(tile == 0 ? chart.Title : null);
            bookmarks.Add(new Bookmark(painter.RangeOf(tile), 0, level));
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
        var bookmarks = _waitingBookmarks;
        _waitingBookmarks = [];
        if (chartTitle is not null)
        {
            bookmarks.Add(new Bookmark(chartTitle, 0, _chartLevel));
        }

        return bookmarks;
    }
}
