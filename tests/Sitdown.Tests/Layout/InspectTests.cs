using static Sitdown.Tests.Layout.FullRooms;

namespace Sitdown.Tests.Layout;

public class InspectTests
{
    private static readonly ChartRenderOptions Options = new() { Fonts = FontLibrary.Bundled };

    [Fact]
    public void A_legible_chart_has_nothing_to_report() => Assert.Empty(ClassOf32.Title("9a").Labels().Filled().Inspect(Options));

    [Fact]
    public void Exactly_the_names_that_print_under_6_points_are_reported_with_their_seats()
    {
        var hall = Hall(12, 16)
            .Fit(NameFit.Balanced)
            .Filled()
            .WithSeat("C3", "Wolfeschlegelsteinhausen")
            .WithSeat("F9", "Featherstonehaugh Cholmondeley");
        var tiny = SeatInk.Names(hall).Zip(hall.Seats).Where(pair => pair.First.Size < 6).Select(pair => pair.Second).ToList();

        var found = hall.Inspect(Options);

        Assert.InRange(tiny.Count, 1, hall.Seats.Count - 1);
        Assert.All(found, diagnostic => Assert.Equal("SIT120", diagnostic.Id));
        Assert.Equal(
            tiny.Select(seat => $"'{seat.Name}' in seat {seat.Label}"),
            found.Select(diagnostic => diagnostic.Message.Split(" is drawn at")[0])
        );
    }

    [Theory]
    [InlineData("black", "black", true)]
    [InlineData("navy", "black", true)]
    [InlineData("white", "yellow", true)]
    [InlineData("white", "#00000020", true)]
    [InlineData("navy", "white", false)]
    [InlineData("#00000020", "black", false)]
    [InlineData("gold", "black", false)]
    public void Contrast_is_judged_against_what_lies_behind_the_name(string table, string text, bool isFaint)
    {
        var chart = SeatingChart.Simple().Row(["Ada"]).Fill(table).TextStyle(ChartPart.Seat, new TextStyle { Fill = text }).Build();

        var found = chart.Inspect(Options).Select(diagnostic => (diagnostic.Id, diagnostic.Message.Split(" is ")[0]));

        Assert.Equal(isFaint ? [("SIT121", "'Ada' in seat A1")] : [], found);
    }

    [Fact]
    public void A_render_neither_throws_nor_warns_for_faint_text_or_for_the_tiny_text_of_a_written_fit()
    {
        var hall = Hall(20, 30).Fit(NameFit.Balanced).Fill("black").Filled();
        var warnings = new List<ChartDiagnostic>();

        Assert.Equal(hall.Render(Options), hall.Render(Options with { OnWarning = warnings.Add }));
        Assert.Empty(warnings);
        Assert.Equal(["SIT120", "SIT121"], hall.Inspect(Options).Select(diagnostic => diagnostic.Id).Distinct().Order());
    }

    [Fact]
    public void What_a_render_would_throw_is_returned()
    {
        Assert.Equal("SIT101", Assert.Single(SeatingChart.Simple().Row(["王"]).Build().Inspect(Options)).Id);
        Assert.Equal("SIT021", Assert.Single(Hall(1, 300).Gutter("4pt").Build().Inspect(Options)).Id);
    }

    [Fact]
    public void A_document_says_on_which_page()
    {
        var document = new ChartDocument().AddText("Welcome").AddPageBreak().AddText("small print", new TextStyle { Size = "4pt" });

        var found = Assert.Single(document.Inspect(Options));

        Assert.StartsWith("on page 2, 'small print' is drawn at 4.0pt", found.Message, StringComparison.Ordinal);
    }
}
