namespace Sitdown.Core;

/// <summary>Where the seats of a table are, in any unit. X runs to the right, and Y downwards.</summary>
internal sealed class SeatPoints
{
    private const int Samples = 101;

    // As a share of the usual distance between two seats.
    private const double Overlap = 0.2;

    private readonly AreaTree _tree;

    public SeatPoints(Vector2D[] all)
    {
        All = all;
        _tree = new AreaTree([.. all.Select(point => Area.Around(point, 0))]);
        var sampled = Enumerable.Range(0, Samples).Select(sample => all[(int)((long)sample * all.Length / Samples)]).Distinct();
        Nearest = Quantile(sampled.Select(DistanceToNext), 0.5) ?? 1;
    }

    public Vector2D[] All { get; }

    /// <summary>The usual distance from a seat to its nearest neighbour.</summary>
    public double Nearest { get; }

    /// <summary>The value that a share of those above 0 lie below, or null if there are none.</summary>
    public static double? Quantile(IEnumerable<double> values, double share)
    {
        var sorted = values.Where(value => value > 0).OrderBy(value => value).ToList();
        return sorted.Count > 0 ? sorted[(int)(share * (sorted.Count - 1))] : null;
    }

    public double Distance(int first, int second) => (All[first] - All[second]).Length;

    /// <summary>The other seats within so many times the usual distance.</summary>
    public List<int> Around(int seat, double reach)
    {
        var found = new List<int>();
        _tree.Find(Area.Around(All[seat], reach * Nearest), found);
        return found.FindAll(other => other != seat && Distance(seat, other) <= reach * Nearest);
    }

    /// <summary>Two seats on one spot, or null.</summary>
    public (int First, int Second)? FindOverlap()
    {
        for (var seat = 0; seat < All.Length; seat++)
        {
            if (Around(seat, Overlap) is { Count: > 0 } others)
            {
                return (seat, others.Min());
            }
        }

        return null;
    }

    private double DistanceToNext(Vector2D point) =>
        All.Select(other => (other - point).Length).Where(length => length > 0).DefaultIfEmpty().Min();
}
