namespace Sitdown.Search;

/// <summary>Complete seatings to begin from. Each puts everyone on a seat of their domain, and may break other terms.</summary>
internal sealed class Starts(Problem problem, Dice dice, Meter meter)
{
    /// <summary>The separation of the most people, which may need a pattern that small steps do not find.</summary>
    public SeparationTerm? Widest { get; } =
        problem
            .Terms.OfType<SeparationTerm>()
            .Where(term => term.People.Length > 3 && 4 * term.People.Length > problem.People)
            .MaxBy(term => (term.IsHard, term.People.Length));

    /// <summary>The least regular come first, so that a plan looks drawn by lot wherever it can.</summary>
    public IEnumerable<int[]> All()
    {
        if (problem.Homes is { } homes)
        {
            yield return Completed(Restricted(homes, _ => true));
        }

        var none = Matching.Filled(problem.People);
        yield return Completed(Packed(Restricted(none, _ => true)));
        if (Widest is { } term)
        {
            // People who have a choice of seats may be put on the wrong colour of a chessboard, so first they are left to the repair.
            yield return Completed(
                new Weaver(problem, term, Restricted(none, person => problem.Domains[person].Length == 1), dice).Weave()
            );
            yield return Completed(new Weaver(problem, term, Restricted(none, _ => true), dice).Weave());
        }
    }

    /// <summary>Seats everyone who is standing at random, up to each room's target.</summary>
    public int[] Completed(Seating seating)
    {
        var standing = new Queue<int>(dice.Shuffled(Enumerable.Range(0, problem.People).Where(person => seating.SeatOf[person] < 0)));
        var seats = dice.Shuffled(problem.Open);
        foreach (var limits in new[] { problem.Shares.Targets, problem.Shares.Capacities })
        {
            foreach (var seat in seats)
            {
                var room = problem.Map.RoomOf[seat];
                if (seating.PersonAt[seat] < 0 && seating.InRoom[room] < limits[room] && standing.TryDequeue(out var person))
                {
                    seating.Sit(person, seat);
                }
            }
        }

        return seating.SeatOf;
    }

    /// <summary>Seats those who can stay at home, and the chosen ones among those who cannot sit just anywhere.</summary>
    private Seating Restricted(int[] homes, Func<int, bool> isChosen)
    {
        var everyone = dice.Shuffled(Enumerable.Range(0, problem.People));
        var stayers = everyone
            .Where(person => Array.BinarySearch(problem.Domains[person], homes[person]) >= 0)
            .ToLookup(problem.IsRestricted);
        var homely = stayers[false].Select(person => homes[person]).ToHashSet();
        var ordered = problem
            .Domains.Distinct()
            .ToDictionary(
                domain => domain,
                domain =>
                    dice.Shuffled(domain)
                        .OrderBy(seat => (homely.Contains(seat) ? 2 : 0) + (problem.Shares.Targets[problem.Map.RoomOf[seat]] == 0 ? 1 : 0))
                        .ToArray()
            );
        var matching = new Matching(Array.ConvertAll(problem.Domains, domain => ordered[domain]), problem.Map.Count);
        foreach (var person in stayers[true])
        {
            matching.Give(person, homes[person]);
        }

        foreach (var person in everyone.Where(person => problem.IsRestricted(person) && matching.PlaceOf[person] < 0 && isChosen(person)))
        {
            matching.Claim(person);
        }

        var seating = new Seating(problem, meter);
        seating.Load(matching.PlaceOf);
        foreach (var person in stayers[false].Where(person => seating.PersonAt[homes[person]] < 0))
        {
            seating.Sit(person, homes[person]);
        }

        return seating;
    }

    /// <summary>Seats the parties that must share a table, largest first, each where it leaves the fewest seats over.</summary>
    private Seating Packed(Seating seating)
    {
        int[] Free(int[] table) => Array.FindAll(table, seat => problem.IsOpen[seat] && seating.PersonAt[seat] < 0);
        void Seat(int[] party, int[] table)
        {
            foreach (var (person, seat) in party.Where(person => seating.SeatOf[person] < 0).ToArray().Zip(dice.Shuffled(Free(table))))
            {
                seating.Sit(person, seat);
            }
        }

        var parties = problem
            .Parties.Bound.Select(party => party.People)
            .ToLookup(party => party.Max(person => seating.SeatOf[person]) >= 0);
        foreach (var party in parties[true])
        {
            Seat(party, problem.Map.TableOf(party.Max(person => seating.SeatOf[person])));
        }

        // With seats to spare, a tight fit would only take away choice.
        var isTight = 2 * parties[false].Sum(party => party.Length) > problem.Shares.Targets.Sum();
        var tables = dice.Shuffled(Enumerable.Range(0, parties[false].Any() ? problem.Map.Tables.Length : 0))
            .Select(table => Free(problem.Map.Tables[table]))
            .Where(table => table.Length > 0)
            .OrderBy(table => problem.Shares.Targets[problem.Map.RoomOf[table[0]]] == 0)
            .ToList();
        var bySpace = Enumerable
            .Range(0, tables.Select(table => table.Length).Append(0).Max() + 1)
            .Select(_ => new PriorityQueue<int, int>())
            .ToArray();
        for (var rank = 0; rank < tables.Count; rank++)
        {
            bySpace[tables[rank].Length].Enqueue(rank, rank);
        }

        foreach (var party in parties[false])
        {
            var fitting = bySpace.Skip(party.Length).Where(queue => queue.Count > 0);
            if ((isTight ? fitting.FirstOrDefault() : fitting.MinBy(queue => queue.Peek()))?.Dequeue() is { } rank)
            {
                Seat(party, tables[rank]);
                bySpace[Free(tables[rank]).Length].Enqueue(rank, rank);
            }
        }

        return seating;
    }
}
