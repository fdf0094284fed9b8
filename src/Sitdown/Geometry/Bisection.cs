namespace Sitdown.Geometry;

internal static class Bisection
{
    /// <summary>The value nearest to a bad one that is found to pass a test, by halving the way from a good one so many times.</summary>
    public static double LastGood(double good, double bad, int halvings, Func<double, bool> passes)
    {
        for (var step = 0; step < halvings; step++)
        {
            var middle = (good + bad) / 2;
            (good, bad) = passes(middle) ? (middle, bad) : (good, middle);
        }

        return good;
    }
}
