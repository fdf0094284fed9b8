using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>Gives each name of a measured room an upright box at its seat that touches no other name and no other furniture.</summary>
internal static class NamePlacer
{
    // One size is taken that all but this share of the names reach.
    private const double ShareThatShrinks = 0.15;

    // In points. Below this, being read counts for more than being alike, and only half of the names need to reach the one size.
    private const double EasyToRead = 9;

    /// <param name="names">The names.</param>
    /// <param name="space">What they must keep off.</param>
    /// <param name="fit">
    /// The chart's fit, or null if none is written: then most names take one size, and only the longest a smaller one.
    /// </param>
    public static PlacedName[] Place(IReadOnlyList<NameRequest> names, FreeSpace space, NameFit? fit)
    {
        var modes = NameModes.Choose(names, space);
        var boxes = names.Select((name, index) => name.BoxIn(modes[index].Mode)).ToArray();
        var limits = Array.ConvertAll(modes, chosen => chosen.Size);
        var sizes = ShareGaps(boxes, limits);
        var common = fit is null ? SizeThatMostReach(ShrunkOrInfinite(names, sizes)) : double.PositiveInfinity;
        GrowIntoSpareRoom(boxes, sizes, Array.ConvertAll(limits, limit => Math.Min(limit, common)));
        if (fit == NameFit.Uniform)
        {
            common = ShrunkOrInfinite(names, sizes).DefaultIfEmpty(common).Min();
        }

        var placed = new PlacedName[names.Count];
        for (var index = 0; index < placed.Length; index++)
        {
            var size = fit == NameFit.None ? names[index].LargestSize : Math.Min(sizes[index], common);
            placed[index] = new PlacedName(boxes[index].At(size), size, modes[index].Mode.Place);
        }

        return placed;
    }

    public static double SizeThatMostReach(IEnumerable<double> sizes)
    {
        var sorted = sizes.Order().ToList();
        if (sorted.Count == 0)
        {
            return double.PositiveInfinity;
        }

        var median = sorted[sorted.Count / 2];
        return Math.Max(sorted[(int)(ShareThatShrinks * sorted.Count)], Math.Min(median, EasyToRead));
    }

    /// <summary>Lowers the size of each box, from its limit, to its share of the gap to each box that it could meet.</summary>
    public static double[] ShareGaps(NameBox[] boxes, double[] limits)
    {
        var areas = boxes.Select((box, index) => box.At(limits[index])).ToArray();
        var tree = new AreaTree(areas);
        var near = new List<int>();
        double[] sizes = [.. limits];
        for (var index = 0; index < boxes.Length; index++)
        {
            tree.Find(areas[index], near);
            foreach (var other in near.Where(other => other != index))
            {
                sizes[index] = Math.Min(sizes[index], boxes[index].SizeBeside(boxes[other]));
            }
        }

        return sizes;
    }

    /// <summary>A name that has its style's full size asks nothing of the others.</summary>
    private static IEnumerable<double> ShrunkOrInfinite(IReadOnlyList<NameRequest> names, double[] sizes) =>
        sizes.Select((size, index) => size < names[index].LargestSize ? size : double.PositiveInfinity);

    /// <summary>Sets each size to its target, or as near as the other names allow. A long name then uses what a short one leaves.</summary>
    private static void GrowIntoSpareRoom(NameBox[] boxes, double[] sizes, double[] targets)
    {
        for (var index = 0; index < sizes.Length; index++)
        {
            sizes[index] = Math.Min(sizes[index], targets[index]);
        }

        var areas = boxes.Select((box, index) => box.At(targets[index])).ToArray();
        var tree = new AreaTree(areas);
        var near = new List<int>();
        foreach (var index in Enumerable.Range(0, boxes.Length).Where(index => sizes[index] < targets[index]))
        {
            tree.Find(areas[index], near);
            near.Remove(index);
            var grown = boxes[index]
                .LargestSize(targets[index], area => !near.Exists(other => boxes[other].At(sizes[other]).Touches(area)));
            sizes[index] = Math.Max(sizes[index], grown);
        }
    }
}
