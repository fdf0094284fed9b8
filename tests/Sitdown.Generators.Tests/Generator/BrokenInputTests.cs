using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Generators.Tests;

/// <summary>Code as it is while someone types it. <see cref="Build"/> itself asserts that nothing throws and that generated code is clean.</summary>
public class BrokenInputTests
{
    private static readonly string[] Values =
    [
        "null",
        "default",
        "1",
        "0",
        "-1",
        "2000",
        "int.MaxValue",
        "1.5",
        "2L",
        "true",
        "'c'",
        "'\\0'",
        "\"\"",
        "\" \"",
        "\"x\"",
        "\"1pt\"",
        "\"a\\u2028<\"",
        "\"*\"",
        "@\"\\\"",
        "\"\\q\"",
        "\"o\"u8",
        "Missing",
        "typeof(int)",
        "nameof(System)",
        "[]",
        "[null]",
        "[1, \"a\"]",
        "[..\"a\"]",
        "new int[2]",
        "new string[0]",
        "new[] { \"a\" }",
        "(string)null",
        "(NameFit)9",
        "ChartPart.Seat",
        "() => 1",
        "$\"{1}\"",
        "",
    ];

    [Theory]
    [InlineData("[SeatingChart(Columns = ), Row(\"Ada\")]", "CS1525")]
    [InlineData("[SeatingChart(Columns = \"2\"), Row(\"Ada\")]", "CS0029")]
    [InlineData("[SeatingChart, Row(null!)]", "SIT029")]
    [InlineData("[SeatingChart, Row(\"a\", null!)]", "SIT029")]
    [InlineData("[FloorPlan(null!)]", "SIT029")]
    [InlineData("[SeatingChart, Row(Missing)]", "CS0103")]
    [InlineData("[SeatingChart, Row(1)]", "CS1503")]
    [InlineData("[FloorPlan]", "CS7036")]
    public void A_broken_argument_gives_one_error_and_the_members_stay(string attributes, string id) =>
        Assert.Equal([id], Cases.Build(attributes + " partial class Lab { object Use() => (Chart, Render()); }").Ids);

    [Theory]
    [InlineData("[FreeSeatingChart(Columns = int.MaxValue)]", "SIT028")]
    [InlineData("[FreeSeatingChart, Empty(65536, 65536)]", "SIT028", "SIT028")]
    [InlineData("[FreeSeatingChart, HTable(Span = -1)]", "SIT010")]
    [InlineData("[FreeSeatingChart, HTable(Column = int.MaxValue, Row = 1)]", "SIT028")]
    [InlineData("[FreeSeatingChart(Columns = 2000), GroupTable(Columns = 2000, Rows = 2000)]", "SIT028")]
    public void A_size_past_the_limits_gives_an_error_and_no_large_allocation(string attributes, params string[] ids)
    {
        var project = UserProject.Of(attributes + " partial class Lab;");
        var (input, driver) = (project.Compile(), project.NewDriver());
        Assert.Equal(ids, project.Build().Ids);

        var before = GC.GetAllocatedBytesForCurrentThread();
        driver.RunGenerators(input);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
    }

    [Fact]
    public void A_warning_of_the_parser_inside_an_attribute_does_no_harm()
    {
        var build = Cases.Build("[SeatingChart, Row(\n#warning Ask who sits here.\n\"Ada\")] partial class Lab;");

        Assert.Equal(["CS1030"], build.Ids);
        Assert.Equal("Ada", build.Chart().Seats[0].Name);
    }

    [Fact]
    public void Every_prefix_of_a_valid_file_is_harmless()
    {
        var file = "namespace School.Rooms;\n" + Rooms.Plan;

        Assert.All(Enumerable.Range(0, file.Length + 1), length => AssertNoNewError(Cases.Build(file[..length])));
    }

    [Fact]
    public void Thousands_of_mutants_are_harmless()
    {
        var random = new Random(20_260_101);
        string[] rooms = [Rooms.Simple, Rooms.Free, Rooms.Plan, Rooms.German, Rooms.Classroom, Rooms.Banquet];
        var (valid, faulty) = (0, 0);
        for (var batch = 0; batch < 12; batch++)
        {
            var files = Enumerable
                .Range(0, 250)
                .Select(index =>
                    $"namespace N{index};\n"
                    + Enumerable.Range(0, random.Next(1, 3)).Aggregate(rooms[index % rooms.Length], (source, _) => Mutate(source, random))
                );

            var build = UserProject.Of([.. files]).Build();

            AssertNoNewError(build);
            var throwing = build.Generated.Count(file => file.SourceText.ToString().Contains("throw new", StringComparison.Ordinal));
            (valid, faulty) = (valid + build.Generated.Length - throwing, faulty + throwing);
        }

        Assert.True(valid > 500 && faulty > 500, $"Only {valid} mutants were valid and {faulty} faulty, so the test has lost its point.");
    }

    private static void AssertNoNewError(Build build)
    {
        var own = build.Input.GetDiagnostics().Select(diagnostic => (diagnostic.Id, diagnostic.Location)).ToHashSet();
        var added = build.Diagnostics.FirstOrDefault(found =>
            found is { Severity: DiagnosticSeverity.Error, Id: ['C', 'S', ..] } && !own.Contains((found.Id, found.Location))
        );
        Assert.True(added is null, $"{added} in\n{added?.Location.SourceTree}");
    }

    private static string Mutate(string source, Random random)
    {
        var root = CSharpSyntaxTree.ParseText(source).GetRoot();
        List<SyntaxNode> arguments = [.. root.DescendantNodes().OfType<AttributeArgumentSyntax>()];
        if (arguments.Count == 0)
        {
            return source;
        }

        List<SyntaxNode> values = [.. arguments.Select(argument => ((AttributeArgumentSyntax)argument).Expression)];
        List<SyntaxNode> attributes = [.. root.DescendantNodes().OfType<AttributeSyntax>()];
        var position = random.Next(source.Length);
        return random.Next(9) switch
        {
            0 => source[..position],
            1 => source.Remove(position, 1),
            2 => source.Insert(position, source.Substring(random.Next(source.Length), 1)),
            3 => root.RemoveNode(Pick(arguments), SyntaxRemoveOptions.KeepNoTrivia)!.ToFullString(),
            4 => Swap(Pick(arguments), Pick(arguments)),
            5 => Swap(Pick(values), Pick(values)),
            6 => Replace(source, Pick(attributes), Pick(attributes).ToString()),
            _ => Replace(source, Pick(values), Pick(Values)),
        };

        T Pick<T>(IReadOnlyList<T> list) => list[random.Next(list.Count)];

        string Swap(SyntaxNode a, SyntaxNode b) =>
            a.SpanStart > b.SpanStart ? Swap(b, a) : Replace(Replace(source, b, a.ToString()), a, b.ToString());
    }

    private static string Replace(string source, SyntaxNode node, string text) => source[..node.SpanStart] + text + source[node.Span.End..];
}
