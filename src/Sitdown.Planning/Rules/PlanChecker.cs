using Sitdown.Core;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>
/// Judges a finished plan from its charts and its rules' plain meaning. It uses none of the search's constraints or running counts.
/// </summary>
internal sealed class PlanChecker(Roster roster, Venue venue, Place[] places, CancellationToken cancellation = default)
{
    private const int FewNames = 12;
    private const int FewPeople = 30;
    private const int MostViolationsPerPerson = 8;

    private readonly TakenSeats _taken = new(venue.Rooms, places);

    /// <summary>The plan's cost and broken wishes. Throws if it breaks a hard rule, which would be a bug in the search.</summary>
    public (double Cost, List<BrokenWish> Broken) Check(IEnumerable<BoundRule> rules)
    {
        Require(places.Length == roster.People.Count && places.Distinct().Count() == places.Length, "gives everyone a seat of their own");
        Require(Array.TrueForAll(places, place => venue.IndexOf(place) >= 0), "uses only free seats");
        var verdict = Judge(rules);
        var hard = verdict.Broken.Find(broken => broken.Rule!.Weight is null);
        if (hard?.Rule is { Call.HasFunction: true } rule)
        {
            throw rule.Error("its function has given two answers to one question; let it depend on its arguments alone", hard.People);
        }

        Require(hard is null, $"keeps {hard?.Rule}");
        return verdict;
    }

    /// <summary>Whether a rule is broken in a way in which an earlier seating of the same people did not break it.</summary>
    public bool BreaksAnew(BoundRule rule, PlanChecker before)
    {
        var known = before.Violations(rule.Requirement).GroupBy(KeyOf).ToDictionary(alike => alike.Key, alike => alike.Count());
        return Violations(rule.Requirement).GroupBy(KeyOf).Any(alike => alike.Count() > known.GetValueOrDefault(alike.Key));

        static string KeyOf(int[] violation) => string.Join(' ', violation.Order());
    }

    /// <summary>The plan's cost, and the rules and wishes that it breaks.</summary>
    public (double Cost, List<BrokenWish> Broken) Judge(IEnumerable<BoundRule> rules)
    {
        var cost = 0.0;
        var broken = new List<BrokenWish>();
        foreach (var bound in rules)
        {
            cancellation.ThrowIfCancellationRequested();
            cost += CostOf(bound);
            if (Report(bound) is { } report)
            {
                cost += report.Cost;
                broken.Add(report);
            }
        }

        return (cost, broken);
    }

