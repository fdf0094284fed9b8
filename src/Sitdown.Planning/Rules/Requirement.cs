using Sitdown.Search;

namespace Sitdown.Rules;

/// <summary>What a rule asks, with people by their index on the roster and seats by theirs in the venue, both in ascending order.</summary>
internal abstract record Requirement
{
    /// <summary>Its form for the search, or null if that has none.</summary>
    public abstract Constraint? ToConstraint(SeatSet seats);
}

internal sealed record OnSeats(int[] People, int[] Seats) : Requirement
{
    public override Constraint ToConstraint(SeatSet seats) => new SeatConstraint(People, Seats);
}

internal sealed record OneTable(int[] People) : Requirement
{
    public override Constraint ToConstraint(SeatSet seats) => new TableConstraint(People, seats);
}

/// <summary>No two of these people who have the same key are close.</summary>
internal sealed record Separation(int[] People, int[] Keys, Proximity Proximity) : Requirement
{
    public static Separation OfAll(int[] people, Proximity proximity) => new(people, new int[people.Length], proximity);

    /// <param name="keys">A key for everyone, or -1.</param>
    public static Separation ByKey(int[] keys)
    {
        int[] people = [.. Enumerable.Range(0, keys.Length).Where(person => keys[person] >= 0)];
        return new Separation(people, Array.ConvertAll(people, person => keys[person]), Proximity.Neighbors);
    }

    public override Constraint ToConstraint(SeatSet seats) => new SeparationConstraint(People, Keys, seats.IndexFor(Proximity));
}

/// <summary>Every table has its share of each key. A person with no key has -1.</summary>
internal sealed record BalancedTables(int[] Keys) : Requirement
{
    public override Constraint ToConstraint(SeatSet seats) => new BalanceConstraint(Keys, seats);
}

/// <summary>Each of these pairs is close, or none is.</summary>
internal sealed record Pairs((int First, int Second)[] All, Proximity Proximity, bool AreClose) : Requirement
{
    public override Constraint ToConstraint(SeatSet seats)
    {
        var reversed = All.Select(pair => (First: pair.Second, Second: pair.First));
        var partnersOf = All.Concat(reversed).ToLookup(pair => pair.First, pair => pair.Second);
        int[] people = [.. partnersOf.Select(partners => partners.Key).Order()];
        var partners = Array.ConvertAll(people, person => partnersOf[person].ToArray());
        return new PairConstraint(people, partners, seats.IndexFor(Proximity), AreClose);
    }
}

/// <summary>Two people are as near as they can be. The search takes it as a <see cref="DistanceWish"/>.</summary>
internal sealed record Nearness((int First, int Second) Pair) : Requirement
{
    public override Constraint? ToConstraint(SeatSet seats) => null;
}
