namespace Sitdown.Core;

/// <summary>Finds the point that all the chairs of a curved hall look at.</summary>
internal static class ArcCenter
{
    // The sine of five degrees: how far a chair may look past the centre, since a survey rounds its angles.
    private const double MostDeviation = 0.087;

    // Directions that vary less than this, about a degree, are parallel.
    private const double LeastSpread = 0.0003;

    // The mean of the chairs' directions has this much of the front in it. For half a circle, it has 0.64.
    private const double LeastFrontward = 0.4;

    /// <summary>Null if the chairs are parallel, look at no one point, or do not face the front on the whole.</summary>
    public static Vector2D? Of(List<PlacedChair> chairs)
    {
        if (chairs.Count == 0 || chairs.Average(chair => chair.Facing.Y) < LeastFrontward)
        {
            return null;
        }

        // Least squares: the point that is nearest to all the lines of sight.
        var firstRow = default(Vector2D);
        var secondRow = default(Vector2D);
        var target = default(Vector2D);
        foreach (var chair in chairs)
        {
            var across = chair.Facing.Perpendicular;
            firstRow += across.X * across;
            secondRow += across.Y * across;
            target += across.Dot(chair.Center) * across;
        }

        var determinant = (firstRow.X * secondRow.Y) - (firstRow.Y * secondRow.X);
        if (determinant < LeastSpread * chairs.Count * chairs.Count)
        {
            return null;
        }

        var x = ((target.X * secondRow.Y) - (firstRow.Y * target.Y)) / determinant;
        var y = ((firstRow.X * target.Y) - (target.X * secondRow.X)) / determinant;
        var center = new Vector2D(x, y);
        return chairs.TrueForAll(chair => LooksAt(chair, center)) ? center : null;
    }

    private static bool LooksAt(in PlacedChair chair, Vector2D point)
    {
        var sight = (point - chair.Center).Into(chair.Facing);
        return Math.Abs(sight.Y) < MostDeviation * sight.X;
    }
}
