using Sitdown.Plans.Identity;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>What the rules that look back need of an earlier plan, which is also all that a plan file keeps of it.</summary>
/// <param name="roster">Its people.</param>
/// <param name="closePairs">Those of them who were close in some way, each pair in both orders.</param>
/// <param name="depths">How far back each sat, or null for one who was not there.</param>
internal sealed class PastSeating(Roster roster, Func<Proximity, IEnumerable<(int First, int Second)>> closePairs, Func<double?[]> depths)
{
    public Roster Roster => roster;

    private Func<RosterEntry, string>? SeatOf { get; init; }

    public static PastSeating Of(PlanState plan)
    {
        var everyone = Enumerable.Range(0, plan.Places.Length);
        double?[] Depths() => [.. everyone.Select(new TakenSeats(plan.Rooms, plan.Places).DepthOf).Cast<double?>()];
        return new PastSeating(plan.Roster, proximity => new TakenSeats(plan.Rooms, plan.Places).PairsAround(everyone, proximity), Depths)
        {
            SeatOf = plan.DescribeSeat,
        };
    }

    public PersonMatch Find(Roster today) => PersonMatcher.Match(roster, today, SeatOf);

    /// <summary>The pairs of today's people who were close.</summary>
    public IEnumerable<(int First, int Second)> ClosePairs(PersonMatch people, Proximity proximity) =>
        closePairs(proximity)
            .Order()
            .Select(pair => (First: people.NowOrLookalike(pair.First), Second: people.NowOrLookalike(pair.Second)))
            .Where(pair => pair.First >= 0 && pair.Second > pair.First);

    /// <summary>How far back today's people sat.</summary>
    public RowHistory Rows(PersonMatch people, Roster today)
    {
        var earlier = depths();
        var found = new double?[today.People.Count];
        for (var before = 0; before < earlier.Length; before++)
        {
            if (people.NowOrLookalike(before) is >= 0 and var person)
            {
                found[person] = earlier[before];
            }
        }

        return new RowHistory(found);
    }
}
