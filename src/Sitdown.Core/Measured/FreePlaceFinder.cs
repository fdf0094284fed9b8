namespace Sitdown.Core;

/// <summary>Finds the nearest place where all of an element is inside the walls, overlaps nothing and is in no door's way.</summary>
/// <param name="floor">What stands in the room.</param>
/// <param name="space">The room.</param>
/// <param name="solids">The element's own solids.</param>
internal sealed class FreePlaceFinder(FloorIndex floor, RoomSpace space, ArraySegment<Solid> solids)
{
    // Places are given in hundredths of the room's unit.
    private const double PlacesPerUnit = 100;

    // A move that changes both coordinates must be this much shorter than one that changes only one.
    private const double DiagonalPenalty = 1.1;

    private const long MostWork = 300_000;

    private readonly Piece _first = solids.Array![solids.Offset].Piece;
    private readonly Area _bounds = solids.Select(solid => solid.Footprint.Bounds).Aggregate((a, b) => a.Union(b));
    private readonly long _workLimit = floor.Work + MostWork;

    private Vector2D? _best;
    private double _bestCost = double.PositiveInfinity;

    /// <summary>The element's X and Y as they are written.</summary>
    private Vector2D Written => new(_first.Owner.Get(MeasureKeys.X) ?? 0, _first.Owner.Get(MeasureKeys.Y) ?? 0);

    /// <summary>The coordinates that change; or null if no place was found. If the work runs out, it is the best place so far.</summary>
    public Property<double>[]? Find()
    {
        if (!space.HasWalls)
        {
            return null;
        }

        var start = InsideWalls();
        for (var degrees = 0; degrees < 360; degrees += 90)
        {
            SearchAlong(start, Vector2D.AxisAt(degrees));
        }

        SearchWholeFloor();
        if (_best is not { } found)
        {
            return null;
        }

        Property<double>[] both = [MeasureKeys.X.Of(found.X), MeasureKeys.Y.Of(found.Y)];
        return Array.FindAll(both, property => property.Value != _first.Owner.Get((DecimalKey)property.Key));
    }

    /// <summary>A coordinate after a move, rounded on to the next place in that direction.</summary>
    private static double Moved(double coordinate, double step)
    {
        if (Math.Abs(step) < 1e-9)
        {
            return coordinate;
        }

        var exact = (coordinate + step) * PlacesPerUnit;
        return ((step > 0 ? Math.Ceiling(exact - 1e-6) : Math.Floor(exact + 1e-6)) / PlacesPerUnit) + 0.0;
    }

    private Vector2D InsideWalls()
    {
        var right = Math.Max(0, -_bounds.Left) - Math.Max(0, _bounds.Right - space.Floor.Right);
        var back = Math.Max(0, _bounds.Front - space.Floor.Front) - Math.Max(0, -_bounds.Back);
        return new Vector2D(Moved(Written.X, right / space.MetersPerUnit), Moved(Written.Y, back / space.MetersPerUnit));
    }

    private double CostOf(Vector2D place)
    {
        var move = place - Written;
        return move.X == 0 || move.Y == 0 ? move.Length : DiagonalPenalty * move.Length;
    }

    private Vector2D OffsetOf(Vector2D place) => space.MetersPerUnit * new Vector2D(place.X - Written.X, Written.Y - place.Y);

    /// <summary>How far the element must at least move from a place, in the room's unit. It is 0 at a free place, which is noted.</summary>
    private double Try(Vector2D place)
    {
        var overlap = OverlapAt(OffsetOf(place));
        if (overlap > RoomSpace.Tolerance)
        {
            return (overlap - RoomSpace.Tolerance) / space.MetersPerUnit;
        }

        if (CostOf(place) < _bestCost)
        {
            _best = place;
            _bestCost = CostOf(place) - 1e-9;
        }

        return 0;
    }

    /// <summary>No move that is shorter than an overlap can end it, so the search goes on by that much at each step.</summary>
    private void SearchAlong(Vector2D start, Vector2D direction)
    {
        var distance = 0.0;
        while (floor.Work < _workLimit)
        {
            var place = new Vector2D(Moved(start.X, distance * direction.X), Moved(start.Y, distance * direction.Y));
            var isWorthTrying = CostOf(place) < _bestCost && IsInsideWalls(OffsetOf(place));
            var leastMove = isWorthTrying ? Try(place) : 0;
            if (leastMove == 0)
            {
                return;
            }

            distance += Math.Max(leastMove, 1 / PlacesPerUnit);
        }
    }

    /// <summary>Branch and bound: halves the nearest range, unless the overlap in its middle shows that all of it is taken.</summary>
    private void SearchWholeFloor()
    {
        var written = PlacesPerUnit * Written;
        var ranges = new SortedDictionary<(double Distance, int Number), PlaceRange>();
        var added = 0;
        Add(PlacesInsideWalls());
        while (ranges.Count > 0 && floor.Work < _workLimit)
        {
            var nearest = ranges.First();
            ranges.Remove(nearest.Key);
            if (DiagonalPenalty * nearest.Key.Distance / PlacesPerUnit >= _bestCost)
            {
                return;
            }

            var range = nearest.Value;
            var leastMove = Try(new Vector2D(range.Middle.X / PlacesPerUnit, range.Middle.Y / PlacesPerUnit));
            if (leastMove * PlacesPerUnit < range.Reach)
            {
                var (first, second) = range.Halves();
                Add(first);
                Add(second);
            }
        }

        void Add(PlaceRange range)
        {
            if (!range.IsEmpty)
            {
                added++;
                ranges.Add((range.DistanceTo(written), added), range);
            }
        }
    }

    private PlaceRange PlacesInsideWalls()
    {
        var slack = RoomSpace.Tolerance / 2;
        double InPlaces(double coordinate, double meters) => (coordinate + (meters / space.MetersPerUnit)) * PlacesPerUnit;
        return new PlaceRange(
            (int)Math.Ceiling(InPlaces(Written.X, -_bounds.Left - slack)),
            (int)Math.Floor(InPlaces(Written.X, space.Floor.Right - _bounds.Right + slack)),
            (int)Math.Ceiling(InPlaces(Written.Y, _bounds.Front - space.Floor.Front - slack)),
            (int)Math.Floor(InPlaces(Written.Y, _bounds.Back + slack))
        );
    }

    private bool IsInsideWalls(Vector2D offset)
    {
        var across = Math.Max(-(_bounds.Left + offset.X), _bounds.Right + offset.X - space.Floor.Right);
        var along = Math.Max(-(_bounds.Back + offset.Y), _bounds.Front + offset.Y - space.Floor.Front);
        return Math.Max(across, along) <= RoomSpace.Tolerance;
    }

    /// <summary>The deepest overlap of the first solid that has any.</summary>
    private double OverlapAt(Vector2D offset)
    {
        foreach (var solid in solids)
        {
            var footprint = solid.Footprint.Moved(offset);
            var near = floor.SolidsNear(footprint).Select(index => floor.Solids[index]);
            var others = near.Where(other => other.Piece.Element != _first.Element);
            var deepest = others.Aggregate(0.0, (most, other) => Math.Max(most, footprint.Overlap(other.Footprint)));
            deepest = solid.Piece.IsFlat ? 0 : Math.Max(deepest, floor.DeepestSwing(footprint)?.Overlap ?? 0);
            deepest = Math.Max(deepest, space.PastWalls(footprint));
            if (deepest > RoomSpace.Tolerance)
            {
                return deepest;
            }
        }

        return 0;
    }
}
