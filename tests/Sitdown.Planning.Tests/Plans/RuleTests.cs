using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class RuleTests
{
    [Theory]
    [InlineData(4, 2, 4, 4)]
    [InlineData(4, 3, 6, 3, 3)]
    [InlineData(21, 15, 158, 157)]
    [InlineData(30, 20, 300, 150, 150)]
    [InlineData(30, 20, 280, 200, 120)]
    [InlineData(30, 20, 200, 200, 200)]
    public void A_full_hall_has_no_neighbours_on_one_paper(int columns, int rows, params int[] papers) =>
        Assert.All(Enumerable.Range(0, 5), seed =>
            Assert.Equal(0, SeatingPlan.Create(Hall(columns, rows), People(papers), [NoNeighborsShare("paper")], Seed(seed)).Clashes())
        );

    [Fact]
    public void A_chessboard_takes_its_colours_from_those_who_are_placed()
    {
        var plan = SeatingPlan.Create(
            Hall(16, 12),
            People(96, 96),
            [NoNeighborsShare(person => person["Paper"][^1]), At("p0", "A2"), InFrontRows(1, "p1", "p2", "p100", "p101")]
        );
        Assert.Equal((0, "A2", 12), (plan.Clashes(), plan.SeatOf("p0").Label, plan.SeatOf("p101").Row));
    }

    [Theory]
    [InlineData("A1")]
    [InlineData("A2")]
    public void Two_papers_fill_forty_odd_rooms_to_the_last_seat(string pinned)
    {
        var rooms = Enumerable.Range(1, 40).Select(number => Hall(25, 5, $"{number}"));
        Assert.Equal(0, SeatingPlan.Create(rooms, People(2500, 2500), [NoNeighborsShare("Paper"), At("p0", pinned, "40")]).Clashes());
    }

    [Theory]
    [InlineData(ChartView.FromFront)]
    [InlineData(ChartView.FromBack)]
    public void The_front_rows_are_the_last_of_the_chart_in_either_view(ChartView view)
    {
        var room = Room("oooo/oooo/oooo/oooo/..../oooo/oooo").WithView(view);
        for (var seed = 0; seed < 100; seed++)
        {
            var plan = SeatingPlan.Create(room, People(24), [InFrontRows(3, "p0", "p1", "p2", "p3")], Seed(seed));
            Assert.All(plan.Assignments.Take(4), seated => Assert.InRange(seated.Seat.Row, 4, 7));
        }
    }

    [Fact]
    public void A_distance_equal_to_the_minimum_is_allowed()
    {
        Assert.Equal(
            [1, 3, 5],
            SeatingPlan.Create(Hall(5, 1), People(3), [MinDistance(2)]).Assignments.Select(seated => seated.Seat.Column).Order()
        );
        Assert.Equal(2, SeatingPlan.Create(Hall(2, 2), People(2), [MinDistance(Math.Sqrt(2), "p0", "p1")]).Assignments.Count);
        Assert.True(Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Hall(5, 1), People(3), [MinDistance(2.01)])).IsProved);
    }

    [Fact]
    public void A_large_hall_is_packed_as_tightly_as_a_distance_allows() =>
        Assert.All(SeatingPlan.Create(Hall(31, 21), People(176), [MinDistance(2)]).Assignments, seated =>
            Assert.Equal((1, 1), (seated.Seat.Column % 2, seated.Seat.Row % 2))
        );

    [Fact]
    public void Patterns_start_again_after_an_aisle() =>
        Assert.Equal(
            ["A1", "A3", "A4", "C1", "C3", "C4"],
            SeatingPlan
                .Create(Room("ooo.AA/ooo.BB/ooo.AA"), People(6), [EveryOtherSeat(), EveryOtherRow()])
                .Assignments.Select(seated => seated.Seat.Label)
                .Order(StringComparer.Ordinal)
        );

    [Fact]
    public void At_a_round_table_the_neighbours_are_the_two_beside()
    {
        var plan = SeatingPlan.Create(RoundTables(1, 8), People(4, 4), [NoNeighborsShare("Paper")]);
        var papers = plan.Charts[0]
            .Tables[0]
            .Seats.Select(seat => plan.Assignments.Single(seated => seated.Seat == seat).Person["Paper"])
            .ToList();
        Assert.All(Enumerable.Range(0, 8), place => Assert.NotEqual(papers[place], papers[(place + 1) % 8]));
    }

    [Fact]
    public void Tables_get_the_mix_of_the_roster()
    {
        var plan = SeatingPlan.Create(RoundTables(10, 6), People(30, 20, 10), [Balance("Paper")]);
        Assert.All(plan.Assignments.GroupBy(seated => seated.Seat.Table), table =>
            Assert.Equal([1, 2, 3], table.CountBy(seated => seated.Person["Paper"]).Select(pair => pair.Value).Order())
        );
    }

    [Fact]
    public void Families_fill_the_tables_exactly()
    {
        int[] sizes = [.. Enumerable.Repeat<int[]>([5, 3, 4, 2, 2, 3, 3, 2, 6, 2], 5).SelectMany(sizes => sizes)];
        var families = People(sizes).People.GroupBy(person => person["Paper"], person => person.Id).ToList();
        var plan = SeatingPlan.Create(RoundTables(20, 8), People(sizes), [.. families.Select(Together), Apart("p0", "p5", "p8")]);
        Assert.All(families, family => Assert.Single(family.Select(id => plan.SeatOf(id).Table).Distinct()));
    }

    [Fact]
    public void Partners_are_new_for_seven_rounds_and_the_eighth_reports_its_repeats()
    {
        var (room, plans) = (Room("AA.BB/CC.DD"), new List<SeatingPlan>());
        for (var round = 0; round < 8; round++)
        {
            plans.Add(SeatingPlan.Create(room, People(8), [round < 4 ? NewPartners(plans) : NewPartners(plans).Prefer()], Seed(round)));
        }

        var pairs = plans
            .Take(4)
            .SelectMany(plan => plan.Charts[0].Tables)
            .Select(table => string.Concat(table.Seats.Select(seat => seat.Name).Order(StringComparer.Ordinal)));
        Assert.Equal(16, pairs.Distinct().Count());
        Assert.Matches(@"^NewPartners\(7 plans\) is broken by Person \d with Person \d", Assert.Single(plans[7].BrokenWishes).Description);
    }

    [Fact]
    public void Neighbours_are_new()
    {
        static IEnumerable<string> Pairs(SeatingPlan plan) =>
            from a in plan.Assignments
            from b in plan.Assignments
            where Math.Abs(a.Seat.Column - b.Seat.Column) + Math.Abs(a.Seat.Row - b.Seat.Row) == 1
            select a.Person.Id + b.Person.Id;
        var plans = new List<SeatingPlan>();
        for (var round = 0; round < 4; round++)
        {
            plans.Add(SeatingPlan.Create(Hall(6, 5), People(30), [NewNeighbors(plans)]));
        }

        Assert.Equal(4 * 2 * 49, plans.SelectMany(Pairs).Distinct().Count());
    }

    [Fact]
    public void A_wish_costs_once_and_is_broken_as_seldom_as_can_be()
    {
        var wish = NoNeighborsShare("Paper").Prefer(5);
        var plan = SeatingPlan.Create(Hall(6, 4), People(14, 10), [wish]);
        Assert.Equal((5, wish, 4), (plan.Cost, Assert.Single(plan.BrokenWishes).Rule, plan.Clashes()));
    }

    [Fact]
    public void Near_counts_seats_where_they_share_a_cell()
    {
        var room = SeatingChart.Simple().Row(["", ""], ["", ""]).Build();
        var plan = SeatingPlan.Create(room, People(2), [At("p0", "A1"), At("p1", "A4"), Near("p0", "p1", weight: 2.5)]);
        Assert.Equal((7.5, 0), (plan.Cost, plan.BrokenWishes.Count));
    }

    [Fact]
    public void A_hidden_grid_of_friends_is_found()
    {
        var rules = Enumerable
            .Range(0, 20)
            .SelectMany(person =>
                new[] { person % 5 < 4 ? person + 1 : 20, person + 5 }
                    .Where(other => other < 20)
                    .Select(other => Near($"p{person}", $"p{other}"))
            );
        Assert.Equal(31, SeatingPlan.Create(Hall(5, 4), People(20), rules).Cost);
    }
}
