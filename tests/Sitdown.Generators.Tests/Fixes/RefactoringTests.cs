namespace Sitdown.Generators.Tests;

public class RefactoringTests
{
    [Fact]
    public Task Every_item_is_pinned() =>
        Harness.RefactorAsync(
            "Pin",
            """
            [FreeSeatingChart(Columns = 3)]
            [HTable("Ada", "Bo"), Empty,  VTable()]
            [Fixture("Door", Row = 2, Column = 1)]
            partial class $$Lab;
            """,
            """
            [FreeSeatingChart(Columns = 3)]
            [HTable("Ada", "Bo", Column = 1, Row = 1), Empty(Column = 3, Row = 1),  VTable(Column = 2, Row = 2)]
            [Fixture("Door", Row = 2, Column = 1)]
            partial class Lab;
            """
        );

    [Theory]
    [InlineData("""[$$FreeSeatingChart, HTable("Ada", Column = 1, Row = 1)] partial class Lab;""")]
    [InlineData("""[$$FreeSeatingChart, HTable("Ada"), Empty(7)] partial class Lab;""")]
    [InlineData("""[$$SeatingChart, Row("Ada")] partial class Lab;""")]
    [InlineData("""[FreeSeatingChart, HTable("Ada")] partial class Lab { void $$Work() { } }""")]
    public Task Pinning_is_offered_only_where_it_has_a_meaning(string source) => Harness.RefactorAsync("Pin", source);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public Task An_empty_free_chart_becomes_a_floor_plan(string newLine) =>
        Harness.RefactorAsync(
            "FloorPlan",
            """
            namespace School
            {
                [$$FreeSeatingChart(Columns = 7, Title = "Lab")]
                [HTable(Span = 2), HTable("", ""), Empty]  [RoundTable(Seats = 5)]
                // By the window.
                [VTable(Span = 2), Labels, HTable, HTable(Tags = ["pc"])]
                [Fixture("*Teacher*", Columns = 2, Column = 3, Row = 4)]
                partial class Lab;
            }
            """.ReplaceLineEndings(newLine),
            """"
            namespace School
            {
                [FloorPlan("""
                    AABB.CC
                    BoD..CC
                    B......
                    ..TT...
                    """, Title = "Lab")]
                [Legend('C', Round = true, Seats = 5)]
                [Legend('D', Tags = ["pc"])]
                [Legend('T', Fixture = "*Teacher*")]
                // By the window.
                [Labels]
                partial class Lab;
            }
            """".ReplaceLineEndings(newLine)
        );

    [Fact]
    public Task Each_title_goes_into_a_legend_of_its_own() =>
        Harness.RefactorAsync(
            "FloorPlan",
            """
            [$$FreeSeatingChart(Columns = 5, Rows = 1)]
            [HTable(Span = 2, Title = "*Paris*"), Empty, HTable(Title = "Rome"), HTable]
            partial class Lab;
            """,
            """"
            [FloorPlan("""
                AA.Bo
                """)]
            [Legend('A', Title = "*Paris*")]
            [Legend('B', Title = "Rome")]
            partial class Lab;
            """"
        );

    [Fact]
    public Task A_pinned_table_keeps_its_title() =>
        Harness.RefactorAsync(
            "Pin",
            """[$$FreeSeatingChart, RoundTable(Title = "Paris")] partial class Lab;""",
            """[FreeSeatingChart, RoundTable(Title = "Paris", Column = 1, Row = 1)] partial class Lab;"""
        );

    [Fact]
    public Task Items_may_share_their_brackets_and_their_line_with_the_chart() =>
        Harness.RefactorAsync(
            "FloorPlan",
            "[HTable, FreeSeatingChart(Columns = 3, Rows = 1), Empty][HTable] partial class $$Lab;",
            "[FloorPlan(\"\"\"\n    o.o\n    \"\"\")] partial class Lab;"
        );

    [Theory]
    [InlineData("""HTable("Ada")""")]
    [InlineData("""HTable(Id = "Door")""")]
    [InlineData("""HTable(Fill = "red")""")]
    [InlineData("""HTable("", Span = 2)""")]
    public Task No_floor_plan_is_offered_that_would_lose_something(string item) =>
        Harness.RefactorAsync("FloorPlan", $"[$$FreeSeatingChart, {item}] partial class Lab;");
}
