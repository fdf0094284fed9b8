using Microsoft.CodeAnalysis;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

public sealed class CallTests : IDisposable
{
    private readonly Editor _editor = new();

    [Theory]
    [InlineData("SIT050", """Lab.Chart.WithSeat("Z9", "Ada")""", "\"Z9\"", null)]
    [InlineData("SIT050", """Lab.Chart.WithSeat("Ada", "A1")""", "\"Ada\"", """Lab.Chart.WithSeat("A1", "Ada")""")]
    [InlineData("SIT050", """Lab.Chart.WithTitle("x").WithBlocked("1B")""", "\"1B\"", """Lab.Chart.WithTitle("x").WithBlocked("B1")""")]
    [InlineData(
        "SIT050",
        """Lab.Chart.WithSeats(new System.Collections.Generic.Dictionary<string, SeatOptions> { ["C1"] = new() })""",
        "\"C1\"",
        null
    )]
    [InlineData("SIT051", """Lab.Chart.WithTable("window", "Ada")""", "\"window\"", """Lab.Chart.WithTable("Window", "Ada")""")]
    [InlineData("SIT051", """Lab.Chart.WithTable(Aula.Tables.Stage, "Ada")""", "Aula.Tables.Stage", null)]
    [InlineData("SIT052", """Lab.Chart.WithNames(["A", "B", "C", "D"])""", "\"D\"", null)]
    [InlineData("SIT052", """Lab.Chart.WithTable("Window", "A", "B", "C")""", "\"C\"", null)]
    [InlineData("SIT054", """new BlockStyle { Fill = "lavendar" }""", "lavendar", """new BlockStyle { Fill = "lavender" }""")]
    [InlineData("SIT054", """SeatingChart.Simple().FontSize("12")""", "12", """SeatingChart.Simple().FontSize("12pt")""")]
    [InlineData(
        "SIT054",
        """Lab.Chart.WithPage(new() { Paper = "letter" })""",
        "letter",
        """Lab.Chart.WithPage(new() { Paper = "us-letter" })"""
    )]
    [InlineData("SIT053", """SeatingChart.FloorPlan("oo\noo").FrontAtTop().Build().WithNames(["Ada"]).WithBlocked("A1")""", "\"A1\"", null)]
    [InlineData("SIT055", """SeatingChart.Free(1).HTable("Ada", "Bo").Build()""", "HTable", null)]
    [InlineData("SIT050", """SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada"), [SeatingRule.At("Ada", "C7")])""", "\"C7\"", null)]
    [InlineData(
        "SIT058",
        """SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada"), [SeatingRule.NearTo("Windo", "Ada")])""",
        "\"Windo\"",
        """SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada"), [SeatingRule.NearTo("Window", "Ada")])"""
    )]
    [InlineData(
        "SIT059",
        """SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada", "Bo"), [SeatingRule.Apart("Adda", "Bo").Prefer()])""",
        "\"Adda\"",
        """SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada", "Bo"), [SeatingRule.Apart("Ada", "Bo").Prefer()])"""
    )]
    public async Task A_call_that_throws_is_a_warning_at_its_literal_and_its_fix_runs(
        string id,
        string call,
        string place,
        string? fixedCall
    )
    {
        var build = CallCases.Build($"_ = {call};");

        var warning = Assert.Single(build.Usage);
        var fixes = await _editor.FixAsync($"_ = {call};{CallCases.Rooms}", warning);

        Assert.Equal((id, DiagnosticSeverity.Warning, place), (warning.Id, warning.Severity, Build.SourceAt(warning.Location)));
        Assert.NotNull(Record.Exception(build.RunProgram));
        Assert.Equal(fixedCall is null ? [] : [$"_ = {fixedCall};{CallCases.Rooms}"], fixes);
        fixes.ForEach(source => UserProject.Program(source).Build().RunProgram());
    }

