using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>A box with a radius at each corner, clockwise from the top left.</summary>
internal sealed class RoundedBox(Box box, params double[] radii)
{
    public bool IsSharp => Array.TrueForAll(radii, radius => radius <= 0);

    public static RoundedBox Circle(Box square) => new(square, square.Width / 2, square.Width / 2, square.Width / 2, square.Width / 2);

    public PathStep[] Outline()
    {
        var steps = new List<PathStep>();
        for (var corner = 0; corner < 4; corner++)
        {
            AddCorner(steps, corner, 0, 1);
        }

        return [.. steps, PathStep.Close];
    }

    /// <summary>One side, clockwise from the top, with half of the corner at each end.</summary>
    /// <param name="side">0 is the top.</param>
    /// <param name="before">How far it runs on past a sharp corner at its start, to close the joint.</param>
    /// <param name="after">Likewise at its end.</param>
    public PathStep[] Side(int side, double before, double after)
    {
        var next = (side + 1) % 4;
        var steps = new List<PathStep>();
        AddCorner(steps, side, 0.5, 1);
        AddCorner(steps, next, 0, 0.5);
        var (alongY, alongX) = Math.SinCos(side * Math.PI / 2);
        if (radii[side] <= 0)
        {
            steps[0] = PathStep.MoveTo(steps[0].X - (before * alongX), steps[0].Y - (before * alongY));
        }

        if (radii[next] <= 0)
        {
            steps[^1] = PathStep.LineTo(steps[^1].X + (after * alongX), steps[^1].Y + (after * alongY));
        }

        return [.. steps];
    }

    /// <summary>Adds the part of a corner's arc between two shares of its quarter turn.</summary>
    private void AddCorner(List<PathStep> steps, int corner, double from, double to)
    {
        var radius = Math.Max(radii[corner], 0);
        var x = corner is 0 or 3 ? box.X + radius : box.Right - radius;
        var y = corner is 0 or 1 ? box.Y + radius : box.Bottom - radius;
        var (startSin, startCos) = Math.SinCos((corner + 2 + from) * Math.PI / 2);
        var (endSin, endCos) = Math.SinCos((corner + 2 + to) * Math.PI / 2);
        var start = new Vector2D(x + (radius * startCos), y + (radius * startSin));
        var end = new Vector2D(x + (radius * endCos), y + (radius * endSin));
        if (steps.Count == 0 || Math.Abs(steps[^1].X - start.X) + Math.Abs(steps[^1].Y - start.Y) > 1e-6)
        {
            steps.Add(new PathStep(steps.Count == 0 ? PathVerb.Move : PathVerb.Line, start.X, start.Y));
        }

        if (radius > 0)
        {
            // The length of the handles with which a cubic curve best follows a circle.
            var handle = radius * 4 / 3 * Math.Tan((to - from) * Math.PI / 8);
            var first = start + (handle * new Vector2D(-startSin, startCos));
            var second = end + (handle * new Vector2D(endSin, -endCos));
            steps.Add(PathStep.CurveTo(first.X, first.Y, second.X, second.Y, end.X, end.Y));
        }
    }
}
