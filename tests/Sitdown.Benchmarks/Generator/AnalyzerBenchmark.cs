using System.Collections.Immutable;
using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators;
using Sitdown.Generators.Diagnostics;

namespace Sitdown.Benchmarks.Generator;

/// <summary>The time that Roslyn itself records for Sitdown's analyzers, beside the time of the compiler's own checks.</summary>
internal sealed class AnalyzerBenchmark : IBenchmark
{
    private const int Files = 2000;
    private const int ProjectRounds = 9;
    private const int EditRounds = 201;
    private const int FirstRounds = 9;

    // As in an editor, the JIT optimises hot code in the pauses. Without them it lags behind, and competes for the cores.
    private static readonly TimeSpan KeystrokePause = TimeSpan.FromMilliseconds(150);

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [new ChartAnalyzer(), new UsageAnalyzer()];

    public string Name => "analyzers";

    public string Summary =>
        "The analyzers on 2,000 files that do not use Sitdown, and on edits of a classroom and of rooms of 1,000 seats";

    public int Run(string[] arguments)
    {
        Console.WriteLine($"The median of {ProjectRounds} rounds or {EditRounds} edits, after as many to warm up.");
        Console.WriteLine($"'at first' is the median of the analyzers' first {FirstRounds}.\n");
        Console.WriteLine($"{"", -44} analyzers   compiler  ratio   at first");
        Report("2,000 files that do not use Sitdown", ProjectRounds, _ => Measure(Enumerable.Range(0, Files).Select(OrdinaryFile)));
        Report("an edit of a classroom with a plan", EditRounds, edit => Measure(Classroom.Files(edit)));
        Report("an edit of a seat map of 1,000 seats", EditRounds, edit => Measure([LargeRooms.SeatMap(edit)]));
        Report("an edit of a measured hall of 1,000 seats", EditRounds, edit => Measure([LargeRooms.MeasuredHall(edit)]));
        Report("an edit of a furnished hall of 1,000 desks", EditRounds, edit => Measure([LargeRooms.FurnishedHall(edit)]));
        Report("an edit of a room file of 1,000 chairs", EditRounds, edit => Measure([LargeRooms.FromFile], LargeRooms.RoomFile(edit)));
        Report("an edit of rows with 1,000 names", EditRounds, edit => Measure([LargeRooms.NamedRows(edit)]));
        Report("an edit of a banquet with 1,000 names", EditRounds, edit => Measure([LargeRooms.Banquet(edit)]));
        return 0;

        // Words on the command line choose the rows that have one of them.
        void Report(string work, int rounds, Func<int, (double Own, double Compiler)> measure)
        {
            if (arguments.Length == 0 || arguments.Any(work.Contains))
            {
                Print(work, rounds, measure);
            }
        }
    }

    private static void Print(string work, int rounds, Func<int, (double Own, double Compiler)> measure)
    {
        var times = new List<(double Own, double Compiler)>();
        for (var round = 0; round < 2 * rounds; round++)
        {
            Thread.Sleep(KeystrokePause);
            times.Add(measure(round));
        }

        var own = Statistics.Median(times.Skip(rounds).Select(time => time.Own));
        var compiler = Statistics.Median(times.Skip(rounds).Select(time => time.Compiler));
        var first = Statistics.Median(times.Take(FirstRounds).Select(time => time.Own));
        Console.WriteLine($"{work, -44} {own, 6:0.0} ms {compiler, 7:0.0} ms  {own / compiler, 5:0.00} {first, 7:0.0} ms");
    }

    private static (double Own, double Compiler) Measure(IEnumerable<string> sources, string roomFile = "")
    {
        var school = SchoolProject.Create(0);
        var empty = school.RemoveAllSyntaxTrees().WithOptions(school.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary));
        var project = empty.AddSyntaxTrees(sources.Select(source => CSharpSyntaxTree.ParseText(source)));

        // The generator gets a copy of the file, or else the analyzers would find it read already.
        var driver = CSharpGeneratorDriver.Create([new ChartGenerator().AsSourceGenerator()], [new RoomText(roomFile)]);
        driver.RunGeneratorsAndUpdateCompilation(project, out var generated, out _);
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var errors = generated.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).ToList();
        var compiler = clock.Elapsed.TotalMilliseconds;

        // As before the compiler's turn: neither is to pay for collecting what the other has left.
        GC.Collect();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([new RoomText(roomFile)]),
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

    private sealed class RoomText(string text) : AdditionalText
    {
        public override string Path => LargeRooms.FileName;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
