namespace Sitdown.Search;

/// <summary>Turns the goals into the quotas, the costs of seats and the first seating that the search works with.</summary>
internal sealed class PreferenceFinder(SeatingProblem problem, SeatingGoals goals, DeterministicRandom random, WorkBudget budget)
{
    /// <summary>The preferences, or null if plain quotas do as well, or no seats were found for everyone.</summary>
    /// <param name="requiredRooms">Rooms that count as used.</param>
    public SeatPreferences? Find(int[] requiredRooms)
    {
        // Wishes come before goals, so the seats are chosen to suit them where that is possible.
        var hasWishes = Array.Exists(problem.Constraints, constraint => constraint.Weight > 0);
        var suitingWishes = hasWishes && problem.PreviousSeats is null ? Find(problem.WithWishesAsRules(), requiredRooms) : null;
        return suitingWishes ?? Find(problem, requiredRooms);
    }

    private SeatPreferences? Find(SeatingProblem strict, int[] requiredRooms)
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
        return new SeatPreferences(quotas, start)
        {
            ChosenSeats = goals.ChoosesSeats || chooser.IsSpaced ? selection.Seats() : null,
            SeatCosts = goals.ChoosesSeats ? SeatCosts(selection) : null,
            IsOrdered = isOrdered,
        };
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

    /// <summary>A seat that was not chosen costs at least half of the most, and more the later its row or column comes.</summary>
    private int[] SeatCosts(SeatSelection selection)
    {
        const int Half = SeatPreferences.HighestCost / 2;
        var costs = new int[problem.Seats.Count];
        var sequence = goals.Packing == PlanPacking.Random ? goals.Sequence : PlanSequence.ByRow;
        for (var room = 0; room < problem.Seats.RoomCount; room++)
        {
            var lines = SeatPaths.Lines(problem.Seats, problem.Seats.InRoom(room), sequence);
            for (var line = 0; line < lines.Count; line++)
            {
                var lateness = goals.Packing == PlanPacking.Spread ? 0 : Half * line / lines.Count;
                foreach (var seat in lines[line].Where(seat => selection.ClassAt[seat] < 0))
                {
                    costs[seat] = Half + lateness;
                }
            }
        }

        return costs;
    }
}
