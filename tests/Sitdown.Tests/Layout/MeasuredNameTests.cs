using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Layout;

public partial class MeasuredNameTests
{
    // Each word holds the number of its seat, so that it can be traced on the page however the name wraps.
    private static readonly string[] Patterns = ["A#q", "Jiří#q Ång#q", "Maximiliane#q Schulze#q-Hohenlohe#q", "Bo#q de#q la#q Cruz#q"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_name_is_whole_upright_inside_the_room_and_clear_of_every_other(int seed)
    {
        var chart = FullRoom(seed);
        var page = MeasuredSheet.Of(chart);
        var names = NamesOn(page);
        var inks = names.Select(lines => Area.Around(lines.Select(line => line.Ink))).ToList();
        var floor = page.Floor;

        Assert.Equal(chart.Seats.Count, names.Count);
        Assert.All(names, lines =>
            Assert.Equal(Letters(chart.Seats[lines.Key].Name), Letters(string.Concat(lines.Select(line => line.Text))))
        );
        Assert.All(names.SelectMany(lines => lines), line => Assert.False(line.IsUpsideDown));
        Assert.All(inks, ink => Assert.True(floor.Contains(ink), $"{ink} is not inside {floor}"));
        Assert.All(inks, ink => Assert.Single(inks, ink.Overlaps));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_chair_is_nearer_to_a_name_than_its_own(int seed)
    {
        var chart = FullRoom(seed);
        var page = MeasuredSheet.Of(chart);
        var scene = chart.State.Scene;
        var width = scene.Floor.Width * scene.Walls!.UnitsPerSeat;
        var centers = chart.Seats.Select(seat => page.PointOf(seat.X, seat.Y, width, chart.State.View)).ToList();
        var chairs = page.Filled(MeasuredSheet.ChairColor);

        // At 45 degrees PdfPig can miss the tip of a rounded corner, which moves the centre by 2.3% of the chair.
        Assert.All(centers, center => Assert.Single(chairs, chair => Distance(center, CenterOf(chair)) < 0.025 * chair.Width));
        foreach (var lines in NamesOn(page))
        {
            var ink = Area.Around(lines.Select(line => line.Ink));
            var nearest = Enumerable.Range(0, centers.Count).MinBy(seat => Distance(centers[seat], ink));
            Assert.Equal(chart.Seats[lines.Key].Label, chart.Seats[nearest].Label);
        }
    }

    [Fact]
    public void One_long_name_does_not_make_the_others_small()
    {
        var room = SeatingChart
            .Measured(9, 7)
            .Desk(
                new DeskOptions
                {
                    X = 4.5,
                    Y = 3,
                    Seats = 10,
                }
            );
        var chart = room.Build().WithNames(["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Io"]);

        var without = MeasuredSheet.Of(chart).Sheet;
        var beside = MeasuredSheet.Of(chart.WithNames(["Wolfeschlegelsteinhausen"])).Sheet;

        Assert.True(beside["Ada"].Size >= 0.8 * without["Ada"].Size);
        Assert.True(beside["Wolfeschlegelsteinhausen"].Size < 0.6 * beside["Ada"].Size);
    }

    [Fact]
    public void The_lines_of_a_name_never_touch()
    {
        var sheet = MeasuredSheet.Of(SeatingChart.Measured(4, 3).Desk(new DeskOptions { X = 2, Y = 1 }, "Peggy\nẪn")).Sheet;

        Assert.True(sheet["Peggy"].Ink.Bottom < sheet["Ẫn"].Ink.Y);
    }

    [Fact]
    public void A_uniform_fit_gives_all_names_one_size()
    {
        var room = SeatingChart.Measured(9, 7).Fit(NameFit.Uniform);
        var sheet = MeasuredSheet.Of(room.Desk(new DeskOptions { X = 4.5, Y = 3 }, "Ada", "Wolfeschlegelsteinhausen", "Bo")).Sheet;

        Assert.Equal(sheet["Wolfeschlegelsteinhausen"].Size, sheet["Ada"].Size, 0.1);
    }

    [Fact]
    public void A_name_below_the_smallest_size_is_reported()
    {
        var room = SeatingChart.Measured(60, 40).TextStyle(ChartPart.Seat, new TextStyle { MinSize = "9pt" });
        var chart = room.SeatBlock(
                new SeatBlockOptions
                {
                    X = 30,
                    Y = 5,
                    Rows = 2,
                    Seats = 3,
                }
            )
            .Build()
            .WithNames(["Maximiliane"]);

        var error = Assert.Throws<SeatingChartException>(() => chart.Render());

        Assert.Contains("Maximiliane", Assert.Single(error.Diagnostics).Message, StringComparison.Ordinal);
    }

    private static SeatingChart FullRoom(int seed)
    {
        var chart = new RandomMeasuredRooms(seed).Next();
        var random = new Random(seed);
        foreach (var (seat, index) in chart.Seats.Select((seat, index) => (seat, index)))
        {
            var name = Patterns[random.Next(Patterns.Length)]
                .Replace("#", index.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
            chart = chart.WithSeat(seat.Label, name);
        }

        return chart;
    }

    /// <summary>Two names that read as one phrase fail here.</summary>
    private static List<IGrouping<int, Phrase>> NamesOn(MeasuredSheet page) =>
        [.. page.Sheet.Phrases.Where(phrase => SeatNumber().IsMatch(phrase.Text)).GroupBy(SeatOf)];

    private static int SeatOf(Phrase phrase)
    {
        var numbers = SeatNumber().Matches(phrase.Text).Select(match => match.Value);
        return int.Parse(Assert.Single(numbers.Distinct()), CultureInfo.InvariantCulture);
    }

    private static string Letters(string? text) => string.Concat(text!.Where(letter => letter != ' '));

    private static Area CenterOf(Area area) => new(area.CenterX, area.CenterY, 0, 0);

    private static double Distance(Area point, Area area) =>
        double.Hypot(point.X - Math.Clamp(point.X, area.X, area.Right), point.Y - Math.Clamp(point.Y, area.Y, area.Bottom));

    [GeneratedRegex("[0-9]+(?=q)")]
    private static partial Regex SeatNumber();
}
