using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class RoomTests
{
    [Theory]
    [InlineData(RoomFill.InOrder, 0, 4, 3, 1, 0)]
    [InlineData(RoomFill.InOrder, 1, 7, 2, 4, 1)]
    [InlineData(RoomFill.Evenly, 0, 8, 2, 2, 4)]
    public void Rooms_fill_as_asked(RoomFill fill, int reserve, int people, params int[] expected) =>
        Assert.Equal(
            expected,
            SeatingPlan
                .Create(
                    [Hall(3, 1), Hall(5, 1), Hall(8, 1)],
                    People(people),
                    options: new PlanOptions { Fill = fill, ReserveSeats = reserve }
                )
                .Counts()
        );

    [Theory]
    [InlineData(RoomFill.InOrder, 100, 100, 40, 0)]
    [InlineData(RoomFill.Evenly, 60, 60, 60, 60)]
    public void Rules_do_not_scatter_people_over_the_rooms(RoomFill fill, params int[] expected)
    {
        SeatingRule[] rules =
        [
            NoNeighborsShare("Paper"),
            InFrontRows(1, Enumerable.Range(0, 12).Select(index => $"p{index * 20}")),
            Apart("p1", "p2").Prefer(),
        ];
        var plan = SeatingPlan.Create(Enumerable.Repeat(Hall(10, 10), 4), People(100, 80, 60), rules, new PlanOptions { Fill = fill });
        Assert.Equal(expected, plan.Counts());
    }

    [Fact]
    public void A_room_is_as_full_as_the_rules_allow_before_the_next_is_used() =>
        Assert.Equal([25, 25, 10, 0], SeatingPlan.Create(Enumerable.Repeat(Hall(10, 10), 4), People(60), [MinDistance(2)]).Counts());

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Among_many_rooms_those_who_spill_over_stay_in_the_first_few(int seed)
    {
        // A room holds at most 39 at this distance, so six are needed.
        var plan = SeatingPlan.Create(
            Enumerable.Repeat(Hall(25, 5), 40),
            People(100, 100),
            [NoNeighborsShare("Paper"), MinDistance(2)],
            Seed(seed)
        );
        Assert.Equal([39, 39, 39, 39, 39, 5], plan.Counts().TakeWhile(count => count > 0));
    }

    [Fact]
    public void Rules_name_rooms_by_title()
    {
        var plan = SeatingPlan.Create(
            [Hall(3, 1, "Hall"), Hall(3, 1, "Lab"), Hall(3, 1, "Annex")],
            People(4),
            [At("p0", "a2", room: "lab"), InRoom("Annex", "p1")]
        );
        Assert.Equal(("Lab", "A2", "Annex"), (plan.RoomOf("p0").Title, plan.SeatOf("p0").Label, plan.RoomOf("Person 1").Title));
        Assert.Equal([2, 1, 1], plan.Counts());
    }

    [Fact]
    public void Named_seats_are_kept_and_blocked_ones_stay_empty()
    {
        var room = Room("ooxooo").WithSeat("A1", "Teacher").WithSeat("A2", "Bo Wu").WithSeat("A6", "Cem");
        var plan = SeatingPlan.Create(room, Roster.FromNames("Ada Li", "Bo Wu", "Cem Öz"), [NextTo("Ada", "Cem")]);
        Assert.Equal(["Teacher", "Bo Wu", null, null, "Ada Li", "Cem"], plan.Charts[0].Seats.Select(seat => seat.Name));
        Assert.Equal("A6", plan.SeatOf("cem oz").Label);
    }

    [Fact]
    public void A_podium_is_not_a_seat()
    {
        var room = SeatingChart.FloorPlan("ooo\n.P.").Legend('P', new LegendOptions { Fixture = "Podium" }).Build();
        Assert.Equal([3], SeatingPlan.Create(room, People(3)).Counts());
        Assert.StartsWith(
            "there are 3 usable seats for 4 people",
            Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, People(4))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void When_one_leaves_and_one_joins_the_others_stay()
    {
        var before = SeatingPlan.Create(Hall(5, 1), Roster.FromNames("Ada", "Bo", "Cem", "Dina", "Eli"), options: Seed(1));
        var after = SeatingPlan.Create(
            Hall(5, 1),
            Roster.FromNames("Fay", "Eli", "Dina", "Bo", "Ada"),
            options: new PlanOptions { Seed = 2, Previous = before }
        );
        Assert.Equal((0, before.SeatOf("Cem").Label), (after.MovedSince(before), after.SeatOf("Fay").Label));
    }

    [Fact]
    public void A_late_rule_in_a_large_exam_moves_two_people()
    {
        SeatingChart[] rooms = [.. Enumerable.Range(0, 10).Select(room => Hall(10, 10, $"Room {room}"))];
        var (roster, rule) = (People(250, 250, 250, 250), NoNeighborsShare("Paper"));
        var before = SeatingPlan.Create(rooms, roster, [rule]);
        var ids = before.Assignments.Where(seated => seated.Seat.Row < 9).Take(3).Select(seated => seated.Person.Id);
        Assert.All(ids, id =>
            Assert.Equal(
                2,
                SeatingPlan.Create(rooms, roster, [rule, InFrontRows(1, id)], new PlanOptions { Previous = before }).MovedSince(before)
            )
        );
    }

    [Fact]
    public void When_a_room_closes_only_its_people_move()
    {
        SeatingChart[] rooms = [Hall(5, 4, "A"), Hall(5, 4, "B"), Hall(5, 4, "C")];
        var before = SeatingPlan.Create(rooms, People(30), options: new PlanOptions { Fill = RoomFill.Evenly });
        Assert.Equal(
            10,
            SeatingPlan.Create([rooms[2], rooms[1]], People(30), options: new PlanOptions { Previous = before }).MovedSince(before)
        );
    }

    [Fact]
    public void Nobody_makes_an_empty_plan() =>
        Assert.Equal([0], SeatingPlan.Create(Hall(2, 2), Roster.FromNames(), [MinDistance(2), Apart()]).Counts());
}
