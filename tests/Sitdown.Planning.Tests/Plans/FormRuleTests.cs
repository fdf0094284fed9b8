using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>The built-in rules that are written on the general forms, and wishes about parties.</summary>
public class FormRuleTests
{
    private static readonly SeatingChart Lab = SeatingChart
        .Measured(8, 6)
        .Title("Lab")
        .Door(RoomSide.Right, from: 4, width: 1)
        .Window(RoomSide.Left, from: 0.5)
        .Window(RoomSide.Left, from: 4)
        .Fixture(
            new FixtureOptions
            {
                X = 4,
                Y = 0.1,
                Width = 4,
                Depth = 0.2,
            },
            "Board"
        )
        .RoundTable(
            new TableOptions
            {
                X = 4,
                Y = 4,
                Seats = 3,
                Diameter = 1,
                Title = "Paris",
                Id = "Guests",
            }
        )
        .Chair("a", 1, 4.5)
        .Chair("b", 4, 1.2)
        .Chair("c", 6.5, 2)
        .Build();

    [Theory]
    [InlineData("b", "board", 1)]
    [InlineData("a", "Window", 1)]
    [InlineData("c", "Door", 2.5)]
    [InlineData("b", "Paris", 2.3)]
    [InlineData("b", "Guests", 2.3)]
    public void A_distance_is_to_the_nearest_edge(string seat, string place, double meters) =>
        Assert.Equal(meters, Lab.Seats.Single(each => each.Label == seat).DistanceTo(place), 6);

