using Sitdown.Core;

namespace Sitdown;

// What printouts change in a chart.
public sealed partial class SeatingChart
{
    // A grid with this many rows for each column is printed upright.
    private const double DeepGrid = 1.4;

    /// <summary>Whether the room suits an upright page better.</summary>
    internal bool IsDeep => State.Scene.Walls is null ? Rows > DeepGrid * Columns : State.Scene.Floor.Depth > State.Scene.Floor.Width;

    /// <summary>The index of the seat with a label.</summary>
    internal int IndexOf(string label) => FindSeat(label);

    /// <summary>Draws the labels, unless the chart says itself whether they are drawn.</summary>
    internal SeatingChart WithLabelsByDefault()
    {
        var description = State.Room.Description;
        var decidesItself = description.Chart.Kind == ElementKind.SeatMap || description.Find(ElementKind.Labels) is not null;
        return decidesItself ? this : WithLabels(new LabelOptions());
    }
}
