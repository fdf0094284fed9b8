using Sitdown.Plans;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Rules;

/// <summary>Judges a finished plan from its charts and its rules' plain meaning. It uses none of the search's terms or running counts.</summary>
internal sealed class PlanChecker(Roster roster, Venue venue, Place[] places)
{
    private const int FewPeople = 30;

    private readonly TakenSeats _taken = new(venue.Rooms, places);

    /// <summary>The plan's cost and broken wishes. Throws if it breaks a hard rule, which would be a fault in the search.</summary>
    public (double Cost, List<BrokenWish> Broken) Check(IEnumerable<BoundRule> rules, int reserve)
    {
        Require(places.Length == roster.People.Count && places.Distinct().Count() == places.Length, "gives everyone a seat of their own");
        Require(Array.TrueForAll(places, place => venue.IndexOf(place) >= 0), "uses only free seats");
        var seats = venue.Places.ToLookup(place => place.Room);
        Require(
            places.GroupBy(place => place.Room).All(room => room.Count() + (long)reserve <= seats[room.Key].Count()),
            "keeps the reserve seats"
        );

        var (cost, broken) = (0.0, new List<BrokenWish>());
        foreach (var bound in rules)
        {
            if (bound.Requirement is Nearness { Pair: var (first, second) })
            {
                cost += bound.Rule.Weight!.Value * venue.Map.Distance(venue.IndexOf(places[first]), venue.IndexOf(places[second]));
            }
            else if (Breaches(bound.Requirement).Take(roster.People.Count * 8).ToList() is { Count: > 0 } breaches)
            {
                Require(bound.Rule.Weight is not null, $"keeps {bound.Rule}");
                cost += bound.Rule.Weight!.Value;
                broken.Add(Report(bound, breaches));
            }
        }

        return (cost, broken);
    }

    private static void Require(bool holds, string claim)
    {
        if (!holds)
        {
            throw new InvalidOperationException(
                $"the search did not find a plan that {claim}, but said so; this is a fault in Sitdown, so please report it"
            );
        }
    }

    private BrokenWish Report(BoundRule bound, List<int[]> breaches)
    {
        var people = breaches.SelectMany(breach => breach).Distinct().Order().ToArray();
        var who = Phrase.List(breaches.Select(breach => string.Join(" with ", breach.Select(person => roster.People[person].Name))));
        var description = bound.Describe(roster) + (people.Length == bound.Named.Length ? "" : $" is broken by {who}");
        return new BrokenWish(bound.Rule, description, bound.Rule.Weight!.Value, [.. people.Select(person => roster.People[person])]);
    }

    /// <summary>Each person, pair or table that breaks a requirement.</summary>
    private IEnumerable<int[]> Breaches(Requirement requirement) =>
        requirement switch
        {
            OnSeats on => on
                .People.Where(person => Array.BinarySearch(on.Seats, venue.IndexOf(places[person])) < 0)
                .Select(person => new[] { person }),
            OneTable table => table.People.DistinctBy(person => _taken.SpotOf(person).Table).Skip(1).Any() ? [table.People] : [],
            Pairs pairs => pairs
                .All.Where(pair => AreClose(pair.First, pair.Second, pairs.Closeness) != pairs.AreClose)
                .Select(pair => new[] { pair.First, pair.Second }),
            Separation apart => Breaches(apart),
            Mix mix => Breaches(mix),
            _ => throw new ArgumentOutOfRangeException(nameof(requirement)),
        };

    private IEnumerable<int[]> Breaches(Separation apart)
    {
        var keys = apart.People.Zip(apart.Keys).ToDictionary();
        var pairs =
            apart.People.Length <= FewPeople
                ? apart.People.SelectMany(_ => apart.People, (person, other) => (First: person, Second: other))
                : _taken.PairsAround(apart.People, apart.Closeness);
        return pairs
            .Where(pair =>
                pair.Second > pair.First
                && keys.GetValueOrDefault(pair.Second, -1) == keys[pair.First]
                && AreClose(pair.First, pair.Second, apart.Closeness)
            )
            .Select(pair => new[] { pair.First, pair.Second });
    }

    private IEnumerable<int[]> Breaches(Mix mix)
    {
        var totals = mix.Keys.Where(key => key >= 0).GroupBy(key => key).ToDictionary(group => group.Key, group => (long)group.Count());
        var commonest = totals.Keys.OrderByDescending(key => totals[key]).ToArray();

        // A count is its share, rounded up or down, when it is less than one person from it.
        bool IsOff(int[] table, int key) =>
            Math.Abs((table.LongCount(person => mix.Keys[person] == key) * places.Length) - (table.Length * totals[key])) >= places.Length;
        return _taken.Tables.Where(table =>
            table
                .Select(person => mix.Keys[person])
                .Where(key => key >= 0)
                .Union(commonest.Take(table.Length))
                .Any(key => IsOff(table, key))
        );
    }

    private bool AreClose(int first, int second, Closeness closeness) => closeness.Holds(_taken.SpotOf(first), _taken.SpotOf(second));
}
