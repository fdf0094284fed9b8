using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Layout;

/// <summary>Fixtures that lie under or on other things.</summary>
public class FlatFixtureTests
{
    private static readonly FixtureOptions Rug = new()
    {
        Width = 4,
        Depth = 3,
        Flat = true,
    };

    [Fact]
    public void The_smaller_of_two_things_is_drawn_on_top_whichever_is_declared_first()
    {
        var sink = Rug with { Against = RoomSide.Back, Width = 0.5, Depth = 0.4 };
        var bench = new FixtureOptions { Against = RoomSide.Back, Width = 3 };
        var room = MeasuredAssert.Room().Fixture(sink, "").Fixture(bench, "").Desk(new DeskOptions { Seats = 2 }).Fixture(Rug, "");

        var fills = room.Drawn().Shapes.Select(shape => shape.Fill).Where(fill => fill is "#f7f7f7" or "#e0e0e0" or "#fbf7ee");

        Assert.Equal(["#f7f7f7", "#e0e0e0", "#fbf7ee", "#f7f7f7"], fills);
    }

    [Fact]
    public void A_desk_on_a_rug_has_its_names_as_on_the_bare_floor_and_clear_of_the_label()
    {
        var desk = new DeskOptions { Seats = 2 };
        var bare = MeasuredAssert.Room().Desk(desk, "Ada", "Bo").Drawn();

        var sheet = MeasuredAssert.Room().Fixture(Rug, "Reading corner").Desk(desk, "Ada", "Bo").Drawn();

        Assert.Equal((bare["Ada"].Ink, bare["Bo"].Ink), (sheet["Ada"].Ink, sheet["Bo"].Ink));
        Assert.True(Math.Abs(sheet["Reading corner"].Baseline - sheet["Ada"].Baseline) > 50);
    }
}