    [Fact]
    public void A_title_in_a_pool_of_rooms_is_checked()
    {
        var build = CallCases.Build(
            """SeatingPlan.Create(Lab.Chart.WithTitle("Lab"), Roster.FromNames("Ada"), [SeatingRule.ReserveRooms(["Lab", "Gym"], _ => true)]);"""
        );

        Assert.Contains("Gym", Build.SourceAt(Assert.Single(build.Usage).Location), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""Lab.Chart.Save("lab.pdf");""", ".pdf", ".json")]
    [InlineData("""SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada")).Save("plan.csv");""", ".csv", ".json")]
    [InlineData("""SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada")).SaveCsv("a.xlsx");""", ".xlsx", ".csv")]
    [InlineData("""SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada")).SaveTable("a.xls");""", ".xls", ".xlsx")]
    [InlineData("""new PlanTable(["Name"], []).Save("a.json");""", ".json", ".xlsx")]
    public async Task Saving_under_the_extension_of_another_format_is_a_warning(string call, string wrong, string right)
    {
        var build = CallCases.Build(call);

        var warning = Assert.Single(build.Usage);
        var fixes = await _editor.FixAsync(call + CallCases.Rooms, warning);

        Assert.Equal(("SIT056", DiagnosticSeverity.Warning, wrong), (warning.Id, warning.Severity, Build.SourceAt(warning.Location)));
        Assert.EndsWith(Build.MessageOf(warning), Assert.Throws<SeatingChartException>(build.RunProgram).Message, StringComparison.Ordinal);
        Assert.Equal([call.Replace(wrong, right, StringComparison.Ordinal) + CallCases.Rooms], fixes);
    }

    [Theory]
    [InlineData("""Lab.Chart.Save("lab.room.json"); Lab.Chart.Save("lab.bak");""")]
    [InlineData("""SeatingPlan.Create(Lab.Chart, Roster.FromNames("Ada")).SaveCsv("a.tsv", new() { CsvSeparator = '\t' });""")]
    public void Saving_under_any_other_extension_gets_nothing(string call) => Assert.Empty(CallCases.Build(call).Usage);

    [Theory]
    [InlineData("SIT054", """page.Rows("3cn 1fr")""", "3cn", "3cm")]
    [InlineData("SIT054", """page.Columns("1fr, 2fr")""", "1fr, 2fr", "1fr 2fr")]
    [InlineData("SIT054", """page.Inset("5").Text("Ada")""", "5", "5pt")]
    [InlineData("SIT054", """page.Line(0, 0, 9, 9, "1pt navvy")""", "navvy", "navy")]
    [InlineData("SIT054", """page.Text("Ada", new TextStyle { Weight = 5000 })""", "5000", null)]
    [InlineData("SIT054", """ChartSheet.Named("Avery 7160")""", "Avery 7160", "Avery L7160")]
    [InlineData("SIT054", """ChartSheet.Named("Avery 5161")""", "Avery 5161", null)]
    [InlineData("SIT054", """new ChartDocument().AddPage(_ => { }, new() { Paper = "letter" }).Render("a.pdf")""", "letter", "us-letter")]
    [InlineData("SIT050", """page.Locator(Lab.Chart, "Z9")""", "\"Z9\"", null)]
    public async Task A_wrong_value_on_a_page_is_a_warning_with_the_message_that_it_throws(
        string id,
        string call,
        string wrong,
        string? right
    )
    {
        var source = $"_ = new ChartDocument().AddPage(page => {call}).Render();";
        var build = CallCases.Build(source);

        var warning = Assert.Single(build.Usage);
        var fixes = await _editor.FixAsync(source + CallCases.Rooms, warning);

        Assert.Equal((id, DiagnosticSeverity.Warning, wrong), (warning.Id, warning.Severity, Build.SourceAt(warning.Location)));
        Assert.EndsWith(Build.MessageOf(warning), Assert.Throws<SeatingChartException>(build.RunProgram).Message, StringComparison.Ordinal);
        Assert.Equal(right is null ? [] : [source.Replace(wrong, right, StringComparison.Ordinal) + CallCases.Rooms], fixes);
    }

    [Theory]
    [InlineData("""_ = ChartSheet.Named("avery5160") with { Paper = "a44" };""", "SIT067")]
    [InlineData("""_ = new PrintoutOptions { Paper = "letter" };""", "SIT067")]
    [InlineData("""_ = new ChartPageOptions { EachPage = page => page.Rows("3cn") };""", "SIT054")]
    [InlineData("""_ = new ChartDocument().AddPage(page => { page.Inset("5mm"); page.Text("Ada"); });""", "SIT060")]
    [InlineData("""_ = new ChartDocument().AddPage(page => { page.Box(new() { Fill = "red" }); page.NextPage(); });""", "")]
    public void Sheets_and_canvases_get_what_other_options_and_results_get(string statements, string ids) =>
        Assert.Equal(ids, string.Join(' ', CallCases.Build(statements).Usage.Select(found => found.Id)));

