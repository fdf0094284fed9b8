using Sitdown.Core;

namespace Sitdown.Search;

/// <summary>Why no seating exists.</summary>
/// <param name="Constraints">Constraints that cannot all hold.</param>
/// <param name="People">Whom the reason is about, if not everyone in the constraints.</param>
/// <param name="Reason">The argument, to follow a colon.</param>
internal sealed record Proof(Constraint[] Constraints, int[]? People, string Reason)
{
    /// <summary>The seats that the people are left with, if the reason is that those are too few.</summary>
    public HashSet<int>? TooFewSeats { get; init; }
}

/// <summary>Quick arguments, by counting and by matching, that the hard constraints cannot hold.</summary>
internal static class InfeasibilityProofs
{
    public static Proof? Find(SeatingProblem problem)
    {
        return FindShortage(problem)
            ?? TooFewRooms(problem)
            ?? TooFewTables(problem)
            ?? TooShortRuns(problem)
            ?? TooLittleSpace(problem)
            ?? OneLeftAlone(problem);
    }

    /// <summary>A proof that some people have too few seats, whoever sits beside them.</summary>
    public static Proof? FindShortage(SeatingProblem problem) => TooFewSeats(problem) ?? TooFewOwnSeats(problem);

    /// <summary>Everyone who can sit nowhere but on some seats, which are known to be too few.</summary>
    public static Proof Shortage(SeatingProblem problem, HashSet<int> seats)
    {
        var confined = problem.Domains.Distinct().Where(seats.IsSupersetOf).ToHashSet();
        int[] people = [.. problem.Everyone.Where(person => confined.Contains(problem.Domains[person]))];
        var constraints = people.SelectMany(problem.HardSeatConstraintsOf).Distinct();
        var reason =
            seats.Count == 0
                ? "no usable seat will do"
                : $"{Wording.People(people.Length)} are left with {MessageText.Count(seats.Count, "seat")}";
        return new Proof([.. problem.GlobalConstraints, .. constraints], people, reason) { TooFewSeats = seats };
    }

    private static Proof? TooFewSeats(SeatingProblem problem)
    {
        var seats = problem.Quotas.Capacities.Sum();
        if (seats >= problem.PersonCount)
        {
            return null;
        }

        var verb = seats == 1 ? "is" : "are";
        var reason = $"there {verb} {MessageText.Count(seats, "usable seat")} for {Wording.People(problem.PersonCount)}";
        return new Proof(problem.GlobalConstraints, null, reason);
    }

    /// <summary>Hall's theorem: if a matching fails, some people have too few seats between them.</summary>
    private static Proof? TooFewOwnSeats(SeatingProblem problem)
    {
        var matching = new BipartiteMatching(problem.Domains, problem.Seats.Count, problem.Cancellation);
        if (problem.Everyone.Where(problem.IsRestricted).All(matching.TryMatch))
        {
            return null;
        }

        var domains = matching.Reached.Select(person => problem.Domains[person]).Distinct();
        return Shortage(problem, [.. domains.SelectMany(domain => domain)]);
    }

    /// <summary>Those who are to be alone need a room each, and even the smallest of those may leave the others too few seats.</summary>
    private static Proof? TooFewRooms(SeatingProblem problem)
    {
        var own = new OwnRooms(problem);
        if (own.People.Length == 0)
        {
            return null;
        }

        var others = problem.Everyone.Except(own.People).GroupBy(person => problem.Domains[person]).Select(alike => alike.ToArray());
        Proof Because(IEnumerable<int> involved, string reason)
        {
            var onSeats = involved.SelectMany(problem.HardSeatConstraintsOf).Distinct();
            return new Proof([.. problem.GlobalConstraints, .. own.Constraints, .. onSeats], own.People, reason);
        }

        var alone = $"{Wording.People(own.People.Length)} must have a room to themselves";
        if (own.Choose() is null)
        {
            return Because(own.People, $"{alone}, and the rooms that they can use are too few");
        }

        foreach (var alike in others.Append([.. problem.Everyone.Except(own.People)]).Where(alike => alike.Length > 0))
        {
            var left = own.MostSeatsLeft([
                .. alike.Select(person => problem.Domains[person]).Distinct().SelectMany(seats => seats).Distinct(),
            ]);
            if (left < alike.Length)
            {
                var reason = $"{alone}, which leaves at most {MessageText.Count(left, "seat")} for {Wording.People(alike.Length)}";
                return Because([.. own.People, .. alike], reason);
            }
        }

        return null;
    }

    private static Proof? TooFewTables(SeatingProblem problem)
    {
        var groups = problem.TableGroups.Required;
        var tableSizes = Array.ConvertAll(problem.Seats.Tables, table => table.Count(seat => problem.IsOpen[seat]));
        foreach (var size in groups.Select(group => group.People.Length).Distinct())
        {
            var fitting = tableSizes.Sum(seats => seats / size);
            if (groups.Length > fitting && groups[fitting].People.Length >= size)
            {
                var constraints = groups.Take(fitting + 1).SelectMany(group => group.Constraints);
                return new Proof([.. problem.GlobalConstraints, .. constraints], null, TooFewTablesReason(size, fitting, tableSizes));
            }
        }

        return null;
    }

