namespace Sitdown.Search;

/// <summary>Changes a finished seating for the sake of something that ranks below all that its score holds.</summary>
internal sealed class HarmlessSwaps
{
    private readonly SeatingProblem _problem;
    private readonly double _tolerance;

    public HarmlessSwaps(SeatingProblem problem, int[] seatOf, WorkBudget budget)
    {
        _problem = problem;
        _tolerance = BestSolution.ToleranceOf(problem);
        Seating = new Seating(problem, budget);
        Seating.Load(seatOf);
    }

    public Seating Seating { get; }

    /// <summary>False for someone on their previous seat, for whom no swap is worth trying.</summary>
    public bool MayMove(int person) => _problem.PreviousSeats?[person] != Seating.SeatOf[person];

    /// <summary>Exchanges whoever is on two seats, unless that makes the seating worse.</summary>
    public bool TrySwap(int first, int second)
    {
        if (first == second || !_problem.IsOpen[first] || !_problem.IsOpen[second])
        {
            return false;
        }

        var before = Seating.Score;
        Seating.BeginTrial();
        Seating.Swap(first, second);
        if (before.IsBetterThan(Seating.Score, _tolerance))
        {
            Seating.UndoTrial();
            return false;
        }

        return true;
    }
}
