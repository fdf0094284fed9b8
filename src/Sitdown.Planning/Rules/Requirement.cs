using Sitdown.Core;
using Sitdown.Search;

namespace Sitdown.Rules;

/// <summary>What a rule asks, with people by their index on the roster and seats by theirs in the venue, both in ascending order.</summary>
internal abstract record Requirement
{
    /// <summary>For a rule that looks back, what a plan file keeps of the earlier plans, by person.</summary>
    public IEnumerable<(int Person, JsonTree Entry)>? History { get; init; }

    /// <summary>The pairs whose distance is its cost, which the search prices faster than it could a function.</summary>
    public virtual IEnumerable<(int First, int Second)> NearPairs => [];

    /// <summary>Its form for the search.</summary>
    /// <param name="seats">The seats.</param>
    /// <param name="wish">What breaking it costs, or null if it must hold.</param>
    public abstract IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish);
}

internal sealed record OnSeats(int[] People, int[] Seats) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) => [new SeatConstraint(People, Seats) { Wish = wish }];
}

/// <summary>Those who have the right sit on these seats, and nobody else does.</summary>
internal sealed record Reservation(bool[] HasRight, int[] Seats) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        var byRight = Enumerable.Range(0, HasRight.Length).ToLookup(person => HasRight[person]);
        int[] otherSeats = [.. Enumerable.Range(0, seats.Count).Except(Seats)];
        yield return new SeatConstraint([.. byRight[true]], Seats) { Wish = wish };
        yield return new SeatConstraint([.. byRight[false]], otherSeats) { Wish = wish };
    }
}

/// <summary>Those who are to be alone share their room with nobody.</summary>
internal sealed record Solitude(bool[] IsAlone) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) =>
        IsAlone.Contains(true) ? [new SolitudeConstraint(IsAlone, seats) { Wish = wish }] : [];
}

/// <summary>Each of these groups sits at one table, and if asked, in one unbroken run.</summary>
internal sealed record TableParties(int[][] Groups, bool AreSideBySide = false) : Requirement
{
    /// <param name="keys">A key for everyone, or -1.</param>
    /// <param name="areSideBySide">Whether each party sits in one run.</param>
    public static TableParties ByKey(int[] keys, bool areSideBySide)
    {
        var parties = Enumerable.Range(0, keys.Length).Where(person => keys[person] >= 0).GroupBy(person => keys[person]);
        return new TableParties([.. parties.Select(party => party.ToArray()).Where(party => party.Length > 1)], areSideBySide);
    }

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        foreach (var group in Groups)
        {
            var groupWish = wish?.ForOneBreach();
            yield return new TableConstraint(group, seats) { Wish = groupWish };
            if (AreSideBySide)
            {
                yield return new RunConstraint(group, seats) { Wish = groupWish };
            }
        }
    }
}

/// <summary>No two of these people who have the same key are close.</summary>
internal sealed record Separation(int[] People, int[] Keys, Proximity Proximity) : Requirement
{
    /// <summary>If some of the people have several keys, all those of each.</summary>
    public int[][]? AllKeys { get; init; }

    /// <param name="keys">Any number of keys for everyone.</param>
    /// <param name="proximity">What is close.</param>
    public static Separation ByAnyKey(int[][] keys, Proximity proximity)
    {
        var byFirst = ByKey(Array.ConvertAll(keys, own => own.FirstOrDefault(-1)), proximity);
        var hasSeveral = Array.Exists(keys, own => own.Length > 1);
        return hasSeveral ? byFirst with { AllKeys = Array.ConvertAll(byFirst.People, person => keys[person]) } : byFirst;
    }

    public static Separation OfAll(int[] people, Proximity proximity) => new(people, new int[people.Length], proximity);

    /// <param name="keys">A key for everyone, or -1.</param>
    /// <param name="proximity">What is close.</param>
    public static Separation ByKey(int[] keys, Proximity proximity)
    {
        int[] people = [.. Enumerable.Range(0, keys.Length).Where(person => keys[person] >= 0)];
        return new Separation(people, Array.ConvertAll(people, person => keys[person]), proximity);
    }

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) =>
        [new SeparationConstraint(People, Keys, seats.IndexFor(Proximity)) { Wish = wish, AllKeys = AllKeys }];
}

/// <summary>Every table has its share of each key. A person with no key has -1.</summary>
internal sealed record BalancedTables(int[] Keys) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) =>
        [new BalanceConstraint(Keys, seats) { Wish = wish }];
}

/// <summary>Nobody is the only one at a table that is meant to be shared.</summary>
internal sealed record Company(int[] People, bool[] IsSharedTable) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) =>
        [new CompanyConstraint(People, IsSharedTable, seats) { Wish = wish }];
}

/// <summary>Each of these pairs is close, or none is.</summary>
internal sealed record Pairs((int First, int Second)[] All, Proximity Proximity, bool AreClose) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        var reversed = All.Select(pair => (First: pair.Second, Second: pair.First));
        var partnersOf = All.Concat(reversed).ToLookup(pair => pair.First, pair => pair.Second);
        int[] people = [.. partnersOf.Select(partners => partners.Key).Order()];
        var partners = Array.ConvertAll(people, person => partnersOf[person].ToArray());
        return [new PairConstraint(people, partners, seats.IndexFor(Proximity), AreClose) { Wish = wish }];
    }
}

/// <summary>Two people are as near as they can be.</summary>
internal sealed record Nearness((int First, int Second) Pair) : Requirement
{
    public override IEnumerable<(int First, int Second)> NearPairs => [Pair];

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) => [];
}

/// <summary>So many usable seats of each room stay free, but for its last. The search takes it as <see cref="RoomQuotas"/>.</summary>
internal sealed record FreeSeats(int Count) : Requirement
{
    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) => [];
}

/// <summary>What a rule of a loaded plan asks is not known.</summary>
/// <param name="Reason">Why not, and what to do.</param>
internal sealed record Unchecked(string Reason) : Requirement
{
    public static Unchecked NeedsRule { get; } = new("a plan file cannot hold all of it; give the plan that rule with WithRules");

    public static Unchecked NeedsRoster { get; } = new("the plan lacks a column that it reads; give the plan its roster with WithRoster");

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) => [];
}
