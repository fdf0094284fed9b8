using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

public class LayoutDiagnosticTests
{
    [Theory]
    [InlineData(
        """[FreeSeatingChart, Empty(5), {|#0:HTable("Karl", "Mia")|}]""",
        "SIT001",
        "the table of 'Karl' needs columns 6 to 7, but the room has 6; set Columns to 7, or put an Empty before it to start the next row"
    )]
    [InlineData(
        """[FreeSeatingChart, Empty(6), Empty(5), {|#0:HTable("Karl", "Mia")|}]""",
        "SIT001",
        "the table of 'Karl' needs columns 6 to 7, but the room has 6; raise Columns, or put an Empty before it to start the next row"
    )]
    [InlineData(
        """[FreeSeatingChart, {|#0:HTable("Karl", "Mia", Column = 6, Row = 2)|}]""",
        "SIT001",
        "the table of 'Karl' needs columns 6 to 7, but the room has 6; set Columns to 7, or move it to column 5"
    )]
    [InlineData(
        """[FreeSeatingChart, {|#0:Fixture("Board", Columns = 7)|}]""",
        "SIT001",
        "the fixture 'Board' needs columns 1 to 7, but the room has 6; set Columns to 7, or make it narrower"
    )]
    [InlineData(
        """[SeatingChart(Columns = 1), Row("Ada", {|#0:"Bo, Cem"|})]""",
        "SIT001",
        "the table of 'Bo' needs column 2, but the room has 1; set Columns to 2, or leave Columns out"
    )]
    [InlineData(
        """[FreeSeatingChart(Columns = 2), HTable("Ada"), {|#1:VTable("Bo", "Cem")|}, {|#0:HTable("Dina", "Eli")|}]""",
        "SIT002",
        "the table of 'Dina' overlaps the table of 'Bo' at column 2, row 2; move one of them with Column and Row, or make it smaller"
    )]
    [InlineData(
        """[FreeSeatingChart(Rows = 1), {|#0:VTable("Ada", "Bo")|}]""",
        "SIT003",
        "the table of 'Ada' needs rows 1 to 2, but the room has 1; set Rows to 2, or leave Rows out"
    )]
    [InlineData(
        """[SeatingChart(Rows = 1), Row("Ada"), {|#0:Row("Bo")|}]""",
        "SIT003",
        "this Row needs row 2, but the room has 1; set Rows to 2, or leave Rows out"
    )]
    [InlineData(
        """[SeatingChart({|#0:ColumnWidths = "1fr 2fr"|}), Row("Ada")]""",
        "SIT009",
        "ColumnWidths has 2 sizes, but the room has 1 column; write one size for each"
    )]
    [InlineData(
        """[FreeSeatingChart, HTable("Ada", {|#0:Column = 2|})]""",
        "SIT011",
        "Column is set without Row; set both, or neither to let the item flow"
    )]
    public Task The_message_says_what_where_and_how_to_mend_it(string attributes, string id, string message) =>
        Harness.ExpectAsync(attributes + " partial class Lab;", id, message);

    [Theory]
    [InlineData("""[SeatingChart, Page(Paper = "a6", {|SIT021:Margin = "8cm"|}), Row("Ada")]""")]
    [InlineData("""[SeatingChart({|SIT021:ColumnWidths = "20cm 20cm"|}), Page(Paper = "a4"), Row("Ada", "Bo")]""")]
    [InlineData("""[FreeSeatingChart, HTable("Ada", "Bo", {|SIT022:Span = 1|})]""")]
    [InlineData("""[SeatingChart(VerticalRows = [1, {|SIT023:2|}], VerticalColumns = new[] { {|SIT023:0|} }), Row("Ada")]""")]
    [InlineData("""[SeatingChart, Row("Ada", "Martin King, {|SIT024:Jr.|}")]""")]
    [InlineData("""[{|SIT025:SeatingChart|}]""")]
    [InlineData("""[SeatingChart, Row("Ada, Bo"), Row("Cem,  {|SIT026:*Bo*|} ")]""")]
    [InlineData("""[FreeSeatingChart, HTable("Ada"), VTable("Bo", {|SIT026:"Ada"|})]""")]
    [InlineData("""[FreeSeatingChart, GroupTable("a", "b", {|SIT037:"c"|}, Rows = 1)]""")]
    [InlineData("""[FreeSeatingChart, RoundTable(names: new string[] { "a", {|SIT037:"b"|} }, Seats = 1)]""")]
    [InlineData("""[SeatingChart, Row("Ada"), Seat({|SIT038:"B7"|}, Blocked = true)]""")]
    [InlineData("""[SeatingChart, Row("Ada, Bo"), Labels({|SIT039:Format = "{row}"|})]""")]
    [InlineData("""[SeatingChart, Row("Ada"), Seat("A1", {|SIT040:Blocked = true|})]""")]
    public Task The_span_is_the_smallest_that_is_wrong(string attributes) =>
        Harness.Analyzer(attributes + " partial class Lab;").RunAsync();

