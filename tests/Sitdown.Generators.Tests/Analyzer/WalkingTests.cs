namespace Sitdown.Generators.Tests;

/// <summary>The warning about seats that are cut off stands on a line that can be changed.</summary>
public class WalkingTests
{
    [Fact]
    public Task It_stands_on_the_later_item_at_the_gap_and_points_to_the_other() =>
        Harness.ExpectAsync(
            """
            [MeasuredRoom(5, 6), Door(RoomSide.Front)]
            [Desk("Ada", X = 2, Y = 4.5)]
            [{|#1:Fixture("Shelf", X = 1, Y = 2, Width = 2)|}]
            [{|#0:Fixture("Bench", X = 3.6, Y = 2, Width = 2.8)|}]
            partial class Lab;
            """,
            "SIT048",
            "nobody can walk from a door to the seat '1-1': the best way to it is only 0.2 m wide between the fixture 'Bench' "
                + "and the fixture 'Shelf'; leave 0.4 m there, or set the room's Aisle"
        );

    [Fact]
    public void A_pattern_cannot_be_moved_so_its_warning_has_other_advice()
    {
        const string Source = """
            [MeasuredRoom(9, 7), Door(RoomSide.Front), Furnish(RoomPattern.Rows), Seat("10-1", Tags = ["wheelchair"])]
            partial class Lab;
            """;

        var warning = Assert.Single(UserProject.Of(Source).Build().Diagnostics);

        Assert.Equal("Furnish(RoomPattern.Rows)", Build.SourceAt(warning.Location));
        Assert.EndsWith("an item with the tag 'wheelchair', to which Furnish keeps a way free", Build.MessageOf(warning));
    }
}
