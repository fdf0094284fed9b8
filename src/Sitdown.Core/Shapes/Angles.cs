namespace Sitdown.Core;

/// <summary>
/// Sines that are the same on every processor, and exact at multiples of 90 degrees. Math.Sin comes from the system's C library, whose
/// last digit varies. Addition, multiplication, division and square roots never do.
/// </summary>
internal static class Angles
{
    private const int SeriesTerms = 10;
    private const double FinestAngle = 1e-10;

    public static (double Sin, double Cos) SinCos(double degrees)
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

    /// <summary>The angle at which someone looks in a direction. It is found by halving, to well under a millionth of a degree.</summary>
    public static double Facing(Vector2D direction)
    {
        var angle = 0.0;
        for (var step = 90.0; step > FinestAngle; step /= 2)
        {
            var seen = direction.Into(Vector2D.AxisAt(angle));
            if (seen.X == 0 && seen.Y >= 0)
            {
                break;
            }

            angle += seen.X <= 0 ? step : -step;
        }

        return angle;
    }

    /// <summary>The same angle, above -180 and up to 180.</summary>
    public static double Normalize(double degrees)
    {
        var angle = degrees % 360;
        if (angle > 180)
        {
            return angle - 360;
        }

        return angle <= -180 ? angle + 360 : angle;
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
