using System.Numerics;

namespace Sitdown.Planning.Tests.Printouts;

public class MeasuredPackTests
{
    private static readonly SeatingChart Room = SeatingChart
        .Measured(12, 9)
        .Title("Studio")
        .Door(RoomSide.Left, 0.5)
        .SeatBlock(
            new SeatBlockOptions
            {
                X = 4,
                Y = 4,
                Radius = 5,
                Angle = -10,
                SeatsPerRow = [4, 5, 6],
            }
        )
        .Desk(
            new DeskOptions
            {
                X = 9.5,
                Y = 2,
                Angle = 45,
                Seats = 3,
            }
        )
        .RoundTable(
            new TableOptions
            {
                X = 9.5,
                Y = 6.5,
                Seats = 7,
            }
        )
        .Build();

    [Theory]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.SignatureSheet)]
    [InlineData(PlanPages.DeskCards)]
    public void Each_person_finds_the_label_of_their_seat(PlanPages kind) => new PackChecker(FullPlan()).Check(kind);

    [Fact]
    public void Each_slip_marks_its_own_chair_as_seen_from_the_back()
    {
        var slips = PdfSheet.ReadAll(FullPlan().ToDocument(PlanPages.Slips).Render()).SelectMany(PrintedPack.Cut).ToList();
        var fromBack = Room.Seats.ToDictionary(seat => seat, seat => 100 * new Vector2(-(float)seat.X, (float)seat.Y));

        Assert.Equal(Room.Seats.Count, slips.Count);
        Assert.All(Room.Seats, seat => SlipMap.CheckSeats(slips.Single(slip => slip.Texts.Contains(seat.Label)), seat, fromBack));
    }

    private static SeatingPlan FullPlan() => SeatingPlan.Create(Room, PackReadBackTests.People(Room.Seats.Count));
}
