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

    private static readonly Dictionary<string, string[]> Blocks = File.ReadAllText(Repo.PathOf("docs/diagnostics.md"))
        .ReplaceLineEndings("\n")
        .Split("\n## ")
        .Where(section => section.StartsWith("SIT", StringComparison.Ordinal))
        .ToDictionary(
            section => section[..section.IndexOf('\n', StringComparison.Ordinal)],
            section => CodeBlock().Matches(section).Select(block => block.Groups[1].Value).ToArray()
        );

    private static readonly string[] AnalyzerIds = [.. new ChartAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    private static readonly string[] UsageIds = [.. new UsageAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    private static readonly DiagnosticDescriptor[] AllRules =
    [
        .. new ChartAnalyzer().SupportedDiagnostics,
        .. new UsageAnalyzer().SupportedDiagnostics,
    ];

    public static TheoryData<string> IdsOfCallsAndAdvice => [.. UsageIds];

    public static TheoryData<string> CompileTimeIds => [.. AnalyzerIds];

    public static TheoryData<string> RunTimeIds => [.. Blocks.Keys.Except(AnalyzerIds).Except(UsageIds)];

    [Fact]
    public void Every_id_has_a_section_and_every_id_below_100_a_rule()
    {
        var ids = typeof(SeatingChart)
            .Assembly.GetType("Sitdown.Core.DiagnosticId")!
            .GetFields()
            .Select(field => (string)field.GetRawConstantValue()!)
            .ToList();

        Assert.Equal(ids.Concat(UsageIds).Order(StringComparer.Ordinal), Blocks.Keys);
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
    public void Every_rule_s_description_is_its_paragraph_of_the_page()
    {
        var page = File.ReadAllText(Repo.PathOf("docs/diagnostics.md")).ReplaceLineEndings("\n");
        foreach (var rule in AllRules)
        {
            var paragraph = Regex.Match(page, $@"## {rule.Id}\n\n\*\*.*?\*\* (.+)").Groups[1].Value;

            Assert.Matches(@"^[^\n]{40,}\.$", paragraph);
            Assert.DoesNotContain("](", paragraph, StringComparison.Ordinal);
            Assert.Equal(paragraph.Replace("`", "", StringComparison.Ordinal), rule.Description.ToString(null));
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
    public void The_wrong_example_gives_the_quoted_message_and_the_right_one_renders(string id)
    {
        Assert.NotEmpty(Blocks[id]);
        foreach (var example in Blocks[id].Chunk(3))
        {
            var (wrong, message, right) = (Compile(example[0]), example[1], Compile(example[2]));

            var diagnostic = Assert.Single(wrong.Diagnostics);
            Assert.Equal((id, message), (diagnostic.Id, Build.MessageOf(diagnostic)));
            Assert.Empty(right.Diagnostics);
            Assert.NotEmpty(PdfSheet.Read(right.Render()).Outlines);
        }
    }

    [Theory]
    [MemberData(nameof(IdsOfCallsAndAdvice))]
    public void The_wrong_call_gives_the_quoted_message_and_the_right_one_runs(string id)
    {
        var wrong = UserProject.Program(Blocks[id][0]).Build();
        var right = UserProject.Program(Blocks[id][2]).Build();

        var diagnostic = Assert.Single(wrong.Usage);
        Assert.Equal((id, Blocks[id][1]), (diagnostic.Id, Build.MessageOf(diagnostic)));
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
        foreach (var (source, expected) in Blocks[id].Zip([id, null]))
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
        var source = isRoomFile ? """[RoomFile("lab.room.json")] partial class Lab;""" : example;
        var roomFile = isRoomFile ? example : """{ "version": 1, "kind": "floorPlan", "plan": "oo" }""";
        return UserProject.Of(source).WithFile("lab.room.json", roomFile).Build();
    }

    [GeneratedRegex("```\\w+\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