    [Theory]
    [InlineData("""[FreeSeatingChart(Columns = 2), {|SIT001:Empty(3)|}, Empty(3), HTable("a", "b", "c")]""")]
    [InlineData("""[FreeSeatingChart({|SIT010:Columns = 0|}), HTable("Ada"), HTable("Bo")]""")]
    [InlineData("""[SeatingChart, {|SIT012:HTable("Ada")|}, HTable("Bo"), VTable("Cem"), Empty]""")]
    [InlineData("""[SeatingChart(Columns = 1), Row("a", {|SIT001:"b"|}, "c", "d")]""")]
    [InlineData("""[SeatingChart(Columns = 1), Row("a", {|SIT001:"b"|}), Row("c", "d"), Row("e", "f")]""")]
    [InlineData("""[SeatingChart(Rows = 1), Row("a"), {|SIT003:Row("b")|}, Row("c")]""")]
    [InlineData("""[FreeSeatingChart, HTable("Ada", {|SIT030:Style = "quite"|}), BlockStyle("quiet", Fill = "red")]""")]
    [InlineData("""[FreeSeatingChart({|CS0246:Colums|} = 8), Empty(7), HTable("Ada")]""")]
    [InlineData("""[FreeSeatingChart, {|CS0246:{|CS0246:HTabel|}|}("Ada")]""")]
    public Task One_mistake_gives_one_diagnostic(string attributes) => Harness.Analyzer(attributes + " partial class Lab;").RunAsync();

    [Fact]
    public Task Mistakes_that_do_not_follow_from_each_other_are_all_reported() =>
        Harness
            .Analyzer(
                """
                [FreeSeatingChart(Fill = "{|SIT005:whit|}", Gutter = "{|SIT004:4|}")]
                [{|SIT001:HTable("Ada", Span = 7)|}]
                class {|SIT016:Lab|};
                """
            )
            .RunAsync();

    [Fact]
    public void A_layout_error_has_the_row_of_the_clash_on_its_first_line_and_the_map_below()
    {
        var error = Assert.Single(
            UserProject
                .Of(
                    """[FreeSeatingChart(Columns = 2, Rows = 2), HTable("Ada"), VTable("Bo", "Cem"), HTable("Dina", "Eli")] partial class Lab;"""
                )
                .Build()
                .Diagnostics
        );

        Assert.EndsWith(
            """
            or make it smaller. Its row, with the clash at !!: . | !! Cem |
            +-----+--------+
            | Ada | Bo     |
            +-----+        |
              .   | !! Cem |
                  +--------+
            (front)
            """.ReplaceLineEndings("\r\n"),
            error.GetMessage(null),
            StringComparison.Ordinal
        );
        Assert.Equal(DiagnosticSeverity.Error, error.Severity);
    }

    [Fact]
    public void Braces_in_the_map_of_a_clash_stay_text()
    {
        var build = UserProject.Of("""[FreeSeatingChart(Columns = 2), HTable("{0} {"), HTable("Bo", "Cem")] partial class Lab;""").Build();

        Assert.Contains("at !!: | {0} { | !! !!\r\n", Assert.Single(build.Diagnostics).GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void A_flood_of_notes_is_cut_short_and_hides_no_warning()
    {
        var build = UserProject
            .Of($"""[SeatingChart, Row("{string.Join(",", Enumerable.Repeat("Ada", 500))}", "King, Jr.")] partial class Lab;""")
            .Build();

        Assert.Equal([.. Enumerable.Repeat("SIT026", 100), "SIT024"], build.Ids);
    }

    [Fact]
    public void A_room_of_the_promised_size_is_accepted()
    {
        var build = UserProject
            .Of("[FreeSeatingChart(Columns = 1000, Rows = 1000), GroupTable(Columns = 1000, Rows = 100)] partial class Lab;")
            .Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(100_000, build.Chart().Seats.Count);
        Assert.InRange(build.Generated[0].SourceText.Length, 1, 50_000);
    }
}
