using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

public class TextFixTests
{
    [Theory]
    [InlineData(
        """SeatingChart(FontSize = "{|SIT004:12|}", Stroke = "{|SIT006:1.5|} navy")""",
        """SeatingChart(FontSize = "12pt", Stroke = "1.5pt navy")"""
    )]
    [InlineData(
        """SeatingChart(ColumnWidths = @"{|SIT008:2|}"), Page(Margin = "1cm {|SIT004:8|}")""",
        """SeatingChart(ColumnWidths = @"2fr"), Page(Margin = "1cm 8mm")"""
    )]
    [InlineData(
        """SeatingChart(Fill = "{|SIT005:whit|}", Border = "1pt {|SIT006:doted|}")""",
        """SeatingChart(Fill = "white", Border = "1pt dotted")"""
    )]
    [InlineData(
        """SeatingChart(Gutter = "{|SIT004:1,5 cm|}"), Page(Paper = "{|SIT007:DIN A3|}")""",
        """SeatingChart(Gutter = "1.5cm"), Page(Paper = "a3")"""
    )]
    [InlineData("""SeatingChart({|SIT009:RowHeights = "2fr 1fr"|})""", """SeatingChart(RowHeights = "2fr")""")]
    [InlineData("""SeatingChart(Stroke = {|SIT006:""|})""", """SeatingChart(Stroke = "none")""")]
    [InlineData("""SeatingChart, Row("Bo", {|SIT029:null|})""", """SeatingChart, Row("Bo", "")""")]
    [InlineData(
        """SeatingChart, Seat("A1", {|SIT030:Style = "quite"|}), TextStyle("quiet")""",
        """SeatingChart, Seat("A1", Style = "quiet"), TextStyle("quiet")"""
    )]
    [InlineData("""SeatingChart, Page(Footer = "\u00A9 {|SIT032:{pgae}|}")""", """SeatingChart, Page(Footer = "\u00A9 {page}")""")]
    public Task A_suggestion_is_taken(string before, string after) =>
        Harness
            .Fix<SuggestionFixProvider>($"""[{before}, Row("Ada")] partial class Lab;""", $"""[{after}, Row("Ada")] partial class Lab;""")
            .RunAsync();

    [Fact]
    public Task An_id_is_made_a_name() =>
        Harness
            .Fix<SuggestionFixProvider>(
                """[FreeSeatingChart, HTable(Id = "{|SIT018:by the \"door\"|}")] partial class Lab;""",
                """[FreeSeatingChart, HTable(Id = "by_the__door_")] partial class Lab;"""
            )
            .RunAsync();

    [Fact]
    public Task A_constant_is_left_alone()
    {
        const string Source = """[SeatingChart(Fill = {|SIT005:Paint|}), Row("Ada")] partial class Lab { const string Paint = "whit"; }""";
        return Harness.Fix<SuggestionFixProvider>(Source, Source).RunAsync();
    }

    [Fact]
    public Task A_comma_is_escaped_as_each_kind_of_string_needs_it() =>
        Harness
            .Fix<CommaFixProvider>(
                """"
                [SeatingChart, Row("Ada, King, {|SIT024:Jr.|}", @"Ford ,{|SIT024:II|}", """李，{|SIT024:PhD|}""")]
                #pragma warning disable SIT024
                [Row("Henry, IV")]
                partial class Lab;
                """",
                """"
                [SeatingChart, Row("Ada, King\\, Jr.", @"Ford \,II", """李\，PhD""")]
                #pragma warning disable SIT024
                [Row("Henry, IV")]
                partial class Lab;
                """"
            )
            .RunAsync();

    [Fact]
    public Task Partial_is_added_to_the_chart_and_the_types_round_it() =>
        Harness
            .Fix<PartialFixProvider>(
                Cases.Expand(
                    """
                    public static class School
                    {
                        [C]
                        readonly record struct {|SIT016:Lab|};

                        [C]
                        class {|SIT016:Hall|};
                    }
                    """
                ),
                Cases.Expand(
                    """
                    public static partial class School
                    {
                        [C]
                        readonly partial record struct Lab;

                        [C]
                        partial class Hall;
                    }
                    """
                )
            )
            .RunAsync();
}
