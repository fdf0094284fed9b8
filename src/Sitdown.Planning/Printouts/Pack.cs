using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Documents;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Styles;

namespace Sitdown.Printouts;

/// <summary>Puts the printouts into one document, room by room, so that each room's pages can be taken off the printer together.</summary>
internal sealed class Pack(PrintJob job, PlanPages pages)
{
    private const PlanPages Charts = PlanPages.ChartFromFront | PlanPages.ChartFromBack;

    // A room with more seats is also printed in parts, as its names are too small on one page.
    private const int MostSeatsOnOnePage = 250;

    // A room with this many rows for each column is printed upright.
    private const double DeepRoom = 1.4;

    // In points: a line above or below a chart.
    private const double Band = 24;

    private readonly ColorKey? _key = job.Options.ColorBy is { } column ? new ColorKey(job, column) : null;

    // A page's fill, header and footer would otherwise carry on from the chart before it.
    private readonly PageSetup _upright = new()
    {
        Paper = job.Options.Paper,
        Portrait = true,
        Margin = "14mm",
        Header = "",
        Footer = "",
        Fill = "none",
    };
    private ChartDocument _document = new();

    public ChartDocument ToDocument()
    {
        var words = job.Words;
        var used = Enumerable.Range(0, job.Plan.Charts.Count).Where(room => job.In(room).Any()).DefaultIfEmpty(0).ToList();
        _document = _document
            .WithTitle(job.Options.Title ?? words.SeatingPlan)
            .WithLanguage(words.Language)
            .WithTextStyle(job.Inherited ?? new TextStyle());
        if (used.Count > 1 || pages == PlanPages.RoomFinder)
        {
            Add(PlanPages.RoomFinder, words.RoomFinder, 0, () => ListPages.RoomFinder(job));
        }

        foreach (var room in pages == PlanPages.RoomFinder ? [] : used)
        {
            var level = used.Count > 1 ? 1 : 0;
            _document = level > 0 ? _document.Add(new BookmarkEntry(job.RoomName(room)!, 0)) : _document;
            AddChart(PlanPages.ChartFromFront, words.ChartFromFront, level, room, ChartView.FromFront);
            AddChart(PlanPages.ChartFromBack, words.ChartFromBack, level, room, ChartView.FromBack);
            Add(PlanPages.DoorList, words.DoorList, level, () => ListPages.DoorList(job, room));
            Add(PlanPages.SignatureSheet, words.SignatureSheet, level, () => ListPages.SignatureSheet(job, room));
            Add(PlanPages.DeskCards, words.DeskCards, level, () => DeskCards.Pages(job, room));
            Add(PlanPages.Slips, words.Slips, level, () => Slips.Pages(job, room));
        }

        return _document;
    }

    private void Add(PlanPages kind, string bookmark, int level, Func<IEnumerable<PageDrawing>> drawings, Element? page = null)
    {
        if (pages.HasFlag(kind))
        {
            var entries = drawings()
                .Select(draw => new DrawnPageEntry((frame, typesetter, box) => draw(new Sheet(frame, typesetter, job.Text), box)));
            _document = _document
                .AddPageBreak(_upright)
                .Add(new PageBreakEntry(page))
                .Add(new BookmarkEntry(bookmark, level))
                .Add(new LazyEntries(entries));
        }
    }

    private void AddChart(PlanPages kind, string name, int level, int room, ChartView view)
    {
        if (!pages.HasFlag(kind))
        {
            return;
        }

        var chart = Dressed(room).WithView(view);
        var page = chart.State.Page ?? (_upright with { Portrait = chart.Rows > DeepRoom * chart.Columns }).ToElement();
        Add(kind, name, level, () => [(sheet, box) => DrawChart(sheet, box, chart, room, pages.HasFlag(Charts) ? name : null)], page);
        _document = chart.Seats.Count > MostSeatsOnOnePage ? _document.AddTiled(chart) : _document;
    }

    /// <summary>The room's chart with the names and colours that were asked for, and with labels if other pages refer to them.</summary>
    private SeatingChart Dressed(int room)
    {
        var chart = job.Plan.Charts[room];
        var needsLabels = (pages & ~Charts) != 0 && chart.State.Room.Description.Find(ElementKind.Labels) is null;
        return (needsLabels ? chart.WithLabels(new LabelOptions()) : chart)
            .WithTitle(chart.Title is null ? job.RoomName(room) : new ChartText(chart.State.Title))
            .WithSeats(
                job.In(room)
                    .Select(guest => new SeatChange(guest.Seat.Index)
                    {
                        Name = job.Options.Names == NameDisplay.Full ? default(ChartText?) : guest.Name,
                        Block = _key?.StyleOf(guest),
                    })
            );
    }

    private void DrawChart(Sheet sheet, Box box, SeatingChart chart, int room, string? viewName)
    {
        var band = Math.Min(Band, 0.08 * box.Height);
        if ((job.Options.Title ?? viewName) is not null)
        {
            var line = box with { Height = 0.6 * band };
            sheet.Write(job.Options.Title, new Look(11, IsMuted: true), line.Part(0, 0, 0.68, 1));
            sheet.Write(viewName, new Look(11, NameAlignment.End, IsMuted: true), line.Part(0.7, 0, 0.3, 1));
            box = box.Below(0.7 * band);
        }

        if (_key is not null)
        {
            _key.Draw(sheet, box.Below(box.Height - (0.6 * band)), job.In(room));
            box = box with { Height = box.Height - band };
        }

        var styles = chart.State.Blueprint.StylesUnder(job.Inherited);
        var (width, height) = styles.Metrics.SizeIn(box.Width, box.Height);
        new ChartPainter(chart.State, styles, sheet.Typesetter, sheet.Page).Paint(
            box with
            {
                Width = Math.Min(width, box.Width),
                Height = Math.Min(height, box.Height),
            }
        );
    }
}
