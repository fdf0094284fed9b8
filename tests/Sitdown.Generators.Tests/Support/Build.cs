using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Generators.Diagnostics;

namespace Sitdown.Generators.Tests;

/// <summary>A compilation after the generator and the analyzer have run. Neither may have thrown, and the generated code may have no error or warning.</summary>
internal sealed class Build
{
    private readonly Lazy<Assembly> _assembly;
    private readonly AnalyzerOptions? _options;

    public Build(Compilation input, GeneratorDriver driver, AnalyzerOptions? options = null)
    {
        Input = input;
        var run = driver.RunGeneratorsAndUpdateCompilation(input, out var output, out var failures).GetRunResult();
        Assert.Empty(failures);
        Output = output;
        Generated = run.Results[0].GeneratedSources;

        var all = output
            .WithAnalyzers([new ChartAnalyzer()], options)
            .GetAllDiagnosticsAsync()
            .GetAwaiter()
            .GetResult()
            .Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden)
            .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .ToList();
        var generatedTrees = run.GeneratedTrees.ToHashSet();
        var ours = all.Where(diagnostic =>
                diagnostic.Id == "AD0001" || (diagnostic.Location.SourceTree is { } tree && generatedTrees.Contains(tree))
            )
            .ToList();
        Assert.True(ours.Count == 0, string.Join('\n', ours));
        Diagnostics = all;
        _options = options;
        _assembly = new(() => new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(new MemoryStream(Emit())));
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public ImmutableArray<GeneratedSourceResult> Generated { get; }

    /// <summary>The compiler's and the analyzer's, in the order of the source.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Those of the analyzer of calls and advice, in the order of the source.</summary>
    public IReadOnlyList<Diagnostic> Usage =>
        field ??= [
            .. Output
                .WithAnalyzers([new UsageAnalyzer()], _options)
                .GetAnalyzerDiagnosticsAsync()
                .GetAwaiter()
                .GetResult()
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
        ];

    public IEnumerable<string> Ids => Diagnostics.Select(diagnostic => diagnostic.Id);

    public Assembly Assembly => _assembly.Value;

    /// <summary>The message without the map of a clash.</summary>
    public static string MessageOf(Diagnostic diagnostic) =>
        diagnostic.GetMessage(CultureInfo.InvariantCulture).Split(". Its row, with")[0];

    public static string SourceAt(Location location) => location.SourceTree!.GetText().ToString(location.SourceSpan);

    public byte[] Emit()
    {
        using var image = new MemoryStream();
        var result = Output.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    public SeatingChart Chart(string type = "Lab") => (SeatingChart)Call(type, "get_Chart")!;

    /// <summary>Calls the generated <c>Render()</c>.</summary>
    public byte[] Render(string type = "Lab") => (byte[])Call(type, "Render", [null])!;

    public void RunProgram() => Assembly.EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);

    public object? Call(string type, string method, params object?[] arguments) =>
        Assembly
            .GetType(type, throwOnError: true)!
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Single(found => found.Name == method && found.GetParameters().Length == arguments.Length)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
