using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Numbers in another unit, and seats that look the wrong way.</summary>
public class RoomAdviceTests
{
    private static readonly DeskOptions InFeet = new()
    {
        Seats = 2,
        X = 6,
        Y = 8,
        RepeatX = 3,
        StepX = 7,
        RepeatY = 3,
        StepY = 5,
    };

    [Theory]
    [InlineData(Math.PI / 2, "1.571 looks like radians; write 90")]
    [InlineData(-Math.PI / 6, "-0.524 looks like radians; write -30")]
    [InlineData(3.14, "3.14 looks like radians; write 180")]
    public void Radians_are_named(double angle, string words) =>
        Room().Desk(new DeskOptions { Angle = angle }).Says("SIT094", "Angle is in degrees, but " + words);

    [Theory]
    [InlineData(1.5)]
    [InlineData(3)]
    [InlineData(-2.37)]
    public void A_small_angle_is_not_doubted(double angle) => Assert.Empty(Room().Desk(new DeskOptions { Angle = angle }).Diagnostics());

    [Fact]
    public void Feet_are_named_unless_a_unit_is_written()
    {
        var room = () => SeatingChart.Measured(30, 24).Desk(InFeet);

        Assert.Contains("set Unit = RoomUnit.Feet", Assert.Single(room().Diagnostics()).Message, StringComparison.Ordinal);
        Assert.Empty(room().Unit(RoomUnit.Feet).Diagnostics());
        Assert.Empty(room().Unit(RoomUnit.Meters).Diagnostics());
        Assert.Empty(SeatingChart.Measured(30, 24).Desk(InFeet with { Depth = 0.6 }).Diagnostics());
    }

    [Fact]
    public void A_room_that_looks_at_its_back_wall_is_told_where_the_front_is()
    {
        var desks = new DeskOptions { RepeatX = 3, StepX = 2 };

        var note = Assert.Single(Room().Desk(desks with { Angle = 180 }).Diagnostics());

        Assert.Equal(("SIT095", ChartSeverity.Info), (note.Id, note.Severity));
        Assert.StartsWith("every seat faces away from the front", note.Message, StringComparison.Ordinal);
        Assert.Single(Room().Desk(desks with { Chairs = RoomSide.Front }).Diagnostics());
        Assert.Empty(Room().Desk(desks with { Facing = RoomSide.Back }).Diagnostics());
    }

    [Theory]
    [InlineData(1.2, 90, true)]
    [InlineData(7.8, -90, true)]
    [InlineData(1.2, -90, false)]
    [InlineData(4.5, 90, false)]
    public void The_arm_of_a_horseshoe_that_faces_its_wall_is_named(double x, double angle, bool isNamed)
    {
        var found = Room()
            .Desk(
                new DeskOptions
                {
                    Seats = 4,
                    X = x,
                    Angle = angle,
                }
            )
            .Diagnostics();

        Assert.Equal(isNamed ? ["SIT095"] : [], found.Select(note => note.Id));
    }
}
