using Sitdown.Exams;

namespace Sitdown.Benchmarks.Planning;

/// <summary>Shows how the time for an exam week grows, and how many keep one desk beside sessions that are chained with Previous.</summary>
internal sealed class ExamWeekBenchmark : IBenchmark
{
    private const int Sessions = 20;
    private const int PapersInSession = 3;
    private const int EntriesEach = 5;
    private const int Rounds = 3;

    private static readonly ExamPaper[] Papers =
    [
        .. from session in Enumerable.Range(0, Sessions)
        from paper in Enumerable.Range(0, PapersInSession)
        let start = new DateTime(2027, 6, 7, 9, 0, 0).AddDays(session / 2).AddHours(5 * (session % 2))
        select new ExamPaper($"S{session}P{paper}", start, TimeSpan.FromMinutes(90)),
    ];

    private static readonly (string Name, SeatingRule[] Rules)[] Cases =
    [
        ("no rule", []),
        ("NoNeighborsShare", [SeatingRule.NoNeighborsShare("Paper")]),
    ];

    public string Name => "exam-week";

    public string Summary => "[desks|speed]: how many keep one desk all week, and the time for 500 and 5,000 candidates";

    public int Run(string[] arguments)
    {
        if (!arguments.Contains("speed"))
        {
            CountDesks();
        }

        if (!arguments.Contains("desks"))
        {
            Time();
        }

        return 0;
    }

    private static void CountDesks()
    {
        var roster = Candidates(400);
        foreach (var (name, rules) in Cases)
        {
            foreach (var (columns, rows) in new[] { (10, 10), (10, 5), (8, 5), (6, 6), (8, 4) })
            {
                var rooms = Rooms(4, Halls.Grid(columns, rows));
                var (week, seconds, _) = Halls.Timed(() => ExamSchedule.Create(rooms, roster, Papers, rules));
                var chained = new List<SeatingPlan>();
                foreach (var session in week.Sessions)
                {
                    chained.Add(SeatingPlan.Create(rooms, session.Plan.Roster, rules, new() { Previous = chained.LastOrDefault() }));
                }

                Console.WriteLine(
                    $"400 candidates, at most {chained.Max(plan => plan.Assignments.Count)} at a time, {4 * columns * rows} desks, {name}: "
                        + $"{Describe(week.Sessions.Select(session => session.Plan))} in {seconds:0.00} s; chained, {Describe(chained)}"
                );
            }
        }
    }

    private static void Time()
    {
        foreach (var (name, rules) in Cases)
        {
            foreach (var rows in new[] { 13, 6, 4 })
            {
                var (small, large) = (Prepare(500, rows, rules), Prepare(5_000, rows, rules));
                var first = Halls.Timed(large);
                var rounds = Enumerable.Range(0, Rounds).Select(_ => (Small: Seconds(small), Large: Seconds(large))).ToList();
                var smallSeconds = Statistics.Median(rounds.Select(round => round.Small));
                var largeSeconds = Statistics.Median(rounds.Select(round => round.Large));
                Console.WriteLine(
                    $"5,000 candidates, {400 * rows} desks, {name}: {largeSeconds:0.00} s (at first {first.Seconds:0.00} s), "
                        + $"{largeSeconds / smallSeconds:0.0} times a tenth's {smallSeconds:0.00} s; "
                        + Describe(first.Result.Sessions.Select(session => session.Plan))
                );
            }
        }
    }

    private static double Seconds(Func<ExamSchedule> plan)
    {
        // Otherwise a run pays for the garbage of the one before.
        GC.Collect();
        return Halls.Timed(plan).Seconds;
    }

    private static Func<ExamSchedule> Prepare(int candidates, int rows, SeatingRule[] rules)
    {
        var rooms = Rooms(candidates / 125, Halls.Grid(10, rows));
        var roster = Candidates(candidates);
        return () => ExamSchedule.Create(rooms, roster, Papers, rules);
    }

    private static SeatingChart[] Rooms(int count, SeatingChart room) =>
        [.. Enumerable.Range(0, count).Select(index => room.WithTitle($"R{index}"))];

    /// <summary>Sessions drawn by lot are the hardest case, since no two candidates' weeks fit together by design.</summary>
    private static Roster Candidates(int count)
    {
        var random = new Random(1);
        IEnumerable<string> Entries() =>
            Enumerable
                .Range(0, Sessions)
                .OrderBy(_ => random.Next())
                .Take(EntriesEach)
                .Select(at => $"S{at}P{random.Next(PapersInSession)}");
        return Roster.From(Halls.People(count, papers: 1).People.Select(person => person.WithValues("Paper", Entries())));
    }

    private static string Describe(IEnumerable<SeatingPlan> plans)
    {
        var people = plans.SelectMany(plan => plan.Assignments).GroupBy(seated => seated.Person.Id);
        var desks = people.Select(own => own.DistinctBy(seated => (seated.Room.Title, seated.Seat.Label)).Count()).ToList();
        return $"{desks.Count(count => count == 1)} keep one desk, with {desks.Sum(count => count - 1)} further desks";
    }
}
