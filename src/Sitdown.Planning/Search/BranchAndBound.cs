namespace Sitdown.Search;

/// <summary>Finds the best seating of a very small problem, by trying every one that could still beat the champion.</summary>
internal sealed class BranchAndBound(Problem problem, Champion best, Dice dice, Meter meter)
{
    private const int MostSeatings = 400_000;

    private readonly Seating _seating = new(problem, meter);
    private readonly int[] _people =
    [
        .. dice.Shuffled(Enumerable.Range(0, problem.People)).OrderBy(person => problem.Domains[person].Length),
    ];
    private readonly int[][] _seats = Array.ConvertAll(problem.Domains, dice.Shuffled);
    private readonly bool _onlyWorsens = Array.TrueForAll(problem.Terms, term => term.IsMonotone);

    public static bool Suits(Problem problem) =>
        Enumerable.Range(0, Math.Min(problem.People, 20)).Aggregate(1.0, (seatings, seated) => seatings * (problem.Open.Length - seated))
        <= MostSeatings;

    public void Search(int seated = 0)
    {
        if (seated == _people.Length)
        {
            best.Offer(_seating);
            return;
        }

        meter.Pulse();
        var person = _people[seated];
        foreach (var seat in _seats[person])
        {
            if (_seating.PersonAt[seat] < 0 && !best.IsPerfect)
            {
                _seating.Sit(person, seat);
                if (!_onlyWorsens || _seating.Score.IsBetterThan(best.Score, best.Tolerance))
                {
                    Search(seated + 1);
                }

                _seating.Rise(person);
            }
        }
    }
}
