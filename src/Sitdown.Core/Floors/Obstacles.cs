namespace Sitdown.Core;

/// <summary>Shapes on a floor, for finding those near a place. It counts the work done with them, which bounds a hostile room.</summary>
internal sealed class Obstacles(Footprint[] shapes, long mostWork)
{
    private readonly AreaTree _tree = new(Array.ConvertAll(shapes, shape => shape.Bounds));

    public Footprint[] Shapes { get; } = shapes;

    public long Work { get; private set; }

    /// <summary>Once this is true, searches stop early, and their answers mean nothing.</summary>
    public bool IsOutOfWork => Work > mostWork;

    public void Spend(long work) => Work += work;

    /// <summary>Fills a list with the indexes of the shapes whose bounds touch an area, in ascending order.</summary>
    public void Find(Area area, List<int> found)
    {
        _tree.Find(area, found);
        Spend(1 + found.Count);
    }

    /// <summary>From a point to the nearest of some shapes, or a limit if that is less.</summary>
    public double Clearance(Vector2D point, List<int> some, double limit)
    {
        Spend(1 + some.Count);
        var clearance = limit;
        foreach (var index in some)
        {
            // Most are ruled out along one of their own axes, with no square root.
            ref readonly var shape = ref Shapes[index];
            var local = (point - shape.Center).Into(shape.Axis);
            var reach = clearance + shape.Radius;
            if (Math.Abs(local.X) - shape.HalfWidth < reach && Math.Abs(local.Y) - shape.HalfDepth < reach)
            {
                clearance = Math.Min(clearance, shape.DistanceTo(point));
            }
        }

        return clearance;
    }
}
