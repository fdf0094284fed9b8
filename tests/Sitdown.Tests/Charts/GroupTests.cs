using System.Text;
using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Furniture groups and layouts, through the builder and in a room file.</summary>
public class GroupTests
{
    private static readonly PlaceOptions Twice = new()
    {
        X = 2,
        Y = 3,
        RepeatX = 2,
        StepX = 4,
    };

    private static ChartBuilder Pod() =>
        SeatingChart
            .FurnitureGroup()
            .Desk(new DeskOptions { Id = "Near", Y = 0.25 })
            .Desk(
                new DeskOptions
                {
                    InFrontOf = "Near",
                    Facing = RoomSide.Back,
                    Tags = ["far"],
                }
            );

    [Fact]
    public void A_group_repeats_like_one_item() =>
        Assert.Equal(["1-1 2 3.725 0", "2-1 2 2.275 180", "3-1 6 3.725 0", "4-1 6 2.275 180"], Room().Place(Pod(), Twice).Build().Poses());

    [Fact]
    public void A_group_turns_with_its_own_repeats_and_keeps_its_unit()
    {
        var pair = SeatingChart
            .FurnitureGroup()
            .Unit(RoomUnit.Feet)
            .Desk(
                new DeskOptions
                {
                    X = 0,
                    Y = 0,
                    RepeatX = 2,
                    StepX = 10,
                }
            );

        var chart = Room()
            .Place(
                pair,
                new PlaceOptions
                {
                    X = 2,
                    Y = 5,
                    Angle = 90,
                }
            )
            .Build();

        Assert.Equal(["1-1 2.475 5 90", "2-1 2.475 1.952 90"], chart.Poses());
    }

    [Fact]
    public void The_place_gives_its_id_and_its_tags_to_every_seat()
    {
        var chart = Room().Place(Pod(), Twice with { Id = "Team", Tags = ["quiet"] }).Build().WithTable("Team", "Ada", "Bo", "Cem");

        Assert.Equal(
            ["Ada quiet", "Bo quiet far", "Cem quiet", " quiet far"],
            chart.Tables.Select(table => $"{table.Seats[0].Name} {string.Join(' ', table.Seats[0].Tags)}")
        );
    }

    [Fact]
    public void Labels_of_a_group_tell_its_copies_apart()
    {
        var inner = SeatingChart.FurnitureGroup().Chair("A", 0, 0);
        var outer = SeatingChart.FurnitureGroup().Place(inner, new PlaceOptions());

        Assert.Equal("A", Room().Place(outer, new PlaceOptions()).Build().Labels());
        Assert.Equal("P1-A P2-A", Room().Place(outer, Twice with { Prefix = "P" }).Build().Labels());
        Assert.Equal("7 9", Room().Place(outer, Twice with { Labels = "7 9" }).Build().Labels());
        ChartAssert.Refused("SIT012", Room().Place(outer, Twice).Labels(new() { Numbering = LabelNumbering.Running }).Build, "of its own");
    }

    [Fact]
    public void A_saved_room_holds_positions_and_only_the_names_that_are_seated()
    {
        var named = SeatingChart.FurnitureGroup().Desk(new DeskOptions(), "Old", "Kept");
        var chart = Room().Place(named, new PlaceOptions { Against = RoomSide.Back }).Build().WithSeat("1-1", "New");

        var json = Encoding.UTF8.GetString(chart.ToJson());

        Assert.DoesNotMatch("Old|against", json);
        Assert.Equal(chart.Facts(), Load(json).Facts());
        Assert.Equal(chart.Poses(), Load(json).Poses());
    }

    [Fact]
    public void An_error_in_a_group_of_a_file_has_the_line_of_its_item() =>
        ChartAssert.Refused(
            "SIT002",
            () =>
                Load(
                    """
                    { "version": 3, "kind": "measured", "roomWidth": 9, "roomDepth": 7, "items": [
                      { "type": "place", "group": { "items": [
                        { "type": "desk" },
                        { "type": "desk" } ] } } ] }
                    """
                ),
            "line 4: in the group, the desk at X = 0, Y = 0 overlaps"
        );

    [Fact]
    public void A_layout_adds_to_a_room_and_leaves_that_as_it_was()
    {
        var bare = Room().Title("14").Fixture(new FixtureOptions { Against = RoomSide.Front }, "Board").Build();

        var layout = SeatingChart.RoomLayout(bare).Desk(new DeskOptions { Behind = "Board", Gap = 1 }).Build();

        Assert.Equal(("14", "1-1 4.5 2.725 0"), (layout.Title, Assert.Single(layout.Poses())));
        Assert.Empty(bare.Seats);
        Assert.Empty(bare.Inspect());
    }

    [Fact]
    public void A_group_is_no_room_and_a_room_no_group()
    {
        ChartAssert.Refused("SIT093", Pod().Build, "a furniture group is no room");
        ChartAssert.Refused("SIT093", Room().Place(Room().Chair("A", 1, 1), Twice).Build, "a Place needs a furniture group");
        ChartAssert.Refused("SIT093", () => SeatingChart.RoomLayout(SeatingChart.FloorPlan("oo").Build()), "this is a floor plan");
        ChartAssert.Refused("SIT012", Room().Place(Pod().Door(RoomSide.Left), Twice).Build, "and not a Door; move it to the room");
    }

    private static SeatingChart Load(string json) => SeatingChart.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));
}
