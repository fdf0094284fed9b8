using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;
using Breaches = System.Func<Sitdown.Planning.Tests.Plans.BruteForceSeat[], int>;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>
/// Draws rules and costs of each general form, whose functions answer by lot, and the built-in rules that are written on them.
/// </summary>
internal sealed class BruteForceForms(Random random, SeatingChart[] rooms, BruteForceSeat[] seats, Roster roster)
{
    private readonly int[] _people = [.. Enumerable.Range(0, roster.People.Count)];
    private readonly int _salt = random.Next();

    public JudgedRule NextCost(double weight)
    {
        double Cost(int subject, int others) => (Lot(subject, others) % 13) - 4;
        (SeatingRule Rule, Func<BruteForceSeat[], double> Total)[] kinds =
        [
            (SeatCost("c", (person, seat) => Cost(Index(person), Key(seat))), s => _people.Sum(p => Cost(p, Key(s[p].Seat)))),
            (PairCost("c", (a, b) => Cost(Index(a), Index(b))), s =>
                Pairs(s).Sum(pair => (Cost(pair.A, pair.B) + Cost(pair.B, pair.A)) / 2)
            ),
            (TableCost("c", people => Cost(0, Set(people))), s => Tables(s).Sum(table => Cost(0, table))),
            (PersonCost("c", (person, near) => Cost(Index(person), Set(near))), s => _people.Sum(p => Cost(p, Neighbors(s, p)))),
        ];
        var (rule, total) = kinds[random.Next(kinds.Length)];
        return new JudgedRule(rule.Prefer(weight), s => weight * total(s), CanBeBroken: false);
    }

    public (SeatingRule Rule, Breaches Breaches) NextRule(int[] order)
    {
        var percent = random.Next(40, 95);
        bool Allows(int subject, int others) => Lot(subject, others) % 100 < percent;
        var (a, b, c) = (order[0], order[1], order[2]);
        var earlier = SeatingPlan.Create(rooms, roster, options: Seed(random.Next()));
        var then = BruteForceSeat.TakenIn(earlier, seats);
        bool IsWith(BruteForceSeat one, BruteForceSeat other) => one.Table == other.Table || one.IsNextTo(other);
        bool IsLastRow(BruteForceSeat seat) => seat.Depth == 1 || seats.All(other => other.Room != seat.Room || other.Depth == seat.Depth);
        (SeatingRule, Breaches)[] kinds =
        [
            (ForEachSeat("r", (person, seat) => Allows(Index(person), Key(seat))), s => _people.Count(p => !Allows(p, Key(s[p].Seat)))),
            (ForEachPair("r", (x, y) => Allows(Index(x), Index(y))), s =>
                Pairs(s).Count(pair => !Allows(pair.A, pair.B) || !Allows(pair.B, pair.A))
            ),
            (ForEachTable("r", people => Allows(0, Set(people))), s => Tables(s).Count(table => !Allows(0, table))),
            (ForEachPerson("r", (person, near) => Allows(Index(person), Set(near))), s => _people.Count(p => !Allows(p, Neighbors(s, p)))),
            (WithOneOf($"p{a}", $"p{b}", $"p{c}"), s => IsWith(s[a], s[b]) || IsWith(s[a], s[c]) ? 0 : 1),
            (AtLeastPerTable(2), s => Tables(s).Count(table => int.PopCount(table) < 2)),
            (NewSeats(earlier), s => _people.Count(p => s[p] == then[p])),
            (InBackRows(1, $"p{a}"), s => IsLastRow(s[a]) ? 0 : 1),
        ];
        return kinds[random.Next(kinds.Length + 4) % kinds.Length];
    }

    private static int Index(RosterEntry person) => person.Id[1] - '0';

    private static int Key(ChartSeat seat) => seat.Label.Aggregate(0, (key, letter) => (key * 31) + letter);

    /// <summary>A bit for each person.</summary>
    private static int Set(IEnumerable<RosterEntry> people) => people.Sum(person => 1 << Index(person));

    private int Lot(int subject, int others) => (int)((uint)((_salt + (subject * 7919) + others) * 2654435761L >> 11) % 1300);

    private int Neighbors(BruteForceSeat[] s, int person) => _people.Where(other => s[person].IsNextTo(s[other])).Sum(other => 1 << other);

    private IEnumerable<int> Tables(BruteForceSeat[] s) => _people.GroupBy(p => s[p].Table).Select(table => table.Sum(p => 1 << p));

    private IEnumerable<(int A, int B)> Pairs(BruteForceSeat[] s) =>
        _people.SelectMany(second => _people.Take(second).Where(first => s[first].IsNextTo(s[second])).Select(first => (first, second)));
}
