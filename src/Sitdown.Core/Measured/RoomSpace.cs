namespace Sitdown.Core;

/// <summary>
/// The floor of a measured room. Users count Y from the front wall, in their own unit; all geometry here is in metres from the back wall.
/// </summary>
internal sealed class RoomSpace
{
    /// <summary>What a distance "in seats" counts as one.</summary>
    public const double MetersPerSeat = 0.6;

    /// <summary>Less than this, in metres, is touching and not overlapping.</summary>
    public const double Tolerance = 0.0005;

    private const double MetersPerFoot = 0.3048;

    public RoomSpace(Element chart)
    {
        var isInFeet = chart.Get(ChartKeys.Unit) == "Feet";
        MetersPerUnit = isInFeet ? MetersPerFoot : 1;
        UnitSymbol = isInFeet ? "ft" : "m";
        Floor = new Area(0, 0, LengthOf(chart, ChartKeys.RoomWidth) ?? 0, LengthOf(chart, ChartKeys.RoomDepth) ?? 0);
    }

    public double MetersPerUnit { get; }

    public string UnitSymbol { get; }

    public Area Floor { get; }

    /// <summary>A number as users write it: without the noise that sums leave.</summary>
    public static string Format(double number) => MessageText.Text($"{Math.Round(number, 6) + 0.0:0.######}");

    /// <summary>A length that is written, in metres.</summary>
    public double? LengthOf(Element element, DecimalKey key) => element.Get(key) * MetersPerUnit;

    public Vector2D CenterOf(Element item) => new(LengthOf(item, MeasureKeys.X) ?? 0, Floor.Depth - (LengthOf(item, MeasureKeys.Y) ?? 0));

    /// <summary>"X = 1.3, Y = 1.8".</summary>
    public string Describe(Vector2D point) =>
        MessageText.Text($"X = {point.X / MetersPerUnit:0.##}, Y = {(Floor.Depth - point.Y) / MetersPerUnit:0.##}");

    /// <summary>"0.12 m". A length that is very short keeps a digit.</summary>
    public string Describe(double meters)
    {
        var length = Math.Round(meters / MetersPerUnit, 6);
        return $"{Format(Math.Round(length, length < 0.005 ? 3 : 2, MidpointRounding.AwayFromZero))} {UnitSymbol}";
    }
}
