using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;
using Breaches = System.Func<Sitdown.Planning.Tests.Plans.BruteForceSeat[], int>;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A rule, and what it costs if person 0 has the first of some seats, and so on. A broken hard rule costs infinity.</summary>
internal sealed record JudgedRule(SeatingRule Rule, Func<BruteForceSeat[], double> Cost, bool CanBeBroken = true);

/// <summary>Draws rules at random, each written out again from its documented meaning.</summary>
internal sealed class BruteForceRules(
    Random random,
    SeatingChart[] rooms,
    BruteForceSeat[] seats,
    Roster roster,
    RoomGeometry geometry,
    bool usesForms
)
{
    private readonly int[] _people = [.. Enumerable.Range(0, roster.People.Count)];
    private readonly string[] _papers = [.. roster.People.Select(person => person["Paper"])];

    public JudgedRule Next()
    {
        var order = _people.ToArray();
        random.Shuffle(order);
        var weight = random.Next(1, 40) / 4.0;

        // The distance between two rooms is a convention, which has a test of its own.
        var choice = random.Next(8);
        if (choice == 0 && rooms.Length == 1)
        {
            return new JudgedRule(Near($"p{order[0]}", $"p{order[1]}", weight), s => weight * s[order[0]].Steps(s[order[1]]), false);
        }

        if (choice == 1 && random.Next(2) == 0 && Array.Exists(seats, seat => seat.RowFromFront > 1))
        {
            return Rotation(weight);
        }

        var forms = new BruteForceForms(random, rooms, seats, roster);
        if (usesForms && choice < 3)
        {
            return forms.NextCost(weight);
        }

        var kinds = AboutFew(order[0], order[1], order[2]).Concat(AboutEveryone(order)).ToList();
        var (rule, breaches) = usesForms && choice < 7 ? forms.NextRule(order) : kinds[random.Next(kinds.Count)];
        return random.Next(5) switch
        {
            < 2 => new JudgedRule(rule, s => breaches(s) == 0 ? 0 : double.PositiveInfinity),
            2 => new JudgedRule(rule.PreferEach(weight), s => breaches(s) * weight),
            _ => new JudgedRule(rule.Prefer(weight), s => breaches(s) == 0 ? 0 : weight),
        };
    }

    private static int Count(params ReadOnlySpan<bool> breaches) => breaches.Count(true);

    private static Breaches ClosePairs(IEnumerable<(int First, int Second)> pairs, Func<BruteForceSeat, BruteForceSeat, bool> areClose)
    {
        var all = pairs.ToArray();
        return s => all.Count(pair => areClose(s[pair.First], s[pair.Second]));
    }

    private static bool IsSplit(BruteForceSeat[] s, int[] party) => Array.Exists(party, person => s[person].Table != s[party[0]].Table);

    /// <summary>A party has at most three people, so it is one run if it has a pair side by side for each but one.</summary>
    private static bool IsRun(BruteForceSeat[] s, int[] party) =>
        !IsSplit(s, party) && party.Sum(p => party.Count(q => p < q && s[p].IsBeside(s[q]))) >= party.Length - 1;

    private (SeatingRule, Breaches)[] AboutFew(int a, int b, int c)
    {
        var seat = seats[random.Next(seats.Length)];
        var blocked = rooms[0].Seats.FirstOrDefault(each => each.IsBlocked);
        var label = blocked is not null && random.Next(4) == 0 ? blocked.Label : seat.Label;
        return
        [
            (At($"p{a}", label, seat.Room), s => Count(s[a].Label != label || s[a].Room != seat.Room)),
            (InRoom(seat.Room, $"p{a}", $"p{b}"), s => Count(s[a].Room != seat.Room, s[b].Room != seat.Room)),
            (NeedsTag("left", $"p{a}"), s => Count(!s[a].IsLeft)),
            (InFrontRows(1, $"p{a}", $"p{b}"), s => Count(s[a].RowFromFront > 1, s[b].RowFromFront > 1)),
            (Together($"p{a}", $"p{b}"), s => Count(s[a].Table != s[b].Table)),
            (Together($"p{a}", $"p{b}", $"p{c}"), s => Count(s[a].Table != s[b].Table || s[b].Table != s[c].Table)),
            (NextTo($"p{a}", $"p{b}"), s => Count(!s[a].IsNextTo(s[b]))),
            (Beside($"p{a}", $"p{b}"), s => Count(!s[a].IsBeside(s[b]))),
            (Apart($"p{a}", $"p{b}"), s => Count(s[a].Touches(s[b]))),
            (Apart($"p{a}", $"p{b}", $"p{c}"), s => Count(s[a].Touches(s[b]), s[a].Touches(s[c]), s[b].Touches(s[c]))),
            (MinDistance(2, $"p{a}", $"p{b}"), s => Count(s[a].IsWithin(s[b], 2))),
        ];
    }

    private IEnumerable<(SeatingRule, Breaches)> AboutEveryone(int[] order)
    {
        var pairs = _people.SelectMany(second => _people.Take(second).Select(first => (first, second))).ToArray();
        var samePaper = pairs.Where(pair => _papers[pair.first] == _papers[pair.second]);
        yield return (NoNeighborsShare("Paper"), ClosePairs(samePaper, (p, q) => p.IsNextSeatTo(q)));
        yield return (NoneAroundShare("Paper"), ClosePairs(samePaper, (p, q) => p.IsAround(q)));
        yield return geometry == RoomGeometry.Measured
            ? (MinMeters(0.75), ClosePairs(pairs, (p, q) => p.IsWithin(q, 1.25)))
            : (MinDistance(1.25), ClosePairs(pairs, (p, q) => p.IsWithin(q, 1.25)));

        // Judging these is too slow for the larger rooms.
        if (seats.Length > 8)
        {
            yield break;
        }

        var chosen = order[..random.Next(3)];
        var room = rooms[^1].Title!;
        bool IsChosen(RosterEntry person) => Array.Exists(chosen, index => roster.People[index] == person);
        yield return (ReserveTag("left", IsChosen), s => _people.Count(p => s[p].IsLeft != chosen.Contains(p)));
        if (rooms.Length > 1)
        {
            yield return (ReserveRoom(room, IsChosen), s => _people.Count(p => s[p].Room == room != chosen.Contains(p)));
        }

        int[][] parties = [.. order.Take(5).Chunk(random.Next(2, 4))];
        int? PartyOf(RosterEntry person)
        {
            var party = Array.FindIndex(parties, members => Array.Exists(members, index => roster.People[index] == person));
            return party < 0 ? null : party;
        }

        yield return (Parties(PartyOf), s => parties.Count(party => IsSplit(s, party)));
        yield return (Parties(PartyOf, sideBySide: true), s => parties.Count(party => !IsRun(s, party)));

        var earlier = SeatingPlan.Create(rooms, roster, options: Seed(random.Next()));
        var then = BruteForceSeat.TakenIn(earlier, seats);
        var partners = pairs.Where(pair => then[pair.first].Table == then[pair.second].Table);
        var neighbors = pairs.Where(pair => then[pair.first].IsNextTo(then[pair.second]));
        yield return (NewNeighbors(earlier), ClosePairs(neighbors, (p, q) => p.IsNextTo(q)));

        // Rules about tables are refused where there are only single seats.
        if (!Array.Exists(seats, seat => seat.Table.Seats.Count > 1))
        {
            yield break;
        }

        yield return (NoneAlone(), s => _people.Count(p => s[p].IsAtSharedTable && _people.Count(q => s[q].Table == s[p].Table) == 1));
        yield return (Balance("Paper"), s => _people.GroupBy(p => s[p].Table).Count(table => !IsMixed([.. table])));
        yield return (NewPartners(earlier), ClosePairs(partners, (p, q) => p.Table == q.Table));
    }

    private bool IsMixed(int[] table)
    {
        double Share(string paper) => table.Length * _papers.Count(other => other == paper) / (double)_papers.Length;
        return _papers.Distinct().All(paper => Math.Abs(table.Count(person => _papers[person] == paper) - Share(paper)) < 0.999);
    }

    private JudgedRule Rotation(double weight)
    {
        var plans = Enumerable.Range(0, 2).Select(_ => SeatingPlan.Create(rooms, roster, options: Seed(random.Next()))).ToArray();
        var earlier = Array.ConvertAll(plans, plan => BruteForceSeat.TakenIn(plan, seats));
        double Familiarity(int person, BruteForceSeat seat) =>
            earlier.Average(then => then.Average(other => Math.Abs(other.Depth - seat.Depth)) - Math.Abs(then[person].Depth - seat.Depth));

        var costs = Array.ConvertAll(_people, person =>
            seats.ToDictionary(seat => seat, seat => Familiarity(person, seat) - seats.Min(other => Familiarity(person, other)))
        );
        return new JudgedRule(RotateRows(plans).Prefer(weight), s => weight * _people.Sum(person => costs[person][s[person]]), false);
    }
}
