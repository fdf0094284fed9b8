using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>Divides the room between names, so that no two touch.</summary>
internal static class NameGaps
{
    // About the share of a name's width that a number takes.
    private const double NumberShare = 0.35;

    /// <summary>Lowers the size of each name to its share of the gap to each other that it could meet.</summary>
    public static double[] Share(NameSpot[] spots)
    {
        var areas = Array.ConvertAll(spots, spot => spot.Box.At(spot.Size));
        var tree = new AreaTree(areas);
        var near = new List<int>();
        var sizes = Array.ConvertAll(spots, spot => spot.Size);
        for (var index = 0; index < spots.Length; index++)
        {
            tree.Find(areas[index], near);
            near.Remove(index);
            foreach (var other in near)
            {
                sizes[index] = Math.Min(sizes[index], spots[index].Box.SizeBeside(spots[other].Box));
            }
        }

        return sizes;
    }

    /// <summary>The sizes with which as many names as can reach their floors do so, while none is larger than it has to be.</summary>
    public static double[] ReachFloors(IReadOnlyList<NameRequest> names, NameSpot[] spots, double[] shares)
    {
        double[] targets = [.. names.Zip(spots, (name, spot) => Math.Min(name.Target, spot.Size))];
        double[] sizes = [.. shares.Zip(targets, Math.Min)];
        Grow(spots, sizes, targets, givesWay: index => names[index].MayBecomeNumber && sizes[index] < names[index].Floor);
        return sizes;
    }

    /// <summary>
    /// Raises each size to its target, or as near as the other names allow. A long name then uses what a short one leaves.
    /// </summary>
    /// <param name="spots">The names.</param>
    /// <param name="sizes">Their sizes, which are changed.</param>
    /// <param name="targets">The sizes that they want.</param>
    /// <param name="givesWay">Whether a name that has grown will still become a number, and so leaves most of its room to the next.</param>
    public static void Grow(NameSpot[] spots, double[] sizes, double[] targets, Predicate<int>? givesWay = null)
    {
        var growing = Enumerable.Range(0, spots.Length).Where(index => sizes[index] < targets[index]).ToList();
        if (growing.Count == 0)
        {
            return;
        }

        var areas = spots.Select((spot, index) => spot.Box.At(Math.Max(sizes[index], targets[index]))).ToArray();
        var tree = new AreaTree(areas);
        var near = new List<int>();

        foreach (var index in growing)
        {
            tree.Find(areas[index], near);
            near.Remove(index);
            sizes[index] = Math.Max(sizes[index], spots[index].Box.LargestSize(targets[index], IsFree));
            if (givesWay?.Invoke(index) == true)
            {
                sizes[index] *= NumberShare;
            }
        }

        bool IsFree(Area area) => !near.Exists(other => spots[other].Box.At(sizes[other]).Touches(area));
    }
}
