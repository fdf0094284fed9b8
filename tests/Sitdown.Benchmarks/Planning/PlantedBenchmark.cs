using Sitdown.Planning.Tests.Planted;

namespace Sitdown.Benchmarks.Planning;

/// <summary>Counts how many tight problems that have a plan are solved, at no more than its cost, under default options.</summary>
internal sealed class PlantedBenchmark : IBenchmark
{
    private const double SecondsForPeer = 10;

    public string Name => "plan-planted";

    public string Summary => "[seeds] [seeds for CP-SAT] [kind]: the share of tight problems with a plan that is solved";

    public int Run(string[] arguments)
    {
        var seeds = int.TryParse(arguments.ElementAtOrDefault(0), out var given) ? given : 100;
        var peerSeeds = int.TryParse(arguments.ElementAtOrDefault(1), out given) ? given : 3;
        var filter = arguments.ElementAtOrDefault(2) ?? "";
        Console.WriteLine($"{"kind", -17} {"people", 6} | Sitdown: solved, median and longest processor time | CP-SAT: by the clock");
        foreach (var kind in PlantedProblems.Kinds.Where(kind => kind.StartsWith(filter, StringComparison.Ordinal)))
        {
            var problems = Enumerable.Range(1, seeds).Select(seed => PlantedProblems.Make(kind, seed)).ToList();
            var own = problems.ConvertAll(Solve);

            // The peer gets every wish as a rule, so only problems in which all can be kept.
            var peer = problems
                .Take(problems[0].HiddenCost == 0 ? peerSeeds : 0)
                .Select((problem, seed) => new PlantedCpSat(problem).Solve(seed, SecondsForPeer))
                .ToList();
            Console.WriteLine(
                $"{kind, -17} {problems.Average(problem => problem.Hidden.Length), 6:0} | {Summarize(own), -28} | {Summarize(peer)}"
            );
        }

        return 0;
    }

    private static (bool IsSolved, double Seconds) Solve(PlantedProblem problem)
    {
        var roster = problem.Roster();
        var run = Halls.Timed(() =>
        {
            try
            {
                return SeatingPlan.Create(problem.Rooms, roster, problem.Rules).Cost <= problem.HiddenCost;
            }
            catch (SeatingPlanException exception) when (exception.Message.StartsWith("no plan was found", StringComparison.Ordinal))
            {
                return false;
            }
        });
        return (run.Result, run.Seconds);
    }

    private static string Summarize(List<(bool IsSolved, double Seconds)> runs)
    {
        double[] seconds = [.. runs.Select(run => run.Seconds).Order()];
        return runs.Count == 0
            ? ""
            : $"{runs.Count(run => run.IsSolved)}/{runs.Count}, {seconds[runs.Count / 2]:0.000} s, {seconds[^1]:0.00} s";
    }
}
