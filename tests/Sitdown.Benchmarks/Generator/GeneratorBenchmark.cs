using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators;

namespace Sitdown.Benchmarks.Generator;

/// <summary>
/// Times the generator's first run and its rerun after one edit, in a warm process. Parsing is not counted, and binding is.
/// It fails if the time for each chart grows with the project, or if an edit regenerates a chart that it did not change.
/// </summary>
internal sealed class GeneratorBenchmark : IBenchmark
{
    private const int Charts = 500;
    private const int Rounds = 9;
    private const double MaxGrowth = 1.5;

    public string Name => "generator";

    public string Summary => "The first run on 125 to 2,000 charts, and the rerun after one edit";

    public int Run(string[] arguments)
    {
        var sitdown = new ChartGenerator();
        WarmUp(sitdown);
        WarmUp(new AttributeSearch());

        Console.WriteLine($"The fastest of {Rounds} rounds, one chart of 24 names in each file.\n\ncharts  first run  per chart");
        var perChart = new List<double>();
        foreach (var charts in new[] { Charts / 4, Charts / 2, Charts, Charts * 2, Charts * 4 })
        {
            var first = Fastest(() => FirstRun(sitdown, charts));
            perChart.Add(first / charts);
            Console.WriteLine($"{charts, 6}  {first, 6:0.0} ms  {first / charts, 6:0.000} ms");
        }

        var firstRun = Fastest(() => FirstRun(sitdown, Charts));
        Console.WriteLine($"\nRerun on {Charts} charts, as a share of a first run of {firstRun:0.0} ms.");
        Console.WriteLine("The peer only finds the attributes, with ForAttributeWithMetadataName, and generates nothing.");
        var isIncremental = true;
        foreach (var (name, changedCharts, edit) in SchoolProject.Edits)
        {
            var own = Fastest(() => Rerun(sitdown, edit));
            var peer = Fastest(() => Rerun(new AttributeSearch(), edit));
            var regenerated = CountRegenerated(sitdown, edit);
            isIncremental &= regenerated == changedCharts;
            Console.Write($"{name, -22} {own, 6:0.0} ms  {own / firstRun, 6:0.0%}  {regenerated} regenerated");
            Console.WriteLine($"    peer {peer, 6:0.0} ms  {peer / firstRun, 6:0.0%}");
        }

        return isIncremental && perChart[^1] <= MaxGrowth * perChart[0] ? 0 : 1;
    }

    /// <summary>Roslyn hands back the same text object for a file that it did not generate again.</summary>
    private static int CountRegenerated(IIncrementalGenerator generator, Func<Compilation, Compilation> edit)
    {
        var project = SchoolProject.Create(Charts);
        var before = CSharpGeneratorDriver.Create(generator).RunGenerators(project);
        var after = before.RunGenerators(edit(project));
        return TextsOf(after).Except(TextsOf(before)).Count();
    }

    private static IEnumerable<SourceText> TextsOf(GeneratorDriver driver) =>
        driver.GetRunResult().Results[0].GeneratedSources.Select(file => file.SourceText);

    private static void WarmUp(IIncrementalGenerator generator)
    {
        for (var round = 0; round < Rounds * 2; round++)
        {
            Rerun(generator, SchoolProject.Edits[round % SchoolProject.Edits.Length].Edit);
        }
    }

    private static double FirstRun(IIncrementalGenerator generator, int charts) =>
        Time(CSharpGeneratorDriver.Create(generator), SchoolProject.Create(charts));

    private static double Rerun(IIncrementalGenerator generator, Func<Compilation, Compilation> edit)
    {
        var project = SchoolProject.Create(Charts);
        return Time(CSharpGeneratorDriver.Create(generator).RunGenerators(project), edit(project));
    }

    private static double Time(GeneratorDriver driver, Compilation project)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        driver = driver.RunGenerators(project);
        var elapsed = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

        // A run that failed, or that found the charts faulty, would be quick for the wrong reason.
        var result = driver.GetRunResult().Results[0];
        var laidOut = result.GeneratedSources.Count(file =>
            file.SourceText.ToString().Contains("return chart.Build();", StringComparison.Ordinal)
        );
        var expected = result.Generator.GetGeneratorType() == typeof(ChartGenerator) ? SchoolProject.ChartsIn(project) : 0;
        if (result.Exception is not null || laidOut != expected)
        {
            throw new InvalidOperationException($"{laidOut} of {expected} charts were generated.", result.Exception);
        }

        return elapsed;
    }

    private static double Fastest(Func<double> measure) => Enumerable.Range(0, Rounds).Select(_ => measure()).Min();

    /// <summary>The least that a generator of the usual kind does.</summary>
    private sealed class AttributeSearch : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(
                context.SyntaxProvider.ForAttributeWithMetadataName(
                    typeof(FreeSeatingChartAttribute).FullName!,
                    (_, _) => true,
                    (found, _) => found.TargetSymbol.Name
                ),
                (_, _) => { }
            );
    }
}
