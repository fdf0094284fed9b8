using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>What a user's function is asked, and what becomes of its failures.</summary>
public class OwnRuleTests
{
    [Theory]
    [InlineData(3, 3)]
    [InlineData(6, 5)]
    public void A_function_sees_only_whole_tables_and_neighbourhoods_in_the_order_of_the_roster(int tables, int seats)
    {
        var roster = People(tables, tables * (seats - 1));
        var sizes = new HashSet<(string, int, bool)>();
        bool Note(string form, IReadOnlyList<RosterEntry> people)
        {
            sizes.Add((form, people.Count, people.SequenceEqual(roster.People.Where(people.Contains))));
            return people.Any(person => person.Is("Paper", "paper 0"));
        }

        SeatingRule[] rules =
        [
            ForEachTable("a leader", people => Note("table", people)),
            ForEachPerson("a leader beside", (_, neighbors) => Note("person", neighbors)).PreferEach(),
            TableCost("any", people => Note("table", people) ? 0 : 1),
        ];
        var plan = SeatingPlan.Create(RoundTables(tables, seats), roster, rules, new PlanOptions { Effort = 0.2 });
        SeatingPlan.Create(RoundTables(tables, seats), roster, [.. rules, Together("p1", "p7")], After(plan) with { Effort = 0.2 });

        Assert.Equal([("person", 2, true), ("table", seats, true)], sizes.Order());
    }

    [Fact]
    public void A_seat_or_a_pair_is_asked_about_once_in_the_search()
    {
        var (ofSeats, ofPairs) = (0, 0);
        SeatingRule[] rules =
        [
            SeatCost("front", (person, seat) => ++ofSeats * 0 + (seat.Y * person.Id.Length)),
            PairCost("alike", (first, second) => ++ofPairs * 0 + (first["Paper"] == second["Paper"] ? 1 : 0)),
        ];

        SeatingPlan.Create(Hall(6, 5), People(15, 15), rules);

        // The separate check asks again about each of the 30 people and the 49 pairs, and a pair is asked in both orders.
        Assert.InRange(ofSeats, 31, (30 * 30) + 30);
        Assert.InRange(ofPairs, 99, (30 * 29) + 98);
    }

    [Fact]
    public void A_function_that_throws_is_told_with_its_rule_and_its_people()
    {
        static bool Fail(IEnumerable<RosterEntry> people) =>
            people.Any(person => person.Name == "Bo") ? throw new FormatException("odd") : true;
        (SeatingRule Rule, string Expected)[] cases =
        [
            (ForEachSeat("r", (person, _) => Fail([person])), @"ForEachSeat\('r'\): its function throws for Bo on A\d: odd"),
            (ForEachPair("r", (first, second) => Fail([first, second])), @"ForEachPair\('r'\): its function throws for Ada and Bo: odd"),
            (ForEachTable("r", Fail).Prefer(), @"ForEachTable\('r'\): its function throws for the table of Ada and Bo: odd"),
            (ForEachPerson("r", (person, _) => Fail([person])), @"ForEachPerson\('r'\): its function throws for Bo next to Ada: odd"),
            (Parties(person => Fail([person])), @"Parties\(a function\): its function throws for Bo: odd"),
        ];

        Assert.All(cases, each =>
        {
            var error = Assert.Throws<SeatingPlanException>(() =>
                SeatingPlan.Create(Room("AA"), Roster.FromNames("Ada", "Bo"), [each.Rule])
            );
            Assert.Matches($"^{each.Expected}$", error.Message);
            Assert.Equal((each.Rule, false), (error.Rules.Single(), error.IsProved));
            Assert.IsType<FormatException>(error.InnerException);
            Assert.Contains("Bo", error.People.Select(person => person.Name));
        });
    }

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    public void A_cost_must_be_a_number(double cost, string shown) =>
        Assert.StartsWith(
            $"SeatCost('c'): its function gives {shown} for Person 0 on A1;",
            Refusal(() => SeatingPlan.Create(Hall(1, 1), People(1), [SeatCost("c", (_, _) => cost)])),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_function_that_changes_its_mind_is_named()
    {
        var calls = 0;

        var message = Refusal(() => SeatingPlan.Create(Room("AA"), People(2), [ForEachTable("moody", _ => calls++ == 0)]));

        Assert.StartsWith("ForEachTable('moody'): its function has given two answers", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Rules_at_fault_are_named_and_a_proof_is_claimed_only_where_there_is_one()
    {
        SeatingRule[] rules =
        [
            ForEachPair("harmless", (_, _) => true),
            ForEachSeat("front", (person, seat) => person["Paper"] == "paper 1" || seat.Y < 1),
        ];
        var never = ForEachPerson("never all", (person, neighbors) => person.Id != "p0" || neighbors.Count > 4);

        var proved = Assert.Throws<SeatingPlanException>(() => SeatingPlan.Create(Hall(6, 5), People(8, 20), rules));
        var open = Assert.Throws<SeatingPlanException>(() =>
            SeatingPlan.Create(Hall(6, 5), People(28), [never], new PlanOptions { Effort = 0.02 })
        );

        Assert.Equal((true, rules[1]), (proved.IsProved, proved.Rules.Single()));
        Assert.Contains("8 people are left with 6 seats", proved.Message, StringComparison.Ordinal);
        Assert.False(open.IsProved);
        Assert.EndsWith("ForEachPerson('never all') is broken by Person 0", open.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_says_who_is_affected()
    {
        var plan = SeatingPlan.FromCharts(
            Room("AAA.BB").WithNames(["Ada", "Bo", "Cem", "Dina", "Eli"]),
            Roster.FromNames("Ada", "Bo", "Cem", "Dina", "Eli")
        );

        var broken = plan.Check(
            ForEachTable("no A", people => people[0].Name != "Ada"),
            ForEachPair("no E", (first, _) => first.Name != "Eli")
        );

        string[] expected = ["ForEachTable('no A') is broken by (Ada, Bo and Cem)", "ForEachPair('no E') is broken by Dina with Eli"];
        Assert.Equal(expected, broken.Select(wish => wish.ToString()));
    }

    [Fact]
    public void A_loaded_plan_takes_its_own_rules_and_its_roster_in_either_order()
    {
        var rule = ForEachPair("mixed", (first, second) => first["Paper"] != second["Paper"]);
        var loaded = SeatingPlan.Create(Hall(4, 1), People(2, 2), [rule]).Reloaded();

        Assert.Matches(@"ForEachPair\('mixed'\): .* WithRules", Refusal(() => loaded.Swap("p0", "p1")));
        Assert.EndsWith("WithRoster", Refusal(() => loaded.WithRules(rule).Swap("p0", "p1")), StringComparison.Ordinal);
        Assert.Empty(loaded.WithRules(rule).WithRoster(People(2, 2)).Swap("p0", "p1").BrokenWishes);
    }

    [Fact]
    public void A_rule_on_the_seats_of_thousands_is_not_asked_about_every_seat()
    {
        var calls = 0L;
        var rule = ForEachSeat("sides", (person, seat) => ++calls > 0 && person.Is("Paper", "paper 0") == seat.X < 25);

        var plan = SeatingPlan.Create(Hall(50, 60), People(1400, 1400), [rule]);

        Assert.InRange(calls, 2800, 2800 * 100);
        Assert.Empty(plan.Check(rule));
    }
}
