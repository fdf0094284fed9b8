namespace Sitdown;

/// <summary>Makes a partial type a hall that is typed or pasted as the labels on its seats. The front is the bottom edge.</summary>
/// <param name="map">
/// The labels, divided by spaces, or by tabs, commas or semicolons as a spreadsheet gives them.
/// <c>.</c> or an empty cell is floor, and text in square brackets is a fixture.
/// </param>
/// <example>
/// <code>
/// [SeatMap("""
///     B3  B1  .  B2  B4
///     A3  A1  .  A2  A4
///     """)]
/// [SeatRange("B3 A3", Tags = ["left"])]
/// partial class Hall;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SeatMapAttribute(string map) : AnyChartAttribute
{
    /// <summary>The labels of the seats, as they stand in the hall.</summary>
    public string Map { get; } = map;

    /// <inheritdoc cref="FloorPlanAttribute.FrontAtTop"/>
    public bool FrontAtTop { get; set; }

    /// <inheritdoc cref="FloorPlanAttribute.SeatPitch"/>
    public double SeatPitch { get; set; }

    /// <inheritdoc cref="FloorPlanAttribute.RowPitch"/>
    public double RowPitch { get; set; }
}
