using Sitdown.Planning.Tests.Planted;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

public class PlantedTests
{
    public static TheoryData<string> Kinds => [.. PlantedProblems.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_tight_problem_that_has_a_plan_is_solved_with_default_options(string kind)
    {
        for (var seed = 1; seed <= 2; seed++)
        {
            var problem = PlantedProblems.Make(kind, seed);
            double CostOf(SeatingPlan plan) => plan.Check(problem.Rules).Sum(wish => wish.Rule!.Weight is null ? 1000 : wish.Cost);
            Assert.Equal(problem.HiddenCost, CostOf(problem.PlanOf(problem.Hidden)));
            Assert.True(CostOf(SeatingPlan.Create(problem.Rooms, problem.Roster())) > problem.HiddenCost);

            Assert.InRange(CostOf(SeatingPlan.Create(problem.Rooms, problem.Roster(), problem.Rules)), 0, problem.HiddenCost);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Eleven_tables_of_eight_find_new_partners_after_four_rounds_of_their_own(int seed)
    {
        var rounds = new List<SeatingPlan>();
        while (rounds.Count < 5)
        {
            rounds.Add(SeatingPlan.Create(RoundTables(11, 8), People(88), [SeatingRule.NewPartners(rounds)], Seed(seed)));
        }

        var tables = rounds.SelectMany(round => round.Assignments.GroupBy(seated => seated.Seat.Table, seated => seated.Person.Id));
        var pairs = tables.SelectMany(table => table.SelectMany(first => table.Where(id => id != first).Select(second => (first, second))));
        Assert.Equal(5 * 88 * 7, pairs.Distinct().Count());
    }
}
