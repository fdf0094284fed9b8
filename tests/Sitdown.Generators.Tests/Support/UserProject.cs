using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Generators.Tests;

/// <summary>A user's project that references Sitdown, with every warning and the check of doc comments switched on.</summary>
internal sealed record UserProject(params string[] Files)
{
    private static readonly string[] Framework =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Collections",
        "System.ComponentModel.Annotations",
        "System.Console",
        "System.Linq",
        "System.Memory",
        "System.Threading",
    ];

    /// <summary>The running framework's own assemblies, so that nothing is downloaded.</summary>
    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. Framework.Select(name =>
            MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
        ),
        MetadataReference.CreateFromFile(typeof(SeatingChart).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(SeatingPlan).Assembly.Location),
    ];

    /// <summary>As in every SDK project, a library for an older .NET causes no warning.</summary>
    public static CSharpCompilationOptions DefaultOptions { get; } =
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable
        ).WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]);

    public string Name { get; init; } = "School";

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp12;

    public CSharpCompilationOptions Options { get; init; } = DefaultOptions;

    public IEnumerable<MetadataReference> MoreReferences { get; init; } = [];

    public ImmutableArray<AdditionalText> AdditionalFiles { get; init; } = [];

    /// <summary>As in a build with <c>RunAnalyzers=false</c>.</summary>
    public bool SkipsAnalyzers { get; init; }

    public CSharpParseOptions ParseOptions =>
        new CSharpParseOptions(Language, DocumentationMode.Diagnose).WithFeatures(
            SkipsAnalyzers ? [new("SitdownAnalyzersSkipped", "true")] : []
        );

    /// <summary>A project whose files need no using of their own.</summary>
    public static UserProject Of(params string[] files) => new([.. files, "global using Sitdown;"]);

    public static UserProject Program(string file) =>
        new(file, "global using System; global using System.IO; global using System.Linq; global using Sitdown;")
        {
            Options = DefaultOptions.WithOutputKind(OutputKind.ConsoleApplication),
        };

    public UserProject WithSeverity(string id, ReportDiagnostic severity) =>
        this with
        {
            Options = Options.WithSpecificDiagnosticOptions(Options.SpecificDiagnosticOptions.Add(id, severity)),
        };

    public UserProject WithFile(string path, string text) =>
        this with
        {
            AdditionalFiles = AdditionalFiles.Add(new AdditionalFile(path, SourceText.From(text))),
        };

    public CSharpCompilation Compile() =>
        CSharpCompilation.Create(
            Name,
            Files.Select((text, index) => CSharpSyntaxTree.ParseText(text, ParseOptions, $"File{index}.cs")),
            [.. References, .. MoreReferences],
            Options
        );

    public GeneratorDriver NewDriver() =>
        CSharpGeneratorDriver.Create(
            [new ChartGenerator().AsSourceGenerator()],
            AdditionalFiles,
            parseOptions: ParseOptions,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

    public Build Build() => new(Compile(), NewDriver(), new AnalyzerOptions(AdditionalFiles));
}
