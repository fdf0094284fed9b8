namespace Sitdown.Benchmarks.Planning;

/// <summary>Shows how the time grows with ten times the people, and how soon the larger plan stops when it is cancelled.</summary>
internal sealed class PlanGrowthBenchmark : IBenchmark
{
    private const int Rounds = 7;
    private const int Cancellations = 8;

    private static readonly (string Name, int People, Func<int, Action<CancellationToken>> Prepare)[] Cases =
    [
        ("one InRoom for each", 2_000, OneRuleForEach),
        ("one InRoom for each", 4_000, OneRuleForEach),
        ("Balance", 2_000, people => AtTables(people, SeatingRule.Balance("Paper"))),
        ("Parties side by side", 2_000, people => AtTables(people, SeatingRule.Parties("Party", sideBySide: true))),
        ("Previous, after a room closes", 600, RoomCloses),
        ("Previous, with late entries", 600, LateEntries),
        ("MinDistance", 1_000, people => InHalls(people, people / 20, new PlanOptions(), SeatingRule.MinDistance(2))),
        ("ReserveTag and a snake", 4_000, Snake),
        ("Spread, in the fewest rooms", 4_000, Spread),
    ];

    public string Name => "plan-growth";

    public string Summary => "[case]: the time for ten times the people, and the wait after a cancellation";

    public int Run(string[] arguments)
    {
        foreach (
            var (name, people, prepare) in Cases.Where(each => each.Name.Contains(arguments.FirstOrDefault(""), StringComparison.Ordinal))
        )
        {
            var small = prepare(people);
            var large = prepare(10 * people);
            large(CancellationToken.None);
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Small: Seconds(small), Large: Seconds(large))).ToList();
            var smallSeconds = Statistics.Median(rounds.Select(round => round.Small));
            var largeSeconds = Statistics.Median(rounds.Select(round => round.Large));
            var wait = Enumerable.Range(0, Cancellations).Max(step => WaitAfterCancelling(large, largeSeconds * step / Cancellations));
            Console.WriteLine(
                $"{name}: {people} people {smallSeconds:0.000} s, {10 * people} people {largeSeconds:0.000} s, "
                    + $"{largeSeconds / smallSeconds:0.0} times as long; stops within {wait * 1000:0} ms"
            );
        }

        return 0;
    }

    private static double Seconds(Action<CancellationToken> plan)
    {
        // Otherwise a run pays for the garbage of the one before.
        GC.Collect();
        return Halls.Timed(() => Run(plan, CancellationToken.None)).Seconds;
    }

    private static bool Run(Action<CancellationToken> plan, CancellationToken cancellation)
    {
        try
        {
            plan(cancellation);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    /// <summary>The processor time from the cancellation until the call ends.</summary>
    private static double WaitAfterCancelling(Action<CancellationToken> plan, double seconds)
    {
        using var source = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        var cancelledAt = TimeSpan.MaxValue;
        source.Token.Register(() => cancelledAt = Environment.CpuUsage.TotalTime);
        Run(plan, source.Token);
        return cancelledAt == TimeSpan.MaxValue ? 0 : (Environment.CpuUsage.TotalTime - cancelledAt).TotalSeconds;
    }

    private static SeatingChart[] Rooms(int count, SeatingChart room) =>
        [.. Enumerable.Range(0, count).Select(index => room.WithTitle($"R{index}"))];

    private static Action<CancellationToken> InHalls(int people, int halls, PlanOptions options, params SeatingRule[] rules)
    {
        var rooms = Rooms(halls, Halls.Grid(10, 10));
        var roster = Halls.People(people, papers: 4);
        return cancellation => SeatingPlan.Create(rooms, roster, rules, options, cancellation);
    }

    private static Action<CancellationToken> OneRuleForEach(int people)
    {
        var rules = Enumerable.Range(0, people).Select(person => SeatingRule.InRoom($"R{person % (people / 100)}", $"p{person}"));
        return InHalls(people, people / 100, new PlanOptions(), [.. rules]);
    }

    private static Action<CancellationToken> AtTables(int people, SeatingRule rule)
    {
        var table = new TableOptions { Seats = 10 };
        var room = Enumerable.Range(0, people / 10).Aggregate(SeatingChart.Free(40), (builder, _) => builder.RoundTable(table)).Build();
        var guests = Halls.People(people, papers: 2).People;
        var roster = Roster.From(
            guests.Select((guest, index) => guest.With("Party", $"{index / 10} {index % 10 / (3 + (index / 10 % 4))}"))
        );
        return cancellation => SeatingPlan.Create(room, roster, [rule], cancellationToken: cancellation);
    }

    /// <summary>One room in six closes, and its people move to the spare ones.</summary>
    private static Action<CancellationToken> RoomCloses(int people)
    {
        var rooms = Rooms(people / 75, Halls.Grid(10, 10));
        var roster = Halls.People(people, papers: 4);
        SeatingRule[] rules = [SeatingRule.NoNeighborsShare("Paper")];
        var options = new PlanOptions { Previous = SeatingPlan.Create(rooms, roster, rules) };
        return cancellation => SeatingPlan.Create(rooms.Skip(people / 600), roster, rules, options, cancellation);
    }

    /// <summary>One in twenty is new, and one in fifty must now sit in front.</summary>
    private static Action<CancellationToken> LateEntries(int people)
    {
        var rule = SeatingRule.NoNeighborsShare("Paper");
        var before = SeatingPlan.Create(Rooms(people / 100, Halls.Grid(10, 10)), Halls.People(people * 19 / 20, papers: 4), [rule]);
        var inFront = SeatingRule.InFrontRows(1, Enumerable.Range(0, people / 50).Select(person => $"p{person}"));
        return InHalls(people, people / 100, new PlanOptions { Previous = before }, rule, inFront);
    }

    private static Action<CancellationToken> Snake(int people)
    {
        var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat("Looooooooo", 10))).Legend('L', new() { Tags = ["left"] });
        var rooms = Rooms(people / 80, hall.Build());
        var roster = Halls.People(people, papers: 4);
        SeatingRule[] rules = [SeatingRule.ReserveTag("left", person => person.Id.EndsWith("77", StringComparison.Ordinal))];
        var options = new PlanOptions { Sequence = PlanSequence.SnakeByColumn };
        return cancellation => SeatingPlan.Create(rooms, roster, rules, options, cancellation);
    }

    private static Action<CancellationToken> Spread(int people)
    {
        var options = new PlanOptions
        {
            Packing = PlanPacking.Spread,
            Fill = RoomFill.Fewest,
            ReserveSeats = 20,
        };
        return InHalls(people, people / 50, options, SeatingRule.NoNeighborsShare("Paper"));
    }
}
