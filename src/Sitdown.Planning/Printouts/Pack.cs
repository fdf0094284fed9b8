using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>Puts the printouts into one document, room by room, so that each room's pages can be taken off the printer together.</summary>
internal sealed class Pack
{
    private const PlanPages Charts = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    // The kinds of page that send people to a seat by its label.
    private const PlanPages WithSeatLabels = (PlanPages.All & ~Charts) | PlanPages.TableList | PlanPages.Poster | PlanPages.CoverSheet;

    private readonly PrintJob _job;
    private readonly PlanPages _pages;
    private readonly ColorLegend? _legend;
    private readonly RoomCharts _charts;
    private readonly PageSetup _upright;
    private readonly Lists _lists;
    private readonly Counts _counts;
    private ChartDocument _document;
    private string? _waitingRoomName;
    private int _level;

    public Pack(PrintJob job, PlanPages pages)
    {
        if (pages.HasFlag(PlanPages.Counts) && job.CountBy is null)
        {
            throw new SeatingPlanException("PlanPages.Counts has nothing to count; set PrintoutOptions.CountBy to a column of the roster");
        }

        _job = job;
        _lists = new Lists(job);
        _counts = new Counts(job);
        _pages = pages;
        _legend = job.Options.ColorBy is { } column ? new ColorLegend(job, column) : null;
        _charts = new RoomCharts(job, _legend);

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
        var text = job.Options.Text ?? new TextStyle();
        _document = new ChartDocument()
            .WithTitle(job.Options.Title ?? job.Words.SeatingPlan)
            .WithLanguage(job.Words.Language)
            .WithWords(Words.Page, Words.Photo, Words.Blocked, Words.EmptySeats, Words.Search, Words.NobodyFound, Words.WholePage)
            .WithTextStyle(text with { Font = text.Font ?? job.Options.Font });
    }

    private PrintoutHeadings Words => _job.Words;

    public ChartDocument ToDocument()
    {
        var hasSeveralRooms = _job.UsedRooms.Count > 1;
        if (hasSeveralRooms || _pages == PlanPages.RoomFinder)
        {
            AddList(PlanPages.RoomFinder, Words.RoomFinder, _lists.RoomFinder);
        }

        AddList(PlanPages.Poster, Words.Poster, _lists.Poster);
        if (hasSeveralRooms)
        {
            AddList(PlanPages.Counts, Words.Counts, _counts.OfRooms);
            _level = 1;
        }

        foreach (var room in _job.UsedRooms)
        {
            _waitingRoomName = hasSeveralRooms ? _job.RoomName(room) : null;
            AddRoom(room);
        }

        return _document;
    }

    private void AddRoom(int room)
    {
        AddList(PlanPages.CoverSheet, Words.CoverSheet, () => CoverSheet.Of(_job, _counts, room));
        AddList(PlanPages.CoverSheet, null, () => _lists.InvigilatorsNotes(room));
        AddCharts(room);
        AddList(PlanPages.DoorList, Words.DoorList, () => _lists.DoorList(room));
        AddList(PlanPages.TableList, Words.TableList, () => _lists.TableList(room));
        AddList(PlanPages.SignatureSheet, Words.SignatureSheet, () => _lists.SignatureSheet(room));
        AddList(PlanPages.Counts, Words.Counts, () => _counts.OfTables(room));
        AddPieces(PlanPages.DeskCards, Words.DeskCards, () => new DeskCards(_job, room).Pages());
        AddPieces(PlanPages.PlaceCards, Words.PlaceCards, () => new PlaceCards(_job, room).Pages());
        AddPieces(PlanPages.Slips, Words.Slips, () => new Slips(_job, room).Pages());
    }

    private void AddList(PlanPages kind, string? bookmark, Func<ListPages?> make)
    {
        if (_pages.HasFlag(kind) && make() is { } list)
        {
            Start(_upright, bookmark);
            _document = _document.AddDrawnPages(list.Pages);
        }
    }

    private void AddPieces(PlanPages kind, string bookmark, Func<IEnumerable<PageDrawing>> pages)
    {
        if (_pages.HasFlag(kind))
        {
            Start(_upright, bookmark);
            _document = _document.AddDrawnPages((_, _) => pages());
        }
    }

    private void AddCharts(int room)
    {
        if ((_pages & Charts) == 0)
        {
            return;
        }

        var chart = _charts.Of(room, needsLabels: (_pages & WithSeatLabels) != 0);
        var key = _legend?.KeyFor(_job.In(room));
        var partLevel = _level + 1;
        var isFirst = true;
        AddView(PlanPages.ChartFromFront, Words.ChartFromFront, ChartView.FromFront);
        AddView(PlanPages.ChartFromBack, Words.ChartFromBack, ChartView.FromBack);

        void AddView(PlanPages kind, string name, ChartView view)
        {
            if (!_pages.HasFlag(kind))
            {
                return;
            }

            var pages = new ChartPages(_job, chart, view, key, _pages.HasFlag(Charts) ? name : null);
            Start(_upright with { Portrait = chart.IsDeep }, name);
            _document = _document.AddPageBreakFor(chart);
            _document = _document.AddDrawnPages((scratch, box) => pages.Pages(scratch, box, partLevel), isFirst ? chart : null);
            isFirst = false;
        }
    }

    /// <summary>Starts a page. A room's own bookmark waits for this, as the room may get no page.</summary>
    private void Start(PageSetup setup, string? bookmark)
    {
        _document = _document.AddPageBreak(setup);
        if (_waitingRoomName is not null)
        {
            _document = _document.AddBookmark(_waitingRoomName, 0);
            _waitingRoomName = null;
        }

        if (bookmark is not null)
        {
            _document = _document.AddBookmark(bookmark, _level);
        }
    }
}