    /// <summary>What a wish that is never broken costs.</summary>
    public double CostOf(BoundRule rule)
    {
        var weight = rule.Rule.Weight ?? 0;
        return rule.Requirement switch
        {
            Unchecked => rule.SavedCost,
            GeneralForm { IsCost: true } form => weight * form.ValuesIn(_taken, SeatOf).Sum(each => each.Value),
            _ => weight * rule.Requirement.NearPairs.Sum(pair => venue.Seats.Distance(SeatOf(pair.First), SeatOf(pair.Second))),
        };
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

    private int SeatOf(int person) => venue.IndexOf(places[person]);

    /// <summary>Who breaks a rule and what that costs, or null if it is kept.</summary>
    private BrokenWish? Report(BoundRule bound)
    {
        var mostListed = roster.People.Count * MostViolationsPerPerson;
        var violations = Violations(bound.Requirement).Take(mostListed).ToList();
        if (violations.Count == 0)
        {
            return null;
        }

        long breaches = 1;
        if (bound.Rule.CostsEach)
        {
            breaches = violations.Count < mostListed ? violations.Count : Violations(bound.Requirement).LongCount();
        }

        var people = violations.SelectMany(violation => violation).Distinct().Order().ToArray();
        var description = $"{bound.Describe(roster)} is broken";
        if (people.Length != bound.Named.Length)
        {
            description += $" by {Wording.ShortList(violations.Select(NamesOf))}";
        }

        var cost = breaches * (bound.Rule.Weight ?? 0);
        return new BrokenWish(bound.Rule, description, cost, [.. people.Select(person => roster.People[person])]);
    }

    private string NamesOf(int[] people)
    {
        var names = people.Select(person => roster.People[person].Name);
        if (people.Length > FewNames)
        {
            return MessageText.Text($"{names.First()} with {people.Length - 1} others");
        }

        return people.Length <= 2 ? string.Join(" with ", names) : $"({Wording.ShortList(names)})";
    }

    /// <summary>Each person, pair, party or table that violates a requirement.</summary>
    private IEnumerable<int[]> Violations(Requirement requirement) =>
        requirement switch
        {
            OnSeats onSeats => Violations(onSeats),
            Reservation reservation => Violations(reservation),
            Solitude solitude => Violations(solitude),
            TableParties parties => Violations(parties),
            Company company => _taken.Tables.Where((table, index) => table.Length == 1 && company.IsSharedTable[index]),
            Pairs pairs => Violations(pairs),
            Separation separation => Violations(separation),
            BalancedTables balance => Violations(balance),
            FreeSeats free => Violations(free),
            GeneralForm { IsCost: false } form => form.ValuesIn(_taken, SeatOf).Where(each => each.Value > 0).Select(each => each.People),
            GeneralForm or Nearness or Unchecked => [],
            _ => throw new ArgumentOutOfRangeException(nameof(requirement)),
        };

    /// <summary>No seat is the reserve more than another, so each one too many is a breach by nobody in particular.</summary>
    private IEnumerable<int[]> Violations(FreeSeats free)
    {
        var usable = venue.Places.ToLookup(place => place.Room);
        foreach (var taken in places.GroupBy(place => place.Room))
        {
            var allowed = Math.Max(1, usable[taken.Key].Count() - free.Count);
            foreach (var _ in taken.Skip(allowed))
            {
                yield return [];
            }
        }
    }

    private IEnumerable<int[]> Violations(OnSeats onSeats)
    {
        var misplaced = onSeats.People.Where(person => Array.BinarySearch(onSeats.Seats, SeatOf(person)) < 0);
        return misplaced.Select(person => new[] { person });
    }

    private IEnumerable<int[]> Violations(Reservation reservation)
    {
        var reserved = reservation.Seats.ToHashSet();
        var misplaced = Enumerable
            .Range(0, places.Length)
            .Where(person => reserved.Contains(SeatOf(person)) != reservation.HasRight[person]);
        return misplaced.Select(person => new[] { person });
    }

    private IEnumerable<int[]> Violations(Solitude solitude) =>
        from room in Enumerable.Range(0, places.Length).GroupBy(person => places[person].Room)
        from person in room.Where(each => solitude.IsAlone[each])
        from other in room
        where other > person || !solitude.IsAlone[other]
        select new[] { person, other };

    private IEnumerable<int[]> Violations(TableParties parties)
    {
        bool IsSplit(int[] group) => group.DistinctBy(_taken.TableOf).Count() > 1;
        return parties.Groups.Where(group => IsSplit(group) || (parties.AreSideBySide && !IsOneRun(group)));
    }

    private bool IsOneRun(int[] group)
    {
        var unreached = group.Skip(1).ToHashSet();
        var reached = new Queue<int>(group.Take(1));
        while (reached.TryDequeue(out var person))
        {
            foreach (var (_, beside) in _taken.PairsAround([person], Proximity.Beside))
            {
                if (unreached.Remove(beside))
                {
                    reached.Enqueue(beside);
                }
            }
        }

        return unreached.Count == 0;
    }

    private IEnumerable<int[]> Violations(Pairs pairs)
    {
        var wrong = pairs.All.Where(pair => _taken.AreClose(pair.First, pair.Second, pairs.Proximity) != pairs.AreClose);
        return wrong.Order().Select(pair => new[] { pair.First, pair.Second });
    }

    private IEnumerable<int[]> Violations(Separation separation)
    {
        var people = separation.People;
        var memberOf = people.Select((person, member) => (person, member)).ToDictionary();
        bool ShareKey(int one, int other) =>
            separation.AllKeys is { } all ? all[one].Intersect(all[other]).Any() : separation.Keys[one] == separation.Keys[other];

        var candidates =
            people.Length <= FewPeople
                ? people.SelectMany(first => people.Select(second => (first, second)))
                : _taken.PairsAround(people, separation.Proximity);
        foreach (var (first, second) in candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            var shareKey = second > first && memberOf.TryGetValue(second, out var member) && ShareKey(memberOf[first], member);
            if (shareKey && _taken.AreClose(first, second, separation.Proximity))
            {
                yield return [first, second];
            }
        }
    }

    private IEnumerable<int[]> Violations(BalancedTables balance)
    {
        var groups = balance.Keys.Where(key => key >= 0).GroupBy(key => key);
        var totals = groups.ToDictionary(group => group.Key, group => (long)group.Count());
        var commonestFirst = totals.Keys.OrderByDescending(key => totals[key]).ToArray();

        // A count is its share, rounded up or down, when it is less than one person from it.
        bool IsOffShare(int[] table, int key)
        {
            var count = table.LongCount(person => balance.Keys[person] == key);
            return Math.Abs((count * places.Length) - (table.Length * totals[key])) >= places.Length;
        }

        foreach (var table in _taken.Tables)
        {
            var present = table.Select(person => balance.Keys[person]).Where(key => key >= 0);
            var expected = commonestFirst.Take(table.Length);
            if (present.Union(expected).Any(key => IsOffShare(table, key)))
            {
                yield return table;
            }
        }
    }
}
