using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>A build that skips analyzers gets the errors from the generator. That any other build does not, every test checks.</summary>
public class SkippedAnalyzerTests
{
    private const string TooNarrow = """[FreeSeatingChart(Columns = 1), HTable("Ada", "Bo")] partial class Lab;""";

    [Theory]
    [InlineData(TooNarrow)]
    [InlineData("""class Wing { [SeatingChart(Fill = "whit"), Row("Ada")] partial class Lab; }""")]
    [InlineData("""namespace School { [Row("Ada")] partial class Lab; partial class Lab; }""")]
    [InlineData("""[RoomFile("hall.room.txt")] partial class Lab;""")]
    public void The_generator_reports_what_the_analyzer_would(string source)
    {
        var project = UserProject.Of(source).WithFile("hall.room.txt", "A1 A1");
        var expected = project.Build().Diagnostics.Select(diagnostic => diagnostic.ToString()).ToList();

        Assert.NotEmpty(expected);
        Assert.Equal(expected.Order(), Reported(project).Select(diagnostic => diagnostic.ToString()).Order());
    }

    [Fact]
    public void Warnings_stay_off() => Assert.Empty(Reported(UserProject.Of("""[SeatingChart, Row("King, Jr.")] partial class Lab;""")));

    [Theory]
    [InlineData("#pragma warning disable SIT001\n")]
    [InlineData("""[System.Diagnostics.CodeAnalysis.SuppressMessage("Sitdown.Layout", "SIT001")]""")]
    public void An_error_can_be_silenced_in_the_source(string silencer) => Assert.Empty(Reported(UserProject.Of(silencer + TooNarrow)));

    [Fact]
    public void An_error_can_be_silenced_in_the_project() =>
        Assert.Empty(Reported(UserProject.Of(TooNarrow).WithSeverity("SIT001", ReportDiagnostic.Suppress)));

    private static IEnumerable<Diagnostic> Reported(UserProject project)
    {
        var skipping = project with { SkipsAnalyzers = true };
        skipping.NewDriver().RunGeneratorsAndUpdateCompilation(skipping.Compile(), out _, out var diagnostics);
        return diagnostics.Where(diagnostic => !diagnostic.IsSuppressed);
    }
}
