using System.Text;

namespace Sitdown.Limits.Tests;

public class PlanLimitTests
{
    private const string HugeTable =
        """{"version":1,"kind":"free","columns":500,"items":[{"type":"groupTable","columns":500,"rows":500}]}""";
    private const string WideFloor = """{"version":1,"kind":"free","columns":2000,"rows":2000,"items":[{"type":"htable","names":[""]}]}""";
    private const string MeasuredHall =
        """{"version":2,"kind":"measured","roomWidth":300,"roomDepth":300,"""
        + """ "items":[{"type":"seatBlock","x":150,"y":1,"rows":250,"seats":500}]}""";

    [Fact]
    public void A_plan_file_of_a_million_seats_loads() => Assert.Equal(1_000_000, Load(HugeTable, 4).Charts.Sum(room => room.Seats.Count));

    [Fact]
    public void A_small_file_of_many_huge_rooms_is_refused_before_their_seats_are_made()
    {
        Refusal.Expect<SeatingPlanException>(
            () => Load(HugeTable, 20),
            "line 6: the rooms have more than the limit of 1,000,000 seats",
            megabytes: 16
        );
    }

    [Fact]
    public void The_cells_of_all_the_rooms_have_a_limit()
    {
        Assert.Equal(5, Load(WideFloor, 5).Charts.Count);
        Refusal.Expect<SeatingPlanException>(() => Load(WideFloor, 20), "line 7: the rooms have more than the limit of 20,000,000 cells");
    }

    [Fact]
    public void Measured_rooms_are_counted_before_their_chairs_are_made()
    {
        Refusal.Expect<SeatingPlanException>(
            () => Load(MeasuredHall, 20, version: 2),
            "line 4: the rooms have more than the limit of 250,000 seats of measured rooms"
        );
    }

    [Fact]
    public void A_plan_file_with_the_most_measured_seats_loads() =>
        Assert.Equal(250_000, Load(MeasuredHall, 2, version: 2).Charts.Sum(room => room.Seats.Count));

    [Fact]
    public void A_plan_that_could_not_be_loaded_again_is_not_saved()
    {
        var room = SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(WideFloor)));
        var plan = SeatingPlan.Create(Enumerable.Repeat(room, 6), Roster.FromNames("Ada"));
        using var file = new MemoryStream();

        var error = Assert.Throws<SeatingPlanException>(() => plan.Save(file));

        Assert.Contains("20,000,000 cells", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, file.Length);
    }

    /// <summary>Each room has a line of its own, from line 2.</summary>
    private static SeatingPlan Load(string room, int count, int version = 1)
    {
        var json = $$"""
            {"version":{{version}},"rooms":[
            {{string.Join(",\n", Enumerable.Repeat(room, count))}}
            ],"people":[{"id":"1","name":"Ada","room":1,"seat":"A1"}]}
            """;
        return SeatingPlan.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));
    }
}
