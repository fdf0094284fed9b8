using Sitdown.Core;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Charts;

public class LabelTests
{
    private static readonly SeatingChart Room = SeatingChart.FloorPlan("AA.x\n....\nBB.o").Build();

    public static TheoryData<string, string> Schemes =>
        new()
        {
            { "{}", "B1 B2 B3 A1 A2 A3" },
            { """{"FromBack":true}""", "A1 A2 A3 B1 B2 B3" },
            { """{"FromRight":true}""", "B3 B2 B1 A3 A2 A1" },
            { """{"Rows":1}""", "2-1 2-2 2-3 1-1 1-2 1-3" },
            { """{"Numbering":1}""", "3-1 3-2 4-1 1-1 1-2 2-1" },
            { """{"Numbering":2}""", "4 5 6 1 2 3" },
            { """{"SkipLetters":"a, b"}""", "D1 D2 D3 C1 C2 C3" },
            { """{"Format":"{seat}/{ROW}"}""", "1/B 2/B 3/B 1/A 2/A 3/A" },
        };

    [Theory]
    [MemberData(nameof(Schemes))]
    public void A_scheme_labels_every_seat(string options, string labels) =>
        Assert.Equal(labels, Room.WithLabels(System.Text.Json.JsonSerializer.Deserialize<LabelOptions>(options)!).Labels());

    [Fact]
    public void Numbers_from_the_right_pass_over_an_aisle() =>
        Assert.Equal(
            "4 3 2 1",
            SeatingChart.FloorPlan("oo.oo").Labels(new LabelOptions { FromRight = true, Format = "{seat}" }).Build().Labels()
        );

    [Fact]
    public void Letters_skip_what_is_asked_and_go_on_after_Z()
    {
        var column = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat("o", 28))).Build();

        Assert.StartsWith("AB1 AA1 Z1", column.Labels(), StringComparison.Ordinal);
        Assert.EndsWith(
            "P1 N1 M1 L1 K1 J1 H1 G1 F1 E1 D1 C1 B1 A1",
            column.WithLabels(new LabelOptions { SkipLetters = "IO" }).Labels(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Labels_are_drawn_only_when_asked_for()
    {
        Assert.Empty(Room.Drawn().Texts);
        Assert.Empty(Room.WithLabels(new LabelOptions { Hidden = true }).Drawn().Texts);
        Assert.Equal(["B1", "B2", "B3", "A1", "A2", "A3"], Room.WithLabels(new LabelOptions()).Drawn().Texts);
    }

    [Fact]
    public void A_format_that_repeats_a_label_is_refused() =>
        Refused("SIT039", () => Room.WithLabels(new LabelOptions { Format = "{seat}" }), "'1'");

    [Fact]
    public void Labels_sort_naturally()
    {
        string[] sorted = ["2-9", "2-10", "003", "10-1", "142", "142A", "A1", "a2", "A10", "B1", "Z9", "AA1", "Balcony 9", "BOX 1"];

        Assert.Equal(sorted, sorted.Reverse().Order(NaturalOrder.Labels));
        Assert.Equal(sorted, sorted.Order(StringComparer.Ordinal).Order(NaturalOrder.Labels));
    }

    [Fact]
    public void Labels_are_unique_and_the_view_changes_no_seat() => Assert.All(RandomCharts.Take(300), chart =>
        {
            Assert.Equal(chart.Seats.Count, chart.Seats.Select(seat => seat.Label).Distinct().Count());
            Assert.Equal(chart.WithView(ChartView.FromFront).Facts(), chart.WithView(ChartView.FromBack).Facts());
        });
}
