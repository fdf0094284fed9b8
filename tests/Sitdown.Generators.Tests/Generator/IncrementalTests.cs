using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Generators.Tests;

public class IncrementalTests
{
    private const string Lab =
        """namespace School { partial class Wing { [SeatingChart(Fit = NameFit.None), Row("Ada")] partial class Lab; } }""";
    private const string Hall = """[FreeSeatingChart, HTable("Bo", Id = "Door")] partial class Hall { int Floor() => 1; }""";
    private const string Gym = """[FloorPlan("oo", Title = Names.Gym), Seat("A9")] partial class Gym;""";
    private const string Names = """static class Names { public const string Gym = "Gym"; }""";

    private static readonly Type PropertyKey = typeof(ChartGenerator).Assembly.GetType("Sitdown.Core.PropertyKey", throwOnError: true)!;

    [Theory]
    [InlineData(4, "", "class Other { void Work() { } }")]
    [InlineData(4, "", "namespace School { partial class Wing { int _rooms; } }")]
    [InlineData(1, "=> 1", "=> 2")]
    [InlineData(1, "[Free", "// Moved down.\n\n[Free")]
    [InlineData(2, "Seat(", "Seat (")]
    public void An_edit_that_changes_no_chart_regenerates_nothing(int file, string before, string after) =>
        Assert.Empty(Regenerated(file, before, after));

    [Theory]
    [InlineData(0, "Ada", "Ida", "Lab")]
    [InlineData(1, "Door", "Window", "Hall")]
    [InlineData(3, "\"Gym\"", "\"Hall\"", "Gym")]
    public void An_edit_to_one_chart_regenerates_that_chart_alone(int file, string before, string after, string chart) =>
        Assert.Contains(chart + ".", Assert.Single(Regenerated(file, before, after)), StringComparison.Ordinal);

    /// <summary>Each of these edits leaves the chart's own file as it is.</summary>
    [Theory]
    [InlineData(4, "", "namespace School { partial class Wing { partial class Lab { int Chart; } } }")]
    [InlineData(4, "", """namespace School { partial class Wing { [Row("Bo")] partial class Lab; } }""")]
    [InlineData(4, "", "namespace School { class RowAttribute(string text) : System.Attribute; }")]
    [InlineData(4, "", "namespace School { partial class Wing { class SeatingChartAttribute : System.Attribute; } }")]
    [InlineData(
        4,
        "",
        "namespace School { partial class Wing : Base; class Base { public class RowAttribute(string text) : System.Attribute; } }"
    )]
    [InlineData(4, "", "namespace School.NameFit { }")]
    [InlineData(4, "", "namespace School { class Wing; }")]
    [InlineData(4, "", "global using RowAttribute = System.ObsoleteAttribute;")]
    [InlineData(5, "global using Sitdown;", "")]
    public void An_edit_elsewhere_that_changes_what_a_chart_means_is_noticed(int file, string before, string after)
    {
        var (project, driver, edited) = Edit(file, before, after);

        var fresh = FilesOf(
            project
                .NewDriver()
                .RunGenerators(
                    edited.RemoveAllSyntaxTrees().AddSyntaxTrees(edited.SyntaxTrees.Select(tree => Parse(tree, tree.ToString())))
                )
        );

        Assert.NotEqual(FilesOf(driver), fresh);
        Assert.Equal(fresh, FilesOf(driver.RunGenerators(edited)));
    }

    [Theory]
    [InlineData("ChartView")]
    [InlineData("NameFit")]
    [InlineData("Headings")]
    public void A_title_follows_an_edited_constant_whatever_its_class_is_named(string name)
    {
        var project = UserProject.Of(
            $"""namespace School; [SeatingChart(Title = {name}.Heading), Row("Ada")] partial class Lab;""",
            $"namespace School; static class {name} {{ public const string Heading = Texts.Term; }}",
            """namespace School; static class Texts { public const string Term = "Autumn"; }"""
        );
        var compilation = project.Compile();
        var driver = project.NewDriver().RunGenerators(compilation);
        var texts = compilation.SyntaxTrees[2];
        var edited = compilation.ReplaceSyntaxTree(
            texts,
            Parse(texts, texts.ToString().Replace("Autumn", "Spring", StringComparison.Ordinal))
        );

        Assert.Equal("Spring", new Build(edited, driver).Chart("School.Lab").Title);
    }

    [Theory]
    [InlineData("using Plan = Sitdown.SeatingChartAttribute; [Plan]")]
    [InlineData("using PlanAttribute = Sitdown.SitzplanAttribute; [Plan]")]
    [InlineData("using S = Sitdown; [S::SeatingChart]")]
    [InlineData("[type: @SeatingChartAttribute]")]
    [InlineData("[Elsewhere]")]
    public void A_chart_is_found_however_its_attribute_is_written(string start)
    {
        var source = start + """[Row("Ada")] partial class Lab;""";
        var build = UserProject.Of(source, "global using Elsewhere = Sitdown.SeatingChartAttribute;").Build();

        Assert.Equal("Ada", Assert.Single(build.Chart().Seats).Name);
    }

