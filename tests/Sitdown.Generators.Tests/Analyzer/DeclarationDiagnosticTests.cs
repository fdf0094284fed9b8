using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Generators.Tests;

public class DeclarationDiagnosticTests
{
    private const string Overlap =
        """[FreeSeatingChart, HTable("Ada", Column = 1, Row = 1), HTable("Bo", Column = 1, Row = 1)] partial class Lab;""";
    private const string Suffix = """[SeatingChart, Row("King, Jr.")]""";

    [Theory]
    [InlineData(
        """[Page, Row("Ada"), Row("Bo")] partial class Lab;""",
        "SIT013",
        "Page",
        "[Page] has no effect, since 'Lab' is no chart; add [SeatingChart]"
    )]
    [InlineData(
        """[HTisch("Ada")] class Lab;""",
        "SIT013",
        """HTisch("Ada")""",
        "[HTisch] has no effect, since 'Lab' is no chart; add [FreeSeatingChart]"
    )]
    [InlineData(
        """[C][FloorPlan("o")] partial class Lab;""",
        "SIT015",
        """FloorPlan("o")""",
        "a type holds one chart, but this one has both [SeatingChart] and [FloorPlan]; remove one, or give it a type of its own"
    )]
    [InlineData(
        "[C] class Lab;",
        "SIT016",
        "Lab",
        "the chart 'Lab' is not partial, so Chart and Render cannot be generated; add 'partial'"
    )]
    [InlineData(
        "class School { struct Wing { [C] partial class Lab; } }",
        "SIT016",
        "Wing",
        "'Wing', which holds the chart 'Lab', is not partial, so Chart and Render cannot be generated; add 'partial'"
    )]
    [InlineData(
        "[C] file partial class Lab;",
        "SIT017",
        "file",
        "the chart 'Lab' is local to its file, so no generated file can add to it; remove 'file'"
    )]
    [InlineData(
        "file class School { [C] class Lab; }",
        "SIT017",
        "file",
        "'School', which holds the chart 'Lab', is local to its file, so no generated file can add to it; remove 'file'"
    )]
    [InlineData(
        "[C] partial class Chart;",
        "SIT020",
        "Chart",
        "a chart cannot be named 'Chart', since it gets a member of that name; rename it"
    )]
    [InlineData(
        "[C] partial class Lab { void Render(int copies) { } }",
        "SIT020",
        "Render",
        "'Lab' has a member 'Render', but the chart needs that name for its generated Render; rename yours"
    )]
    public void A_type_that_cannot_be_a_chart_gives_one_error(string source, string id, string span, string message)
    {
        var error = Assert.Single(Cases.Build(source).Diagnostics);

        Assert.Equal((id, span, message), (error.Id, Build.SourceAt(error.Location), Build.MessageOf(error)));
    }

    [Theory]
    [InlineData("[C] partial class Render;")]
    [InlineData("[C] partial class Lab { public int Chart => 1; }")]
    [InlineData("[C] partial class Lab { class Render; }")]
    [InlineData("[C] partial class Lab { static int get_Chart() => 1; }")]
    [InlineData("[C] partial class Lab<Chart>;")]
    [InlineData("[C] partial record Lab(int Chart);")]
    [InlineData("[C] partial class Lab; partial class Lab { public static byte[] Render(ChartRenderOptions? options = null) => []; }")]
    [InlineData("abstract class Room { public abstract int Chart { get; } } [C] abstract partial class Lab : Room;")]
    [InlineData("""[FreeSeatingChart, HTable(Id = "Door")] partial class Tables;""")]
    [InlineData("""[FreeSeatingChart, HTable(Id = "Door")] partial class Lab { enum Tables; }""")]
    public void A_name_that_a_generated_member_needs_is_an_error(string source) => Assert.Equal(["SIT020"], Cases.Build(source).Ids);

    [Theory]
    [InlineData("1st", "SIT018")]
    [InlineData("a b", "SIT018")]
    [InlineData("", "SIT018")]
    [InlineData("Tables", "SIT018")]
    [InlineData("Door", "SIT019")]
    public void An_id_that_cannot_be_a_constant_is_an_error_and_the_others_are_still_generated(string id, string expected) =>
        Assert.Equal(
            [expected],
            Cases
                .Build(
                    $$"""[FreeSeatingChart, HTable(Id = "Door"), HTable(Id = "{{id}}")] partial class Lab { const string Used = Tables.Door; }"""
                )
                .Ids
        );

