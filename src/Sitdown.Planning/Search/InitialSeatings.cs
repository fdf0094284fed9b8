namespace Sitdown.Search;

/// <summary>Complete seatings to begin from. Each puts everyone on a seat of their domain, and may violate other constraints.</summary>
internal sealed class InitialSeatings(SeatingProblem problem, DeterministicRandom random, WorkBudget budget)
{
    /// <summary>The separation of the most people, which may need a pattern that small steps do not find.</summary>
    public SeparationConstraint? WidestSeparation { get; } = FindWidestSeparation(problem);

    /// <summary>The best seating that uses only the seats that the preferences choose, if they choose any.</summary>
    public Lazy<int[]?>? OnChosenSeats { get; init; }

    /// <summary>The least regular come first, so that a plan looks drawn by lot wherever it can.</summary>
    /// <param name="mendTables">Mends a seating at the level of tables.</param>
    public IEnumerable<int[]> All(Func<int[], int[]> mendTables)
    {
        if (problem.PreviousSeats is { } previous && problem.Preferences is not { KeepsPrevious: true })
        {
            yield return Complete(SeatRestricted(previous, _ => true));
        }

        if (problem.Preferences is { } preferences)
        {
            yield return preferences.Start;
        }

        if (OnChosenSeats?.Value is { } onChosenSeats)
        {
            yield return onChosenSeats;
        }

        var noSeats = Indexes.Unset(problem.PersonCount);
        var packed = SeatRestricted(noSeats, _ => true);
        new TableGroupSeeder(problem, packed, random).SeatGroups();
        yield return mendTables(Complete(packed));

        if (WidestSeparation is { } separation)
        {
            // People who have a choice of seats may be put on the wrong colour, so at first they are left to the repair.
            yield return Checkerboard(separation, SeatRestricted(noSeats, person => problem.Domains[person].Length == 1));
            yield return Checkerboard(separation, SeatRestricted(noSeats, _ => true));
            var colored = SeatRestricted(noSeats, person => problem.Domains[person].Length == 1);
            new CheckerboardSeeder(problem, separation, colored, random).SeatMembersByColor();
            yield return Complete(colored);
        }
    }

    /// <summary>Seats the rest at random: up to each room's target, and then up to its capacity.</summary>
    public int[] Complete(Seating seating)
    {
        var unseated = new Queue<int>(random.Shuffled(problem.Everyone.Where(person => !seating.IsSeated(person))));
        var seats = random.Shuffled(problem.OpenSeats);
        foreach (var limits in new[] { problem.Quotas.Targets, problem.Quotas.Capacities })
        {
            foreach (var seat in seats)
            {
                problem.Cancellation.ThrowIfCancellationRequested();
                var room = problem.Seats.RoomOf[seat];
                if (unseated.Count > 0 && seating.IsFree(seat) && seating.InRoom[room] < limits[room])
                {
                    seating.Assign(unseated.Dequeue(), seat);
                }
            }
        }

        return seating.SeatOf;
    }

    private static SeparationConstraint? FindWidestSeparation(SeatingProblem problem)
    {
        return problem
            .Constraints.OfType<SeparationConstraint>()
            .Where(separation => separation.People.Length > 3 && 4 * separation.People.Length > problem.PersonCount)
            .MaxBy(separation => (separation.IsHard, separation.People.Length));
    }

    private int[] Checkerboard(SeparationConstraint separation, Seating seating)
    {
        new CheckerboardSeeder(problem, separation, seating, random).SeatMembers();
        return Complete(seating);
    }

    /// <summary>Seats those who can keep their previous seat, and the chosen ones among those who cannot sit just anywhere.</summary>
    private Seating SeatRestricted(int[] previousSeats, Func<int, bool> isChosen)
    {
        var everyone = random.Shuffled(problem.Everyone);
        var staying = Array.FindAll(everyone, person => Array.BinarySearch(problem.Domains[person], previousSeats[person]) >= 0);
        var restrictedStaying = Array.FindAll(staying, problem.IsRestricted);
        var othersStaying = Array.FindAll(staying, person => !problem.IsRestricted(person));

        var seatsToSpare = othersStaying.Select(person => previousSeats[person]).ToHashSet();
        var matching = new BipartiteMatching(DomainsBestFirst(seatsToSpare), problem.Seats.Count, problem.Cancellation);
        foreach (var person in restrictedStaying)
        {
            matching.Assign(person, previousSeats[person]);
        }

        foreach (var person in everyone)
        {
            if (problem.IsRestricted(person) && matching.SeatOf[person] < 0 && isChosen(person))
            {
                matching.TryMatch(person);
            }
        }

        var seating = new Seating(problem, budget);
        seating.Load(matching.SeatOf);
        foreach (var person in othersStaying)
        {
            if (seating.IsFree(previousSeats[person]))
            {
                seating.Assign(person, previousSeats[person]);
            }
        }

        return seating;
    }

    /// <summary>Each person's domain at random, but with rooms that should stay empty late, and the seats to spare last.</summary>
    private int[][] DomainsBestFirst(HashSet<int> seatsToSpare)
    {
        int Penalty(int seat)
        {
            var ofSeat = seatsToSpare.Contains(seat) ? 2 : 0;
            var ofRoom = problem.Quotas.Targets[problem.Seats.RoomOf[seat]] == 0 ? 1 : 0;
            return ofSeat + ofRoom;
        }

        var ordered = new Dictionary<int[], int[]>();
        foreach (var domain in problem.Domains.Distinct())
        {
            ordered.Add(domain, [.. random.Shuffled(domain).OrderBy(Penalty)]);
        }

        return Array.ConvertAll(problem.Domains, domain => ordered[domain]);
    }
}
