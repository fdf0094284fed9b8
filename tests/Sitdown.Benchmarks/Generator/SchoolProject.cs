using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Sitdown.Benchmarks.Generator;

/// <summary>A project with a program and a file for each room, and the edits that someone makes to it.</summary>
internal static class SchoolProject
{
    private const string Program = "static class Program { static void Main() { } }";

    private static readonly MetadataReference[] References =
    [
        MetadataReference.CreateFromFile(typeof(object).Assembly.Location),
        MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll")),
        MetadataReference.CreateFromFile(typeof(SeatingChart).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(SeatingPlan).Assembly.Location),
    ];

    public static (string Name, int ChangedCharts, Func<Compilation, Compilation> Edit)[] Edits { get; } =
    [
        ("a name in one chart", 1, project => Replace(project, 1, "Ada 1", "Ida 1")),
        ("the body of a method", 0, project => Replace(project, 0, "{ }", "{ var rooms = 1; }")),
        ("a new class", 0, project => Replace(project, 0, Program, Program + " class Timetable { }")),
    ];

    public static Compilation Create(int charts) =>
        CSharpCompilation.Create(
            "School",
            Enumerable.Range(0, charts).Select(Room).Prepend(Program).Select((text, index) => Parse(text, $"File{index}.cs")),
            References
        );

    public static int ChartsIn(Compilation project) => project.SyntaxTrees.Count() - 1;

    private static string Room(int number) =>
        $"""
            using Sitdown;

            namespace School.Rooms;

            [FreeSeatingChart(Columns = 8, Title = "Room {number}", Fit = NameFit.Uniform)]
            [Page(Paper = "a4", Margin = "12mm")]
            {string.Join('\n', Enumerable.Range(1, 4).Select(Row))}
            [Empty(3), Fixture("*Teacher*", Columns = 2)]
            partial class Room{number};
            """;

    private static string Row(int row) =>
        $"""[HTable("Ada {row}", "Bo {row}"), Empty, HTable("Cem {row}", "Dina {row}"), Empty, HTable("Eli {row}", "Fay {row}")]""";

    private static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, path: path);

    private static Compilation Replace(Compilation project, int file, string before, string after)
    {
        var tree = project.SyntaxTrees.ElementAt(file);
        return project.ReplaceSyntaxTree(tree, Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath));
    }
}
