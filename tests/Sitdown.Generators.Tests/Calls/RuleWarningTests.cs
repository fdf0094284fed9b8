using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Rules, numbers, choices and labels that are wrong as they are written. Each case is run too.</summary>
public sealed class RuleWarningTests
{
    private const string Setting = """

        static T Unknown<T>(T value) => value;
        static Roster People() => Roster.FromNames("Ada Li", "Bo", "Cem");
        static SeatingPlan Plan() => SeatingPlan.Create(Pairs.Chart, People());
        [FloorPlan("AA.BB\nCC.DD", Title = "Pairs")] partial class Pairs;
        [FloorPlan("oo\noo")] partial class Singles;
        [FloorPlan("AAA", Title = "Trio")] partial class Trio;
        [MeasuredRoom(9, 7), Desk(X = 2, Y = 2), Desk(X = 6, Y = 2), RoundTable(Seats = 4, X = 4, Y = 5)] partial class Scaled;
        """;

    private const string Usings = "using System.Collections.Generic; using static Sitdown.SeatingRule; using static Sitdown.PlanPages;\n";

    [Theory]
    [InlineData("SIT075", "Pairs.Chart", "MinMeters(1.5)", "MinMeters(1.5)", true)]
    [InlineData("SIT075", "[Scaled.Chart, Singles.Chart]", "MinMeters(1).Prefer()", "MinMeters(1)", true)]
    [InlineData("SIT075", "Pairs.Chart", """Together("Ada", "Bo", "Cem")""", """Together("Ada", "Bo", "Cem")""", false)]
    [InlineData("SIT075", "Pairs.Chart", """Together("Ada", "Bo"), Together("Cem", "Bo")""", """Together("Cem", "Bo")""", false)]
    [InlineData("SIT075", "Singles.Chart", """Together("Ada", "Bo")""", """Together("Ada", "Bo")""", false)]
    [InlineData("SIT075", "Singles.Chart", "NoneAlone()", "NoneAlone()", false)]
    [InlineData(
        "SIT076",
        "Unknown(Pairs.Chart)",
        """Together("Ada", "Bo"), Apart("Bo", "Cem", "Ada")""",
        """Apart("Bo", "Cem", "Ada")""",
        false
    )]
    [InlineData(
        "SIT076",
        "Scaled.Chart",
        """Apart("Ada", "Cem"), Together("Ada", "Bo"), Together("Bo", "Cem")""",
        """Apart("Ada", "Cem")""",
        false
    )]
    [InlineData("SIT076", "Pairs.Chart", """Beside("Ada", "Bo"), Apart("Bo", "Ada")""", """Apart("Bo", "Ada")""", false)]
    [InlineData("SIT076", "Pairs.Chart", """At("Ada", "A1"), At("Bo", "a1")""", "\"a1\"", false)]
    [InlineData("SIT076", "Pairs.Chart", """At("Ada", "A1"), At("Ada", "B1")""", "\"B1\"", false)]
    [InlineData("SIT076", "Pairs.Chart", """Apart("Bo", "Bo").Prefer()""", "\"Bo\"", true)]
    public void A_rule_that_cannot_be_kept_is_a_warning(string id, string rooms, string rules, string place, bool hasSameMessage)
    {
        var build = Compile($"_ = SeatingPlan.Create({rooms}, People(), [{rules}]);");

        var warning = AssertWarning(build, id, place);
        var thrown = Assert.Throws<SeatingPlanException>(build.RunProgram);

        Assert.Equal(hasSameMessage, thrown.Message.EndsWith(Build.MessageOf(warning), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Scaled.Chart", "MinMeters(1)")]
    [InlineData("Unknown(Scaled.Chart)", "MinMeters(1)")]
    [InlineData("""SeatingChart.FloorPlan("ooo").SeatPitch(1).RowPitch(1).Build()""", "MinMeters(1)")]
    [InlineData("[Pairs.Chart, Trio.Chart]", """Together("Ada", "Bo", "Cem")""")]
    [InlineData("Pairs.Chart", """Together("Ada", "Bo", "Cem").Prefer()""")]
    [InlineData("Pairs.Chart", """Together("Ada", "Bo", "Ada Li", "bo")""")]
    [InlineData("Pairs.Chart", """Together("Ada", "Bo"), Apart("Ada", "Bo").Prefer()""")]
    [InlineData("Pairs.Chart", """Together("Ada", "Bo"), Apart("Ada", "Cem"), Apart("Bo", "Cem")""")]
    [InlineData("Pairs.Chart", """Apart("Ada", "Ada", "Bo")""")]
    [InlineData("Pairs.Chart", """Apart("Ada", "Ada", Unknown("Bo"))""")]
    [InlineData("Pairs.Chart", """At("Ada", "A1"), At("Ada Li", "A1"), At("Ada", "a1")""")]
    [InlineData("Pairs.Chart", """At("Ada", "A1"), At("Bo", "A1").Prefer()""")]
    [InlineData("[Pairs.Chart, Trio.Chart]", """At("Ada", "A1", "Pairs"), At("Bo", "A1", "Trio")""")]
    [InlineData("[Pairs.Chart, Trio.Chart]", """At("Ada", "A1", Unknown("Pairs")), At("Bo", "A1", Unknown("Trio"))""")]
    public void Rules_that_can_be_kept_get_nothing(string rooms, string rules) =>
        Code_that_does_what_it_says_gets_nothing($"_ = SeatingPlan.Create({rooms}, People(), [{rules}]);");

    [Theory]
    [InlineData("InFrontRows({0}, \"Ada\")", "1", "0")]
    [InlineData("InBackRows({0}, \"Ada\")", "1", "-1")]
    [InlineData("AtLeastPerTable({0})", "1", "0")]
    [InlineData("MinDistance({0})", "0", "-0.5")]
    [InlineData("MinMeters({0}, \"Ada\", \"Bo\")", "250000", "250001")]
    [InlineData("Near(\"Ada\", \"Bo\", {0})", "0", "-1")]
    [InlineData("NoneAlone().PreferEach({0})", "1e9", "1.1e9")]
    [InlineData("new PlanOptions {{ ReserveSeats = {0} }}", "0", "-1")]
    [InlineData("new PlanOptions {{ Effort = {0} }}", "0.001", "0")]
    [InlineData("new PlanOptions() with {{ Effort = {0} }}", "1000", "1001")]
    [InlineData("new ChartDocument().AddTiled(Pairs.Chart, 1, {0})", "1", "0")]
    public void A_number_is_a_warning_where_the_call_starts_to_throw(string call, string allowed, string refused)
    {
        var build = Compile($"_ = {string.Format(null, call, refused)};");

        AssertWarning(build, "SIT077", refused);
        Assert.Throws<ArgumentOutOfRangeException>(build.RunProgram);
        Code_that_does_what_it_says_gets_nothing($"_ = {string.Format(null, call, allowed)};");
    }

    [Theory]
    [InlineData("_ = Plan().ToDocument({0});", "ChartFromFront & DoorList")]
    [InlineData("_ = Plan().ToDocument({0});", "ChartFromFront & DoorList & Slips")]
    [InlineData("_ = Plan().ToDocument({0} | Slips);", "PlanPages.All & TableList")]
    [InlineData("_ = new PrintoutOptions {{ ColumnsOn = {0} }};", "(DoorList | Slips) & DeskCards")]
    [InlineData("_ = 0; [MeasuredRoom(6, 5), Desk(X = 3, Y = 2, Chairs = {0})] partial class R;", "RoomSide.Front & RoomSide.Back")]
    public async Task Choices_that_are_joined_with_and_are_a_warning_whose_fix_runs(string code, string join)
    {
        using var editor = new Editor();
        var source = SourceOf(string.Format(null, code, join));
        var warning = AssertWarning(UserProject.Program(source).Build(), "SIT078", join);

        var mended = Assert.Single(await editor.FixAsync(source, warning));

        Assert.Equal(source.Replace('&', '|'), mended);
        UserProject.Program(mended).Build().RunProgram();
    }

    [Theory]
    [InlineData("Counts", "")]
    [InlineData("DoorList | Counts", ", new() { Title = \"Gala\" }")]
    [InlineData("Counts", ", new PrintoutOptions { CountBy = \"Name\" } with { CountBy = null }")]
    public void Counts_with_nothing_to_count_are_a_warning(string pages, string options)
    {
        var build = Compile($"_ = Plan().ToDocument({pages}{options});");

        var warning = AssertWarning(build, "SIT078", pages);

        Assert.Equal(Assert.Throws<SeatingPlanException>(build.RunProgram).Message, Build.MessageOf(warning));
    }

    [Theory]
    [InlineData("""WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = new(), ["a1"] = new() })""", "\"a1\"", true)]
    [InlineData("""WithSeats(new Dictionary<string, SeatOptions> { { "A1", new() }, { "A1", new() } })""", "\"A1\"", true)]
    [InlineData("""WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = new() { Name = "Ada" }, ["A1"] = new() })""", "\"A1\"", false)]
    [InlineData("""WithBlocked("A1", "B1", "a1")""", "\"a1\"", false)]
    [InlineData("""WithSeat("A1", "Ada").WithTitle("x").WithSeat("a1", "Bo").WithView(ChartView.FromBack)""", "\"a1\"", false)]
    public void A_seat_that_is_named_twice_is_a_warning(string calls, string place, bool throws)
    {
        var build = Compile(
            $"""var chart = Unknown(Pairs.Chart).{calls}; Console.Write(chart.Seats.Single(seat => seat.Name == "Ada"));"""
        );

        AssertWarning(build, "SIT079", place);

        // Where the call does not throw, no seat is left with that name.
        Assert.Equal(!throws, Record.Exception(build.RunProgram) is InvalidOperationException);
    }

    [Theory]
    [InlineData("""_ = Plan().Check(Together("Ada", "Bo", "Cem"), Apart("Ada", "Bo"));""")]
    [InlineData(
        """_ = SeatingPlan.Create(Pairs.Chart, Roster.From([new("17", "Ada"), new("18", "Bo")]), [Together("Ada", "17", "Bo")]);"""
    )]
    [InlineData("""var rows = 0; if (rows > 0) { _ = InFrontRows(rows, "Ada"); }""")]
    [InlineData("""try { _ = InFrontRows(0); } catch (ArgumentException) { }""")]
    [InlineData("""_ = Plan().ToDocument(PlanPages.All & ~Slips & ~DeskCards);""")]
    [InlineData("""const PlanPages Wanted = DoorList; _ = Wanted & Slips; _ = (PlanPages.All & Counts) == 0;""")]
    [InlineData("""_ = FileAccess.Read & FileAccess.Write; _ = Pairs.Chart.WithTitle("Ada & Bo");""")]
    [InlineData("""if (Unknown(false)) { _ = Plan().ToDocument(Counts, Unknown(new PrintoutOptions())); }""")]
    [InlineData("""if (Unknown(false)) { _ = Plan().ToDocument(Counts, new() { CountBy = "Meal" }); }""")]
    [InlineData("""const string Broken = "A1", Kept = "A1"; _ = Pairs.Chart.WithBlocked(Broken, Kept);""")]
    [InlineData("""var first = Pairs.Chart.WithSeat("A1", "Ada"); _ = first.WithSeat("A1", "Bo");""")]
    [InlineData("""_ = Pairs.Chart.WithSeat("A1", "kept").WithNames(["Ada"]).WithSeat("A1", "Bo");""")]
    [InlineData("""_ = Pairs.Chart.WithSeat("A1", "").WithSeat("A1", "Bo").WithSeatStyle("A1", null);""")]
    public void Code_that_does_what_it_says_gets_nothing(string statements)
    {
        var build = Compile(statements);

        build.RunProgram();
        Assert.Empty(build.Usage);
    }

    [Fact]
    public void Random_rules_get_a_warning_only_where_no_plan_is_made()
    {
        var random = new Random(27);
        var bodies = Enumerable.Range(0, 200).Select(_ => Body()).ToList();
        var methods = bodies.Select((body, index) => $"public static void Run{index}() => _ = {body};");
        var build = Compile("_ = 0;", $"static class Runs {{\n{string.Join('\n', methods)} }}");
        var warned = build.Usage.Select(found =>
            found.Location.SourceTree!.GetText().Lines.GetLineFromPosition(found.Location.SourceSpan.Start)
        );
        var indexes = warned.Select(line => bodies.FindIndex(body => line.ToString().Contains(body, StringComparison.Ordinal))).ToHashSet();

        Assert.InRange(indexes.Count, 30, 170);
        Assert.All(indexes, index => Assert.Throws<SeatingPlanException>(() => build.Call("Runs", $"Run{index}")));

        string Body()
        {
            var rules = string.Join(", ", Enumerable.Range(0, 3).Select(_ => Rule() + Pick("", "", "", ".Prefer()")));
            return $"""SeatingPlan.Create({Pick("Pairs", "Singles", "Trio", "Scaled")}.Chart, Roster.FromNames("Ada Li", "Bo", "Cem"), [{rules}])""";
        }

        string Rule() =>
            random.Next(5) switch
            {
                0 => $"At({Person()}, \"{Pick("A1", "a1", "A2")}\")",
                1 => $"{Pick("Together", "Apart")}({Person()}, {Person()}, {Person()})",
                _ => $"{Pick("Together", "Apart", "Apart", "Beside", "NextTo")}({Person()}, {Person()})",
            };

        string Person() => $"\"{Pick("Ada", "Ada", "Li, Ada", "Bo", "Bo", "bo", "Cem", "Cem")}\"";

        string Pick(params string[] values) => values[random.Next(values.Length)];
    }

    private static string SourceOf(string statements)
    {
        // Local functions come before any type.
        var types = statements.IndexOf("[MeasuredRoom", StringComparison.Ordinal) is >= 0 and var start ? statements[start..] : "";
        return Usings + statements[..^types.Length] + Setting + types;
    }

    private static Build Compile(string statements, string types = "") => UserProject.Program(SourceOf(statements) + types).Build();

    private static Diagnostic AssertWarning(Build build, string id, string place)
    {
        var warning = Assert.Single(build.Usage);
        Assert.Equal((id, DiagnosticSeverity.Warning, place), (warning.Id, warning.Severity, Build.SourceAt(warning.Location)));
        return warning;
    }
}
