using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>Finds each name of a measured room a box at its seat that touches no other name and no other furniture.</summary>
internal static class NamePlacer
{
    // A name under its floor goes elsewhere if it has less than this share of the size that it would have there.
    private const double LeastShare = 0.5;

    /// <param name="names">The names.</param>
    /// <param name="space">What they must keep off.</param>
    /// <param name="fit">The chart's fit.</param>
    /// <returns>Each name's spot, with the largest size that it may have there.</returns>
    public static NameSpot[] Place(IReadOnlyList<NameRequest> names, FreeSpace space, FitMode fit)
    {
        var spots = NameModes.Choose(names, space);
        var shares = NameGaps.Share(spots);
        if (MoveCrowded(names, space, spots, shares))
        {
            shares = NameGaps.Share(spots);
        }

        if (fit == FitMode.None)
        {
            return [.. spots.Zip(names, (spot, name) => spot with { Size = name.LargestSize })];
        }

        // No name takes room from its neighbours for a size that balancing would take away again.
        var enough = fit is FitMode.Balanced or FitMode.Grow ? MedianOfShrunk(names, shares) : double.PositiveInfinity;
        double[] targets = [.. spots.Zip(names, (spot, name) => Math.Min(spot.Size, Math.Max(enough, name.Target)))];
        double[] fair = [.. shares.Zip(targets, Math.Min)];
        var sizes = fair;
        if (names.Zip(fair).Any(name => name.Second < name.First.Floor))
        {
            sizes = NameGaps.ReachFloors(names, spots, shares);
            NameGaps.Grow(spots, sizes, fair);
        }

        NameGaps.Grow(spots, sizes, targets);
        return [.. spots.Zip(sizes, (spot, size) => spot with { Size = size })];
    }

    /// <summary>Two chairs at the corner of a table, or back to back, may have one place for both their names.</summary>
    private static bool MoveCrowded(IReadOnlyList<NameRequest> names, FreeSpace space, NameSpot[] spots, double[] shares)
    {
        var hasMoved = false;
        for (var index = 0; index < spots.Length; index++)
        {
            if (!names[index].MayLeave(spots[index].Mode) || shares[index] >= names[index].Floor)
            {
                continue;
            }

            var other = NameModes.Elsewhere(names[index], space, spots[index].Mode.Place);
            if (shares[index] < LeastShare * other.Size)
            {
                spots[index] = other;
                hasMoved = true;
            }
        }

        return hasMoved;
    }

    /// <summary>A name that has its style's full size asks nothing of the others.</summary>
    private static double MedianOfShrunk(IReadOnlyList<NameRequest> names, double[] sizes)
    {
        var wanted = names.Zip(sizes, (name, size) => size < name.LargestSize ? size : double.PositiveInfinity);
        return wanted.Order().ElementAtOrDefault(sizes.Length / 2);
    }
}
