using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>
/// What a function of a seat, a pair, a table or a neighbourhood asks. Its value is a cost; or else 1 where the rule is broken, and 0
/// where it is kept.
/// </summary>
internal abstract record GeneralForm : Requirement
{
    public bool IsCost { get; init; }

    /// <inheritdoc cref="FunctionConstraint.IsNeverNegative"/>
    public bool IsNeverNegative { get; init; }

    /// <summary>Each of the things that it is about in a finished plan, with its value.</summary>
    public abstract IEnumerable<(int[] People, double Value)> ValuesIn(TakenSeats taken, Func<int, int> seatOf);
}

/// <summary>A function of each of some people, and their seat.</summary>
internal sealed record SeatForm(int[] People, Func<int, int, double> Function) : GeneralForm
{
    /// <inheritdoc cref="FunctionConstraint.YieldsToOptions"/>
    public bool YieldsToOptions { get; init; }

    public override IEnumerable<(int[], double)> ValuesIn(TakenSeats taken, Func<int, int> seatOf) =>
        People.Select(person => (new[] { person }, Function(person, seatOf(person))));

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        if (!IsCost && (long)People.Length * seats.Count <= SeatFunction.MostAnswers)
        {
            return AsListsOfSeats(seats, wish);
        }

        return
        [
            new SeatFunction(People, seats.Count, Function, IsCost)
            {
                Wish = wish,
                IsNeverNegative = IsNeverNegative,
                YieldsToOptions = YieldsToOptions,
            },
        ];
    }

    /// <summary>With every answer known, matching can seat people, and prove that their seats are too few.</summary>
    private IEnumerable<Constraint> AsListsOfSeats(SeatSet seats, Wish? wish)
    {
        var all = Indexes.UpTo(seats.Count);
        var lists = new Dictionary<EquatableArray<int>, int[]>();
        foreach (var person in People)
        {
            var allowed = Array.FindAll(all, seat => Function(person, seat) == 0);
            if (allowed.Length < all.Length)
            {
                // The search takes people who share an array for alike.
                lists.TryAdd(allowed, allowed);
                yield return new SeatConstraint([person], lists[allowed]) { Wish = wish };
            }
        }
    }
}

/// <summary>A function of every two neighbours, the earlier of the roster first.</summary>
internal sealed record PairForm(int PersonCount, Func<int, int, double> Function) : GeneralForm
{
    public override IEnumerable<(int[], double)> ValuesIn(TakenSeats taken, Func<int, int> seatOf)
    {
        var pairs = taken.PairsAround(Enumerable.Range(0, PersonCount), Proximity.Neighbors).Where(pair => pair.First < pair.Second);
        return pairs.Order().Select(pair => (new[] { pair.First, pair.Second }, Function(pair.First, pair.Second)));
    }

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish) =>
        [new PairFunction(PersonCount, seats.IndexFor(Proximity.Neighbors), Function, IsCost) { Wish = wish }];
}

/// <summary>A function of the people at each table that is in use, in the order of the roster.</summary>
internal sealed record TableForm(int PersonCount, Func<int[], double> Function) : GeneralForm
{
    public override IEnumerable<(int[], double)> ValuesIn(TakenSeats taken, Func<int, int> seatOf) =>
        taken.Tables.Where(table => table.Length > 0).Select(table => table.Order().ToArray()).Select(table => (table, Function(table)));

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        var answers = new GroupAnswers(PersonCount, (_, table) => Function(table));
        return [new TableFunction(PersonCount, seats, answers, IsCost) { Wish = wish, IsNeverNegative = IsNeverNegative }];
    }
}

/// <summary>A function of each person and those close to them, in the order of the roster.</summary>
internal sealed record NeighborhoodForm(int PersonCount, Proximity Proximity, Func<int, int[], double> Function) : GeneralForm
{
    /// <summary>If it is about some people only: each of them, and the only others whom the function sees.</summary>
    public (int Person, int[] Others)[]? Circles { get; init; }

    public override IEnumerable<(int[], double)> ValuesIn(TakenSeats taken, Func<int, int> seatOf)
    {
        int[] Close(int person) => [.. taken.PairsAround([person], Proximity).Select(pair => pair.Second).Order()];
        var neighborhoods = Circles?.Select(circle => (circle.Person, Close: Close(circle.Person).Intersect(circle.Others).ToArray()))
            ?? Enumerable.Range(0, PersonCount).Select(person => (Person: person, Close: Close(person)));
        return neighborhoods.Select(each => (new[] { each.Person }, Function(each.Person, each.Close)));
    }

    public override IEnumerable<Constraint> ToConstraints(SeatSet seats, Wish? wish)
    {
        var answers = new GroupAnswers(Circles is { Length: 1 } ? Circles[0].Others.Length + 1 : PersonCount, Function);
        var circles = Circles ?? [(-1, Indexes.UpTo(PersonCount))];
        foreach (var (person, others) in circles)
        {
            int[] people = person < 0 ? others : [.. others.Append(person).Order()];
            yield return new NeighborhoodFunction(people, person, seats.IndexFor(Proximity), answers, IsCost) { Wish = wish };
        }
    }
}
