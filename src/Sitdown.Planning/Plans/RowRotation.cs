namespace Sitdown.Plans;

/// <summary>
/// What each row costs each person. A row costs more the closer to it someone has sat than people did on average, and their best row costs
/// nothing. Plan after plan, that leads everyone's mix of rows to the mix of the whole roster.
/// </summary>
internal sealed class RowRotation
{
    private readonly RowHistory[] _plans;
    private readonly double[] _depths;
    private readonly double[][] _usualDistances;

    // Made on demand. A race only repeats the work.
    private readonly double[]?[] _costs;

    /// <param name="plans">How far back today's people sat.</param>
    /// <param name="depths">How far back today's seats are.</param>
    /// <param name="personCount">The number of people.</param>
    public RowRotation(RowHistory[] plans, IEnumerable<double> depths, int personCount)
    {
        _plans = plans;
        _depths = [.. depths.Distinct().Order()];
        _usualDistances = Array.ConvertAll(plans, plan => Array.ConvertAll(_depths, plan.MeanDistanceFrom));
        _costs = new double[personCount][];
    }

    public double CostOf(int person, double depth) => (_costs[person] ??= CostsOf(person))[Array.BinarySearch(_depths, depth)];

    private double[] CostsOf(int person)
    {
        var costs = new double[_depths.Length];
        for (var plan = 0; plan < _plans.Length; plan++)
        {
            for (var row = 0; row < costs.Length && _plans[plan].Depths[person] is { } then; row++)
            {
                costs[row] += _usualDistances[plan][row] - Math.Abs(_depths[row] - then);
            }
        }

        var least = costs.Min();
        return Array.ConvertAll(costs, cost => (cost - least) / Math.Max(1, _plans.Length));
    }
}
