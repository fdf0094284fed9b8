using System.Collections.Immutable;
using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Generators;
using Sitdown.Generators.Diagnostics;

namespace Sitdown.Benchmarks.Generator;

/// <summary>The time that Roslyn itself records for Sitdown's analyzers, beside the time of the compiler's own checks.</summary>
internal sealed class AnalyzerBenchmark : IBenchmark
{
    private const int Files = 2000;
    private const int ProjectRounds = 9;
    private const int EditRounds = 201;

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [new ChartAnalyzer(), new UsageAnalyzer()];

    public string Name => "analyzers";

    public string Summary => "The analyzers on 2,000 files that do not use Sitdown, and on an edit of a room of 1,000 seats";

    public int Run(string[] arguments)
    {
        Console.WriteLine(
            $"The median of {ProjectRounds} rounds or {EditRounds} edits, after as many to warm up.\n\n{"", -44} analyzers   compiler  ratio"
        );
        Report("2,000 files that do not use Sitdown", ProjectRounds, _ => Enumerable.Range(0, Files).Select(OrdinaryFile));
        Report("an edit of a seat map of 1,000 seats", EditRounds, round => [Program(SeatMap(round))]);
        Report("an edit of a measured hall of 1,000 seats", EditRounds, round => [Program(MeasuredHall(round))]);
        return 0;
    }

    private static void Report(string work, int rounds, Func<int, IEnumerable<string>> sources)
    {
        var times = Enumerable.Range(0, 2 * rounds).Select(round => Measure(sources(round))).Skip(rounds).ToList();
        var own = times.Select(time => time.Own).Order().ElementAt(rounds / 2);
        var compiler = times.Select(time => time.Compiler).Order().ElementAt(rounds / 2);
        Console.WriteLine($"{work, -44} {own, 6:0.0} ms {compiler, 7:0.0} ms  {own / compiler, 5:0.00}");
    }

    private static (double Own, double Compiler) Measure(IEnumerable<string> sources)
    {
        var school = SchoolProject.Create(0);
        var empty = school.RemoveAllSyntaxTrees().WithOptions(school.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary));
        var project = empty.AddSyntaxTrees(sources.Select(source => CSharpSyntaxTree.ParseText(source)));
        CSharpGeneratorDriver.Create(new ChartGenerator()).RunGeneratorsAndUpdateCompilation(project, out var generated, out _);
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var errors = generated.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).ToList();
        var compiler = clock.Elapsed.TotalMilliseconds;

        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true
        );
        var result = generated.WithAnalyzers(Analyzers, options).GetAnalysisResultAsync(CancellationToken.None).Result;
        if (errors.Concat(result.GetAllDiagnostics()).FirstOrDefault(found => found.Severity > DiagnosticSeverity.Info) is { } mistake)
        {
            throw new InvalidOperationException($"A faulty project would be quick for the wrong reason: {mistake}");
        }

        return (result.AnalyzerTelemetryInfo.Values.Sum(analyzer => analyzer.ExecutionTime.TotalMilliseconds), compiler);
    }

    private static string OrdinaryFile(int number) =>
        $$"""
            namespace Shop.Area{{number % 40}};
            sealed class Order{{number}}
            {
                public string Customer { get; init; } = "";
                public int Total(int[] prices, int discount)
                {
                    var sum = 0;
                    foreach (var price in prices) { sum += price > discount ? price - discount : 0; }
                    return Customer.Length > 3 ? sum : System.Math.Max(sum, {{number}});
                }
                public override string ToString() => Customer.Trim().ToUpperInvariant() + Total(new[] { 1, 2 }, 1);
            }
            """;

    private static string Program(string attributes) =>
        $$"""
            using Sitdown;
            {{attributes}}
            partial class Hall
            {
                static byte[] Print() => Chart.WithSeat("B7", "Ada Lovelace").WithBlocked("C1", "C2").Render();
            }
            """;

    private static string SeatMap(int round)
    {
        var rows = Enumerable
            .Range(0, 25)
            .Select(row => string.Join(' ', Enumerable.Range(1, 40).Select(seat => $"{(char)('A' + row)}{seat}")));
        return $"""[SeatMap("{string.Join("\\n", rows)}", Title = "Hall {round}")]""";
    }

    private static string MeasuredHall(int round) =>
        $"""[MeasuredRoom(30, 30, Title = "Hall {round}"), SeatBlock(X = 15, Y = 4, Rows = 25, Seats = 40, Radius = 40)]""";
}
