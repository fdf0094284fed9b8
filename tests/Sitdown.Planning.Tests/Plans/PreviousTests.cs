using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class PreviousTests
{
    [Theory]
    [InlineData("AA.AA.AA.AA/BB.BB.BB.BB/AA.AA.AA.AA/BB.BB.BB.BB", 32)]
    [InlineData("AAAA.BBBB.AAAA/AAAA.BBBB.AAAA/CCCC.DDDD.CCCC/CCCC.DDDD.CCCC", 46)]
    public void Where_up_to_four_moves_will_do_no_more_are_made(string floor, int people)
    {
        var room = Room(floor);
        var roster = People(people / 4, people / 4, people / 4, people - (3 * (people / 4)));
        for (var seed = 0; seed < 30; seed++)
        {
            // The rules are drawn to fit a plan that is one or two swaps away.
            var random = new Random(seed);
            var target = SeatingPlan.Create(room, roster, [NoNeighborsShare("Paper")], Seed(seed));
            string[] ids = [.. roster.People.Select(person => person.Id)];
            random.Shuffle(ids);
            var swapped = target.Swap(ids[0], ids[1], force: true);
            var before = seed % 2 == 0 ? swapped : swapped.Swap(ids[2], ids[3], force: true);
            var candidates = ids.Take(12).SelectMany((id, index) => ids.Skip(index + 1).SelectMany(other => RulesFor(id, other)));
            var rules = candidates.Where(_ => random.Next(3) == 0).Append(NoNeighborsShare("Paper")).ToList();
            var fitting = rules.Except(target.Check(rules).Select(broken => broken.Rule!));

            var plan = SeatingPlan.Create(room, roster, fitting, new PlanOptions { Previous = before, Effort = 0.2 });

            Assert.InRange(plan.MovedSince(before), 0, target.MovedSince(before));
        }
    }

    [Fact]
    public void A_late_entry_takes_a_free_seat_of_the_sequence_and_moves_nobody()
    {
        var options = new PlanOptions { Sequence = PlanSequence.ByRow };
        var before = SeatingPlan.Create(Hall(10, 10), People(35), options: options);

        var plan = SeatingPlan.Create(Hall(10, 10), People(37), options: options with { Previous = before });

        Assert.Equal((0, "D6", "D7"), (plan.MovedSince(before), plan.SeatOf("p35").Label, plan.SeatOf("p36").Label));
    }

    private static SeatingRule[] RulesFor(string first, string second) =>
        [Apart(first, second), Together(first, second), NextTo(first, second)];
}
