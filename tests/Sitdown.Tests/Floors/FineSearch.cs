using Sitdown.Core;

namespace Sitdown.Tests.Floors;

/// <summary>Floods a fine grid from a door. It shares no geometry with the library.</summary>
internal sealed class FineSearch
{
    public const double Step = 0.025;

    private readonly int _columns;
    private readonly int _rows;
    private readonly Footprint _door;

    // From each point to the nearest wall or solid; 0 outside the room.
    private readonly double[] _clearance;

    public FineSearch(Vector2D[] corners, IEnumerable<Footprint> solids, Opening door, double widestWay)
    {
        _columns = (int)(corners.Max(corner => corner.X) / Step) + 2;
        _rows = (int)(corners.Max(corner => corner.Y) / Step) + 2;
        _door = Line(door.Start, door.End);
        _clearance = [.. Enumerable.Range(0, _columns * _rows).Select(cell => IsInside(cell, corners) ? widestWay : 0)];
        var walls = corners.Select((corner, index) => Line(corner, corners[(index + 1) % corners.Length]));
        foreach (var shape in solids.Concat(walls))
        {
            foreach (var cell in CellsNear(shape, widestWay / 2))
            {
                _clearance[cell] = Math.Min(_clearance[cell], Distance(cell, shape));
            }
        }
    }

    /// <summary>Tells which chairs a disc can touch. Touching allows for a gap, which may be negative.</summary>
    public Func<Footprint, bool> Flood(double width, double touchingGap)
    {
        var radius = width / 2;
        var isReached = new bool[_clearance.Length];
        var next = new Stack<int>(CellsTouching(_door));
        while (next.TryPop(out var cell))
        {
            if (!isReached[cell] && _clearance[cell] >= radius)
            {
                isReached[cell] = true;
                next.Push(cell - 1);
                next.Push(cell + 1);
                next.Push(cell - _columns);
                next.Push(cell + _columns);
            }
        }

        return chair => CellsTouching(chair).Any(cell => isReached[cell]);

        IEnumerable<int> CellsTouching(Footprint shape) =>
            CellsNear(shape, radius + touchingGap).Where(cell => Distance(cell, shape) <= radius + touchingGap);
    }

    private static Footprint Line(Vector2D start, Vector2D end)
    {
        var length = double.Hypot(end.X - start.X, end.Y - start.Y);
        var middle = new Vector2D((start.X + end.X) / 2, (start.Y + end.Y) / 2);
        return new Footprint(middle, new Vector2D((end.X - start.X) / length, (end.Y - start.Y) / length), length / 2, 0);
    }

    private IEnumerable<int> CellsNear(Footprint shape, double distance)
    {
        var (cos, sin) = (Math.Abs(shape.Axis.X), Math.Abs(shape.Axis.Y));
        var across = (cos * shape.HalfWidth) + (sin * shape.HalfDepth) + shape.Radius + distance + Step;
        var down = (sin * shape.HalfWidth) + (cos * shape.HalfDepth) + shape.Radius + distance + Step;
        var lastRow = Math.Min(_rows - 1, (shape.Center.Y + down) / Step);
        var lastColumn = Math.Min(_columns - 1, (shape.Center.X + across) / Step);
        for (var row = (int)Math.Max(0, (shape.Center.Y - down) / Step); row <= lastRow; row++)
        {
            for (var column = (int)Math.Max(0, (shape.Center.X - across) / Step); column <= lastColumn; column++)
            {
                yield return (row * _columns) + column;
            }
        }
    }

    private double Distance(int cell, in Footprint shape)
    {
        var x = (cell % _columns * Step) - shape.Center.X;
        var y = (cell / _columns * Step) - shape.Center.Y;
        var along = Math.Max(0, Math.Abs((x * shape.Axis.X) + (y * shape.Axis.Y)) - shape.HalfWidth);
        var aside = Math.Max(0, Math.Abs((y * shape.Axis.X) - (x * shape.Axis.Y)) - shape.HalfDepth);
        return Math.Sqrt((along * along) + (aside * aside)) - shape.Radius;
    }

    private bool IsInside(int cell, Vector2D[] corners)
    {
        var (x, y) = (cell % _columns * Step, cell / _columns * Step);
        var isInside = false;
        var from = corners[^1];
        foreach (var to in corners)
        {
            isInside ^= (from.Y > y) != (to.Y > y) && x < from.X + ((y - from.Y) * (to.X - from.X) / (to.Y - from.Y));
            from = to;
        }

        return isInside;
    }
}
