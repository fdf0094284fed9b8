using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown;

// What pages of all kinds need of a chart.
public sealed partial class SeatingChart
{
    // A grid with this many rows for each column is printed upright.
    private const double DeepGrid = 1.4;

    /// <summary>Whether the room is so deep that it suits an upright page better.</summary>
    public bool IsDeep => State.Scene.Walls is null ? Rows > DeepGrid * Columns : State.Scene.Floor.Depth > State.Scene.Floor.Width;

    /// <summary>Draws the labels, unless the chart says itself whether they are drawn.</summary>
    public SeatingChart WithLabelsByDefault()
    {
        var description = State.Room.Description;
        var decidesItself = description.Chart.Kind == ElementKind.SeatMap || description.Find(ElementKind.Labels) is not null;
        return decidesItself ? this : WithLabels(new LabelOptions());
    }

    /// <summary>Removes the notes, badges and photos that the seats with these labels show. Their names stay.</summary>
    /// <exception cref="SeatingChartException">No seat has one of the labels.</exception>
    public SeatingChart WithoutDetails(IEnumerable<string> labels)
    {
        ArgumentNullException.ThrowIfNull(labels);
        return WithSeats(labels.Select(label => new SeatEdit(FindSeat(label)) { ClearsDetails = true }));
    }

    /// <summary>The index of the seat with a label.</summary>
    internal int IndexOf(string label) => FindSeat(label);
}
