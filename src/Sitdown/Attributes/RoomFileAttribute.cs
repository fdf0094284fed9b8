namespace Sitdown;

/// <summary>
/// Makes a partial type the chart in a file, which the compiler reads and checks. Nothing is read at run time.
/// The properties set here and the type's other attributes add to what the file says.
/// </summary>
/// <param name="path">
/// A room file if it ends in <c>.json</c>, a seat table if it has the headers of one, and otherwise a seat map. It must be an additional
/// file of the project, as every file named like <c>hall.room.json</c> is.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class RoomFileAttribute(string path) : AnyChartAttribute
{
    /// <summary>The path from the folder of the source file, or the end of the path of just one additional file.</summary>
    public string Path { get; } = path;

    /// <inheritdoc cref="FloorPlanAttribute.FrontAtTop"/>
    public bool FrontAtTop { get; set; }

    /// <inheritdoc cref="FloorPlanAttribute.SeatPitch"/>
    public double SeatPitch { get; set; }

    /// <inheritdoc cref="FloorPlanAttribute.RowPitch"/>
    public double RowPitch { get; set; }
}
