namespace Sitdown.Plans;

/// <summary>How far back today's people sat in one earlier plan.</summary>
/// <param name="depths">For each person, from 0 for the front row to 1 for the back row; or null if they were not there.</param>
internal sealed class RowHistory(double?[] depths)
{
    private readonly (double Depth, int People)[] _rows =
    [
        .. depths.OfType<double>().GroupBy(depth => depth).Select(row => (row.Key, row.Count())),
    ];

    public double?[] Depths => depths;

    /// <summary>How far from a depth people sat on average.</summary>
    public double MeanDistanceFrom(double depth)
    {
        var people = Math.Max(1, _rows.Sum(row => row.People));
        return _rows.Sum(row => row.People * Math.Abs(row.Depth - depth)) / people;
    }
}
