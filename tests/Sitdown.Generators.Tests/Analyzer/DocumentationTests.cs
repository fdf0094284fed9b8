using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.Generators.Diagnostics;

namespace Sitdown.Generators.Tests;

/// <summary>Every id has its section in docs/diagnostics.md, and the examples there do what the page says.</summary>
public partial class DocumentationTests
{
    // An example that names a file here needs a font that the reader brings, so it is compiled and not run.
    private const string ReadersFonts = "\"fonts/";

    private static readonly string Page = File.ReadAllText(Repo.PathOf("docs/diagnostics.md")).ReplaceLineEndings("\n");

    private static readonly string RoomsOfCalls = Regex.Match(Page, "```csharp\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private static readonly Dictionary<string, (string Wrong, string Right)[]> Examples = Page.Split("\n## ")
        .Where(section => section.StartsWith("SIT", StringComparison.Ordinal))
        .ToDictionary(
            section => section[..section.IndexOf('\n', StringComparison.Ordinal)],
            section => Diff().Matches(section).Select(diff => (Without('+', diff), Without('-', diff))).ToArray()
        );

    // Each line has an id, and the message that its wrong example gets.
    private static readonly ILookup<string, string> Messages = File.ReadLines(
            Repo.PathOf("tests/Sitdown.Generators.Tests/Analyzer/example-messages.txt")
        )
        .Select(line => line.Split(' ', 2))
        .ToLookup(parts => parts[0], parts => parts[1]);

    private static readonly string[] AnalyzerIds = [.. new ChartAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    private static readonly string[] UsageIds = [.. new UsageAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    private static readonly DiagnosticDescriptor[] AllRules =
    [
        .. new ChartAnalyzer().SupportedDiagnostics,
        .. new UsageAnalyzer().SupportedDiagnostics,
    ];

    public static TheoryData<string> IdsOfCallsAndAdvice => [.. UsageIds];

    public static TheoryData<string> CompileTimeIds => [.. AnalyzerIds];

    public static TheoryData<string> RunTimeIds => [.. Examples.Keys.Except(AnalyzerIds).Except(UsageIds)];

    [Fact]
    public void Every_id_has_a_section_and_every_id_below_100_a_rule()
    {
        var ids = typeof(SeatingChart)
            .Assembly.GetType("Sitdown.Core.DiagnosticId")!
            .GetFields()
            .Select(field => (string)field.GetRawConstantValue()!)
            .ToList();

        Assert.Equal(ids.Concat(UsageIds).Order(StringComparer.Ordinal), Examples.Keys);
        Assert.Equal(ids.Where(id => id.StartsWith("SIT0", StringComparison.Ordinal)), AnalyzerIds);
    }

    [Fact]
    public void Every_rule_has_its_row_in_the_release_files()
    {
        var rows = Directory
            .GetFiles(Repo.PathOf("src/Sitdown.Generators"), "AnalyzerReleases.*.md")
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("SIT", StringComparison.Ordinal))
            .CountBy(line => line)
            .Where(row => row.Value == 1)
            .Select(row => row.Key);

        // A rule that was removed has its row twice.
        Assert.Equal(
            AllRules.Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} | {rule.Title}").Order(StringComparer.Ordinal),
            rows.Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Every_rule_has_the_severity_title_and_description_of_its_paragraph()
    {
        foreach (var rule in AllRules)
        {
            var parts = Regex.Match(Page, $@"## {rule.Id}\n\n\*\*(\w+): (.*?)\.\*\* (.+)").Groups;
            var severity = parts[1].Value is "Note" or "Advice" ? "Info" : parts[1].Value;
            var description = parts[3].Value;

            Assert.Equal(severity, rule.DefaultSeverity.ToString());
            Assert.Equal(parts[2].Value, rule.Title.ToString(null), ignoreCase: true);
            Assert.Matches(@"^[^\n]{40,}\.$", description);
            Assert.DoesNotContain("](", description, StringComparison.Ordinal);
            Assert.Equal(description.Replace("`", "", StringComparison.Ordinal), rule.Description.ToString(null));
        }
    }

    [Fact]
    public void A_rule_has_a_help_link_only_if_the_build_gave_the_address()
    {
        var metadata = typeof(ChartAnalyzer).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var address = metadata.SingleOrDefault(entry => entry.Key == "DiagnosticsUrl")?.Value ?? "";

        Assert.All(AllRules, rule => Assert.Equal(address.Length == 0 ? "" : $"{address}#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUri));
    }

    [Theory]
    [MemberData(nameof(CompileTimeIds))]
    public void The_wrong_example_gives_its_message_and_the_right_one_renders(string id)
    {
        Assert.NotEmpty(Examples[id]);
        Assert.Equal(Examples[id].Length, Messages[id].Count());
        foreach (var (example, message) in Examples[id].Zip(Messages[id]))
        {
            var (wrong, right) = (Compile(example.Wrong), Compile(example.Right));

            var diagnostic = Assert.Single(wrong.Diagnostics);
            Assert.Equal((id, message), (diagnostic.Id, Build.MessageOf(diagnostic)));
            Assert.Empty(right.Diagnostics);
            Assert.NotEmpty(PdfSheet.Read(right.Render()).Outlines);
        }
    }

    [Theory]
    [MemberData(nameof(IdsOfCallsAndAdvice))]
    public void The_wrong_call_gives_its_message_and_the_right_one_runs(string id)
    {
        var example = Assert.Single(Examples[id]);
        var (wrong, right) = (CompileCall(example.Wrong), CompileCall(example.Right));

        var diagnostic = Assert.Single(wrong.Usage);
        Assert.Equal((id, Messages[id].Single()), (diagnostic.Id, Build.MessageOf(diagnostic)));
        Assert.Empty(wrong.Diagnostics.Concat(right.Diagnostics).Concat(right.Usage));
        if (diagnostic.Severity == DiagnosticSeverity.Warning)
        {
            Assert.NotNull(Record.Exception(wrong.RunProgram));
        }

        // That example needs a font of the system.
        if (id != "SIT074")
        {
            right.RunProgram();
        }
    }

    [Theory]
    [MemberData(nameof(RunTimeIds))]
    public void The_wrong_example_throws_and_the_right_one_does_not(string id)
    {
        foreach (
            var (source, expected) in Examples[id]
                .SelectMany(example => new (string, string?)[] { (example.Wrong, id), (example.Right, null) })
        )
        {
            var build = UserProject.Program(source).Build();

            Assert.Empty(build.Diagnostics);
            if (!source.Contains(ReadersFonts, StringComparison.Ordinal))
            {
                var thrown = Record.Exception(build.RunProgram);
                Assert.Equal(expected, IdOf(thrown));
            }
        }
    }

    /// <summary>The example of an id that only <c>Inspect</c> reports throws what it finds.</summary>
    private static string? IdOf(Exception? thrown) =>
        thrown switch
        {
            SeatingChartException refusal => refusal.Diagnostics[0].Id,
            InvalidOperationException => thrown.Message.Split(':')[0],
            _ => thrown?.ToString(),
        };

    /// <summary>An example is a chart, a room file, or the line of a project file that sets the language version.</summary>
    private static Build Compile(string example)
    {
        if (example[0] == '<' && LanguageVersionFacts.TryParse(XElement.Parse(example).Value, out var language))
        {
            return (UserProject.Of(Cases.Expand("[C] partial class Lab { }")) with { Language = language }).Build();
        }

        var isRoomFile = example[0] == '{';
        var source = isRoomFile ? """[RoomFile("lab.room.json")] partial class Lab;""" : OnClass(example);
        var roomFile = isRoomFile ? example : """{ "version": 1, "kind": "floorPlan", "plan": "oo" }""";
        return UserProject.Of(source).WithFile("lab.room.json", roomFile).Build();
    }

    /// <summary>An example is a call on the page's rooms, or the attributes of a chart that is then rendered.</summary>
    private static Build CompileCall(string example)
    {
        var source = example[0] == '[' ? $"Lab.Render(\"lab.pdf\");\n{OnClass(example)}" : $"{example}\n{RoomsOfCalls}";
        return UserProject.Program(source).Build();
    }

    private static string OnClass(string example) => example.EndsWith(']') ? $"{example}\npartial class Lab;" : example;

    private static string Without(char sign, Match diff)
    {
        var lines = diff.Groups[1].Value.Split('\n').Where(line => !line.StartsWith(sign));
        return string.Join('\n', lines.Select(line => line.Length == 0 ? line : line[1..]));
    }

    [GeneratedRegex("```diff\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Diff();
}
