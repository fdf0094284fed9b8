using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>Chooses the names of a measured room that are estimated, since placing all of a large one would slow down every edit.</summary>
internal static class NameSample
{
    private const int MostNames = 100;
    private const int Longest = 5;

    /// <summary>The names that need the most room, and those round them, in reading order.</summary>
    public static List<EstimatedName> Of(List<EstimatedName> names, Scene scene, double em)
    {
        if (names.Count <= MostNames)
        {
            return names;
        }

        var judged = names.Where(name => name.IsJudged && name.Shape.IsCertain);
        Vector2D[] centers = [.. judged.OrderByDescending(name => WidthNeeded(name, em)).Take(Longest).Select(CenterOf)];
        if (centers.Length == 0)
        {
            return [];
        }

        var distances = names.ConvertAll(name => DistanceToNearest(centers, CenterOf(name)));
        double[] sorted = [.. distances];
        Array.Sort(sorted);
        return [.. names.Where((_, index) => distances[index] <= sorted[MostNames - 1])];

        Vector2D CenterOf(EstimatedName name) => scene.Seats[name.Seat].Pose.Center;
    }

    /// <summary>No room is enough for a name whose font is too small.</summary>
    private static double WidthNeeded(EstimatedName name, double em) =>
        name.Look.SizeAt(em) < LegibleText.LeastSize ? double.PositiveInfinity : name.LeastSizeAt(em) * name.Shape.Wrapped.X;

    private static double DistanceToNearest(Vector2D[] centers, Vector2D point)
    {
        var nearest = double.PositiveInfinity;
        foreach (var center in centers)
        {
            nearest = Math.Min(nearest, (center - point).Length);
        }

        return nearest;
    }
}