    [Fact]
    public void On_a_grid_a_distance_is_in_seats()
    {
        var room = SeatingChart.SeatMap("B1,B2,B3\nA1,A2,A3\n[Door],,").Build();

        Assert.Equal(
            [1.5, double.Hypot(1.5, 0.5)],
            room.Seats.Where(seat => seat.Label is "B1" or "A3").Select(seat => seat.DistanceTo("Door")),
            (a, b) => Math.Abs(a - b) < 1e-6
        );
        Assert.EndsWith(
            "did you mean 'Door'?",
            Assert.Throws<SeatingChartException>(() => room.Seats[0].DistanceTo("Dor")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void People_sit_near_to_and_far_from_a_place_also_among_rooms_without_it()
    {
        SeatingRule[] rules = [NearTo("Board", "p0"), FarFrom("Window", "p1"), NearTo("Window", "p2").Prefer(2)];

        var alone = SeatingPlan.Create(Lab, People(4), rules);
        var among = SeatingPlan.Create([Hall(9, 9, "Hall"), Lab], People(40), rules);

        Assert.Equal(
            (3.0, "b", "c", "a"),
            (Math.Round(alone.Cost, 6), alone.SeatOf("p0").Label, alone.SeatOf("p1").Label, alone.SeatOf("p2").Label)
        );
        Assert.Equal(("b", "Hall", "a"), (among.SeatOf("p0").Label, among.RoomOf("p1").Title, among.SeatOf("p2").Label));
        Assert.EndsWith(
            "did you mean 'Board'?",
            Refusal(() => SeatingPlan.Create(Lab, People(1), [NearTo("Bord", "p0")])),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Marks_are_balanced_by_their_average_and_not_as_kinds()
    {
        var roster = Csv("Name;Grade/Ada;92/Bo;80/Cem;61,5/Dina;38.5/Eli;20/Fay;8/Gus;");
        var room = Room("AA.BB.CC.DD");

        var plan = SeatingPlan.Create(room, roster, [BalanceAverage("Grade")]);

        Assert.Equal(0, plan.Cost, 9);
        Assert.Equal(plan.SeatOf("Ada").Table, plan.SeatOf("Fay").Table);
        Assert.Contains(
            "use BalanceAverage('Grade')",
            Refusal(() => SeatingPlan.Create(room, roster, [Balance("Grade")])),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "the cell of Bo under 'Grade' is 'ill', which is no number",
            Refusal(() => SeatingPlan.Create(room, Csv("Name,Grade/Ada,1/Bo,ill"), [BalanceAverage("Grade")])),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("172", 172.0, null)]
    [InlineData("1,72", 1.72, null)]
    [InlineData("-0.5", -0.5, null)]
    [InlineData("0,125", 0.125, null)]
    [InlineData("25 %", 25.0, null)]
    [InlineData("", null, "is blank")]
    [InlineData("1,250", null, "is '1,250', whose comma may mark thousands or decimals")]
    [InlineData("NaN", null, "is 'NaN', which is no number")]
    public void A_number_has_a_decimal_point_or_comma_and_its_error_names_the_person(string cell, double? number, string? error)
    {
        using var culture = new CultureScope("de-DE");
        var ada = new RosterEntry("1", "Ada").With("Height", cell);

        if (number is not null)
        {
            Assert.Equal(number, ada.Number("height"));
            return;
        }

        var message = Assert.Throws<RosterException>(() => ada.Number("Height")).Message;
        Assert.StartsWith($"the cell of Ada under 'Height' {error}", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1 2 3 4 5 6")]
    [InlineData("2011 2012 2013 2011")]
    [InlineData("101 205 330 101 205 330")]
    [InlineData("1 2 3 4 5 6 7 8 9 10 11 12")]
    public void Numbers_that_are_codes_are_kinds(string cells)
    {
        var roster = Roster.From(cells.Split(' ').Select((cell, index) => new RosterEntry($"p{index}", "Ada").With("Code", cell)));

        Assert.Empty(SeatingPlan.Create(RoundTables(4, 3), roster, [Balance("Code")]).BrokenWishes);
    }

    [Fact]
    public void Friends_are_found_by_name_and_a_wrong_one_is_told_with_its_cell()
    {
        const string List = "Name,Friend 1,Friend 2/Max Keller,Max,/Max Bauer,,/Ada Li,Bo,Ada/Bo Wu,,/Cem Öz,Cem,/Dina Roy,";
        var rule = WithOneOfColumns("Friend 1", "Friend 2");

        var plan = SeatingPlan.Create(Room("AA.BB.CC.DD"), Csv(List + ","), [rule]);

        Assert.Equal(plan.SeatOf("Max Keller").Table, plan.SeatOf("Max Bauer").Table);
        Assert.Equal(plan.SeatOf("Ada").Table, plan.SeatOf("Bo").Table);
        Assert.EndsWith(
            "under 'Friend 1' of Dina Roy, 'Adda' is not on the roster; did you mean 'Ada'?",
            Refusal(() => SeatingPlan.Create(Room("AA.BB.CC.DD"), Csv(List + "Adda,"), [rule])),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(12, 8, 41, 4)]
    [InlineData(20, 10, 96, 8)]
    public void A_half_empty_room_has_no_table_with_too_few(int tables, int seats, int people, int fewest)
    {
        var plan = SeatingPlan.Create(RoundTables(tables, seats), People(people), [AtLeastPerTable(fewest)]);

        Assert.All(plan.Assignments.CountBy(seated => seated.Seat.Table), table => Assert.InRange(table.Value, fewest, seats));
    }

    [Fact]
    public void A_cost_for_each_seat_sorts_a_class_by_height()
    {
        var roster = Roster.From(People(30).People.Select((person, index) => person.With("Height", $"{130 + index}")));

        var plan = SeatingPlan.Create(
            Hall(6, 5),
            roster,
            [SeatCost("short in front", (person, seat) => seat.Y * (200 - person.Number("Height")))]
        );

        Assert.Equal(Enumerable.Range(0, 30).Select(index => (index / 6) + 0.5), plan.Assignments.Select(seated => seated.Seat.Y));
    }

    [Theory]
    [InlineData(88)]
    [InlineData(96)]
    public void A_party_that_no_table_holds_gets_two_that_stand_next_to_each_other(int guests)
    {
        var tables = new TableOptions
        {
            X = 2,
            Y = 2,
            Seats = 8,
            RepeatX = 4,
            StepX = 4,
            RepeatY = 3,
            StepY = 4,
        };
        var room = SeatingChart.Measured(16, 12).RoundTable(tables).Build();
        var roster = Roster.From(
            People(guests).People.Select((guest, index) => guest.With("Party", index < 10 ? "large" : $"{index / 2}"))
        );
        for (var seed = 0; seed < 5; seed++)
        {
            var plan = SeatingPlan.Create(room, roster, [Parties("Party").PreferEach()], Seed(seed) with { Effort = 0.2 });

            var used = plan.Assignments.Take(10).Select(seated => seated.Seat.Table.Seats[0]).Distinct().ToList();
            Assert.Equal((1.0, 2), (plan.Cost, used.Count));
            Assert.Equal(4, double.Hypot(used[0].X - used[1].X, used[0].Y - used[1].Y), 6);
        }
    }
}
