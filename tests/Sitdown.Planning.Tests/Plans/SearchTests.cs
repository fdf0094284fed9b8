using Sitdown.Rules;
using Sitdown.Venues;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class SearchTests
{
    private static readonly SeatingRule[] Wishes =
    [
        .. Enumerable.Range(0, 36).Select(wish => Near($"p{wish % 12}", $"p{(wish + 1 + (wish / 12 * 2)) % 12}", 0.1 + (wish % 5))),
    ];

    [Fact]
    public void With_no_rules_every_arrangement_is_as_likely()
    {
        var (room, roster) = (Hall(2, 2), People(3));
        var counts = Enumerable
            .Range(0, 4800)
            .CountBy(seed => SeatingPlan.Create(room, roster, options: Seed(seed)).ToString())
            .Select(pair => pair.Value)
            .ToList();

        // With 23 degrees of freedom, chance exceeds 49.7 once in a thousand.
        Assert.Equal(24, counts.Count);
        Assert.InRange(counts.Sum(count => (count - 200.0) * (count - 200) / 200), 0, 49.7);
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("tr-TR")]
    public void A_seed_gives_this_plan_on_every_machine(string culture)
    {
        using var scope = new CultureScope(culture);
        string Labels(params SeatingRule[] rules) =>
            string.Join(
                ' ',
                SeatingPlan
                    .Create(Room("AA.AA.o/BB.BB.o/AA.AA.o"), People(6, 6), rules, Seed(7))
                    .Assignments.Select(seated => seated.Seat.Label)
            );
        Assert.Equal("B3 A2 B1 C1 B5 B2 A1 C5 C4 B4 A5 A3", Labels());
        Assert.Equal("B1 B4 A2 A3 C3 C2 C1 C4 A4 B2 B3 A1", Labels([.. Wishes, NoNeighborsShare("Paper"), Together("p0", "p7").Prefer(2)]));
    }

    [Fact]
    public void Progress_rises_to_one_and_changes_nothing()
    {
        var shares = new List<double>();
        var plan = SeatingPlan.Create(Hall(4, 4), People(12), Wishes, new PlanOptions { Progress = new Listener(shares.Add) });
        Assert.Equal(shares.Order(), shares);
        Assert.Equal((0, 1, true), (shares[0], shares[^1], shares.Count > 5));
        Assert.Equal(SeatingPlan.Create(Hall(4, 4), People(12), Wishes).ToString(), plan.ToString());
    }

    [Fact]
    public void A_search_can_be_cancelled_half_way()
    {
        using var source = new CancellationTokenSource();
        var last = 0.0;
        var options = new PlanOptions { Progress = new Listener(share => ((last = share) > 0.1 ? source : null)?.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => SeatingPlan.Create(Hall(4, 4), People(12), Wishes, options, source.Token));
        Assert.InRange(last, 0.1, 0.2);
    }

    [Fact]
    public void The_checker_refuses_a_plan_that_breaks_a_rule()
    {
        var roster = People(2);
        var venue = new Venue([Room("ooxo")]);
        var rules = new[] { Apart("p0", "p1").Bind(new RuleBinder(roster, venue)) };
        double Check(int first, int second, int reserve = 0) =>
            new PlanChecker(roster, venue, [new(0, first), new(0, second)])
                .Check([.. rules, ReserveSeats(reserve).Bind(new RuleBinder(roster, venue))])
                .Cost;
        Assert.Equal(0, Check(0, 3));
        Assert.All<Action>([() => Check(0, 1), () => Check(0, 0), () => Check(0, 2), () => Check(0, 3, reserve: 2)], wrong =>
            Assert.Throws<InvalidOperationException>(wrong)
        );
    }

    [Fact]
    public void The_checker_finds_the_one_clash_among_many_people()
    {
        var roster = People(20, 20);
        var venue = new Venue([Hall(41, 1), Hall(41, 1)]);
        var rules = new[] { NoNeighborsShare("Paper").Prefer().Bind(new RuleBinder(roster, venue)) };

        // Every other seat, backwards, with one paper in each room.
        var places = Enumerable.Range(0, 40).Select(person => new Place(1 - (person / 20), 40 - (person % 20 * 2))).ToArray();
        Assert.Empty(new PlanChecker(roster, venue, places).Check(rules).Broken);

        places[19] = new Place(1, 3);
        Assert.Equal(
            ["p18", "p19"],
            Assert.Single(new PlanChecker(roster, venue, places).Check(rules).Broken).People.Select(person => person.Id)
        );
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
