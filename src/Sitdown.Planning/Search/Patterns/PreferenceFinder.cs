namespace Sitdown.Search;

/// <summary>Turns the goals into the quotas, the costs of seats and the first seating that the search works with.</summary>
internal sealed class PreferenceFinder(SeatingProblem problem, SeatingGoals goals, DeterministicRandom random, WorkBudget budget)
{
    private const int HalfCost = SeatPreferences.HighestCost / 2;

    /// <summary>The preferences, or null if plain quotas do as well, or no seats were found for everyone.</summary>
    /// <param name="requiredRooms">Rooms that count as used.</param>
    public SeatPreferences? Find(int[] requiredRooms)
    {
        // Wishes come before goals, so the seats are chosen to suit them where that is possible.
        var hasWishes = Array.Exists(problem.Constraints, constraint => constraint.Weight > 0 && !constraint.IsCost);
        var suitingWishes = hasWishes && problem.PreviousSeats is null ? Find(problem.WithWishesAsRules(), requiredRooms) : null;
        return suitingWishes ?? FindAroundStayers(requiredRooms) ?? Find(problem, requiredRooms);
    }

    /// <summary>The preferences with everyone on their previous seat who may have it, so that the others are placed between them.</summary>
    private SeatPreferences? FindAroundStayers(int[] requiredRooms)
    {
        if (problem.PreviousSeats is not { } previous || !(goals.ChoosesSeats || problem.Seats.RoomCount > 1))
        {
            return null;
        }

        var narrowed = OwnRooms.Narrow(problem);
        int[] DomainOf(int person) => narrowed.CanStay(person) ? [previous[person]] : narrowed.Domains[person];
        var pinned = narrowed.WithDomains([.. problem.Everyone.Select(DomainOf)]);
        return Choose(pinned, requiredRooms) is { } found ? found with { KeepsPrevious = true } : null;
    }

    private SeatPreferences? Find(SeatingProblem strict, int[] requiredRooms) => Choose(OwnRooms.Narrow(strict), requiredRooms);

    private SeatPreferences? Choose(SeatingProblem strict, int[] requiredRooms)
    {
        var sharesRooms = strict.Seats.RoomCount > 1 && (goals.UsesFewestRooms || strict.Everyone.Any(strict.IsRestricted));
        if (strict.PersonCount == 0 || !(goals.ChoosesSeats || sharesRooms || SeatChooser.SpacingOf(strict) is not null))
        {
            return null;
        }

        var chooser = new SeatChooser(strict, goals, random, budget) { RequiredRooms = requiredRooms };
        if (chooser.Choose() is not { } selection)
        {
            return null;
        }

        var isEven = problem.Quotas.IsEven || goals.UsesFewestRooms;
        var quotas = new RoomQuotas(problem.Quotas.Capacities, selection.InRoom, isEven, chooser.SpareRanks);
        var isOrdered = goals.Sequence != PlanSequence.None;
        var start = isOrdered ? new SequenceSeeder(strict, selection, goals.Sequence, budget).Seat() : Shuffled(selection);
        var preferences = new SeatPreferences(quotas, start) { IsOrdered = isOrdered };
        if (goals.ChoosesSeats)
        {
            return WithSeatCosts(preferences, selection);
        }

        return chooser.IsSpaced ? preferences with { ChosenSeats = selection.Seats() } : preferences;
    }

    private int[] Shuffled(SeatSelection selection)
    {
        var seatOf = new int[problem.PersonCount];
        foreach (var seats in selection.Seats().GroupBy(seat => selection.ClassAt[seat]))
        {
            foreach (var (person, seat) in selection.Classes[seats.Key].People.Zip(random.Shuffled(seats)))
            {
                seatOf[person] = seat;
            }
        }

        return seatOf;
    }

    private SeatPreferences WithSeatCosts(SeatPreferences preferences, SeatSelection selection)
    {
        var sequence = goals.Packing == PlanPacking.Random ? goals.Sequence : PlanSequence.ByRow;
        var rooms = Enumerable.Range(0, problem.Seats.RoomCount).Select(room => problem.Seats.InRoom(room));
        var linesByRoom = rooms.Select(room => SeatPaths.Lines(problem.Seats, room, sequence)).ToList();
        var step = goals.Packing == PlanPacking.Spread ? HalfCost : HalfCost / linesByRoom.Max(lines => lines.Count);
        var costs = new int[problem.Seats.Count];
        foreach (var lines in linesByRoom)
        {
            for (var line = 0; line < lines.Count; line++)
            {
                var isLineUsed = Array.Exists(lines[line], seat => selection.ClassAt[seat] >= 0);
                Array.ForEach(lines[line], seat => costs[seat] = CostOf(selection.ClassAt[seat] >= 0, isLineUsed, step * line));
            }
        }

        var chosen = selection.Seats();
        return preferences with
        {
            ChosenSeats = chosen,
            SeatCosts = costs,
            SmallestStep = step,
            LeastDisorder = chosen.Sum(seat => (long)costs[seat]),
        };
    }

    /// <param name="isChosen">Whether the seat is.</param>
    /// <param name="isLineUsed">Whether any seat of its row or column is.</param>
    /// <param name="lateness">What it costs that the row or column is not the first.</param>
    private int CostOf(bool isChosen, bool isLineUsed, int lateness) =>
        goals.Packing switch
        {
            PlanPacking.Front => isLineUsed ? lateness : HalfCost + lateness,
            PlanPacking.Spread => isChosen ? 0 : HalfCost,
            _ => isChosen ? 0 : HalfCost + lateness,
        };
}
