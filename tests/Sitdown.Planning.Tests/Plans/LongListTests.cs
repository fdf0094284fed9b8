using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A message that lists what there is ends on a whole word and a count, whichever package writes it.</summary>
public class LongListTests
{
    private static readonly string[] Words = [.. "ABCDEFGHIJKLMNOPQRST".Select(letter => $"NorthWingSection{letter}")];

    private static readonly string Listed = string.Join(", ", Words.Take(11).Select(word => $"'{word}'")) + " and 9 more";

    [Fact]
    public void Twenty_titles_are_listed_as_eleven_and_a_count()
    {
        var rooms = Words.Select(title => Hall(1, 1, title));

        var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create([.. rooms], People(1), [InRoom("Gym", "p0")]));

        Assert.EndsWith($"the titles are {Listed}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Twenty_tags_are_listed_as_eleven_and_a_count()
    {
        var room = SeatingChart.Free(2).RoundTable(new TableOptions { Seats = 2, Tags = Words }).Build();

        var error = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, People(1), [ReserveTag("lift", _ => true)]));

        Assert.EndsWith($"the tags are {Listed}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Twenty_table_ids_are_listed_as_eleven_and_a_count()
    {
        var room = Words
            .Aggregate(SeatingChart.Free(10), (builder, id) => builder.RoundTable(new TableOptions { Seats = 2, Id = id }))
            .Build();

        var error = Assert.Throws<SeatingChartException>(() => room.WithTable("door", "Ada"));

        Assert.Contains($"the ids are {Listed}", error.Message, StringComparison.Ordinal);
    }
}
