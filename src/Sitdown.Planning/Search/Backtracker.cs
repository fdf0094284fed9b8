namespace Sitdown.Search;

/// <summary>
/// Tries every way of seating the people in hard constraints, those with the least choice first,
/// to find one or to prove that there is none.
/// </summary>
internal sealed class Backtracker
{
    private const int MostPeople = 1000;
    private const long FirstRunWork = 100_000;
    private const int WorkPerChoiceList = 20;

    private readonly SeatingProblem _problem;
    private readonly WorkBudget _budget;
    private readonly DeterministicRandom _random;

    // People who are alike to every constraint take their seats in ascending order, which spares trying them in each other's.
    private readonly int[][] _classes;
    private readonly int[] _seatedInClass;
    private readonly int[] _deadEnds;
    private long _endOfRun;

    /// <param name="problem">A problem with only hard constraints.</param>
    /// <param name="isIncluded">Whom to seat, of those who are in a constraint.</param>
    /// <param name="random">Shuffles people who are alike, and seats.</param>
    /// <param name="budget">Counts the work.</param>
    public Backtracker(SeatingProblem problem, Func<int, bool> isIncluded, DeterministicRandom random, WorkBudget budget)
    {
        _problem = problem;
        _random = random;
        _budget = budget;
        Seating = new Seating(problem, budget);

        var people = problem.Everyone.Where(person => problem.Memberships[person].Length > 0 && isIncluded(person));
        _classes = [.. SymmetryClasses.Of(problem, people).Select(random.Shuffled)];
        _seatedInClass = new int[_classes.Length];
        _deadEnds = new int[_classes.Length];
    }

    /// <summary>After a success, has everyone in a constraint seated.</summary>
    public Seating Seating { get; }

    /// <summary>Whether a seating exists, or null if the work ran out.</summary>
    public bool? Search(long work)
    {
        if (_classes.Sum(people => people.Length) > MostPeople)
        {
            return null;
        }

        // A restart, with what the dead ends have taught, gets out of a poor first choice.
        var end = _budget.Spent + work;
        for (var runWork = FirstRunWork; _budget.Spent < end; runWork += runWork / 2)
        {
            _endOfRun = Math.Min(end, _budget.Spent + runWork);
            if (SeatTheRest())
            {
                return true;
            }

            var hasTriedEverything = _budget.Spent < _endOfRun;
            if (hasTriedEverything)
            {
                return false;
            }
        }

        return null;
    }

    private bool SeatTheRest()
    {
        _budget.Checkpoint();
        var (chosen, seats) = MostConstrainedClass();
        if (chosen < 0)
        {
            return Seating.Score.Violations == 0;
        }

        if (seats.Length == 0)
        {
            _deadEnds[chosen]++;
        }

        if (_classes[chosen].Length == 1)
        {
            seats = _random.Shuffled(seats);
        }

        var person = _classes[chosen][_seatedInClass[chosen]];
        _seatedInClass[chosen]++;
        foreach (var seat in seats)
        {
            Seating.Assign(person, seat);
            if (_budget.Spent < _endOfRun && !Seating.HasBrokenGroup && SeatTheRest())
            {
                return true;
            }

            Seating.Unassign(person);
        }

        _seatedInClass[chosen]--;
        return false;
    }

    /// <summary>The class with the fewest choices for each of its dead ends, and the seats that leave enough for the rest of it.</summary>
    private (int Class, int[] Seats) MostConstrainedClass()
    {
        var chosen = -1;
        int[] chosenSeats = [];
        double lowestRatio = int.MaxValue;
        for (var candidate = 0; candidate < _classes.Length; candidate++)
        {
            _budget.Spent++;
            var othersToSeat = _classes[candidate].Length - _seatedInClass[candidate] - 1;
            if (othersToSeat < 0)
            {
                continue;
            }

            var enoughToLose = (long)Math.Min(int.MaxValue, lowestRatio * (1 + _deadEnds[candidate])) + 2;
            var seats = PossibleSeats(candidate, othersToSeat + enoughToLose);
            var choices = Math.Max(0, seats.Count - othersToSeat);
            if (choices <= 1)
            {
                return (candidate, [.. seats[..choices]]);
            }

            var ratio = choices / (1.0 + _deadEnds[candidate]);
            if (ratio < lowestRatio)
            {
                chosen = candidate;
                chosenSeats = [.. seats[..choices]];
                lowestRatio = ratio;
            }
        }

        return (chosen, chosenSeats);
    }

    /// <summary>The seats, in ascending order, that the next person of a class could take; but no more than a limit.</summary>
    private List<int> PossibleSeats(int classIndex, long limit)
    {
        var people = _classes[classIndex];
        var seated = _seatedInClass[classIndex];
        var person = people[seated];
        var lastTaken = seated == 0 ? -1 : Seating.SeatOf[people[seated - 1]];
        var candidates = ShortestCandidateList(person);

        var seats = new List<int>();
        _budget.Spent += WorkPerChoiceList;
        for (var i = 0; i < candidates.Length && seats.Count < limit; i++)
        {
            _budget.Spent++;
            if (candidates[i] > lastTaken && Seating.Fits(person, candidates[i]))
            {
                seats.Add(candidates[i]);
            }
        }

        seats.Sort();
        return seats;
    }

    private int[] ShortestCandidateList(int person)
    {
        var shortest = _problem.Domains[person];
        foreach (var (constraint, _, member) in _problem.Memberships[person])
        {
            var candidates = constraint.CandidateSeats(Seating, member);
            if (candidates is not null && candidates.Length < shortest.Length)
            {
                shortest = candidates;
            }
        }

        return shortest;
    }
}
