using Sitdown.Plans.Identity;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>What the rules that look back need of an earlier plan. A plan file keeps only the part that its rule reads.</summary>
/// <param name="roster">Its people.</param>
internal sealed class PastSeating(Roster roster)
{
    public Roster Roster => roster;

    /// <summary>Those of them who were close in some way, each pair in both orders.</summary>
    public Func<Proximity, IEnumerable<(int First, int Second)>> Pairs { get; init; } = _ => [];

    /// <summary>How far back each sat, or null for one who was not there.</summary>
    public Func<double?[]> Depths { get; init; } = () => [];

    public SeatingChart[] Rooms { get; init; } = [];

    /// <summary>Where in those rooms they sat.</summary>
    public IEnumerable<(int Person, Place Place)> Places { get; init; } = [];

    private Func<RosterEntry, string>? SeatOf { get; init; }

    public static PastSeating Of(PlanState plan)
    {
        var everyone = Enumerable.Range(0, plan.Places.Length);
        return new PastSeating(plan.Roster)
        {
            Pairs = proximity => new TakenSeats(plan.Rooms, plan.Places).PairsAround(everyone, proximity),
            Depths = () => [.. everyone.Select(new TakenSeats(plan.Rooms, plan.Places).DepthOf).Cast<double?>()],
            Rooms = plan.Rooms,
            Places = everyone.Zip(plan.Places),
            SeatOf = plan.DescribeSeat,
        };
    }

    /// <summary>Today's people, each with a seat of today's rooms that they had.</summary>
    public IEnumerable<(int Person, Place Place)> SeatsIn(PersonMatch people, SeatingChart[] today)
    {
        var rooms = new VenueMatch(Rooms, today);
        foreach (var (before, place) in Places)
        {
            if (people.NowOrLookalike(before) is >= 0 and var person && rooms.Now(place) is { } now)
            {
                yield return (person, now);
            }
        }
    }

    public PersonMatch Find(Roster today) => PersonMatcher.Match(roster, today, SeatOf);

    /// <summary>The pairs of today's people who were close.</summary>
    public IEnumerable<(int First, int Second)> ClosePairs(PersonMatch people, Proximity proximity) =>
        Pairs(proximity)
            .Order()
            .Select(pair => (First: people.NowOrLookalike(pair.First), Second: people.NowOrLookalike(pair.Second)))
            .Where(pair => pair.First >= 0 && pair.Second > pair.First);

    /// <summary>How far back today's people sat.</summary>
    public RowHistory Rows(PersonMatch people, Roster today)
    {
        var earlier = Depths();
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
