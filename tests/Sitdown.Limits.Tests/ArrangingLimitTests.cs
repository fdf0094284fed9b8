namespace Sitdown.Limits.Tests;

/// <summary>The limits of outlines, arcs and groups.</summary>
public class ArrangingLimitTests
{
    [Fact]
    public void An_outline_has_at_most_200_corners()
    {
        var zigzag = Enumerable.Range(0, 300).Select(step => $"{step},{step % 2}");

        Refusal.Expect(Room().Outline(string.Join(' ', zigzag)).Build, "more than 200 corners");
    }

    [Fact]
    public void A_room_has_at_most_40_cutouts()
    {
        ChartBuilder Notched(int count) =>
            Enumerable.Range(0, count).Aggregate(Room(), (room, step) => room.Cutout(RoomSide.Left, 1 + step, 1, from: 1 + (2 * step)));

        Assert.Single(Notched(40).Chair("A", 500, 500).Build().Seats);
        Refusal.Expect(Notched(41).Build, "more than 40 cutouts");
    }

    [Fact]
    public void Groups_that_multiply_are_refused_before_any_is_placed()
    {
        var group = SeatingChart.FurnitureGroup().Desk(new DeskOptions());
        for (var depth = 0; depth < 7; depth++)
        {
            var inner = group;
            group = Enumerable.Range(0, 100).Aggregate(SeatingChart.FurnitureGroup(), (outer, _) => outer.Place(inner, new PlaceOptions()));
        }

        Refusal.Expect(Room().Place(group, new PlaceOptions()).Build, "more than 250000 seats");
    }

    [Fact]
    public void Groups_lie_at_most_8_deep()
    {
        ChartBuilder Nested(int depth) =>
            depth == 1
                ? SeatingChart.FurnitureGroup().Desk(new DeskOptions())
                : SeatingChart.FurnitureGroup().Place(Nested(depth - 1), new PlaceOptions());

        Assert.Single(Room().Place(Nested(8), new PlaceOptions()).Build().Seats);
        Refusal.Expect(Room().Place(Nested(9), new PlaceOptions()).Build, "more than 8 deep");
        Refusal.Expect(Room().Place(Nested(1_000), new PlaceOptions()).Build, "more than 8 deep");
    }

    [Fact]
    public void The_copies_of_a_group_on_an_arc_count_as_seats()
    {
        var hall = SeatingChart.FurnitureGroup().SeatBlock(new SeatBlockOptions { Rows = 20, Seats = 20 });

        Refusal.Expect(Room().Place(hall, new PlaceOptions { Radius = 400, Count = 2_000 }).Build, "more than 250000 seats");
    }

    private static ChartBuilder Room() => SeatingChart.Measured(1_000, 1_000);
}
