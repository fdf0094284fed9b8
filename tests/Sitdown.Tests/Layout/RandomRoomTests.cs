using System.Text.RegularExpressions;

namespace Sitdown.Tests.Layout;

/// <summary>What holds for the pages of any room with default sizes, as read back from the PDF.</summary>
public partial class RandomRoomTests
{
    private const int RoomsInFile = 100;

    // A PDF rounds its sizes.
    private const double Rounding = 0.01;

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    public static TheoryData<int> Files => [.. Enumerable.Range(0, 10)];

    /// <summary>Many rooms share a file, since its fonts take longer to write and to read than a room does.</summary>
    [Theory]
    [MemberData(nameof(Files))]
    public void Every_name_is_legible_at_its_seat_or_keyed_to_it_with_no_overlap_on_few_pages(int file)
    {
        var charts = Enumerable.Range(file * RoomsInFile, RoomsInFile).Select(seed => new CrowdedRooms(seed).Next()).ToList();
        var smallest = file % 2 == 0 ? 6 : 7;
        var options = new ChartPageOptions { SmallestName = smallest, Front = "front" };
        var document = charts.Aggregate(new ChartDocument(), (all, chart) => smallest == 6 ? all.Add(chart) : all.Add(chart, options));

        var pages = PrintedPage.ReadAll(document.Render(Bundled)).ToLookup(page => Title().Match(page.Text).Value);

        Assert.All(charts, chart => Check(chart, [.. pages[chart.Title!.Replace(" ", "", StringComparison.Ordinal)]], smallest));
    }

    private static void Check(SeatingChart chart, List<PrintedPage> pages, double smallest)
    {
        var people = chart.Seats.Count(seat => seat.Name is not null);
        Assert.True(pages.Count <= 1 + Math.Ceiling(people / 60.0), $"{chart.Title} has {pages.Count} pages for {people} people.");
        Assert.All(pages, page => Assert.True(page.FirstOverlap() is null, $"{chart.Title} has an overlap: {page.FirstOverlap()}"));
        Assert.Equal(chart.Seats.Count(seat => seat.Photo is not null), pages.Sum(page => page.Pictures));
        foreach (var index in Enumerable.Range(0, chart.Seats.Count))
        {
            var seat = chart.Seats[index];
            var subject = $"{chart.Title} {seat.Label} '{seat.Name}'";
            Assert.True(pages[0].Filled.Contains(CrowdedRooms.ColorOf(index)), $"{subject} is not on the first page.");
            if (seat.Name is null)
            {
                continue;
            }

            var page = Assert.Single(pages, page => page.Find(seat.Name).Count > 0);
            Assert.All(page.Find(seat.Name), name => Assert.True(name.Size >= smallest - Rounding, $"{subject} is {name.Size}pt."));
            Assert.All(page.Find(seat.Name), name => Assert.True(LeadsToSeat(chart, index, page, name), $"{subject} is astray."));
            foreach (var detail in seat.Badges.Append(seat.Note).OfType<string>())
            {
                Assert.True(page.Find(detail) is [{ Size: >= 6 - Rounding }], $"{subject} has no legible '{detail}'.");
            }
        }
    }

    private static bool LeadsToSeat(SeatingChart chart, int seat, PrintedPage page, Occurrence name)
    {
        var before = page.Text[..name.Start];
        if (
            NumberAtEnd().Match(before) is { Success: true } number
            && page.Find(number.Value) is [var atSeat, var inKey]
            && inKey.Start == number.Index
        )
        {
            // The number of a footnote follows the name, which is then judged itself.
            var isFootnote = page.Text[..atSeat.Start].EndsWith(page.Text[name.Start..name.End], StringComparison.Ordinal);
            return isFootnote || IsAtSeat(chart, seat, page, atSeat.Ink);
        }

        // A list has a small square of each seat's colour before its label.
        var label = chart.Seats[seat].Label;
        var mark = page.Filled[CrowdedRooms.ColorOf(seat)].First();
        var isListed = before.EndsWith(label, StringComparison.Ordinal) && mark.Right < name.Ink.X && Math.Abs(mark.Y - name.Ink.Y) < 2;
        return isListed || IsAtSeat(chart, seat, page, name.Ink);
    }

    private static bool IsAtSeat(SeatingChart chart, int seat, PrintedPage page, Area ink)
    {
        var own = page.Filled[CrowdedRooms.ColorOf(seat)].First();
        if (chart.State.Scene.Walls is null)
        {
            return own.Contains(ink);
        }

        var chairs = Enumerable.Range(0, chart.Seats.Count).SelectMany(other => page.Filled[CrowdedRooms.ColorOf(other)].Take(1));
        return chairs.MinBy(chair => Distance(chair, ink)) == own;
    }

    private static double Distance(Area chair, Area ink) =>
        double.Hypot(
            chair.CenterX - Math.Clamp(chair.CenterX, ink.X, ink.Right),
            chair.CenterY - Math.Clamp(chair.CenterY, ink.Y, ink.Bottom)
        );

    [GeneratedRegex(@"Room\d+\.")]
    private static partial Regex Title();

    [GeneratedRegex(@"\[\d+\]$", RegexOptions.RightToLeft)]
    private static partial Regex NumberAtEnd();
}
