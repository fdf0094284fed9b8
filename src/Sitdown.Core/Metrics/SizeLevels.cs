namespace Sitdown.Core;

/// <summary>Brings texts that each fit at a scale of their own to one common scale, and the longest of them to at most two more.</summary>
internal static class SizeLevels
{
    // A text that misses the scale of three quarters by less than this brings the others down to its own.
    private const double NearShare = 0.8;

    // Small text gives up less for that. In points.
    private const double NearShareOfSmallText = 0.94;
    private const double SmallText = 9;

    /// <summary>The largest scale at which at least three quarters of the texts fit.</summary>
    public static double ThatMostReach(IEnumerable<double> scales)
    {
        var sorted = scales.OrderBy(scale => scale).ToArray();
        return sorted.Length == 0 ? 1 : sorted[sorted.Length / 4];
    }

    /// <param name="scales">The largest scale at which each text fits.</param>
    /// <param name="fullSize">The font size at scale 1.</param>
    /// <returns>What gives each of these scales its level, which is no larger. The smallest stays as it is.</returns>
    public static Func<double, double> Of(IEnumerable<double> scales, double fullSize)
    {
        var sorted = scales.DefaultIfEmpty(1).OrderBy(scale => scale).ToArray();
        var reached = sorted[sorted.Length / 4];
        var least = Math.Max(NearShare * reached, Math.Min(NearShareOfSmallText * reached, SmallText / fullSize));
        var firstCommon = Array.FindIndex(sorted, scale => scale >= least);

        double[] levels = [sorted[firstCommon], MiddleLevel(sorted, firstCommon), sorted[0]];
        return scale => Array.Find(levels, level => level <= scale);
    }

    /// <summary>The level above the smallest scale by which the first <paramref name="count"/> texts gain the most.</summary>
    private static double MiddleLevel(double[] sorted, int count)
    {
        var best = sorted[0];
        var bestGain = 0.0;
        for (var index = 1; index < count; index++)
        {
            // A level that can hardly be told from the smallest only looks like a mistake.
            var gain = (sorted[index] - sorted[0]) * (count - index);
            if (gain > bestGain && NearShareOfSmallText * sorted[index] > sorted[0])
            {
                best = sorted[index];
                bestGain = gain;
            }
        }

        return best;
    }
}
