using Sitdown.Planning.Tests.Plans;
using static Sitdown.Planning.Tests.Halls.Candidates;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Halls;

public class RoomRuleTests
{
    private static readonly SeatingChart[] Rooms =
    [
        Hall(8, 6, "Hall"),
        Hall(2, 2, "Q1"),
        Hall(8, 6, "Gym"),
        Hall(1, 1, "Office"),
        Hall(3, 2, "Q2"),
    ];

    [Fact]
    public void A_pool_of_rooms_takes_those_who_meet_the_condition_and_nobody_else()
    {
        var rule = ReserveRooms(["Q1", "q2"], person => person.Number() < 7);

        var plan = SeatingPlan.Create(Rooms, Drawn(100), [rule]);

        Assert.All(plan.Assignments, seated => Assert.Equal(seated.Person.Number() < 7, seated.Room.Title![0] == 'Q'));
        Assert.Contains(
            "ReserveRooms('Q1', 'q2') is broken",
            Refusal(() => plan.Reloaded().WithRules(rule).Swap("c0", "c50")),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "'Q3'",
            Refusal(() => SeatingPlan.Create(Rooms, Drawn(9), [ReserveRooms(["Q3"], _ => true)])),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(RoomFill.InOrder, false)]
    [InlineData(RoomFill.InOrder, true)]
    [InlineData(RoomFill.Evenly, false)]
    [InlineData(RoomFill.Fewest, false)]
    [InlineData(RoomFill.Alphabetical, false)]
    public void Those_who_sit_alone_get_the_smallest_rooms(RoomFill fill, bool isWish)
    {
        var alone = AloneInRoom(person => person.Number() < 2);
        var options = new PlanOptions { Fill = fill, ReserveSeats = 2 };

        var plan = SeatingPlan.Create(Rooms, Drawn(70, 3), [isWish ? alone.PreferEach() : alone, NoNeighborsShare("Paper")], options);

        Assert.Equal(["Office", "Q1"], plan.Assignments.Take(2).Select(seated => seated.Room.Title).Order());
        Assert.Equal((1, 1), (plan.Counts()[1], plan.Counts()[3]));
    }

    [Fact]
    public void A_room_to_oneself_may_be_one_of_a_pool_and_is_kept_by_edits_and_later_plans()
    {
        SeatingRule[] rules = [ReserveRooms(["Q1", "Q2"], person => person.Number() < 6), AloneInRoom(person => person.Id == "c0")];

        var plan = SeatingPlan.Create(Rooms, Drawn(60), rules);

        Assert.Equal((1, 5), (plan.Counts()[1], plan.Counts()[4]));
        var free = plan.Charts[1].Seats.First(seat => seat.Name is null).Label;
        Assert.Contains(
            "AloneInRoom() is broken",
            Refusal(() => plan.Reloaded().WithRules(rules).Move("c1", free, "Q1")),
            StringComparison.Ordinal
        );
        var later = SeatingPlan.Create(Rooms, Drawn(60), [.. rules, AloneInRoom(person => person.Id == "c30")], After(plan));
        Assert.Equal((1, "Office"), (later.MovedSince(plan), later.RoomOf("c30").Title));
    }

    [Theory]
    [InlineData(6, 6, "6 people must have a room to themselves, and the rooms that they can use are too few")]
    [InlineData(4, 60, "4 people must have a room to themselves, which leaves at most 48 seats for 56 people")]
    public void Too_few_rooms_are_proved_with_the_numbers(int alone, int people, string reason)
    {
        var message = Refusal(() => SeatingPlan.Create(Rooms, Drawn(people), [AloneInRoom(person => person.Number() < alone)]));

        Assert.Contains(reason, message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_reserve_leaves_a_small_room_one_seat_and_a_closed_room_none()
    {
        var closed = SeatingChart.FloorPlan("oo").SeatRange("A1-A2", new SeatRangeOptions { Blocked = true }).Build();

        var plan = SeatingPlan.Create(
            [Hall(1, 1), closed, Hall(2, 1), Hall(4, 1)],
            Drawn(4),
            options: new PlanOptions { ReserveSeats = 2 }
        );

        Assert.Equal([1, 0, 1, 2], plan.Counts());
        Assert.Empty(plan.Reloaded().BrokenWishes);
    }

    [Theory]
    [InlineData(RoomFill.Evenly)]
    [InlineData(RoomFill.Fewest)]
    public void Those_of_a_closed_room_are_spread_between_those_who_stay(RoomFill fill)
    {
        SeatingChart[] rooms = [Hall(12, 10, "A"), Hall(14, 10, "B"), Hall(11, 9, "C"), Hall(13, 8, "D")];
        var roster = Drawn(75);
        var before = SeatingPlan.Create(rooms, roster, options: new PlanOptions { Fill = RoomFill.Evenly, Packing = PlanPacking.Spread });
        var options = new PlanOptions
        {
            Fill = fill,
            Packing = PlanPacking.Spread,
            Previous = before,
        };

        var plan = SeatingPlan.Create(rooms.Where(room => room.Title != "B"), roster, options: options);

        Assert.Equal((before.Counts()[1], 0), (plan.MovedSince(before), plan.ShoulderToShoulder()));
    }

    [Fact]
    public void Someone_whom_a_new_rule_moves_is_spread_too()
    {
        var options = new PlanOptions { Packing = PlanPacking.Spread };
        var before = SeatingPlan.Create(Hall(12, 10), Drawn(30), options: options);
        var inFront = before
            .Assignments.OrderBy(seated => (seated.Seat.Row, seated.Seat.Column))
            .Take(5)
            .Select(seated => seated.Person.Id);

        var plan = SeatingPlan.Create(Hall(12, 10), Drawn(30), [MinDistance(5, inFront)], options with { Previous = before });

        Assert.InRange(plan.MovedSince(before), 1, 4);
        Assert.Equal(0, plan.ShoulderToShoulder());
    }
}
