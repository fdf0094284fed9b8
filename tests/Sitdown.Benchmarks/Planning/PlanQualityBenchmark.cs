namespace Sitdown.Benchmarks.Planning;

/// <summary>Compares the planner's costs with the best known ones, and with CP-SAT's in the same time.</summary>
internal sealed class PlanQualityBenchmark : IBenchmark
{
    // In seconds. With less, CP-SAT would hardly get past its presolve.
    private const double LeastForPeer = 0.5;

    public string Name => "plan-quality";

    public string Summary => "<instances.jsonl> [seeds] [--alone]: costs against the best known, beside OR-Tools CP-SAT";

    public int Run(string[] arguments)
    {
        if (arguments is not [var path, .. var rest] || !File.Exists(path))
        {
            Console.Error.WriteLine("Give the path of a file of instances; docs/performance.md describes it.");
            return 2;
        }

        var seeds = Enumerable.Range(1, int.TryParse(rest.FirstOrDefault(), out var count) ? count : 10).ToList();
        Console.WriteLine(
            $"{"instance", -13} {"best known", 10} {"seconds", 8} {"longest", 8} | {"Sitdown: hits, mean, worst", -28} | CP-SAT: hits, mean, worst"
        );
        foreach (var instance in Instance.ReadAll(path))
        {
            var runs = seeds.ConvertAll(seed => Halls.Timed(() => instance.Plan(seed).Cost));
            var peer = rest.Contains("--alone")
                ? ""
                : Summarize(
                    instance,
                    [.. seeds.Zip(runs, (seed, run) => CpSat.Solve(instance, seed, Math.Max(LeastForPeer, run.ByClock)))]
                );
            var own = Summarize(instance, [.. runs.Select(run => (double?)run.Result)]);
            Console.WriteLine(
                $"{instance.Id, -13} {instance.BestCost, 10} {runs.Average(run => run.Seconds), 8:0.00} {runs.Max(run => run.Seconds), 8:0.00} | {own, -28} | {peer}"
            );
        }

        return 0;
    }

    private static string Summarize(Instance instance, double?[] costs)
    {
        string Excess(double? cost) => instance.BestCost == 0 ? $"+{cost:0.#}" : $"+{(cost - instance.BestCost) / instance.BestCost:0.00%}";
        var missing = costs.Count(cost => cost is null);
        return missing == costs.Length
            ? "no plan"
            : $"{costs.Count(cost => cost <= instance.BestCost)}/{costs.Length}, {Excess(costs.Average())}, {Excess(costs.Max())}"
                + (missing > 0 ? $"; {missing} with no plan" : "");
    }
}