    [Fact]
    public void A_variant_interface_holds_no_chart()
    {
        var build = Cases.Build("partial record struct A { partial interface I<out T> { [C] partial class Lab; } }");

        Assert.Equal(["CS8427", "SIT017"], build.Ids.Order(StringComparer.Ordinal));
        Assert.Single(build.Generated);
    }

    [Theory]
    [InlineData("""[Row("Bo")][Page] partial class Lab;""", """Row("Bo")""")]
    [InlineData("[FreeSeatingChart] partial class Lab;", "FreeSeatingChart")]
    public void Attributes_on_two_declarations_give_the_same_error_in_either_file_order(string other, string span)
    {
        var project = UserProject.Of(Cases.Expand("[C] partial class Lab;"), other);
        var forwards = project.Compile();
        var backwards = forwards.RemoveAllSyntaxTrees().AddSyntaxTrees(forwards.SyntaxTrees.Reverse());

        var builds = new[] { forwards, backwards }.Select(input => new Build(input, project.NewDriver())).ToList();

        var error = Assert.Single(builds[0].Diagnostics);
        Assert.Equal(("SIT014", span), (error.Id, Build.SourceAt(error.Location)));
        Assert.Equal(error.ToString(), Assert.Single(builds[1].Diagnostics).ToString());
        Assert.Equal(builds[0].Generated.Single().SourceText.ToString(), builds[1].Generated.Single().SourceText.ToString());
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp11, "11.0")]
    public void An_old_language_version_gives_one_error_that_names_the_version_needed(LanguageVersion language, string shown)
    {
        var project = new UserProject(
            """using Sitdown; [FreeSeatingChart][HTable("Ada", Id = "Door")] partial class Lab { object Use() => Render().Length + Chart.Title + Tables.Door; }"""
        )
        {
            Language = language,
            Options = UserProject.DefaultOptions.WithNullableContextOptions(NullableContextOptions.Disable),
        };

        var error = Assert.Single(project.Build().Diagnostics);

        Assert.Equal(
            ("SIT027", $"a chart needs C# 12 or later, but this project uses C# {shown}; set LangVersion to 12"),
            (error.Id, Build.MessageOf(error))
        );
    }

    [Fact]
    public void A_generated_constant_is_an_error_at_compile_time()
    {
        var error = Assert.Single(
            Cases
                .Build(
                    """
                    [FreeSeatingChart, HTable("Ada", Id = "Door")] partial class Hall;
                    [FreeSeatingChart(Fit = NameFit.None), HTable("Bo", Id = Hall.Tables.Door)] partial class Lab;
                    """
                )
                .Diagnostics
        );

        Assert.Equal(("SIT041", "Id = Hall.Tables.Door"), (error.Id, Build.SourceAt(error.Location)));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("#pragma warning disable SIT024\n", 0)]
    [InlineData("""[System.Diagnostics.CodeAnalysis.SuppressMessage("Sitdown.Names", "SIT024")]""", 0)]
    [InlineData("""[System.CodeDom.Compiler.GeneratedCode("x", "1")]""", 1)]
    public void A_warning_is_silent_only_when_it_is_suppressed(string before, int warnings) =>
        Assert.Equal(Enumerable.Repeat("SIT024", warnings), Cases.Build($"{before}{Suffix} partial class Lab;").Ids);

    [Fact]
    public Task A_warning_can_be_switched_off_in_the_editorconfig()
    {
        var test = Harness.Analyzer(Suffix + " partial class Lab;");
        test.TestState.AnalyzerConfigFiles.Add(("/.editorconfig", "root = true\n[*.cs]\ndotnet_diagnostic.SIT024.severity = none\n"));
        return test.RunAsync();
    }

    [Fact]
    public void With_an_error_switched_off_the_members_throw_its_message()
    {
        var error = Assert.Single(UserProject.Of(Overlap).Build().Diagnostics);
        var build = UserProject.Of(Overlap).WithSeverity("SIT002", ReportDiagnostic.Suppress).Build();

        Assert.Empty(build.Diagnostics);
        Assert.All(new Func<object>[] { () => build.Render(), () => build.Chart(), () => build.Render() }, use =>
            Assert.Equal(
                [new ChartDiagnostic("SIT002", ChartSeverity.Error, Build.MessageOf(error))],
                Assert.Throws<SeatingChartException>(use).Diagnostics
            )
        );
    }
}
