namespace Sitdown.Benchmarks.Planning;

/// <summary>Times a class, and exams of two sizes.</summary>
internal sealed class PlanSpeedBenchmark : IBenchmark
{
    private const int Rounds = 5;

    public string Name => "plan-speed";

    public string Summary => "a class of 32 with 20 rules; 5,000 and 50,000 candidates with no neighbours on one paper";

    public int Run(string[] arguments)
    {
        var (room, pupils) = (Halls.Repeated("AA.AA.AA.AA\nBB.BB.BB.BB", 2), Halls.People(32, papers: 2));
        foreach (var withWishes in new[] { false, true })
        {
            var runs = Enumerable
                .Range(0, 21)
                .Select(seed =>
                    Halls.Timed(() => SeatingPlan.Create(room, pupils, ClassRules(withWishes), new PlanOptions { Seed = seed }))
                )
                .ToList();
            Console.WriteLine(
                $"class of 32, 20 rules, {(withWishes ? "8" : "none")} of them wishes: first call {runs[0].Seconds * 1000:0} ms, "
                    + $"median {Statistics.Median(runs.Select(run => run.Seconds)) * 1000:0} ms, cost {runs.Min(run => run.Result.Cost)} to {runs.Max(run => run.Result.Cost)}"
            );
        }

        foreach (var (papers, columns, rows) in new[] { (2, 25, 5), (3, 25, 5), (4, 25, 5), (6, 14, 10) })
        {
            var rounds = Enumerable
                .Range(0, Rounds)
                .Select(_ => (Small: Exam(1, papers, columns, rows), Large: Exam(10, papers, columns, rows)))
                .ToList();
            var (small, large) = (
                rounds.Select(round => round.Small).Order().ElementAt(Rounds / 2),
                rounds.Select(round => round.Large).Order().ElementAt(Rounds / 2)
            );
            Console.WriteLine(
                $"{papers} papers, rooms of {columns} by {rows}: 5,000 in 40 rooms {small.Seconds:0.00} s; 50,000 in 400 rooms {large.Seconds:0.00} s, "
                    + $"{large.Seconds / small.Seconds:0.0} times as long, and {(double)large.Bytes / small.Bytes:0.0} times the {small.Bytes >> 20} MB allocated"
            );
        }

        return 0;
    }

    private static (double Seconds, long Bytes) Exam(int scale, int papers, int columns, int rows)
    {
        var (rooms, roster) = (
            Enumerable.Range(0, 40 * scale).Select(_ => Halls.Grid(columns, rows)).ToList(),
            Halls.People(5_000 * scale, papers)
        );

        // Otherwise a run pays for the garbage of the one before.
        GC.Collect();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var seconds = Halls.Timed(() => SeatingPlan.Create(rooms, roster, [SeatingRule.NoNeighborsShare("Paper")])).Seconds;
        return (seconds, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    // The wishes cannot all be kept, so the search never ends early.
    private static SeatingRule[] ClassRules(bool withWishes) =>
        [
            SeatingRule.At("p0", "A1"),
            SeatingRule.At("p1", "D8"),
            SeatingRule.InFrontRows(1, "p2", "p3"),
            SeatingRule.InFrontRows(2, "p4", "p5", "p6"),
            SeatingRule.Together("p7", "p8"),
            SeatingRule.Together("p9", "p10"),
            SeatingRule.Together("p2", "p11"),
            SeatingRule.Apart("p7", "p9", "p12", "p13"),
            SeatingRule.Apart("p14", "p15", "p16"),
            SeatingRule.Apart("p2", "p3"),
            SeatingRule.Apart("p17", "p18"),
            SeatingRule.MinDistance(4, "p19", "p20"),
            .. withWishes
                ?
                [
                    .. Enumerable.Range(21, 4).Select(pupil => SeatingRule.Together($"p{pupil}", $"p{pupil + 1}").Prefer(pupil - 20)),
                    .. Enumerable.Range(26, 4).Select(pupil => SeatingRule.Near($"p{pupil}", $"p{pupil % 2 * 7}", 2)),
                ]
                : Enumerable.Range(21, 8).Select(pupil => SeatingRule.Apart($"p{pupil}", $"p{pupil + 1}")),
        ];
}
