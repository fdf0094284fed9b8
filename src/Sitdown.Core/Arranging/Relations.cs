namespace Sitdown.Core;

/// <summary>Works out the X, Y and Angle of one item from the walls and from the items that it names.</summary>
/// <param name="item">The item as it was written.</param>
/// <param name="space">The room.</param>
/// <param name="extentOf">The floor that the item named by one of its keys takes.</param>
internal sealed class Relations(Element item, RoomSpace space, Func<TextKey, Extent> extentOf)
{
    private const int Decimals = 6;

    // Turning an item changes its edges, and so its place at a wall, and so the way to what it faces. That settles quickly.
    private const int MostRounds = 20;

    // A sum of directions that is shorter than this is none: the chairs stand all round.
    private const double LeastGaze = 0.5;

    private readonly double _gap = space.LengthOf(item, RelationKeys.Gap) ?? 0;
    private readonly Element _bare = item with
    {
        Properties = item.Properties.Where(property => Array.IndexOf(RelationKeys.Keys, property.Key) < 0).ToArray(),
    };

    /// <summary>Whether an element is an item whose position is not all there in numbers.</summary>
    public static bool AreNeededBy(Element element) =>
        element.IsPlaced && (!element.Has(MeasureKeys.X) || !element.Has(MeasureKeys.Y) || RelationKeys.Keys.Any(element.Has));

    /// <summary>The item with numbers in place of its relations.</summary>
    public Element Resolve()
    {
        if (item.Get(RelationKeys.Facing) is { } side)
        {
            return Placed(Turned(MeasureKeys.AngleOf(side) - OwnGaze()));
        }

        var placed = Placed(_bare);
        if (!item.Has(RelationKeys.Faces))
        {
            return placed;
        }

        var target = extentOf(RelationKeys.Faces).Tops.Center;
        var gaze = OwnGaze();
        for (var round = 0; round < MostRounds; round++)
        {
            var turned = Turned(Angles.Facing(target - space.PoseOf(placed).Center) - gaze);
            if (turned.Get(MeasureKeys.Angle) == placed.Get(MeasureKeys.Angle))
            {
                break;
            }

            placed = Placed(turned);
        }

        return placed;
    }

    private static double Tidy(double number) => Math.Round(number, Decimals) + 0.0;

    private Element Turned(double angle) => _bare.With(MeasureKeys.Angle, Tidy(Angles.Normalize(angle))) with { IsAimed = true };

    /// <summary>Where those seated look while the item is not turned. Chairs at its front look at the back wall.</summary>
    private double OwnGaze()
    {
        var gaze = Extent.Of(_bare, space).Gaze;
        return item.Kind == ElementKind.SeatBlock || gaze.Length < LeastGaze ? 0 : Angles.Facing(gaze);
    }

    private Element Placed(Element turned)
    {
        var atOrigin = turned.Without(MeasureKeys.X).Without(MeasureKeys.Y);
        var move = item.Has(RelationKeys.Around) ? MoveRound(atOrigin) : MoveOf(Extent.Of(atOrigin, space));
        var x = item.Get(MeasureKeys.X) ?? Tidy(move.X / space.MetersPerUnit);
        var y = item.Get(MeasureKeys.Y) ?? Tidy(-move.Y / space.MetersPerUnit);
        return turned.With(MeasureKeys.X, x).With(MeasureKeys.Y, y);
    }

    /// <summary>The X and Y of an arc are its centre, and those of a block the middle of its first row.</summary>
    private Vector2D MoveRound(Element atOrigin)
    {
        var pose = space.PoseOf(atOrigin);
        var radius = item.Kind == ElementKind.SeatBlock ? space.LengthOf(item, MeasureKeys.Radius)!.Value : 0;
        return extentOf(RelationKeys.Around).Tops.Center - (radius * Vector2D.FacingAt(pose.Angle)) - pose.Center;
    }

    /// <summary>Where a corner is missing, either wall may be reached first. The nearer of the two places wins.</summary>
    private Vector2D MoveOf(Extent own)
    {
        var x = FixedMove(Axis.Across, own);
        var y = FixedMove(Axis.Along, own);
        var plainX = x ?? MoveWithin(Axis.Across.Of(space.Outline.Bounds), Axis.Across, own);
        var plainY = y ?? MoveWithin(Axis.Along.Of(space.Outline.Bounds), Axis.Along, own);
        var slidX = x is null ? Slide(Axis.Across, own, plainY) : null;
        var slidY = y is null ? Slide(Axis.Along, own, plainX) : null;
        if (slidX is { } across && DistanceFromWall(Axis.Across, slidX - plainX) <= DistanceFromWall(Axis.Along, slidY - plainY))
        {
            return new Vector2D(across, plainY);
        }

        return new Vector2D(plainX, slidY ?? plainY);
    }

    private double DistanceFromWall(Axis axis, double? slide)
    {
        if (slide is not { } distance)
        {
            return double.PositiveInfinity;
        }

        return axis.WallOf(item) is null ? -1 : Math.Abs(distance);
    }

    /// <summary>The move along an axis that a number or another item gives, or null if that depends on the walls.</summary>
    private double? FixedMove(Axis axis, Extent own)
    {
        if (space.LengthOf(item, axis.Coordinate) is { } coordinate)
        {
            return axis.Sign * coordinate;
        }

        if (item.Has(axis.Before))
        {
            return axis.Of(extentOf(axis.Before).All).Low - _gap - axis.Of(own.All).High;
        }

        if (item.Has(axis.After))
        {
            return axis.Of(extentOf(axis.After).All).High + _gap - axis.Of(own.All).Low;
        }

        var beside = item.Has(axis.Other.Before) ? axis.Other.Before : axis.Other.After;
        var isInLine = item.Has(beside) && axis.WallOf(item) is null;
        return isInLine ? axis.Of(extentOf(beside).Tops).Middle - axis.Of(own.Tops).Middle : null;
    }

    /// <summary>
    /// The move along an axis within the floor that is there after a move along the other; or null if the item has no room.
    /// </summary>
    private double? Slide(Axis axis, Extent own, double otherMove)
    {
        var taken = axis.Other.Of(own.All);
        var outline = axis.IsAcross ? space.Outline : space.Outline.Transposed();
        var spans = outline.SpansAcross(new Interval(taken.Low + otherMove, taken.High + otherMove));
        spans.RemoveAll(span => span.Length < axis.Of(own.All).Length - RoomSpace.Tolerance);
        if (spans.Count == 0)
        {
            return null;
        }

        var wall = axis.WallOf(item);
        var atWall = wall == axis.LowWall ? spans[0] : spans[spans.Count - 1];
        return MoveWithin(wall is null ? spans.OrderByDescending(span => span.Length).First() : atWall, axis, own);
    }

    private double MoveWithin(Interval floor, Axis axis, Extent own)
    {
        var wall = axis.WallOf(item);
        var least = floor.Low - axis.Of(own.All).Low;
        var most = floor.High - axis.Of(own.All).High;
        if (wall is not null)
        {
            return wall == axis.LowWall ? least + _gap : most - _gap;
        }

        var centered = floor.Middle - axis.Of(own.Tops).Middle;
        return least <= most ? Math.Max(least, Math.Min(most, centered)) : centered;
    }
}
