namespace Sitdown.Geometry;

/// <summary>An affine map that takes (x, y) to (A x + C y + E, B x + D y + F), as in SVG. Y grows downwards.</summary>
internal readonly record struct Transform(double A, double B, double C, double D, double E, double F)
{
    private const int SeriesTerms = 10;

    public static Transform Identity => new(1, 0, 0, 1, 0, 0);

    public bool IsIdentity => this == Identity;

    /// <summary>A clockwise rotation about a point. It is exact at multiples of 90 degrees, and the same on every processor.</summary>
    public static Transform Rotation(double degrees, double centerX, double centerY)
    {
        var (sin, cos) = SinCos(degrees);
        var right = centerX - (cos * centerX) + (sin * centerY);
        var down = centerY - (cos * centerY) - (sin * centerX);
        return new Transform(cos, sin, -sin, cos, right, down);
    }

    public (double X, double Y) Apply(double x, double y) => ((A * x) + (C * y) + E, (B * x) + (D * y) + F);

    public PathStep Apply(PathStep step)
    {
        var (x, y) = Apply(step.X, step.Y);
        var (x1, y1) = Apply(step.X1, step.Y1);
        var (x2, y2) = Apply(step.X2, step.Y2);
        return new PathStep(step.Verb, x, y, x1, y1, x2, y2);
    }

    // Math.Sin comes from the system's C library, whose last digit varies. Addition, multiplication and division never do.
    private static (double Sin, double Cos) SinCos(double degrees)
    {
        var withinOneTurn = degrees % 360;
        var quarterTurns = Math.Round(withinOneTurn / 90);
        var radians = (withinOneTurn - (90 * quarterTurns)) * (Math.PI / 180);
        var sin = radians * TaylorSeries(radians, firstPower: 1);
        var cos = TaylorSeries(radians, firstPower: 0);
        return ((int)quarterTurns & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    /// <summary>The series of cos(x) when it starts at power 0, and of sin(x) / x when it starts at power 1.</summary>
    private static double TaylorSeries(double x, int firstPower)
    {
        var sum = 1.0;
        for (var power = firstPower + (2 * SeriesTerms); power > firstPower; power -= 2)
        {
            sum = 1 - (sum * x * x / (power * (power - 1)));
        }

        return sum;
    }
}
