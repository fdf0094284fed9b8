using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Lists who sits where, by label, for a room whose chart cannot show that.</summary>
internal static class ListPages
{
    private const int PeoplePerPage = 60;

    // In points, on A4. A list is set larger than the usual size only if that takes no more pages.
    private const double LargestSize = 12;
    private const double UsualSize = 9;
    private const double UnderTitle = 6;

    // For a list that takes too many pages even at the least size.
    private static readonly ListDensity[] Densities =
    [
        ListDensity.Usual,
        new(15, 3),
        new(11, 3),
        new(15, 2.2),
        new(10, 2.2),
        new(15, 1.2),
        new(10, 1.2),
    ];

    /// <param name="request">The chart, in the box of each page.</param>
    /// <param name="typesetter">Shapes the list.</param>
    public static List<ChartPage> Of(ChartRequest request, Typesetter typesetter)
    {
        var chart = request.Chart;
        var seats = Enumerable
            .Range(0, chart.Seats.Count)
            .Where(request.HasContentAt)
            .Select(seat => new SeatEntry(seat, chart.Scene.Seats[seat].Label, CardFold.Name))
            .OrderBy(entry => entry.Mark, NaturalOrder.Labels)
            .ToList();
        var entries = new SeatEntries(request, seats, typesetter) { Photos = PhotoPainter.Of(chart, request.Styles) };
        var box = new ChartFrame(request, typesetter).Inner.Below(UnderTitle);
        var columns = Set(entries, request, box);
        var ranges = columns.Pages(box.Height);
        return [.. ranges.Select(PageOf)];

        ChartPage PageOf(Range range)
        {
            var title = $"{seats[range.Start].Mark} – {seats[range.End.Value - 1].Mark}";
            return new ChartPage(request.Box, Draw) { Range = title, ShowsRoom = false };

            void Draw(PageFrame page, Typesetter own)
            {
                columns.Paint(new ChartFrame(request, own).Open(page.Items, page), page, range, box);
                if (range.Start.Value == 0 && !Fits(columns, box))
                {
                    page.Diagnostics.Add(TooLong(request, entries));
                }
            }
        }
    }

    private static bool Fits(SeatColumns columns, Box box) => columns.IsWhole && columns.TallestRow <= box.Height;

    /// <summary>A list has the usual size, unless only a smaller one keeps it to its share of pages.</summary>
    private static SeatColumns Set(SeatEntries entries, ChartRequest request, Box box)
    {
        var paper = ChartScale.PaperFactorOf(request.Box.Width, request.Box.Height);
        var floor = request.Floor.Name > 0 ? request.Floor.Name : LegibleText.LeastSize;
        var usual = new SeatColumns(entries, Math.Max(floor, UsualSize * paper), box.Width, ListDensity.Usual);
        var mostPages = Math.Min(usual.Pages(box.Height).Count, (entries.All.Count + PeoplePerPage - 1) / PeoplePerPage);
        var sizes = Enumerable.Range(0, (int)LargestSize).Select(step => (LargestSize - step) * paper).Where(size => size > floor);
        var settings = sizes
            .Select(size => new SeatColumns(entries, size, box.Width, ListDensity.Usual))
            .Concat(Densities.Select(density => new SeatColumns(entries, floor, box.Width, density)))
            .Where(columns => Fits(columns, box));

        (SeatColumns Columns, int Pages)? shortest = null;
        foreach (var columns in settings)
        {
            var pages = columns.Pages(box.Height).Count;
            if (pages <= mostPages)
            {
                return columns;
            }

            shortest = shortest?.Pages <= pages ? shortest : (columns, pages);
        }

        return shortest?.Columns ?? new SeatColumns(entries, floor, box.Width, ListDensity.Usual, mostColumns: 1);
    }

    private static ChartDiagnostic TooLong(ChartRequest request, SeatEntries entries)
    {
        var longest = entries.All.MaxBy(entry => entry.Name.Layout().Width + (entry.Details?.Layout().Width ?? 0))!;
        var cause = $"{SeatCard.Describe(request.Chart, longest.Seat)} cannot be read at its seat, and is too long for a list on this page";
        var message = $"{cause}; shorten it or its note, use a larger Paper, or state the chart's Fit to accept small text";
        return new ChartDiagnostic(DiagnosticId.TinyText, ChartSeverity.Error, message);
    }
}