    [Theory]
    [InlineData("[SeatingChart, Sitzplan] partial class Lab;")]
    [InlineData("[FreeSeatingChart][SeatingChart] partial class Lab;")]
    [InlineData("[SeatingChart][SeatingChart] partial class Lab;")]
    [InlineData("[SeatingChart] partial class Lab; [SeatingChart] partial class Lab;")]
    [InlineData("[FreeSeatingChart] partial class Lab; [SeatingChart] partial class Lab;")]
    public void A_type_with_two_chart_attributes_gets_one_file(string source) => Assert.Single(UserProject.Of(source).Build().Generated);

    [Theory]
    [InlineData("""[SeatMap("A1")] partial class Lab;""", """[SeatMap("A2")] partial class Lab;""", "Lab")]
    [InlineData("class Timetable;", "using Text = System.String; class Timetable;")]
    public void An_edit_among_charts_of_one_kind_leaves_the_others_alone(string before, string after, params string[] expected)
    {
        var rooms = Enumerable.Range(0, 4).Select(room => $"""[SeatMap("A1 A2")] partial class Room{room};""").ToList();
        var project = UserProject.Of([rooms[0], before, .. rooms.Skip(1)]);
        var compilation = project.Compile();
        var tree = compilation.SyntaxTrees[1];

        var regenerated = Regenerated(
            project.NewDriver().RunGenerators(compilation),
            compilation.ReplaceSyntaxTree(tree, Parse(tree, after))
        );

        Assert.Equal(expected, regenerated.Select(file => file.Split('.')[0]));
    }

    [Fact]
    public void Removing_the_reference_is_noticed()
    {
        var (_, driver, compilation) = Edit(4, "", "");

        Assert.Empty(FilesOf(driver.RunGenerators(compilation.RemoveReferences(UserProject.References.TakeLast(2)))));
    }

    [Fact]
    public void The_models_hold_nothing_of_the_compiler()
    {
        var (_, driver, _) = Edit(4, "", "");
        var models = driver
            .GetRunResult()
            .Results[0]
            .TrackedSteps["Charts"]
            .SelectMany(step => step.Outputs)
            .Select(output => output.Value)
            .ToList();

        Assert.Equal(3, models.Count);
        Assert.Contains("Ada", models.SelectMany(Reachable));
        Assert.DoesNotContain(models.SelectMany(Reachable), value =>
            value is Delegate || value.GetType().Namespace!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal)
        );
    }

    private static IEnumerable<object> Reachable(object? value) =>
        value switch
        {
            null => [],
            string or Enum or int or bool => [value],

            // A key is a static singleton, so it keeps nothing alive.
            _ when PropertyKey.IsInstanceOfType(value) => [value],
            Array array => ((IEnumerable)array).Cast<object?>().SelectMany(Reachable),
            _ => FieldsOf(value.GetType()).SelectMany(field => Reachable(field.GetValue(value))).Prepend(value),
        };

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null
            ? []
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
                .Concat(FieldsOf(type.BaseType));

    private static (UserProject Project, GeneratorDriver Driver, Compilation Edited) Edit(int file, string before, string after)
    {
        var project = UserProject.Of(Lab, Hall, Gym, Names, "");
        var compilation = project.Compile();
        var tree = compilation.SyntaxTrees[file];
        var text = before.Length == 0 ? after : tree.ToString().Replace(before, after, StringComparison.Ordinal);
        return (project, project.NewDriver().RunGenerators(compilation), compilation.ReplaceSyntaxTree(tree, Parse(tree, text)));
    }

    private static SyntaxTree Parse(SyntaxTree like, string text) =>
        CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)like.Options, like.FilePath);

    /// <summary>The files that were generated again. For any other, Roslyn hands back the same text object.</summary>
    private static List<string> Regenerated(int file, string before, string after)
    {
        var (_, driver, edited) = Edit(file, before, after);
        return Regenerated(driver, edited);
    }

    private static List<string> Regenerated(GeneratorDriver driver, Compilation edited)
    {
        var oldTexts = driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText).ToHashSet();
        var sources = driver.RunGenerators(edited).GetRunResult().Results[0].GeneratedSources;

        Assert.Equal(oldTexts.Count, sources.Length);
        return [.. sources.Where(source => !oldTexts.Contains(source.SourceText)).Select(source => source.HintName)];
    }

    private static List<string> FilesOf(GeneratorDriver driver) =>
        [.. driver.GetRunResult().Results[0].GeneratedSources.Select(file => file.HintName + file.SourceText)];
}
