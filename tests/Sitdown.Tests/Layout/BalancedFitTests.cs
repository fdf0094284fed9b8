using Sitdown.Tests.Charts;
using UglyToad.PdfPig.Content;
using static Sitdown.Tests.Layout.FullRooms;

namespace Sitdown.Tests.Layout;

/// <summary>What default styles give in full rooms, as read back from the PDF.</summary>
public class BalancedFitTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(150)]
    public void A_class_of_32_has_one_size_for_three_quarters_and_at_most_two_more(int firstName)
    {
        var sizes = SizesOf(ClassOf32.Filled(firstName));

        Assert.InRange(sizes.Distinct().Count(), 1, 3);
        Assert.InRange(sizes.Count(size => size == sizes.Max()), 24, 32);
        Assert.InRange(SizesOf(ClassOf32.Fit(NameFit.Shrink).Filled(firstName)).Distinct().Count(), 6, 32);
    }

    [Fact]
    public void Random_grids_have_one_size_for_three_quarters_and_at_most_two_more()
    {
        var random = new Random(14);
        for (var round = 0; round < 30; round++)
        {
            var sizes = SizesOf(Hall(random.Next(1, 9), random.Next(1, 16)).Filled(random.Next(300)));

            Assert.InRange(sizes.Distinct().Count(), 1, 3);
            Assert.InRange(sizes.Count(size => size == sizes.Max()), 0.75 * sizes.Count, sizes.Count);
        }
    }

    [Fact]
    public void A_chart_whose_names_fit_is_the_same_as_with_Shrink()
    {
        static ChartBuilder Room() => SeatingChart.Simple().Title("7b").Row(["Tom", "Katja"], ["Maja", ""]);

        Assert.Equal(Room().Fit(NameFit.Shrink).Build().Render(), Room().Build().Render());
    }

    [Fact]
    public void A_hall_of_8_by_26_on_A4_has_a_median_name_of_6_points_and_fine_lines()
    {
        var hall = Hall(8, 26).Title("Great Hall").Filled();

        Assert.InRange(SizesOf(hall).Order().ElementAt(104), 6, 20);
        Assert.All(hall.Drawn().Shapes, shape => Assert.InRange(shape.StrokeWidth, 0.25, 0.75));
    }

    [Fact]
    public void What_is_written_does_not_give_way()
    {
        var sheet = Hall(8, 26).Stroke("2pt").Gutter("3pt").Filled().Drawn();

        Assert.All(sheet.Shapes, shape => Assert.Equal(2, shape.StrokeWidth, 0.001));
        Assert.Equal(3, sheet.Outlines[1].X - sheet.Outlines[0].Right, 0.02);
    }

    [Fact]
    public void A_default_gutter_gives_way_before_a_room_is_refused() => Assert.Equal(300, Hall(1, 300).Drawn().Outlines.Count);

    [Theory]
    [InlineData(8, 26, TextOrientation.Rotate270)]
    [InlineData(8, 10, TextOrientation.Horizontal)]
    [InlineData(2, 6, TextOrientation.Horizontal)]
    public void All_names_turn_alike_and_only_where_that_makes_them_clearly_larger(int rows, int columns, TextOrientation expected) =>
        Assert.All(SeatInk.Names(Hall(rows, columns).Filled()), name => Assert.Equal(expected, name.Orientation));

    [Fact]
    public void Turned_names_stay_on_their_own_desks()
    {
        var hall = Hall(8, 26).Filled();

        Assert.All(SeatInk.Names(hall).Zip(hall.Drawn().Outlines), pair => Assert.True(pair.Second.Contains(pair.First.Ink)));
    }

    [Fact]
    public void Grow_makes_names_and_title_follow_the_paper()
    {
        static ChartBuilder Poster() => ClassOf32.Title("9a").Page(new PageSetup { Paper = "a1" });
        var grown = Poster().Fit(NameFit.Grow).Filled();

        Assert.Equal(20, SizesOf(Poster().Filled()).Max());
        Assert.InRange(SizesOf(grown).Max() / SizesOf(ClassOf32.Title("9a").Filled()).Max(), 2.8, 3.4);
        Assert.True(grown.Drawn()["9a"].Size > SizesOf(grown).Max());
    }

    [Fact]
    public void A_seat_map_grows_unless_a_size_or_a_fit_is_written()
    {
        static ChartBuilder Poster() => SeatingChart.SeatMap("B1 B2 B3\nA1 A2 A3").Page(new PageSetup { Paper = "a1" });

        Assert.InRange(SizesOf(Poster().Filled()).Min(), 40, 120);
        Assert.Equal(20, SizesOf(Poster().Fit(NameFit.Shrink).Filled()).Max());
        Assert.Equal(14, SizesOf(Poster().FontSize("14pt").Filled()).Max());
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(8, 26)]
    [InlineData(20, 30)]
    public void Labels_keep_off_the_edge_of_their_tables(int rows, int columns)
    {
        var hall = Hall(rows, columns).Labels().Fit(NameFit.Balanced).Filled();
        var labels = SeatInk.Find(hall.Render(), hall.Seats.Select(seat => seat.Label));

        foreach (var (label, desk) in labels.Zip(hall.Drawn().Shapes))
        {
            var clearance = Math.Min(label.Ink.Y - desk.Area.Y, label.Ink.X - desk.Area.X) - (desk.StrokeWidth / 2);
            Assert.InRange(clearance, 0.8, 100);
        }
    }

    [Fact]
    public void A_line_parts_the_seats_of_a_desk_unless_both_have_names()
    {
        var sheet = SeatingChart.FloorPlan("AABBCC").Build().WithNames(["Al", "Bo", "Cy"]).Drawn();

        var lines = sheet.Shapes.Where(shape => shape.Stroke is null).Select(shape => Math.Round(shape.Area.CenterX));
        Assert.Equal(sheet.Outlines.Skip(1).Select(desk => Math.Round(desk.CenterX)), lines);
    }

    private static List<double> SizesOf(SeatingChart chart) => SeatInk.Names(chart).ConvertAll(name => name.Size);
}
