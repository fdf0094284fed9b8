using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

public class LayoutFixTests
{
    [Theory]
    [InlineData(
        "Columns",
        """[FreeSeatingChart, Empty(5), {|SIT001:HTable("a", "b")|}]""",
        """[FreeSeatingChart(Columns = 7), Empty(5), HTable("a", "b")]"""
    )]
    [InlineData(
        "Columns",
        """[FreeSeatingChart(), {|SIT001:HTable(Span = 9)|}]""",
        """[FreeSeatingChart(Columns = 9), HTable(Span = 9)]"""
    )]
    [InlineData(
        "Columns",
        """[SeatingChart(Columns  =  1, ColumnWidths = "2cm"), Row("a", {|SIT001:"b"|}), Row("c", "d", "e")]""",
        """[SeatingChart(Columns  =  3, ColumnWidths = "2cm 1fr 1fr"), Row("a", "b"), Row("c", "d", "e")]"""
    )]
    [InlineData(
        "Columns",
        """[FreeSeatingChart(Columns = 2), Empty(2), Empty(1), {|SIT001:HTable("a", "b")|}]""",
        """[FreeSeatingChart(Columns = 3), Empty(2), Empty(1), HTable("a", "b")]"""
    )]
    [InlineData(
        "Rows",
        """[SeatingChart(Rows = 1), Row("a"), {|SIT003:Row("b")|}, Row("c")]""",
        """[SeatingChart(Rows = 3), Row("a"), Row("b"), Row("c")]"""
    )]
    [InlineData(
        "Rows",
        """[FreeSeatingChart(Columns = 1, Rows = 1, RowHeights = "2fr"), {|SIT003:VTable("a", "b")|}, HTable("c")]""",
        """[FreeSeatingChart(Columns = 1, Rows = 3, RowHeights = "2fr 1fr 1fr"), VTable("a", "b"), HTable("c")]"""
    )]
    [InlineData(
        "Shorten",
        """[FreeSeatingChart, Empty(4), {|SIT001:HTable("a", Span = 5)|}]""",
        """[FreeSeatingChart, Empty(4), HTable("a", Span = 2)]"""
    )]
    [InlineData(
        "Shorten",
        """[FreeSeatingChart(Rows = 2), HTable("a"), {|SIT003:Empty(2, rows: 3)|}]""",
        """[FreeSeatingChart(Rows = 2), HTable("a"), Empty(2, rows: 2)]"""
    )]
    [InlineData(
        "Shorten",
        """[FreeSeatingChart, HTable("a", Column = 2, Row = 2), {|SIT002:GroupTable|}]""",
        """[FreeSeatingChart, HTable("a", Column = 2, Row = 2), GroupTable(Columns = 1)]"""
    )]
    [InlineData(
        "MoveToNextRow",
        """[FreeSeatingChart, Empty(4), {|SIT001:HTable("a", "b", "c")|}, HTable("d")]""",
        """[FreeSeatingChart, Empty(4), Empty(2), HTable("a", "b", "c"), HTable("d")]"""
    )]
    [InlineData(
        "MoveToNextRow",
        """[FreierSitzplan(Columns = 4), Leer, VTisch("a", "b"), Leer, {|SIT001:HTisch("c", "d")|}]""",
        """[FreierSitzplan(Columns = 4), Leer, VTisch("a", "b"), Leer, Leer, Leer, HTisch("c", "d")]"""
    )]
    [InlineData(
        "MoveToNextRow",
        """[FreeSeatingChart, HTable("a", Column = 3, Row = 1), {|SIT002:HTable("b", Row = 1, Column = 3)|}]""",
        """[FreeSeatingChart, HTable("a", Column = 3, Row = 1), HTable("b", Row = 2, Column = 3)]"""
    )]
    [InlineData(
        "MoveToFree",
        """[FreeSeatingChart, HTable("a", Column = 3, Row = 1), {|SIT002:HTable("b", Column = 3, Row = 1)|}]""",
        """[FreeSeatingChart, HTable("a", Column = 3, Row = 1), HTable("b", Column = 2, Row = 1)]"""
    )]
    [InlineData(
        "MoveToFree",
        """[FreeSeatingChart, Empty(5), {|SIT001:HTable("a", "b")|}]""",
        """[FreeSeatingChart, Empty(5), HTable("a", "b", Column = 5, Row = 2)]"""
    )]
    public Task A_fix_removes_the_error(string key, string before, string after) =>
        Harness.Fix<LayoutFixProvider>(before + " partial class Lab;", after + " partial class Lab;", key).RunAsync();

    [Fact]
    public Task Nothing_is_offered_that_would_not_help()
    {
        const string Full =
            """[FreeSeatingChart(Columns = 1, Rows = 1), HTable("a", Column = 1, Row = 1), {|SIT002:HTable("b", Column = 1, Row = 1)|}] partial class Lab;""";
        return Harness.Fix<LayoutFixProvider>(Full, Full).RunAsync();
    }

    [Fact]
    public Task An_error_that_the_first_one_hid_gets_its_fix_next()
    {
        var test = Harness.Fix<LayoutFixProvider>(
            """
            [FreeSeatingChart(Columns = 3), HTable("a", "b"), {|SIT001:HTable("c", "d")|}, HTable("e", "f")] partial class Lab;
            [FreeSeatingChart(Columns = 3), Empty(2), {|SIT001:HTable("a", "b")|}] partial class Hall;
            """,
            """
            [FreeSeatingChart(Columns = 3), HTable("a", "b"), Empty, HTable("c", "d"), Empty, HTable("e", "f")] partial class Lab;
            [FreeSeatingChart(Columns = 3), Empty(2), Empty, HTable("a", "b")] partial class Hall;
            """,
            "MoveToNextRow"
        );
        test.NumberOfIncrementalIterations = 3;
        return test.RunAsync();
    }
}
