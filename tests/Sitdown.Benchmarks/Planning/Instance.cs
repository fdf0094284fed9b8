using System.Text.Json;

namespace Sitdown.Benchmarks.Planning;

/// <summary>A problem with a known best cost: a grid of desks with <c>near</c> wishes, or tables with <c>together</c> wishes.</summary>
internal sealed record Instance(
    string Id,
    int People,
    int BestCost,
    int Columns,
    int Rows,
    int Tables,
    int Seats,
    int[][]? Near,
    int[][]? Together
)
{
    public static IEnumerable<Instance> ReadAll(string path) =>
        File.ReadLines(path)
            .Where(line => line.Length > 0)
            .Select(line => JsonSerializer.Deserialize<Instance>(line, JsonSerializerOptions.Web)!);

    public SeatingPlan Plan(int seed)
    {
        var room = Near is null
            ? Enumerable
                .Range(0, Tables)
                .Aggregate(SeatingChart.Free(Seats), (builder, _) => builder.HTable(new TableOptions { Span = Seats }))
                .Build()
            : Halls.Grid(Columns, Rows);
        var rules = Near?.Select(wish => SeatingRule.Near($"p{wish[0]}", $"p{wish[1]}", wish[2]))
            ?? Together!.Select(wish => SeatingRule.Together($"p{wish[0]}", $"p{wish[1]}").Prefer(wish[2]));
        return SeatingPlan.Create(room, Halls.People(People, papers: 1), rules, new PlanOptions { Seed = seed });
    }
}
