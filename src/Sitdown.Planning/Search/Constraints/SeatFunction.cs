namespace Sitdown.Search;

/// <summary>A function of one person and their seat.</summary>
internal sealed class SeatFunction : FunctionConstraint
{
    /// <summary>Up to so many people times seats, every answer is kept.</summary>
    public const int MostAnswers = 4_000_000;

    private readonly Func<int, int, double> _function;
    private readonly int _seatCount;
    private readonly double[]? _answers;

    /// <param name="people">The people.</param>
    /// <param name="seatCount">The number of seats.</param>
    /// <param name="function">Gives the value of a person on a seat.</param>
    /// <param name="isCost">Whether the value is a cost, and not a count of violations.</param>
    public SeatFunction(int[] people, int seatCount, Func<int, int, double> function, bool isCost)
        : base(people, isCost)
    {
        _function = function;
        _seatCount = seatCount;
        _answers = Unanswered((long)people.Length * seatCount, MostAnswers);
    }

    public override double Added(SeatingState seating, int member, int seat)
    {
        var index = ((long)member * _seatCount) + seat;
        if (_answers is not null && !double.IsNaN(_answers[index]))
        {
            return _answers[index];
        }

        seating.Budget.Spent += WorkPerCall;
        var answer = _function(People[member], seat);
        _answers?[index] = answer;
        return answer;
    }
}
