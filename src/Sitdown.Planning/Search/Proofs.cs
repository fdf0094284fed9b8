using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Search;

/// <summary>Why no seating exists.</summary>
/// <param name="Terms">Terms that cannot all hold.</param>
/// <param name="People">Whom the reason is about, if not everyone in the terms.</param>
/// <param name="Reason">The argument, to follow a colon.</param>
internal sealed record Proof(Term[] Terms, int[]? People, string Reason);

/// <summary>Quick arguments, by counting and by matching, that the hard terms cannot hold.</summary>
internal static class Proofs
{
    public static Proof? Find(Problem problem) =>
        TooFewSeats(problem) ?? TooFewOwnSeats(problem) ?? TooFewTables(problem) ?? TooLittleSpace(problem);

    private static Proof? TooFewSeats(Problem problem) =>
        problem.Shares.Capacities.Sum() is var seats && seats < problem.People
            ? new Proof(
                problem.Patterns,
                null,
                $"there {(seats == 1 ? "is" : "are")} {MessageText.Count(seats, "usable seat")} for {Phrase.People(problem.People)}"
            )
            : null;

    /// <summary>Hall's theorem: if a matching fails, some people have too few seats between them.</summary>
    private static Proof? TooFewOwnSeats(Problem problem)
    {
        var matching = new Matching(problem.Domains, problem.Map.Count);
        if (Enumerable.Range(0, problem.People).Where(problem.IsRestricted).All(matching.Claim))
        {
            return null;
        }

        int[] rivals = [.. matching.Rivals.Order()];
        var terms = rivals
            .SelectMany(person => problem.Duties[person])
            .Select(duty => duty.Term)
            .Where(term => term is SeatTerm { IsHard: true });
        var reason =
            rivals.Length == 1
                ? "no usable seat will do"
                : $"{Phrase.People(rivals.Length)} are left with {MessageText.Count(rivals.Length - 1, "seat")}";
        return new Proof([.. problem.Patterns, .. terms.Distinct()], rivals, reason);
    }

    private static Proof? TooFewTables(Problem problem)
    {
        var parties = problem.Parties.Bound;
        var tables = problem.Map.Tables.Select(table => table.Count(seat => problem.IsOpen[seat])).ToArray();
        foreach (var size in parties.Select(party => party.People.Length).Distinct())
        {
            var fitting = tables.Sum(seats => seats / size);
            if (parties.Length > fitting && parties[fitting].People.Length >= size)
            {
                var reason =
                    fitting == 0
                        ? $"{Phrase.People(size)} must share a table, and the largest has {MessageText.Count(tables.Append(0).Max(), "usable seat")}"
                        : MessageText.Text(
                            $"{fitting + 1} groups of {size} or more must each share a table, and the tables can hold {fitting}"
                        );
                return new Proof([.. problem.Patterns, .. parties.Take(fitting + 1).SelectMany(party => party.Terms)], null, reason);
            }
        }

        return null;
    }

    private static Proof? TooLittleSpace(Problem problem)
    {
        foreach (
            var terms in problem
                .Terms.OfType<SeparationTerm>()
                .Where(term => term.IsHard && term.People.Length > 1)
                .GroupBy(term => term.Vicinity)
        )
        {
            var (term, crowd) = terms
                .Select(term =>
                    (
                        term,
                        Crowd: term.People.Zip(term.Keys)
                            .GroupBy(pair => pair.Second, pair => pair.First)
                            .MaxBy(group => group.Count())!
                            .ToArray()
                    )
                )
                .MaxBy(entry => entry.Crowd.Length);
            if (Patch.All(problem, terms.Key).Sum(patch => MostApart(patch, terms.Key, problem)) is var most && most < crowd.Length)
            {
                var reason = MessageText.Text(
                    $"{crowd.Length} people must all be kept from each other, and the seats allow that for at most {most}"
                );
                return new Proof([.. problem.Patterns, term], crowd, reason);
            }
        }

        return null;
    }

    /// <summary>An upper bound on the number of seats of which no two are close. By Kőnig's theorem, it is exact for a split patch.</summary>
    private static int MostApart(Patch patch, Vicinity vicinity, Problem problem)
    {
        if (patch.IsSplit)
        {
            int[] Across(int seat) =>
                [.. vicinity.Of(seat).Select(other => Array.BinarySearch(patch.Larger, other)).Where(index => index >= 0)];
            var matching = new Matching(Array.ConvertAll(patch.Smaller, Across), patch.Larger.Length);
            return patch.Larger.Length + Enumerable.Range(0, patch.Smaller.Length).Count(seat => !matching.Claim(seat));
        }

        // Seats that are all close to each other hold one person. Taking a table's own seats first suits large tables.
        return Math.Min(
            Clusters(patch, vicinity, (_, _) => false),
            Clusters(patch, vicinity, (a, b) => problem.Map.Spots[a].Table != problem.Map.Spots[b].Table)
        );
    }

    private static int Clusters(Patch patch, Vicinity vicinity, Func<int, int, bool> comesLater)
    {
        var (left, count) = (patch.Larger.ToHashSet(), 0);
        foreach (var seat in patch.Larger.Where(left.Remove))
        {
            var cluster = new List<int>();
            foreach (var other in vicinity.Of(seat).Where(left.Contains).OrderBy(other => comesLater(seat, other)))
            {
                if (cluster.TrueForAll(member => vicinity.Holds(member, other)))
                {
                    cluster.Add(other);
                }
            }

            left.ExceptWith(cluster);
            count++;
        }

        return count;
    }
}
