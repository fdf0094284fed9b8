using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>Puts the printouts into one document, room by room, so that each room's pages can be taken off the printer together.</summary>
internal sealed class Pack
{
    private const PlanPages Charts = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    // A room with more seats is also printed in parts, as its names are too small on one page.
    private const int MostSeatsOnOnePage = 250;

    private readonly PrintJob _job;
    private readonly PlanPages _pages;
    private readonly ColorLegend? _legend;
    private readonly PageSetup _upright;
    private ChartDocument _document;

    public Pack(PrintJob job, PlanPages pages)
    {
        _job = job;
        _pages = pages;
        _legend = job.Options.ColorBy is { } column ? new ColorLegend(job, column) : null;

        // A page's fill, header and footer would otherwise carry on from the chart before it.
        _upright = new PageSetup
        {
            Paper = job.Options.Paper,
            Portrait = true,
            Margin = "14mm",
            Header = "",
            Footer = "",
            Fill = "none",
        };
        _document = new ChartDocument()
            .WithTitle(job.Options.Title ?? job.Words.SeatingPlan)
            .WithLanguage(job.Words.Language)
            .WithTextStyle(new TextStyle { Font = job.Options.Font });
    }

    public ChartDocument ToDocument()
    {
        var used = Enumerable.Range(0, _job.Plan.Charts.Count).Where(room => _job.In(room).Any()).DefaultIfEmpty(0).ToList();
        var hasSeveralRooms = used.Count > 1;
        if (hasSeveralRooms || _pages == PlanPages.RoomFinder)
        {
            Add(PlanPages.RoomFinder, _job.Words.RoomFinder, 0, () => Lists.RoomFinder(_job));
        }

        if (_pages != PlanPages.RoomFinder)
        {
            used.ForEach(room => AddRoom(room, hasSeveralRooms));
        }

        return _document;
    }

    private void AddRoom(int room, bool hasBookmark)
    {
        if (hasBookmark)
        {
            _document = _document.AddBookmark(_job.RoomName(room)!, 0);
        }

        var words = _job.Words;
        var level = hasBookmark ? 1 : 0;
        AddChart(PlanPages.ChartFromFront, words.ChartFromFront, level, room, ChartView.FromFront);
        AddChart(PlanPages.ChartFromBack, words.ChartFromBack, level, room, ChartView.FromBack);
        Add(PlanPages.DoorList, words.DoorList, level, () => Lists.DoorList(_job, room));
        Add(PlanPages.SignatureSheet, words.SignatureSheet, level, () => Lists.SignatureSheet(_job, room));
        Add(PlanPages.DeskCards, words.DeskCards, level, new DeskCards(_job, room).Pages);
        Add(PlanPages.Slips, words.Slips, level, new Slips(_job, room).Pages);
    }

    private void Add(PlanPages kind, string bookmark, int level, Func<IEnumerable<PageDrawing>> drawings)
    {
        if (_pages.HasFlag(kind))
        {
            _document = _document.AddPageBreak(_upright).AddBookmark(bookmark, level).AddDrawnPages(drawings());
        }
    }

    private void AddChart(PlanPages kind, string name, int level, int room, ChartView view)
    {
        if (!_pages.HasFlag(kind))
        {
            return;
        }

        var page = new ChartPage(_job, room, _legend);
        var chart = page.Chart(view, needsLabels: (_pages & ~Charts) != 0);
        var viewName = _pages.HasFlag(Charts) ? name : null;
        _document = _document
            .AddPageBreak(_upright with { Portrait = chart.IsDeep })
            .AddPageBreakFor(chart)
            .AddBookmark(name, level)
            .AddDrawnPages([(canvas, box) => page.Draw(canvas, box, chart, viewName)]);
        if (chart.Seats.Count > MostSeatsOnOnePage)
        {
            _document = _document.AddTiled(chart);
        }
    }
}
