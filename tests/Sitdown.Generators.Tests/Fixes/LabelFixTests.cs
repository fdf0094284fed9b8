using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary>Fixes and refactorings on charts that have a map, ranges or a list of labels.</summary>
public class LabelFixTests
{
    private const string Map = """SeatMap("B1,B2,B3\nA1,Box 1,Box 2")""";

    [Theory]
    [InlineData("\"A1 {|SIT038:3B|}\"", "\"A1 B3\"")]
    [InlineData("@\"{|SIT038:B01|}-B3\"", "@\"B1-B3\"")]
    [InlineData("\"\"\"\r\n  A1\r\n  B1-{|SIT038:B03|}\r\n  \"\"\"", "\"\"\"\r\n  A1\r\n  B1-B3\r\n  \"\"\"")]
    [InlineData("\"A1, {|SIT038:Box1|}\"", "\"A1, Box 1\"")]
    [InlineData("\"{|SIT038:Box1|}-A1\"", "\"Box 1-A1\"")]
    [InlineData("\"\"\"A1 {|SIT038:Box1|}\"\"\"", "\"A1 \\\"Box 1\\\"\"")]
    [InlineData("\"A1 {|SIT038:Box1|} B2\"", "\"A1 \\\"Box 1\\\" B2\"")]
    [InlineData("@\"A1 {|SIT038:Box1|} B2\"", "@\"A1 \"\"Box 1\"\" B2\"")]
    [InlineData("\"A1 \\\"{|SIT038:Box 01|}\\\"\"", "\"A1 \\\"Box 1\\\"\"")]
    public Task A_range_takes_the_suggested_label(string before, string after) =>
        Fix<SuggestionFixProvider>($"{Map}, SeatRange({before})", $"{Map}, SeatRange({after})");

    [Theory]
    [InlineData("", "A1 {|SIT038:A02|}", "A1 A2")]
    [InlineData("Box ", "A1 {|SIT038:BoxA2|} A3", "A1 \\\"Box A2\\\" A3")]
    public Task What_a_block_omits_takes_the_suggested_label(string prefix, string before, string after)
    {
        var block = $"""MeasuredRoom(9, 7), SeatBlock(X = 4, Y = 3, Rows = 1, Seats = 5, Prefix = "{prefix}", Omit = """;
        return Fix<SuggestionFixProvider>($"{block}\"{before}\")", $"{block}\"{after}\")");
    }

    [Fact]
    public Task No_label_is_offered_that_is_merely_another_seat() =>
        Fix<SuggestionFixProvider>($$"""{{Map}}, SeatRange("{|SIT038:B4|}")""", $$"""{{Map}}, SeatRange("{|SIT038:B4|}")""");

    [Fact]
    public Task The_other_properties_of_a_hall_take_their_suggestions() =>
        Fix<SuggestionFixProvider>(
            """SeatMap("A1 A2", {|SIT009:ColumnWidths = "2fr"|}), SeatRange("A1", Fill = "{|SIT005:gld|}")""",
            """SeatMap("A1 A2", ColumnWidths = "2fr 1fr"), SeatRange("A1", Fill = "gold")"""
        );

    [Fact]
    public Task A_layout_fix_keeps_the_list_and_the_ranges() =>
        Fix<LayoutFixProvider>(
            """FreeSeatingChart(Columns = 1), {|SIT001:HTable("", "")|}, Labels(List = "1 3"), SeatRange("1-3", Blocked = true)""",
            """FreeSeatingChart(Columns = 2), HTable("", ""), Labels(List = "1 3"), SeatRange("1-3", Blocked = true)"""
        );

    [Theory]
    [InlineData("Pin")]
    [InlineData("FloorPlan")]
    public Task A_seat_map_has_no_refactoring(string key) => Harness.RefactorAsync(key, $"[$${Map}] partial class Lab;");

    [Fact]
    public Task A_conversion_to_a_floor_plan_keeps_the_list_and_the_ranges() =>
        Harness.RefactorAsync(
            "FloorPlan",
            """[FreeSeatingChart(Columns = 3, Rows = 1), HTable, Labels(List = "1 3 5"), HTable("", ""), SeatRange("3-5")] partial class $$Lab;""",
            "[FloorPlan(\"\"\"\n    oAA\n    \"\"\"), Labels(List = \"1 3 5\"), SeatRange(\"3-5\")] partial class Lab;"
        );

    [Theory]
    [InlineData("\"{|SIT080:,1,2\\nA,A1,A2\\n,x,STAGE|}\"", "\"\\nA1,A2\\n.,[STAGE]\"")]
    [InlineData(
        "\"\"\"\n  {|SIT080:B B1 x  B3\n  A A1 A2 A3\n    STAGE|}\n  \"\"\"",
        "\"\"\"\n    B1 .  B3\n    A1 A2 A3\n    [STAGE]\n  \"\"\""
    )]
    [InlineData("\"A2 {|SIT081:S3|} A4\"", "\"A2 A3 A4\"")]
    public Task A_pasted_map_keeps_only_its_seats(string before, string after) =>
        Fix<SeatMapFixProvider>($"SeatMap({before})", $"SeatMap({after})");

    [Fact]
    public Task A_tag_takes_the_other_spelling() =>
        Fix<SeatMapFixProvider>(
            """SeatMap("A1 A2"), Seat("A1", Tags = ["left", {|SIT082:"weelchair"|}]), Seat("A2", Tags = ["wheelchair"])""",
            """SeatMap("A1 A2"), Seat("A1", Tags = ["left", "wheelchair"]), Seat("A2", Tags = ["wheelchair"])"""
        );

    private static Task Fix<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() =>
        Harness.Fix<TFix>($"[{before}] partial class Lab;", $"[{after}] partial class Lab;").RunAsync();
}
