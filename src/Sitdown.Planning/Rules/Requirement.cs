using Sitdown.Search;

namespace Sitdown.Rules;

/// <summary>A rule for one roster and its rooms.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Requirement">What it asks.</param>
/// <param name="Named">The people whom it names, in its own order.</param>
internal sealed record BoundRule(SeatingRule Rule, Requirement Requirement, int[] Named)
{
    public string Describe(Roster roster) => Rule.Describe(Named.Select(person => roster.People[person].Name));
}

/// <summary>What a rule asks, with people by their place on the roster and seats by theirs in the venue, both in ascending order.</summary>
internal abstract record Requirement
{
    /// <summary>Its form for the search, or null if that has none.</summary>
    public Term? ToTerm(SeatMap map, double? weight) =>
        this switch
        {
            OnSeats on => new SeatTerm(on.People, on.Seats) { Weight = weight },
            OneTable table => new TableTerm(table.People, map) { Weight = weight },
            Separation apart => new SeparationTerm(apart.People, apart.Keys, map.Vicinity(apart.Closeness)) { Weight = weight },
            Mix mix => new BalanceTerm(mix.Keys, map) { Weight = weight },
            Pairs pairs => ToTerm(pairs, map, weight),
            _ => null,
        };

    private static PairTerm ToTerm(Pairs pairs, SeatMap map, double? weight)
    {
        var partners = pairs
            .All.Concat(pairs.All.Select(pair => (First: pair.Second, Second: pair.First)))
            .ToLookup(pair => pair.First, pair => pair.Second);
        int[] people = [.. partners.Select(group => group.Key).Order()];
        return new PairTerm(
            people,
            Array.ConvertAll(people, person => partners[person].ToArray()),
            map.Vicinity(pairs.Closeness),
            pairs.AreClose
        )
        {
            Weight = weight,
        };
    }
}

internal sealed record OnSeats(int[] People, int[] Seats) : Requirement;

internal sealed record OneTable(int[] People) : Requirement;

/// <summary>No two of these people who have the same key are close.</summary>
internal sealed record Separation(int[] People, int[] Keys, Closeness Closeness) : Requirement
{
    public static Separation OfAll(int[] people, Closeness closeness) => new(people, new int[people.Length], closeness);

    /// <param name="keys">A key for everyone, or -1.</param>
    public static Separation ByKey(int[] keys) =>
        new(
            [.. Enumerable.Range(0, keys.Length).Where(person => keys[person] >= 0)],
            Array.FindAll(keys, key => key >= 0),
            Closeness.Neighbors
        );
}

/// <summary>Every table has its share of each key. A person with no key has -1.</summary>
internal sealed record Mix(int[] Keys) : Requirement;

internal sealed record Pairs((int First, int Second)[] All, Closeness Closeness, bool AreClose) : Requirement;

internal sealed record Nearness((int First, int Second) Pair) : Requirement;
