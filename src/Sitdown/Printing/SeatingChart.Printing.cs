using Sitdown.Core;

namespace Sitdown;

// What printouts change in a chart.
public sealed partial class SeatingChart
{
    /// <summary>Draws the labels, unless the chart says itself whether they are drawn.</summary>
    internal SeatingChart WithLabelsByDefault()
    {
        var description = State.Room.Description;
        var decidesItself = description.Chart.Kind == ElementKind.SeatMap || description.Find(ElementKind.Labels) is not null;
        return decidesItself ? this : WithLabels(new LabelOptions());
    }
}