    private static string TooFewTablesReason(int groupSize, int fitting, int[] tableSizes)
    {
        if (fitting > 0)
        {
            return MessageText.Text(
                $"{fitting + 1} groups of {groupSize} or more must each share a table, and the tables can hold {fitting}"
            );
        }

        var largest = tableSizes.Append(0).Max();
        return $"{Wording.People(groupSize)} must share a table, and the largest has {MessageText.Count(largest, "usable seat")}";
    }

    private static Proof? TooShortRuns(SeatingProblem problem)
    {
        var run = problem.Constraints.OfType<RunConstraint>().Where(each => each.IsHard).MaxBy(each => each.People.Length);
        if (run is null)
        {
            return null;
        }

        var seats = problem.Seats;
        var beside = seats.IndexFor(Proximity.Beside);
        var unreached = problem.OpenSeats.ToHashSet();
        var longest = 0;
        foreach (var start in problem.OpenSeats.Where(unreached.Remove).TakeWhile(_ => longest < run.People.Length))
        {
            List<int> side = [start];
            for (var next = 0; next < side.Count; next++)
            {
                var atTable = beside.CloseTo(side[next]).Where(other => seats.Positions[other].Table == seats.Positions[start].Table);
                side.AddRange(atTable.Where(unreached.Remove));
            }

            longest = Math.Max(longest, side.Count);
        }

        var reason =
            $"{Wording.People(run.People.Length)} must sit side by side, "
            + $"and the longest side of a table has {MessageText.Count(longest, "usable seat")}";
        return longest < run.People.Length ? new Proof([.. problem.GlobalConstraints, run], null, reason) : null;
    }

    /// <summary>Tables that may not hold one person, and hold no more than two, seat an even number between them.</summary>
    private static Proof? OneLeftAlone(SeatingProblem problem)
    {
        var company = problem.Constraints.OfType<CompanyConstraint>().FirstOrDefault(constraint => constraint.IsHard);
        if (company is null || problem.PersonCount % 2 == 0)
        {
            return null;
        }

        bool HoldsOddNumber(int[] table, int index)
        {
            var open = table.Count(seat => problem.IsOpen[seat]);
            return company.IsSharedTable[index] ? open > 2 && problem.PersonCount > 1 : open > 0;
        }

        var reason = $"{Wording.People(problem.PersonCount)} cannot be shared among these tables so that nobody is left over";
        return problem.Seats.Tables.Where(HoldsOddNumber).Any() ? null : new Proof([.. problem.GlobalConstraints, company], null, reason);
    }

    private static Proof? TooLittleSpace(SeatingProblem problem)
    {
        var separations = problem.Constraints.OfType<SeparationConstraint>().Where(each => each.IsHard && each.People.Length > 1);
        foreach (var alike in separations.GroupBy(separation => separation.Proximity))
        {
            var proximity = alike.Key;
            var hardest = alike.MaxBy(separation => separation.LargestGroup().Length)!;
            var people = hardest.LargestGroup();
            var most = SeatComponent.All(problem, proximity).Sum(component => MostApart(component, proximity, problem));
            if (most < people.Length)
            {
                var reason = MessageText.Text(
                    $"{people.Length} people must all be kept from each other, and the seats allow that for at most {most}"
                );
                return new Proof([.. problem.GlobalConstraints, hardest], people, reason);
            }
        }

        return null;
    }

    /// <summary>An upper bound on the number of seats of which no two are close.</summary>
    private static int MostApart(SeatComponent component, ProximityIndex proximity, SeatingProblem problem)
    {
        var seats = problem.Seats;
        problem.Cancellation.ThrowIfCancellationRequested();
        if (component.IsBipartite)
        {
            return LargestIndependentSet(component, proximity, problem.Cancellation);
        }

        // Seats that are all close to each other hold one person. Taking a table's own seats first suits large tables.
        var inReadingOrder = CountCliques(component, proximity, comesLater: (_, _) => false);
        var byTable = CountCliques(component, proximity, comesLater: (a, b) => seats.Positions[a].Table != seats.Positions[b].Table);
        return Math.Min(inReadingOrder, byTable);
    }

    /// <summary>Kőnig's theorem: all the seats, less one for each pair of a maximum matching.</summary>
    private static int LargestIndependentSet(SeatComponent component, ProximityIndex proximity, CancellationToken cancellation)
    {
        int[] CloseInLarger(int seat)
        {
            var indexes = proximity.CloseTo(seat).Select(other => Array.BinarySearch(component.Larger, other));
            return [.. indexes.Where(index => index >= 0)];
        }

        var matching = new BipartiteMatching(Array.ConvertAll(component.Smaller, CloseInLarger), component.Larger.Length, cancellation);
        var matched = Enumerable.Range(0, component.Smaller.Length).Count(matching.TryMatch);
        return component.Larger.Length + component.Smaller.Length - matched;
    }

    /// <summary>The size of a greedy clique cover.</summary>
    private static int CountCliques(SeatComponent component, ProximityIndex proximity, Func<int, int, bool> comesLater)
    {
        var uncovered = component.Larger.ToHashSet();
        var count = 0;
        foreach (var seat in component.Larger)
        {
            if (!uncovered.Remove(seat))
            {
                continue;
            }

            var clique = new List<int>();
            foreach (var other in proximity.CloseTo(seat).Where(uncovered.Contains).OrderBy(other => comesLater(seat, other)))
            {
                if (clique.TrueForAll(member => proximity.AreClose(member, other)))
                {
                    clique.Add(other);
                }
            }

            uncovered.ExceptWith(clique);
            count++;
        }

        return count;
    }
}
