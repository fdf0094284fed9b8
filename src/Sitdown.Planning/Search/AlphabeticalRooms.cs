namespace Sitdown.Search;

/// <summary>Settles everyone's room so that each room has a range of names, as far as the rules allow.</summary>
/// <param name="problem">The problem. Whoever has a previous seat in it is known to be able to keep that.</param>
/// <param name="families">Everyone by name, in groups that share a family name.</param>
/// <param name="random">For the searches.</param>
/// <param name="budget">Counts the work.</param>
internal sealed class AlphabeticalRooms(SeatingProblem problem, int[][] families, DeterministicRandom random, WorkBudget budget)
{
    private const int Attempts = 8;
    private const int SwapsPerPerson = 2_000;

    private readonly int[][] _seatsOfRoom =
    [
        .. Enumerable.Range(0, problem.Seats.RoomCount).Select(room => problem.Seats.InRoom(room).ToArray()),
    ];

    /// <summary>The problem with everyone held in their room, and a seating that keeps its hard constraints.</summary>
    /// <param name="known">The best seating without ranges. The wishes that it keeps stay kept.</param>
    public (SeatingProblem Problem, int[] SeatOf) Find(int[] known)
    {
        var strict = problem.And(KeptWishes(known));
        var seatOf = FindInRanges(strict, known, out var rooms) ?? Approach(strict, rooms, known);
        return (problem.And(InRooms(Array.ConvertAll(seatOf, seat => problem.Seats.RoomOf[seat]))), seatOf);
    }

    /// <summary>
    /// How many a room holds under the rules is only estimated, so one that proves too full is given fewer in the next attempt.
    /// </summary>
    private int[]? FindInRanges(SeatingProblem strict, int[] known, out int[] rooms)
    {
        var space = new RoomSpaces(strict, known, random, budget);
        var ranges = new NameRanges(OwnRooms.Narrow(strict), families, Leaders(), space);
        rooms = ranges.Rooms();
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var held = Hardened(strict, InRooms(rooms));
            var preferences = new PreferenceFinder(
                held,
                new SeatingGoals(false, PlanPacking.Random, PlanSequence.None),
                random,
                budget
            ).Find([]);
            var search = new FeasibilitySearch(held.WithPreferences(preferences), random, budget);
            if (search.Run(isThorough: false))
            {
                return search.Annealer.Best.SeatOf;
            }

            if (search.Proof is not null)
            {
                return null;
            }

            var seating = new Seating(held, budget);
            seating.Load(search.Annealer.Best.SeatOf);
            var inViolation = held.Everyone.Where(person => seating.IsInViolation(person, includeWishes: false));
            foreach (var room in inViolation.GroupBy(person => problem.Seats.RoomOf[seating.SeatOf[person]]))
            {
                space.Limit(room.Key, seating.InRoom[room.Key] - ((room.Count() + 1) / 2));
            }

            rooms = ranges.Rooms();
        }

        return null;
    }

    /// <summary>Takes as many people to their rooms as single swaps can.</summary>
    private int[] Approach(SeatingProblem strict, int[] rooms, int[] known)
    {
        var hard = Hardened(strict, []);
        var wishes = InRooms(rooms).ToList();
        wishes.ForEach(constraint => constraint.Wish = new Wish(1, costsEach: true));
        var swaps = new HarmlessSwaps(hard.And(wishes), known, budget);
        var seatOf = swaps.Seating.SeatOf;
        for (var round = 0; round < SwapsPerPerson && swaps.Seating.Score.SoftViolations > 0; round++)
        {
            budget.Checkpoint();
            foreach (
                var person in problem.Everyone.Where(person => rooms[person] >= 0 && rooms[person] != problem.Seats.RoomOf[seatOf[person]])
            )
            {
                swaps.TrySwap(seatOf[person], random.Pick(_seatsOfRoom[rooms[person]]));
            }
        }

        return seatOf;
    }

    /// <summary>For each person, one who stands for those with whom they must or would like to sit.</summary>
    private int[] Leaders()
    {
        var close = problem.Constraints.Where(constraint =>
            constraint is TableConstraint or PairConstraint { MustBeClose: true }
            || (constraint is NeighborhoodFunction && 4 * constraint.People.Length < problem.PersonCount)
        );
        var near = problem
            .DistanceWishes.ByPerson.SelectMany(wishes => wishes)
            .Select(wish => new SeatConstraint([wish.Person, wish.Partner], []));
        return TableGroups.Merge(problem.PersonCount, close.Concat(near));
    }

    private IEnumerable<Constraint> InRooms(int[] rooms)
    {
        var byRoom = problem.Everyone.Where(person => rooms[person] >= 0).GroupBy(person => rooms[person]);
        return byRoom.Select(room => new SeatConstraint([.. room], _seatsOfRoom[room.Key]));
    }

    private IEnumerable<Constraint> KeptWishes(int[] known)
    {
        var seating = new Seating(problem, budget);
        seating.Load(known);
        var kept = problem.Constraints.Where(
            (constraint, index) => constraint is { Weight: > 0, IsCost: false } && !seating.IsViolated(index)
        );
        return kept.Select(constraint => constraint.AsHard());
    }

    /// <summary>Only the hard constraints and some more, with everyone held on the seat that they keep.</summary>
    private SeatingProblem Hardened(SeatingProblem strict, IEnumerable<Constraint> more)
    {
        var onKeptSeats = problem
            .Everyone.Where(problem.CanStay)
            .Select(person => new SeatConstraint([person], [problem.PreviousSeats![person]]));
        return strict.With([.. strict.Constraints.Where(constraint => constraint.IsHard), .. more, .. onKeptSeats]);
    }
}