    [Fact]
    public void The_message_is_the_one_that_the_call_throws()
    {
        var build = CallCases.Build("""var chart = Lab.Chart; var titled = chart.WithTitle("x"); _ = titled.WithSeat("1A", "Ada");""");

        var thrown = Assert.Throws<SeatingChartException>(build.RunProgram);

        Assert.Equal(thrown.Diagnostics[0].Message, Build.MessageOf(Assert.Single(build.Usage)));
    }

    [Theory]
    [InlineData("""_ = Lab.Chart.WithLabels(new LabelOptions { Numbering = LabelNumbering.Running }).WithSeat("3", "Ada");""")]
    [InlineData("""var chart = Aula.Chart; chart = Lab.Chart; _ = chart.WithSeat("B2", "Ada");""")]
    [InlineData(
        """var chart = Aula.Chart; Change(ref chart); _ = chart.WithSeat("B2", "Ada"); void Change(ref SeatingChart c) => c = Lab.Chart;"""
    )]
    [InlineData("""var names = new[] { "A", "B", "C", "D" }; names[3] = ""; _ = Lab.Chart.WithNames(names);""")]
    [InlineData("""var builder = SeatingChart.Free(1); builder.Columns(2); _ = builder.HTable("Ada", "Bo").Build();""")]
    [InlineData("""try { _ = Lab.Chart.WithSeat("Z9", "Ada"); } catch (SeatingChartException) { }""")]
    [InlineData("""Throws(() => Lab.Chart.WithSeat("Z9", "Ada")); void Throws(Func<object> call) { try { call(); } catch { } }""")]
    [InlineData("""_ = SeatingPlan.Create(Lab.Chart, Roster.FromNames("Zoë Berg"), [SeatingRule.At("berg, zoe", "a1")]);""")]
    [InlineData("""_ = SeatingChart.Simple().Row(["Lovelace, Ada", "Hopper, Grace"], ["King, Jr."]).Build();""")]
    [InlineData("""_ = SeatingChart.FloorPlan("oo\noo").FrontAtTop().Build().WithNames(["Ada"]).WithBlocked("A2", "B1", "B2");""")]
    [InlineData(
        """_ = SeatingChart.Measured(9, 7).Cutout(RoomSide.Back | RoomSide.Left, 2, 2).Aisle(0.5).Desk(new() { X = 5, Y = 3 }).Build();"""
    )]
    [InlineData(
        """
            var pod = SeatingChart.FurnitureGroup().Desk(new() { Seats = 2, X = 0, Y = 0 });
            var room = SeatingChart.Measured(9, 7).Place(pod, new() { Id = "Pod", X = 3, Y = 3 }).Build().WithNames(["Ada"]);
            _ = SeatingChart.RoomLayout(room).Desk(new() { Seats = 2, RightOf = "Pod", Gap = 1 }).Build().WithNames(["Bo", "Cem", "Dina"]);
            """
    )]
    [InlineData(
        """
            _ = SeatingPlan.Create(R.Chart, Roster.FromNames("Ada", "Bo"), [SeatingRule.NeedsTag("pc", "Ada"), SeatingRule.NeedsTag("low", "Bo")]);
            [FurnitureGroup, Desk(Seats = 2, X = 0, Y = 0, Tags = ["pc"])] class Pod;
            [MeasuredRoom(9, 7), Place(typeof(Pod), X = 3, Y = 3, Tags = ["low"])] partial class R;
            """
    )]
    public void Code_that_runs_gets_nothing(string statements)
    {
        var build = CallCases.Build(statements);

        build.RunProgram();
        Assert.Empty(build.Usage.Concat(build.Diagnostics));
    }

