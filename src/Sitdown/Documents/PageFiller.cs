using Sitdown.Frames;
using Sitdown.Layout;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Decides on which page each block goes.</summary>
internal sealed class PageFiller(DocumentSettings settings, TextFormat body, PageStyle documentPage)
{
    // In em.
    private const double StandardGap = 1.2;

    // A chart that takes what is left goes to the next page if that is less than this share of one.
    private const double LeastForChart = 0.25;

    private OpenPage _page = new(documentPage, StandardGap * body.Size);
    private bool _isPageStated = settings.Page is not null;

    /// <summary>The pages that are full, for the caller to take.</summary>
    public Queue<FlowedPage> Done { get; } = new();

    /// <summary>The setup of the pages that no chart decides.</summary>
    public PageStyle DocumentPage { get; private set; } = documentPage;

    public void Break(PageStyle? next = null)
    {
        DocumentPage = next ?? DocumentPage;
        _isPageStated |= next is not null;
        Turn(DocumentPage, carried: 0);
    }

    /// <summary>Adds a page that holds one drawing alone.</summary>
    public void AddWhole(PageStyle style, string? title, IReadOnlyList<Bookmark> bookmarks, Drawing draw)
    {
        Break();
        Done.Enqueue(new FlowedPage(style, body, settings.Title ?? title ?? "", DrawPage));

        void DrawPage(PageFrame page, Typesetter typesetter)
        {
            page.Bookmarks.AddRange(bookmarks);
            draw(page, typesetter, style.Content);
        }
    }

    /// <summary>The size that a chart would get, on the next page if too little of this one is left.</summary>
    public ChartSize MakeRoomForChart(BlockFormat format)
    {
        if (!HasRoomForFlexibleChart(format))
        {
            Overflow(DocumentPage);
        }

        return new ChartSize(_page.Style.Content.Width, _page.LeftFor(format));
    }

    public void Add(FlowBlock block)
    {
        if (block is ChartBlock chart)
        {
            AddChart(chart);
        }
        else
        {
            AddContent((ContentBlock)block);
        }
    }

    private void AddContent(ContentBlock first)
    {
        var mayMove = true;
        var block = first;
        while (block is not null)
        {
            // Under a chart that fills its page, only a whole block is a note on it.
            var fit = ContentFitter.Fit(block, _page.Style.Content, _page.LeftFor(block.Format), mustPlace: _page.IsEmpty);
            if (fit is not var (placed, remainder) || (remainder is not null && _page.HasFlexibleChart))
            {
                Overflow(_isPageStated && !block.IsContinued ? DocumentPage : _page.Style, mayMove);
                mayMove = false;
                continue;
            }

            _page.Add(placed);
            block = remainder;
            if (block is not null)
            {
                Turn(_page.Style, carried: 0);
            }
        }
    }

    private void AddChart(ChartBlock block)
    {
        var style = block.Page ?? _page.Style;
        if (style != _page.Style)
        {
            // Text that has no page of its own takes that of the chart which it leads up to.
            var isLeadIn = !_isPageStated && _page.Blocks.All(earlier => earlier.Block is ContentBlock { IsContinued: false });
            Turn(style, isLeadIn ? _page.Blocks.Count : _page.Movable(style));
        }

        var container = style.Content;
        var box = ChartRequest.In(container, block.Chart.State, block.Styles).Box;
        for (var mayMove = true; !_page.IsEmpty && !Fits(); mayMove = false)
        {
            Overflow(style, mayMove);
        }

        // How it is drawn is decided when its page is full.
        _page.Add(new PlacedBlock(block, block.IsFlexible ? 0 : box.Height, (_, _, _) => { }));

        bool Fits() =>
            block.IsFlexible
                ? HasRoomForFlexibleChart(block.Format)
                : !_page.HasFlexibleChart && box.Height <= _page.LeftFor(block.Format) + 0.01;
    }

    private bool HasRoomForFlexibleChart(BlockFormat format) =>
        !_page.HasFlexibleChart && _page.LeftFor(format) >= LeastForChart * _page.Style.Content.Height;

    /// <summary>Goes to the next page, with the sticky blocks unless they are all that this one has, or have moved once already.</summary>
    private void Overflow(PageStyle style, bool mayMoveSticky = true)
    {
        var sticky = _page.Movable(style);
        Turn(style, mayMoveSticky && sticky < _page.Blocks.Count ? sticky : 0);
    }

    private void Turn(PageStyle style, int carried)
    {
        var moving = _page.TakeLast(carried);
        if (!_page.IsEmpty)
        {
            Close();
        }

        _page = new OpenPage(style, StandardGap * body.Size);
        moving.ForEach(Add);
    }

    /// <summary>The further pages of a chart follow the one that it shares with other blocks.</summary>
    private void Close()
    {
        var style = _page.Style;
        var title = settings.Title ?? _page.Blocks.Select(placed => placed.Block).OfType<ChartBlock>().FirstOrDefault()?.Chart.Title ?? "";
        var places = _page.Close();
        var further = new List<FlowedPage>();
        for (var index = 0; index < places.Count; index++)
        {
            var placed = places[index];
            if (placed.Block is ChartBlock chart)
            {
                var request = ChartRequest.In(style.Content, chart.Chart.State, chart.Styles);
                var pages = chart.Paginate(request with { Box = placed.Box with { Width = request.Box.Width } }, style.Content);
                places[index] = placed with { Draw = (page, typesetter, _) => pages[0].Draw(page, typesetter) };
                further.AddRange(
                    pages.Skip(1).Select(page => new FlowedPage(style, body, settings.Title ?? chart.Chart.Title ?? "", page.Draw))
                );
            }
        }

        Done.Enqueue(new FlowedPage(style, body, title, DrawBlocks));
        further.ForEach(Done.Enqueue);

        void DrawBlocks(PageFrame page, Typesetter typesetter)
        {
            foreach (var placed in places)
            {
                page.Bookmarks.AddRange(placed.Block.Bookmarks.Select(bookmark => bookmark with { Y = placed.Box.Y }));
                placed.Draw(page, typesetter, placed.Box);
            }
        }
    }
}
