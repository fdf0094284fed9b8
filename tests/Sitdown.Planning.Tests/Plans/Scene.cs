using System.Text;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>Short ways to write rooms and rosters.</summary>
internal static class Scene
{
    /// <summary>A floor plan with slashes between its rows.</summary>
    public static SeatingChart Room(string plan, string? title = null) =>
        SeatingChart.FloorPlan(plan.Replace('/', '\n')).Build().WithTitle(title);

    public static SeatingChart Hall(int columns, int rows, string? title = null) =>
        Room(string.Join('/', Enumerable.Repeat(new string('o', columns), rows)), title);

    public static SeatingChart RoundTables(int tables, int seats) =>
        Enumerable
            .Range(0, tables)
            .Aggregate(SeatingChart.Free(10), (builder, _) => builder.RoundTable(new TableOptions { Seats = seats }))
            .Build();

    /// <summary>People p0, p1 and so on, of whom so many write each paper.</summary>
    public static Roster People(params int[] papers) =>
        Roster.From(
            papers
                .SelectMany((count, paper) => Enumerable.Repeat(paper, count))
                .Select((paper, index) => new RosterEntry($"p{index}", $"Person {index}").With("Paper", $"paper {paper}"))
        );

    /// <summary>A roster as it is read from a file, with slashes between its lines.</summary>
    public static Roster Csv(string text) => Roster.Load(new MemoryStream(Encoding.UTF8.GetBytes(text.Replace('/', '\n'))));

    public static string Saved(this SeatingPlan plan, PlanFileOptions? options = null)
    {
        using var stream = new MemoryStream();
        plan.Save(stream, options);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static SeatingPlan Load(string json) => SeatingPlan.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    public static SeatingPlan Reloaded(this SeatingPlan plan) => Load(plan.Saved());

    public static string Refusal(Func<object> make) => Assert.Throws<SeatingPlanException>(make).Message;

    public static PlanOptions After(SeatingPlan previous) => new() { Previous = previous, Seed = 99 };

    public static PlanOptions Seed(int seed) => new() { Seed = seed };

    public static int[] Counts(this SeatingPlan plan) => [.. plan.Charts.Select(room => room.Seats.Count(seat => seat.Name is not null))];

    public static int MovedSince(this SeatingPlan plan, SeatingPlan before) =>
        plan
            .Assignments.Join(
                before.Assignments,
                now => now.Person.Id,
                then => then.Person.Id,
                (now, then) => now.ToString() != then.ToString()
            )
            .Count(moved => moved);

    /// <summary>Pairs on one paper in cells that share an edge.</summary>
    public static int Clashes(this SeatingPlan plan)
    {
        var papers = plan.Assignments.ToDictionary(
            seated => (seated.Room, seated.Seat.Column, seated.Seat.Row),
            seated => seated.Person["Paper"]
        );
        return papers.Sum(cell =>
            new[] { cell.Key with { Column = cell.Key.Column + 1 }, cell.Key with { Row = cell.Key.Row + 1 } }.Count(next =>
                papers.GetValueOrDefault(next) == cell.Value
            )
        );
    }
}
