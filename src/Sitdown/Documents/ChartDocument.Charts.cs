using Sitdown.Documents;

namespace Sitdown;

// Charts on pages of their own.
public sealed partial class ChartDocument
{
    /// <summary>Adds a chart on a page of its own, and on as many more as make its names legible.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><see cref="ChartPageOptions.SmallestName"/> is not from 0 to 100.</exception>
    public ChartDocument Add(SeatingChart chart, ChartPageOptions options)
    {
        ArgumentNullException.ThrowIfNull(chart);
        ArgumentNullException.ThrowIfNull(options);
        if (options.SmallestName is not (null or (>= 0 and <= 100)))
        {
            throw new ArgumentOutOfRangeException(nameof(options), "SmallestName must be from 0 to 100 points.");
        }

        string[] headings = [.. (options.TickBoxes ?? []).Select(heading => heading ?? "")];
        return Add(new ChartEntry(chart) { Options = options with { TickBoxes = headings } });
    }
}
