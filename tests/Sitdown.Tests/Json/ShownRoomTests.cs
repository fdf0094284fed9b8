using System.Text;
using Sitdown.Json;
using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Json;

/// <summary>The room file that a PDF/A-3b attaches.</summary>
public class ShownRoomTests
{
    // An SVG would also tell the tags and table ids, which are not drawn.
    private static readonly ChartRenderOptions AsHtml = new() { Format = ChartFormat.Html, OnWarning = _ => { } };

    [Fact]
    public void It_draws_as_the_chart_does() =>
        Assert.All(RandomCharts.Take(60).Concat(RandomMeasuredRooms.Take(15)), chart =>
            Assert.Equal(chart.Render(AsHtml), Attached(chart).Render(AsHtml))
        );

    [Theory]
    [InlineData("ABBC\nADDC\nEEFF")]
    [InlineData("oWxTT\n..AAB")]
    public void Tables_that_touch_stay_apart(string plan)
    {
        var chart = SeatingChart.FloorPlan(plan).Legend('A', new LegendOptions { Title = "Paris" }).Build();

        Assert.Equal(chart.Render(AsHtml), Attached(chart).Render(AsHtml));
    }

    [Fact]
    public void A_letter_of_a_floor_plan_does_not_point_at_a_tagged_seat()
    {
        var tagged = SeatingChart.FloorPlan("oEo\nTT.").Legend('E', new LegendOptions { Tags = ["epilepsy"] }).Build();

        Assert.Equal(ShownRoom.Alone(SeatingChart.FloorPlan("ooo\nAA").Build()), ShownRoom.Alone(tagged));
    }

    [Fact]
    public void A_header_is_attached_only_where_it_is_sure_to_be_drawn()
    {
        var chart = SeatingChart.FloorPlan("o").Page(new PageSetup { Header = "Draft" }).Build();

        Assert.Contains("Draft", Encoding.UTF8.GetString(ShownRoom.Alone(chart)), StringComparison.Ordinal);
        Assert.DoesNotContain("Draft", Encoding.UTF8.GetString(ShownRoom.InDocument(chart)), StringComparison.Ordinal);
    }

    private static SeatingChart Attached(SeatingChart chart) => SeatingChart.Load(new MemoryStream(ShownRoom.Alone(chart)));
}
