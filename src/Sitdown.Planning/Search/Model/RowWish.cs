namespace Sitdown.Search;

/// <summary>
/// What each row costs each person. A row costs more the closer to it someone has sat than people did on average, and their best row costs
/// nothing. Plan after plan, that leads everyone's mix of rows to the mix of the whole roster.
/// </summary>
internal sealed class RowWish
{
    private readonly int[] _rowOfSeat;
    private readonly double[][] _costs;

    public RowWish(SeatSet seats, RowHistory[] plans, double weight, CancellationToken cancellation)
    {
        double[] depths = [.. Enumerable.Range(0, seats.Count).Select(seats.DepthOf).Distinct().Order()];
        var usual = Array.ConvertAll(plans, plan => Array.ConvertAll(depths, plan.MeanDistanceFrom));
        _rowOfSeat = [.. Enumerable.Range(0, seats.Count).Select(seat => Array.BinarySearch(depths, seats.DepthOf(seat)))];
        _costs = new double[plans[0].Depths.Length][];
        for (var person = 0; person < _costs.Length; person++)
        {
            cancellation.ThrowIfCancellationRequested();
            var costs = new double[depths.Length];
            for (var plan = 0; plan < plans.Length; plan++)
            {
                if (plans[plan].Depths[person] is { } then)
                {
                    AddPlan(costs, depths, usual[plan], then);
                }
            }

            var least = costs.DefaultIfEmpty().Min();
            _costs[person] = Array.ConvertAll(costs, cost => weight * (cost - least) / plans.Length);
        }

        Weight = weight;
        Step = weight / plans.Length / Math.Max(1, depths.Length);
    }

    /// <summary>About the most that it costs one person.</summary>
    public double Weight { get; }

    /// <summary>About what one row more or less makes.</summary>
    public double Step { get; }

    public double CostOf(int person, int seat) => _costs[person][_rowOfSeat[seat]];

    private static void AddPlan(double[] costs, double[] depths, double[] usualDistances, double depthThen)
    {
        for (var row = 0; row < costs.Length; row++)
        {
            costs[row] += usualDistances[row] - Math.Abs(depths[row] - depthThen);
        }
    }
}
