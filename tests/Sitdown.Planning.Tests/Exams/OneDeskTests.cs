using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class OneDeskTests
{
    private static readonly SeatingRule Mixed = SeatingRule.NoNeighborsShare("Paper");

    [Theory]
    [InlineData(10, false)]
    [InlineData(10, true)]
    [InlineData(5, false)]
    [InlineData(5, true)]
    public void Everyone_keeps_one_desk_even_where_there_are_fewer_desks_than_candidates(int rows, bool isMixed)
    {
        var (roster, papers) = ByLot(400, each: 3);

        var week = ExamSchedule.Create(Halls(4, rows), roster, papers, isMixed ? [Mixed] : []);

        Assert.Equal(Enumerable.Repeat(1, 400), week.DeskCounts());
    }

    [Fact]
    public void Three_who_meet_in_pairs_at_two_desks_change_once()
    {
        var week = ExamSchedule.Create(
            Hall(2, 1),
            Entries("Ada Li A B", "Bo Wu B C", "Cem Ak A C"),
            [Paper("A", 9), Paper("B", 11), Paper("C", 14)]
        );

        Assert.Equal([1, 1, 2], week.DeskCounts().Order());
    }

    [Theory]
    [InlineData(RoomFill.InOrder)]
    [InlineData(RoomFill.Alphabetical)]
    public void Those_who_sit_alone_keep_one_of_the_smallest_rooms(RoomFill fill)
    {
        var (roster, papers) = ByLot(100, each: 6);
        SeatingChart[] rooms = [.. Halls(2, 6), Hall(2, 1, "Office"), Hall(1, 1, "Booth")];
        SeatingRule[] rules = [SeatingRule.AloneInRoom(person => person.Id is "4003" or "4050")];

        var week = ExamSchedule.Create(rooms, roster, papers, rules, new() { Plan = new() { Fill = fill } });

        Assert.Equal(Enumerable.Repeat(1, 100), week.DeskCounts());
        Assert.All(week.Sittings, own => Assert.Equal(own.Person.Id is "4003" or "4050", own.RoomTitle is "Office" or "Booth"));
    }

    [Fact]
    public void A_rule_about_whole_tables_and_a_cost_are_met_without_a_change_of_desk()
    {
        var roster = Entries([.. Enumerable.Range(0, 8).Select(number => $"Ada {FamilyName(number)} A B")]);
        SeatingRule[] rules =
        [
            SeatingRule.NoneAlone(),
            SeatingRule.SeatCost("front", (person, seat) => person.Id == "4001" ? -seat.Row : 0),
        ];

        var week = ExamSchedule.Create(Room("AA.BB\nCC.DD\nEE.FF"), roster, [Paper("A", 9), Paper("B", 11)], rules);

        Assert.Equal(Enumerable.Repeat(1, 8), week.DeskCounts());
        Assert.All(week.Sittings, own => Assert.Equal(2, own.Seat.Table.Seats.Count(seat => seat.Name is not null)));
        Assert.StartsWith("A", week.Sittings[0].Seat.Label, StringComparison.Ordinal);
    }

    [Fact]
    public void Wishes_are_kept_too_where_one_desk_allows()
    {
        var (roster, papers) = ByLot(120, each: 3);

        var week = ExamSchedule.Create(Halls(2, 6), roster, papers, [Mixed.PreferEach(), SeatingRule.InFrontRows(1, "4007").Prefer()]);

        Assert.Equal(Enumerable.Repeat(1, 120), week.DeskCounts());
        Assert.Empty(week.Sessions.SelectMany(session => session.Plan.BrokenWishes));
    }

    [Fact]
    public void Desks_are_shared_so_that_later_rooms_stay_empty_unless_the_rooms_fill_evenly()
    {
        var (roster, papers) = ByLot(200, each: 3);
        int[] DesksInUse(RoomFill fill)
        {
            var week = ExamSchedule.Create(Halls(4, 6), roster, papers, options: new() { Plan = new() { Fill = fill } });
            return [.. week.Sittings.DistinctBy(Weeks.Place).CountBy(sitting => sitting.Room.Title!).Select(room => room.Value)];
        }

        Assert.Equal(2, DesksInUse(RoomFill.InOrder).Length);
        var even = DesksInUse(RoomFill.Evenly);
        Assert.Equal(4, even.Length);
        Assert.InRange(even.Max() - even.Min(), 0, 1);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(4)]
    public void Each_room_keeps_its_range_of_names_all_week(int rows)
    {
        var (roster, papers) = ByLot(200, each: 3);

        var week = ExamSchedule.Create(Halls(4, rows), roster, papers, options: new() { Plan = new() { Fill = RoomFill.Alphabetical } });

        var rooms = week.Sittings.OrderByNameOf(sitting => sitting.Person).Select(sitting => sitting.Room.Title).ToList();
        Assert.Equal(rooms.Order(StringComparer.Ordinal), rooms);
        Assert.Equal(Enumerable.Repeat(1, 200), week.DeskCounts());
    }

    [Fact]
    public void A_sequence_gives_each_candidate_the_desk_of_their_place_on_the_roster()
    {
        var (roster, papers) = ByLot(90, each: 3);
        var options = new PlanOptions { Sequence = PlanSequence.SnakeByColumn };

        var week = ExamSchedule.Create(Halls(2, 5), roster, papers, options: new() { Plan = options });

        var whole = SeatingPlan.Create(Halls(2, 5), roster, options: options).Assignments.ToDictionary(seated => seated.Person.Id);
        Assert.All(week.Sittings, own =>
            Assert.Equal($"{whole[own.Person.Id].Room.Title}, {whole[own.Person.Id].Seat.Label}", own.Place())
        );
    }

    [Fact]
    public void A_rooms_own_order_holds_all_week()
    {
        var room = SeatingChart.FloorPlan("oooo\noooo").SeatOrder("B4 A1 B2 A3").Build();
        var options = new ExamOptions { Plan = new() { Sequence = PlanSequence.RoomOrder } };

        var week = ExamSchedule.Create(room, Entries("Ada Li A B", "Bo Wu A", "Cem Ak B"), [Paper("A", 9), Paper("B", 11)], [], options);

        Assert.Equal(["B4", "A1", "B4", "B2"], week.Sittings.Select(sitting => sitting.Seat.Label));
    }

    [Fact]
    public void Without_one_desk_each_session_takes_only_the_rooms_that_it_needs()
    {
        var (roster, papers) = ByLot(200, each: 3);

        var week = ExamSchedule.Create(Halls(4, 9), roster, papers, options: new() { OneDesk = false });

        Assert.All(week.Sittings, sitting => Assert.Equal("R0", sitting.Room.Title));
    }

    [Fact]
    public void A_cancelled_week_stops()
    {
        var (roster, papers) = ByLot(50, each: 3);

        Assert.Throws<OperationCanceledException>(() => ExamSchedule.Create(Halls(1, 5), roster, papers, cancellationToken: new(true)));
    }

    private static SeatingChart[] Halls(int count, int rows) => [.. Enumerable.Range(0, count).Select(room => Hall(10, rows, $"R{room}"))];
}
