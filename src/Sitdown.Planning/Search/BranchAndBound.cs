namespace Sitdown.Search;

/// <summary>Finds the best seating of a very small problem, by trying every one that could still beat the best so far.</summary>
internal sealed class BranchAndBound
{
    private const int MostSeatings = 400_000;

    // The number of seatings is past the limit long before this many people.
    private const int MostPeopleCounted = 20;

    private readonly BestSolution _best;
    private readonly Seating _seating;
    private readonly int[] _people;
    private readonly int[][] _domains;
    private readonly bool _canPrune;

    public BranchAndBound(SeatingProblem problem, BestSolution best, DeterministicRandom random, WorkBudget budget)
    {
        _best = best;
        _seating = new Seating(problem, budget);
        _people = [.. random.Shuffled(problem.Everyone).OrderBy(person => problem.Domains[person].Length)];
        _domains = Array.ConvertAll(problem.Domains, random.Shuffled);
        _canPrune = Array.TrueForAll(problem.Constraints, constraint => constraint.IsMonotone);
    }

    public static bool IsSmallEnough(SeatingProblem problem)
    {
        var seatings = 1.0;
        for (var seated = 0; seated < Math.Min(problem.PersonCount, MostPeopleCounted); seated++)
        {
            seatings *= problem.OpenSeats.Length - seated;
        }

        return seatings <= MostSeatings;
    }

    public void Search(int seated = 0)
    {
        if (seated == _people.Length)
        {
            _best.Offer(_seating);
            return;
        }

        _seating.Budget.Checkpoint();
        var person = _people[seated];
        foreach (var seat in _domains[person])
        {
            if (!_seating.IsFree(seat) || _best.IsPerfect)
            {
                continue;
            }

            _seating.Assign(person, seat);
            if (!_canPrune || _seating.Score.IsBetterThan(_best.Score, _best.Tolerance))
            {
                Search(seated + 1);
            }

            _seating.Unassign(person);
        }
    }
}
