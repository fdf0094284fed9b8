namespace Sitdown.Generators.Tests;

public sealed class LegibilityTests
{
    [Fact]
    public void A_name_that_the_layout_keeps_legible_gets_no_advice()
    {
        const string Chart = """[FloorPlan("oooooooooooo", Height = "2cm"), Seat("A1", Name = "Hubert Wolfeschlegelsteinhausen")]""";

        var build = UserProject.Of($"{Chart} partial class Lab;").Build();

        Assert.Empty(build.Usage);
        Assert.Empty(build.Chart().Inspect(new ChartRenderOptions()));
    }

    [Theory]
    [InlineData("""[FloorPlan("oo", FontSize = "5pt")]""", true)]
    [InlineData("""[FloorPlan("oo", FontSize = "10pt"), TextStyle(ChartPart.Seat, Size = "0.5em")]""", true)]
    [InlineData("""[FloorPlan("oo", FontSize = "6pt")]""", false)]
    [InlineData("""[FloorPlan("oo", FontSize = "5pt", Fit = NameFit.Grow)]""", false)]
    [InlineData("""[FloorPlan("oo", Fit = NameFit.Grow), TextStyle(ChartPart.Seat, Size = "5pt")]""", true)]
    public void A_written_size_gets_advice_exactly_if_it_prints_under_6_points(string chart, bool isTiny)
    {
        var build = UserProject.Of($"""{chart} [Seat("A1", Name = "Ada"), Seat("A2", Name = "Bo")] partial class Lab;""").Build();

        Assert.Equal(isTiny ? ["SIT070"] : [], build.Usage.Select(found => found.Id));
        Assert.Equal(isTiny, PdfSheet.Read(build.Render())["Ada"].Size < 6);
    }

    [Fact]
    public void A_name_in_a_call_is_judged_where_the_chart_is_rendered()
    {
        const string Filled = """var chart = SeatingChart.FloorPlan("oo").FontSize("4pt").Build().WithNames(["Ada"]);""";

        var advice = Assert.Single(CallCases.Build(Filled + "_ = chart.Render();").Usage);

        Assert.Equal(("SIT070", "\"Ada\""), (advice.Id, Build.SourceAt(advice.Location)));
    }
}
