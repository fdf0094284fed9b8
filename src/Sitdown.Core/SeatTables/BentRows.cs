namespace Sitdown.Core;

/// <summary>Finds the rows of a hall whose seats do not lie in straight lines, by going from each seat to the next.</summary>
internal sealed class BentRows(SeatPoints points)
{
    // In usual distances between two seats.
    private const double Reach = 1.45;
    private const double WidestAisle = 6;
    private const double MostOffLine = 0.6;

    // The rise of a row at its ends, for each step to the right: about 60 degrees.
    private const double Steepest = 1.7;

    private readonly int[] _right = [.. points.All.Select(_ => -1)];
    private readonly int[] _left = [.. points.All.Select(_ => -1)];

    private IEnumerable<int> Seats => Enumerable.Range(0, points.All.Length);

    /// <summary>The rows, each from left to right.</summary>
    public List<int[]> Find()
    {
        // Where the seats in front are as near as those beside, the flatter step is the one along the row.
        Link(Reach, (left, right) => points.Distance(left, right) + (0.2 * Math.Abs(StepOf(left, right).Y)));
        Link(WidestAisle, CostOverAisle);
        return [.. Seats.Where(seat => _left[seat] < 0).Select(RowFrom)];
    }

    private Vector2D StepOf(int from, int to) => points.All[to] - points.All[from];

    /// <summary>Joins the open ends of rows, the cheapest pairs first. A pair without a cost is never joined.</summary>
    private void Link(double reach, Func<int, int, double?> costOf)
    {
        var pairs =
            from left in Seats
            where _right[left] < 0
            from right in points.Around(left, reach)
            where _left[right] < 0 && Math.Abs(StepOf(left, right).Y) < Steepest * StepOf(left, right).X
            let cost = costOf(left, right)
            where cost is not null
            orderby cost, left, right
            select (left, right);
        foreach (var (left, right) in pairs.ToList().Where(pair => _right[pair.left] < 0 && _left[pair.right] < 0))
        {
            _right[left] = right;
            _left[right] = left;
        }
    }

    /// <summary>Across an aisle, a row goes on in the mean of the directions that it has on the two sides.</summary>
    private double? CostOverAisle(int left, int right)
    {
        var before = _left[left] < 0 ? default : StepOf(_left[left], left);
        var after = _right[right] < 0 ? default : StepOf(right, _right[right]);
        var direction = (before + after).Length > 0 ? before + after : new Vector2D(1, 0);
        var step = StepOf(left, right).Into(1 / direction.Length * direction);
        var offLine = Math.Abs(step.Y) / points.Nearest;
        return offLine < MostOffLine ? offLine + (step.X / points.Nearest) : null;
    }

    private int[] RowFrom(int first)
    {
        var row = new List<int>();
        for (var seat = first; seat >= 0; seat = _right[seat])
        {
            row.Add(seat);
        }

        return [.. row];
    }
}
