using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A change to a room moves nobody whose seat is still there, whatever it does to the labels.</summary>
public class WhichSeatTests
{
    [Theory]
    [InlineData("AA.BB/CC.DD", "AA.BB/CC.DD/EE.FF", 0, 0)]
    [InlineData("AA.BB/CC.DD", "EE.FF/AA.BB/CC.DD", 0, 1)]
    [InlineData("AA.AA/BB.BB", "AA.AA/BB.BB/AA.AA", 0, 0)]
    [InlineData("oooo/oooo", "oooo/oooo/oo..", 0, 0)]
    [InlineData("oooo/oooo", "oooo/oooo/oooo", 0, 1)]
    [InlineData("oo/oo", "AAoo/BBoo", 2, 0)]
    [InlineData("x.AA.BB", "..AA.BB", 0, 0)]
    [InlineData("xooo/oooo", ".ooo/oooo", 0, 0)]
    [InlineData("AA.BB", "oo.oo", 0, 0)]
    [InlineData("AA.BB.", "AA.BBB", 0, 0)]
    public void On_a_floor_plan_everyone_keeps_their_place(string earlier, string today, int right, int down)
    {
        var (before, plan) = Replanned(Room(earlier), Room(today));

        Assert.Equal(Each(before, seat => (seat.Column + right, seat.Row + down)), Each(plan, seat => (seat.Column, seat.Row)));
    }

    [Theory]
    [InlineData("oooo/oooo", "oo.oo/oo.oo")]
    [InlineData("oo/oo", "oo/../oo")]
    public void An_aisle_moves_nobody(string earlier, string today)
    {
        var (before, plan) = Replanned(Room(earlier), Room(today));

        Assert.Equal(Each(before, seat => seat.Label), Each(plan, seat => seat.Label));
    }

    [Theory]
    [InlineData("Paris Rome Oslo", "Lima Paris Rome Oslo")]
    [InlineData("Paris Rome Oslo", "Oslo ROME Paris")]
    public void A_table_is_known_by_its_title_or_its_id(string earlier, string today)
    {
        static SeatingChart Tables(string names, Func<string, TableOptions> table) =>
            names.Split(' ').Aggregate(SeatingChart.Free(8), (room, name) => room.RoundTable(table(name) with { Seats = 4 })).Build();
        static TableOptions Titled(string name) => new() { Title = name };
        static TableOptions WithId(string name) => new() { Id = name.ToUpperInvariant() };
        static (string, int) Where(ChartSeat seat) =>
            (seat.Table.Id ?? seat.Table.Title!.ToUpperInvariant(), seat.Table.Seats.ToList().IndexOf(seat));

        Assert.All<Func<string, TableOptions>>([Titled, WithId], table =>
        {
            var (before, plan) = Replanned(Tables(earlier, table), Tables(today, table));
            Assert.Equal(Each(before, Where), Each(plan, Where));
        });
    }

    [Theory]
    [InlineData(new[] { 5.0, 8, 11 }, 0)]
    [InlineData(new[] { 11.0, 8, 5, 2 }, 0)]
    [InlineData(new[] { 14.0, 5, 8, 11 }, 0)]
    [InlineData(new[] { 5.0, 8.2, 11 }, 0.2)]
    [InlineData(new[] { 2.3, 5.3, 8.3, 11.3 }, 0.3)]
    public void In_a_measured_room_a_table_is_known_by_its_place(double[] today, double moved)
    {
        static SeatingChart Tables(double[] places) =>
            places
                .Aggregate(SeatingChart.Measured(16, 6), (room, x) => room.RoundTable(
                        new TableOptions
                        {
                            X = x,
                            Y = 3,
                            Seats = 4,
                        }
                    ))
                .Build();
        var roster = People(12);
        var before = SeatingPlan.Create(Tables([2, 5, 8, 11]).WithBlocked("1-1", "1-2", "1-3", "1-4"), roster).Reloaded();

        var plan = SeatingPlan.Create(Tables(today), roster, options: After(before));

        Assert.All(before.Assignments.Zip(plan.Assignments), pair =>
            Assert.InRange(double.Hypot(pair.First.Seat.X - pair.Second.Seat.X, pair.First.Seat.Y - pair.Second.Seat.Y), 0, moved + 1e-6)
        );
    }

    [Fact]
    public void A_label_of_its_own_counts_for_more_than_a_seats_place()
    {
        var (before, plan) = Replanned(SeatingChart.SeatMap("1 3 5\n2 4 6").Build(), SeatingChart.SeatMap("2 4 6 8\n7 5 3 1").Build());

        Assert.Equal(Each(before, seat => seat.Label), Each(plan, seat => seat.Label));
    }

    [Theory]
    [InlineData("Room 12", "room  12")]
    [InlineData("Room 12, Monday", "Room 12, Tuesday")]
    public void A_room_is_found_again_under_a_title_that_is_written_differently(string earlier, string today)
    {
        var roster = People(10);
        var before = SeatingPlan.Create([Hall(3, 2, earlier), Hall(2, 2, "Lab")], roster);

        var plan = SeatingPlan.Create([Hall(2, 2, "Lab"), Hall(3, 2, today)], roster, options: After(before));

        Assert.Equal(Where(before), Where(plan));
        static (bool, string)[] Where(SeatingPlan plan) =>
            [.. plan.Assignments.Select(each => (each.Room.Title == "Lab", each.Seat.Label))];
    }

    private static (SeatingPlan Before, SeatingPlan Now) Replanned(SeatingChart earlier, SeatingChart today)
    {
        var roster = People(earlier.Seats.Count(seat => !seat.IsBlocked));
        var before = SeatingPlan.Create(earlier, roster).Reloaded();
        return (before, SeatingPlan.Create(today, roster, options: After(before)));
    }

    private static T[] Each<T>(SeatingPlan plan, Func<ChartSeat, T> read) => [.. plan.Assignments.Select(seated => read(seated.Seat))];
}
