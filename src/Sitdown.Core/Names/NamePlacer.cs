namespace Sitdown.Core;

/// <summary>Gives each name of a measured room an upright box at its seat that touches no other name and no other furniture.</summary>
internal static class NamePlacer
{
    /// <param name="names">The names.</param>
    /// <param name="space">What they must keep off.</param>
    /// <param name="fit">The chart's fit.</param>
    public static PlacedName[] Place(IReadOnlyList<NameRequest> names, FreeSpace space, FitMode fit)
    {
        var modes = NameModes.Choose(names, space);
        var boxes = names.Select((name, index) => name.BoxIn(modes[index].Mode)).ToArray();
        var limits = Array.ConvertAll(modes, chosen => chosen.Size);
        var sizes = ShareGaps(boxes, limits);
        var isBalanced = fit is FitMode.Balanced or FitMode.Grow;

        // No name takes room from its neighbours for a size that balancing would take away again.
        var enough = isBalanced ? Median(ShrunkOrInfinite(names, sizes)) : double.PositiveInfinity;
        GrowIntoSpareRoom(boxes, sizes, Array.ConvertAll(limits, limit => Math.Min(limit, enough)));
        return [.. EvenOut(names, sizes, fit).Select(Placed)];

        PlacedName Placed(double size, int index) =>
            new(boxes[index].At(size), size, modes[index].Mode.Place) { OwnSize = Math.Max(size, sizes[index]) };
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
            near.Remove(index);
            foreach (var other in near)
            {
                sizes[index] = Math.Min(sizes[index], boxes[index].SizeBeside(boxes[other]));
            }
        }

        return sizes;
    }

    private static double[] EvenOut(IReadOnlyList<NameRequest> names, double[] sizes, FitMode fit)
    {
        switch (fit)
        {
            case FitMode.None:
                return [.. names.Select(name => name.LargestSize)];
            case FitMode.Shrink:
                return sizes;
            case FitMode.Uniform:
                var smallest = ShrunkOrInfinite(names, sizes).DefaultIfEmpty().Min();
                return Array.ConvertAll(sizes, size => Math.Min(size, smallest));
            default:
                double[] own = [.. sizes.Select((size, index) => size / names[index].LargestSize)];
                var scales = SizeLevels.Of(own, names.Count > 0 ? names[0].LargestSize : 0);
                return [.. names.Select((name, index) => Math.Max(scales[index] * name.LargestSize, Math.Min(sizes[index], name.MinSize)))];
        }
    }

    private static double Median(IEnumerable<double> sizes)
    {
        var sorted = sizes.OrderBy(size => size).ToList();
        return sorted.ElementAtOrDefault(sorted.Count / 2);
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
