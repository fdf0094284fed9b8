using Sitdown.Planning.Tests.Plans;
using static Sitdown.Planning.Tests.Halls.Candidates;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Halls;

public class RoomOrderTests
{
    private static readonly PlanOptions InOrder = new() { Sequence = PlanSequence.RoomOrder };

    private static readonly SeatingChart Theatre = SeatingChart
        .SeatMap("C5 C3 C1 . C2 C4 C6\nB5 B3 B1 . B2 B4 B6\n. A3 A1 . A2 A4")
        .SeatOrder("# The front first\r\nA3\r\nA2\r\nC6-C2\r\nB5 B3 B2")
        .SeatRange("B1 C1", new SeatRangeOptions { Tags = ["left"] })
        .Seat("B5", new SeatOptions { Blocked = true })
        .Build();

    [Fact]
    public void People_follow_the_order_and_then_the_rows_of_a_room_that_has_none()
    {
        Assert.Equal("A3 A2 C6 C4", SeatsOf(SeatingPlan.Create(Theatre, Drawn(4), options: InOrder)));
        Assert.Equal("A3 A2 C6 C4 C2 B3 B2 A1 A2 B1", SeatsOf(SeatingPlan.Create([Theatre, Hall(2, 2)], Drawn(10), options: InOrder)));
    }

    [Fact]
    public void The_reserve_is_the_end_of_the_order() =>
        Assert.Equal(
            "A3 A2 C6 C4 C2 A1",
            SeatsOf(SeatingPlan.Create([Theatre, Hall(2, 2)], Drawn(6), options: InOrder with { ReserveSeats = 2 }))
        );

    [Fact]
    public void A_seat_outside_the_order_is_only_for_those_whom_a_rule_sends_there()
    {
        var plan = SeatingPlan.Create([Theatre, Hall(2, 1)], Drawn(10), [NeedsTag("left", "c1"), At("c2", "A4")], InOrder);

        Assert.Equal("A3 B1 A4 A2 C6 C4 C2 B3 B2 A1", SeatsOf(plan));
        Assert.Equal("A3 B1", SeatsOf(SeatingPlan.Create(Theatre, Drawn(2), [ReserveTag("left", person => person.Id == "c1")], InOrder)));
    }

    [Fact]
    public void More_people_than_the_order_has_seats_are_refused_with_the_numbers()
    {
        var message = Refusal(() => SeatingPlan.Create(Theatre, Drawn(8), options: InOrder));

        Assert.Matches(@"there are 7 usable seats for 8 people;.*\n  PlanSequence.RoomOrder", message);
    }

    [Fact]
    public void A_late_entry_takes_the_first_free_seat_of_the_order()
    {
        var before = SeatingPlan.Create(Theatre, Drawn(4), options: InOrder).Move("c1", "B2").Reloaded();

        var plan = SeatingPlan.Create(before.Charts[0], Drawn(6), options: InOrder with { Previous = before });

        Assert.Equal("A3 B2 C6 C4 A2 C2", SeatsOf(plan));
    }

    [Fact]
    public void Rooms_by_name_keep_to_their_orders()
    {
        var plan = SeatingPlan.Create(
            [Theatre.WithTitle("A"), Theatre.WithTitle("B")],
            Drawn(12),
            options: InOrder with
            {
                Fill = RoomFill.Alphabetical,
            }
        );

        Assert.Equal(["A", "B"], plan.RoomsByName());
        Assert.Equal(
            "A3 A2 C6 C4 C2",
            string.Join(' ', plan.Assignments.Where(seated => seated.Room.Title == "B").Select(seated => seated.Seat.Label))
        );
    }

    private static string SeatsOf(SeatingPlan plan) => string.Join(' ', plan.Assignments.Select(seated => seated.Seat.Label));
}
