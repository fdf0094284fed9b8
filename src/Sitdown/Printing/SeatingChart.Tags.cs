using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

// What an anonymous printout takes out of a chart.
public sealed partial class SeatingChart
{
    /// <summary>The same chart with no tag on any table, legend, range or seat. It looks the same, as tags are never drawn.</summary>
    internal SeatingChart WithoutTags()
    {
        var elements = ChartDescriber.Describe(State).Elements;
        if (!elements.Any(element => element.Has(ItemKeys.Tags) || element.Has(SeatKeys.Tags)))
        {
            return this;
        }

        var untagged = elements.Select(element => element.Without(ItemKeys.Tags).Without(SeatKeys.Tags));
        return From(new ChartDescription(untagged.ToArray()));
    }
}
