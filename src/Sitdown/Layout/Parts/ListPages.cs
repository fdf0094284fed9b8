using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Lists who sits where, by label, for a room whose chart cannot show that.</summary>
internal sealed class ListPages
{
    private const int PeoplePerPage = 60;

    // In points, on A4. A list is set larger than the usual size only if that takes no more pages.
    private const double LargestSize = 12;
    private const double UsualSize = 9;
    private const double UnderTitle = 6;

    // In em: what is tried for a list that takes too many pages even at the least size.
    private static readonly double[] PhotoHeights = [3, 2.2, 1.2];
    private static readonly double[] TextWidths = [22, 15, 10, 60];

    private readonly ChartRequest _request;
    private readonly Box _box;
    private readonly SeatEntries _entries;
    private readonly SeatColumns _columns;

    /// <param name="request">The chart, in the box of each page.</param>
    /// <param name="typesetter">Shapes the list.</param>
    public ListPages(ChartRequest request, Typesetter typesetter)
    {
        _request = request;
        var chart = request.Chart;
        var taken = Enumerable.Range(0, chart.Seats.Count).Where(request.HasContentAt);
        var seats = taken
            .Select(seat => new SeatEntry(seat, LabelOf(seat), CardFold.Name))
            .OrderBy(entry => entry.Mark, NaturalOrder.Labels);
        _entries = new SeatEntries(request, seats, typesetter) { Photos = PhotoPainter.Of(chart, request.Styles) };
        _box = new ChartFrame(request, typesetter).Inner.Below(UnderTitle);
        _columns = Set();
    }

    public int Count => CountOf(_columns);

    /// <summary>How many pages may follow the map of a room with so many people.</summary>
    public int MostPages => (_entries.All.Count + PeoplePerPage - 1) / PeoplePerPage;

    /// <param name="level">That of their bookmarks.</param>
    /// <param name="isLimited">Whether more than <see cref="MostPages"/> are an error.</param>
    public List<ChartPage> Pages(int level, bool isLimited)
    {
        return _columns.Pages(_box.Height).ConvertAll(range => new ChartPage((page, own) => Draw(range, page, own), ShowsRoom: false));

        void Draw(Range range, PageFrame page, Typesetter own)
        {
            var shown = _entries.All[range];
            page.Bookmarks.Add(new Bookmark($"{LabelOf(shown[0].Seat)} – {LabelOf(shown[^1].Seat)}", 0, level));
            _columns.Paint(new ChartFrame(_request, own).Open(page.Items, page, own), page, range, _box);
            _entries.Boxes?.Report(page);
            if (range.Start.Value == 0 && (!Fits(_columns) || (isLimited && Count > MostPages)))
            {
                page.Diagnostics.Add(new ChartDiagnostic(DiagnosticId.TinyText, ChartSeverity.Error, Shortage()));
            }
        }
    }

    private string LabelOf(int seat) => _request.Chart.Scene.Seats[seat].Label;

    private int CountOf(SeatColumns columns) => columns.Pages(_box.Height).Count;

    private bool Fits(SeatColumns columns) => columns.IsWhole && columns.TallestRow <= _box.Height;

    /// <summary>A list has the usual size, unless only a smaller one keeps it to its share of pages.</summary>
    private SeatColumns Set()
    {
        var paper = ChartScale.PaperFactorOf(_request.Box.Width, _request.Box.Height);
        var floor = _request.Floor.Name > 0 ? _request.Floor.Name : LegibleText.LeastSize;
        var wanted = Math.Min(CountOf(At(Math.Max(floor, UsualSize * paper), ListDensity.Usual)), MostPages);
        var sizes = Enumerable.Range(0, (int)LargestSize).Select(step => (LargestSize - step) * paper).Where(size => size > floor);
        var densities = PhotoHeights.SelectMany(photo => TextWidths.Select(text => new ListDensity(text, photo)));
        var settings = sizes
            .Select(size => At(size, ListDensity.Usual))
            .Concat(densities.Select(density => At(floor, density)))
            .Where(Fits);
        return settings.FirstOrDefault(columns => CountOf(columns) <= wanted)
            ?? settings.MinBy(CountOf)
            ?? new SeatColumns(_entries, floor, _box.Width, ListDensity.Usual, mostColumns: 1);

        SeatColumns At(double size, ListDensity density) => new(_entries, size, _box.Width, density);
    }

    private string Shortage()
    {
        var longest = _entries.All.MaxBy(entry => entry.Name.Layout().Width + (entry.Details?.Layout().Width ?? 0))!;
        var subject = SeatCard.Describe(_request.Chart, longest.Seat);
        var pages = $"{MessageText.Count(Count, "page")}, where one for every {PeoplePerPage} people is the most";
        var cause = Fits(_columns)
            ? $"the names cannot be read at their seats, and their list takes {pages}; shorten the longest names and notes, such as {subject}"
            : $"{subject} cannot be read at its seat, and is too long for a list on this page; shorten it or its note";
        var boxes = _entries.Boxes is null ? "" : " ask for fewer boxes to tick,";
        return $"{cause},{boxes} use a larger Paper, or state the chart's Fit to accept small text";
    }
}