    [Theory]
    [InlineData("SIT060", "Lab.Render();", """Lab.Render("Lab.pdf");""")]
    [InlineData(
        "SIT060",
        """var chart = Lab.Chart; chart.WithNames(["Ada"]);""",
        """var chart = Lab.Chart; chart = chart.WithNames(["Ada"]);"""
    )]
    [InlineData(
        "SIT061",
        """_ = 0; [FreeSeatingChart, HTable("Tom, Katja")] partial class R;""",
        """_ = 0; [FreeSeatingChart, HTable("Tom", "Katja")] partial class R;"""
    )]
    [InlineData(
        "SIT061",
        """_ = 0; [SeatingChart, Row("Tom; Katja")] partial class R;""",
        """_ = 0; [SeatingChart, Row("Tom, Katja")] partial class R;"""
    )]
    [InlineData("SIT062", """_ = SeatingChart.Free().HTable("!").Build();""", """_ = SeatingChart.Free().HTable("").Build();""")]
    [InlineData(
        "SIT063",
        """_ = 0; [SeatingChart, Row("*Tom, Katja*")] partial class R;""",
        """_ = 0; [SeatingChart, Row("*Tom*, *Katja*")] partial class R;"""
    )]
    [InlineData(
        "SIT064",
        """_ = 0; [FreeSeatingChart, HTable("A", Tags = ["a, b"])] partial class R;""",
        """_ = 0; [FreeSeatingChart, HTable("A", Tags = ["a", "b"])] partial class R;"""
    )]
    [InlineData("SIT066", """_ = 0; [FloorPlan("oo.X")] partial class R;""", """_ = 0; [FloorPlan("oo.x")] partial class R;""")]
    public async Task Advice_is_no_warning_and_its_fix_leaves_nothing_to_say(string id, string before, string after)
    {
        var advice = Assert.Single(CallCases.Build(before).Usage);

        var fixes = await _editor.FixAsync(before + CallCases.Rooms, advice);

        Assert.Equal((id, DiagnosticSeverity.Info), (advice.Id, advice.Severity));
        Assert.Equal([after + CallCases.Rooms], fixes);
        Assert.Empty(CallCases.Build(after).Usage.Concat(CallCases.Build(after).Diagnostics));
    }

    [Theory]
    [InlineData("Furnish(new() { Seats = 900 })")]
    [InlineData("Furnish(new() { Seats = 900 }).Furnish(new() { Pattern = RoomPattern.Rows })")]
    public void A_furnished_chain_gets_the_errors_that_it_throws_and_no_others(string calls)
    {
        var build = CallCases.Build($"_ = SeatingChart.Measured(9, 7).{calls}.Build();");

        var errors = (Record.Exception(build.RunProgram) as SeatingChartException)?.Diagnostics ?? [];

        Assert.Equal(errors.Select(error => $"{error.Message} ({error.Id})"), build.Usage.Select(Build.MessageOf));
    }

    [Fact]
    public void The_calls_on_a_chart_from_a_room_file_are_checked()
    {
        var program = UserProject.Program("""_ = Hall.Chart.WithSeat("102", "Ada"); [RoomFile("hall.room.txt")] partial class Hall;""");

        Assert.Equal("SIT050", Assert.Single(program.WithFile("hall.room.txt", "101 103").Build().Usage).Id);
    }

    [Theory]
    [InlineData("""[Row("Ada")] class Lab;""", """[SeatingChart, Row("Ada")] partial class Lab;""")]
    [InlineData("""[Labels, HTable("Ada")] partial class Lab;""", """[FreeSeatingChart, Labels, HTable("Ada")] partial class Lab;""")]
    [InlineData("""[Row("Ada"), HTable("Bo")] partial class Lab;""", null)]
    [InlineData("""[Desk("Ada", X = 1, Y = 1)] partial class Lab;""", null)]
    public async Task Items_with_no_chart_get_one_if_that_makes_a_sound_room(string before, string? after)
    {
        var error = Assert.Single(UserProject.Of(before).Build().Diagnostics);

        Assert.Equal(after is null ? [] : [after], await _editor.FixAsync(before, new AddChartFixProvider(), error));
    }

    [Fact]
    public async Task A_suggestion_that_would_be_the_next_error_is_not_offered()
    {
        const string Source = """[FloorPlan("ox"), Seat("2A", Name = "Ada")] partial class Lab;""";
        var error = Assert.Single(UserProject.Of(Source).Build().Diagnostics);

        Assert.EndsWith("did you mean 'A2'?", Build.MessageOf(error), StringComparison.Ordinal);
        Assert.Empty(await _editor.FixAsync(Source, new SuggestionFixProvider(), error));
    }

    public void Dispose() => _editor.Dispose();
}
