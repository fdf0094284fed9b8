namespace Sitdown.Search;

/// <summary>A function of every two people who sit close.</summary>
/// <param name="personCount">The number of people.</param>
/// <param name="proximity">What is close.</param>
/// <param name="function">Gives the value of two people, the earlier of the roster first.</param>
/// <param name="isCost">Whether the value is a cost, and not a count of violations.</param>
internal sealed class PairFunction(int personCount, ProximityIndex proximity, Func<int, int, double> function, bool isCost)
    : FunctionConstraint(Indexes.UpTo(personCount), isCost)
{
    private const int MostAnswers = 4_000_000;

    private readonly double[]? _answers = Unanswered((long)personCount * personCount, MostAnswers);

    public override double Added(SeatingState seating, int member, int seat)
    {
        var sum = 0.0;
        foreach (var close in proximity.CloseTo(seat))
        {
            sum += ValueWith(seating, member, seating.PersonAt[close]);
        }

        return sum;
    }

    public override IEnumerable<int> Opponents(SeatingState seating, int member, int seat) =>
        proximity.CloseTo(seat).Select(close => seating.PersonAt[close]).Where(other => ValueWith(seating, member, other) > 0);

    private double ValueWith(SeatingState seating, int person, int other)
    {
        seating.Budget.Spent++;
        if (other < 0 || other == person)
        {
            return 0;
        }

        var (first, second) = (Math.Min(person, other), Math.Max(person, other));
        var index = ((long)first * personCount) + second;
        if (_answers is not null && !double.IsNaN(_answers[index]))
        {
            return _answers[index];
        }

        seating.Budget.Spent += 2 * WorkPerCall;
        var answer = function(first, second);
        _answers?[index] = answer;
        return answer;
    }
}
