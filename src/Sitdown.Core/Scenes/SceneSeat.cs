namespace Sitdown.Core;

/// <summary>A seat in a scene. Nothing here changes with the names, the page or the view.</summary>
/// <param name="Label">Its label.</param>
/// <param name="Table">The index of its table among the furniture.</param>
/// <param name="Place">Its 0-based place at that table.</param>
/// <param name="Pose">Its centre, and the way it faces.</param>
/// <param name="RowFromFront">Its 1-based row from the front, where rows with no seat do not count.</param>
internal readonly record struct SceneSeat(string Label, int Table, int Place, Pose Pose, int RowFromFront)
{
    /// <summary>The floor that it takes from side to side.</summary>
    public double Width { get; init; }

    /// <summary>The floor that it takes from back to front.</summary>
    public double Depth { get; init; }

    /// <summary>For a chair at a table, the distance from its centre to the middle of its place on that table.</summary>
    public double PlaceDistance { get; init; }
}
