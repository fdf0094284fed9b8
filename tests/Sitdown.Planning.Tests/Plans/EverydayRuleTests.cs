using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class EverydayRuleTests
{
    private static readonly SeatingChart Classroom = Room("AA.AA.AA.AA/BB.BB.BB.BB/AA.AA.AA.AA/BB.BB.BB.BB");

    [Fact]
    public void Couples_sit_side_by_side_at_their_tables()
    {
        var roster = Roster.From(People(56).People.Select((person, index) => person.With("Couple", $"{index / 2}")));
        var plan = SeatingPlan.Create(RoundTables(8, 8), roster, [Parties("Couple", sideBySide: true), NoneAlone()]);

        Assert.All(plan.Assignments.Chunk(2), couple => Assert.Contains(couple[1].Seat, couple[0].Seat.Neighbors));
    }

    [Fact]
    public void A_party_that_is_longer_than_any_side_is_named()
    {
        var refusal = Assert.Throws<SeatingPlanException>(() =>
            SeatingPlan.Create(Room("AAAA.BBB/AAAA.BBB"), People(2, 5, 3), [Parties("Paper", sideBySide: true)])
        );

        Assert.Contains("5 people must sit side by side, and the longest side of a table has 4", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(["p2", "p3", "p4", "p5", "p6"], refusal.People.Select(person => person.Id));
    }

    [Fact]
    public void Beside_is_neither_opposite_nor_behind()
    {
        var desk = new DeskOptions
        {
            X = 2,
            Y = 2,
            Seats = 4,
            Chairs = RoomSide.Front | RoomSide.Back,
        };
        SeatingChart[] rooms = [Room("AA/AA"), Hall(2, 2), SeatingChart.Measured(4, 4).Desk(desk).Build()];
        foreach (var (room, seed) in rooms.SelectMany(room => Enumerable.Range(0, 10).Select(seed => (room, seed))))
        {
            var plan = SeatingPlan.Create(room, People(2), [Beside("p0", "p1")], Seed(seed));

            Assert.Equal(plan.SeatOf("p0").Y, plan.SeatOf("p1").Y, 6);
        }
    }

    [Fact]
    public void Nobody_sits_alone_at_a_double_desk()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var plan = SeatingPlan.Create(Classroom, People(26), [NoneAlone()], Seed(seed));

            Assert.All(plan.Assignments.CountBy(seated => seated.Seat.Table), desk => Assert.Equal(2, desk.Value));
        }
    }

    [Fact]
    public void An_odd_class_at_double_desks_is_told_why_one_must_sit_alone()
    {
        var refusal = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Classroom, People(27), [NoneAlone()]));
        Assert.True(refusal.IsProved);
        Assert.Contains("27 people cannot be shared among these tables", refusal.Message, StringComparison.Ordinal);

        var wish = Assert.Single(SeatingPlan.Create(Classroom, People(27), [NoneAlone().PreferEach(2)]).BrokenWishes);
        Assert.Equal((2, 1), (wish.Cost, wish.People.Count));
    }

    [Fact]
    public void Reserved_desks_and_rooms_take_their_people_and_nobody_else()
    {
        var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat("Looooooooo", 10))).Legend('L', new() { Tags = ["left"] });
        SeatingRule[] rules =
        [
            ReserveTag("LEFT", person => person["Paper"] == "paper 1"),
            ReserveRoom("Room 12", person => person["Paper"] == "paper 2"),
        ];

        var plan = SeatingPlan.Create([Hall(4, 4, "Room 12"), hall.Build()], People(88, 2, 5), rules);

        Assert.All(plan.Assignments, seated => Assert.Equal(seated.Person["Paper"] == "paper 1", seated.Seat.Tags.Contains("left")));
        Assert.Equal([5, 90], plan.Counts());
    }

    [Fact]
    public void A_misspelt_tag_and_metres_on_a_grid_are_refused()
    {
        var room = Hall(2, 2, "Lab").WithSeats(new Dictionary<string, SeatOptions> { ["A1"] = new() { Tags = ["left"] } });
        string Refusal(SeatingRule rule) => Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(room, People(2), [rule])).Message;

        Assert.Contains("did you mean 'left'?", Refusal(ReserveTag("lefty", _ => false)), StringComparison.Ordinal);
        Assert.Contains("the room 'Lab' is not to scale", Refusal(MinMeters(1)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("oo", 0.7)]
    [InlineData("o\no", 1.2)]
    [InlineData("o.\n.o", 1.389)]
    [InlineData("o..o", 2.1)]
    public void A_floor_plan_with_a_pitch_has_metres(string plan, double apart)
    {
        var seated = SeatingPlan.Create(SeatingChart.FloorPlan(plan).SeatPitch(0.7).RowPitch(1.2).Build(), People(2), [MinMeters(apart)]);

        Assert.Equal((0, 1), (seated.Check(MinMeters(apart)).Count, seated.Check(MinMeters(apart + 0.001)).Count));
    }

    [Fact]
    public void A_metre_is_a_metre_in_a_room_that_is_measured_in_feet()
    {
        var room = SeatingChart.Measured(20, 10).Unit(RoomUnit.Feet).Chair("a", 2, 2).Chair("b", 6, 2).Build();
        var plan = SeatingPlan.Create(room, People(2));

        Assert.Equal((0, 1), (plan.Check(MinMeters(1.2192)).Count, plan.Check(MinMeters(1.22)).Count));
    }

    [Theory]
    [InlineData(32, 1)]
    [InlineData(28, 2)]
    public void In_eight_months_everyone_has_each_row_about_twice(int pupils, int seed)
    {
        var months = new List<SeatingPlan>();
        while (months.Count < 8)
        {
            SeatingRule[] rules = [RotateRows(months), NewPartners(months), NoneAlone()];
            months.Add(SeatingPlan.Create(Classroom, People(pupils), rules, Seed(seed + months.Count) with { Effort = 0.3 }));
        }

        var rows = months.SelectMany(month => month.Assignments).CountBy(seated => (seated.Person.Id, seated.Seat.Row)).ToList();
        Assert.Equal(4 * pupils, rows.Count);
        Assert.All(rows, row => Assert.InRange(row.Value, 1, 3));
    }
}
