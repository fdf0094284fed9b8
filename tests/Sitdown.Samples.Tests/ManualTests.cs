using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Sitdown.Samples.Tests;

public partial class ManualTests
{
    // Those of a new console project.
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    private const string UsingsOfFragments = ImplicitUsings + " global using Sitdown;";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
        .. new[] { typeof(SeatingChart), typeof(SeatingPlan), typeof(ChartPreview), typeof(PdfSharpCore.Pdf.PdfDocument) }.Select(type =>
            MetadataReference.CreateFromFile(type.Assembly.Location)
        ),
        MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "Sitdown.Png.dll")),
    ];

    public static TheoryData<string> Pages => [.. PagePaths()];

    public static TheoryData<string, int> Examples
    {
        get
        {
            var examples = new TheoryData<string, int>();
            foreach (var page in PagePaths())
            {
                Enumerable.Range(0, Example().Count(Read(page))).ToList().ForEach(index => examples.Add(page, index));
            }

            return examples;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_compiles_as_CSharp_12_with_no_warning(string page, int index) =>
        Assert.Empty(await Compile(Example().Matches(Read(page))[index].Groups[1].Value));

    [Fact]
    public async Task The_examples_of_the_doc_comments_compile()
    {
        var sources = Directory.GetFiles(Repo.PathOf("src"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText);
        var examples = sources.SelectMany(source => CommentExample().Matches(source)).ToList();

        Assert.InRange(examples.Count, 12, int.MaxValue);
        foreach (var example in examples)
        {
            Assert.Empty(await Compile(WebUtility.HtmlDecode(Regex.Replace(example.Groups[1].Value, "(?m)^/// ?", ""))));
        }
    }

    [Fact]
    public void Every_public_type_is_shown_in_the_manual()
    {
        var pages = PagePaths().Where(page => Path.GetFileName(page) is not ("CHANGELOG.md" or "architecture.md" or "development.md"));
        var code = pages.SelectMany(page => Code().Matches(Read(page)));
        var shown = code.SelectMany(match => Regex.Split(match.Value, @"\W+")).ToHashSet();
        var types = Directory
            .GetFiles(Repo.PathOf("src"), "PublicAPI.*.txt", SearchOption.AllDirectories)
            .SelectMany(file => PublicType().Matches(File.ReadAllText(file).ReplaceLineEndings("\n")))
            .Select(match => match.Groups[1].Value)
            .ToList();

        Assert.Contains(nameof(SeatingChart), types);
        Assert.Contains(nameof(SeatingPlan), types);
        var missing = types.Where(type => !shown.Contains(type) && !shown.Contains(Regex.Replace(type, "Attribute$", "")));
        Assert.Equal("", string.Join(", ", missing));
    }

    [Fact]
    public async Task The_mistakes_in_the_readme_get_the_messages_that_it_quotes()
    {
        var readme = Read("README.md");
        var lines = WrongExample().Match(readme).Groups[1].Value.Split('\n').ToLookup(line => Regex.IsMatch(line, "^(error|warning) "));

        var found = await Compile(string.Join('\n', lines[false]));

        var messages = found.Select(mistake =>
            $"{mistake.Severity.ToString().ToLowerInvariant()} {mistake.Id}: {mistake.GetMessage(null)}"
        );
        Assert.Equal(
            lines[true].Order(StringComparer.Ordinal),
            messages.Select(message => message.Split(". Its row")[0]).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page) =>
        Assert.All(Link().Matches(Example().Replace(Read(page), "")), link =>
        {
            var (file, anchor) = (link.Groups[1].Value, link.Groups[2].Value);
            var target = file.Length == 0 ? Repo.PathOf(page) : Path.GetFullPath(file, Path.GetDirectoryName(Repo.PathOf(page))!);
            Assert.True(Path.Exists(target), $"{link} leads nowhere.");
            if (anchor.Length > 0)
            {
                Assert.Contains(anchor, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf));
            }
        });

    private static string AnchorOf(string heading) =>
        string.Concat(
            heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter == '-')
        );

    private static IEnumerable<string> PagePaths() =>
        Directory
            .GetFiles(Repo.PathOf("docs"), "*.md")
            .Concat(
                Directory
                    .GetDirectories(Repo.PathOf("src"))
                    .Append(Repo.Root)
                    .Select(folder => Path.Combine(folder, "README.md"))
                    .Where(File.Exists)
            )
            .Append(Repo.PathOf("CHANGELOG.md"))
            .Select(path => Path.GetRelativePath(Repo.Root, path))
            .Order(StringComparer.Ordinal);

    private static string Read(string page) => File.ReadAllText(Repo.PathOf(page));

    private static (Compilation Generated, IEnumerable<Diagnostic> Diagnostics) Generate(string source, string usings)
    {
        var tree = CSharpSyntaxTree.ParseText(source, Language);
        var kind = tree.GetRoot().ChildNodes().Any(node => node is GlobalStatementSyntax)
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        var options = new CSharpCompilationOptions(kind, nullableContextOptions: NullableContextOptions.Enable);
        var compilation = CSharpCompilation.Create("Example", [tree, CSharpSyntaxTree.ParseText(usings, Language)], References, options);

        CSharpGeneratorDriver
            .Create(Extensions<IIncrementalGenerator>().Select(GeneratorExtensions.AsSourceGenerator), parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var generatorDiagnostics);
        return (generated, generatorDiagnostics);
    }

    private static async Task<IEnumerable<Diagnostic>> Compile(string source, string usings = UsingsOfFragments)
    {
        var (generated, generatorDiagnostics) = Generate(source, usings);
        var diagnostics = await generated.WithAnalyzers([.. Extensions<DiagnosticAnalyzer>()]).GetAllDiagnosticsAsync();

        // PdfSharpCore is built for an earlier .NET, which a real build does not warn about either.
        return diagnostics
            .Concat(generatorDiagnostics)
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id is not ("CS1701" or "CS1702"));
    }

    private static IEnumerable<T> Extensions<T>() =>
        Assembly
            .Load("Sitdown.Generators")
            .GetTypes()
            .Where(type => type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!);

    [GeneratedRegex(@"^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex(@"^```.*?^```|`[^`\n]+`", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Code();

    // The line of a type has no arrow, and that of a member has one.
    [GeneratedRegex(@"^[\w.]+\.(\w+)(?:<[\w, ]+>)?$", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"^/// <code>\r?\n(.*?)^/// </code>", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CommentExample();

    [GeneratedRegex(@"^```text\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex WrongExample();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();
}
