using Sitdown.Core;

namespace Sitdown.Geometry;

/// <summary>An affine map that takes (x, y) to (A x + C y + E, B x + D y + F), as in SVG. Y grows downwards.</summary>
internal readonly record struct Transform(double A, double B, double C, double D, double E, double F)
{
    public static Transform Identity => new(1, 0, 0, 1, 0, 0);

    /// <summary>Maps the unit square to a box.</summary>
    public static Transform Onto(Box box) => new(box.Width, 0, 0, box.Height, box.X, box.Y);

    public bool IsIdentity => this == Identity;

    /// <summary>By how much lengths grow, on average.</summary>
    public double Scale => Math.Sqrt(Math.Abs((A * D) - (B * C)));

    /// <summary>A clockwise rotation about a point. It is exact at multiples of 90 degrees, and the same on every processor.</summary>
    public static Transform Rotation(double degrees, double centerX, double centerY)
    {
        var (sin, cos) = Angles.SinCos(degrees);
        var right = centerX - (cos * centerX) + (sin * centerY);
        var down = centerY - (cos * centerY) - (sin * centerX);
        return new Transform(cos, sin, -sin, cos, right, down);
    }

    /// <summary>This transform, followed by another.</summary>
    public Transform Then(Transform next)
    {
        var linear = next with { E = 0, F = 0 };
        var (a, b) = linear.Apply(A, B);
        var (c, d) = linear.Apply(C, D);
        var (e, f) = next.Apply(E, F);
        return new Transform(a, b, c, d, e, f);
    }

    /// <summary>The transform that undoes this one.</summary>
    public Transform Inverse()
    {
        var determinant = (A * D) - (B * C);
        var linear = new Transform(D / determinant, -B / determinant, -C / determinant, A / determinant, 0, 0);
        var (e, f) = linear.Apply(-E, -F);
        return linear with { E = e, F = f };
    }

    public (double X, double Y) Apply(double x, double y) => ((A * x) + (C * y) + E, (B * x) + (D * y) + F);

    public PathStep Apply(PathStep step)
    {
        var (x, y) = Apply(step.X, step.Y);
        var (x1, y1) = Apply(step.X1, step.Y1);
        var (x2, y2) = Apply(step.X2, step.Y2);
        return new PathStep(step.Verb, x, y, x1, y1, x2, y2);
    }
}
