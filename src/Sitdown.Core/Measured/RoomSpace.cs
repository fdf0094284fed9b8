namespace Sitdown.Core;

/// <summary>
/// The floor of a measured room. Users count Y from the front wall, in their own unit; all geometry here is in metres from the back wall.
/// </summary>
internal sealed record RoomSpace
{
    /// <summary>What a distance "in seats" counts as one.</summary>
    public const double MetersPerSeat = 0.6;

    /// <summary>Less than this, in metres, is touching and not overlapping.</summary>
    public const double Tolerance = 0.0005;

    private const double MetersPerFoot = 0.3048;

    /// <summary>The whole rectangle of a room, or the endless floor of a furniture group.</summary>
    public RoomSpace(Element chart)
    {
        MetersPerUnit = MetersPerUnitOf(chart);
        HasWalls = chart.Kind != ElementKind.FurnitureGroup;
        Floor = new Area(0, 0, LengthOf(chart, ChartKeys.RoomWidth) ?? 0, LengthOf(chart, ChartKeys.RoomDepth) ?? 0);
        Outline = Polygon.Of(Floor);
        Origin = new Pose(0, Floor.Depth);
    }

    public double MetersPerUnit { get; private init; }

    public string UnitSymbol => MetersPerUnit == 1 ? "m" : "ft";

    public bool HasWalls { get; }

    /// <summary>The rectangle of the room's width and depth.</summary>
    public Area Floor { get; }

    /// <summary>The walls, which lie within <see cref="Floor"/>.</summary>
    public Polygon Outline { get; private init; }

    /// <summary>Where items count their X, Y and Angle from.</summary>
    private Pose Origin { get; init; }

    /// <summary>The floor with its outline or its cutouts; or null if those have an error.</summary>
    public static RoomSpace? Of(ChartDescription description, DiagnosticBag diagnostics)
    {
        var space = new RoomSpace(description.Chart);
        var outline = space.Outline;
        if (description.Chart.Get(ChartKeys.Outline) is { } corners)
        {
            outline = new Outlines(space, diagnostics).Read(corners);
        }
        else if (description.IndexOf(ElementKind.Cutout) >= 0)
        {
            outline = new Cutouts(space, diagnostics).Subtract([.. description.All(ElementKind.Cutout)]);
        }

        return outline is null ? null : space with { Outline = outline };
    }

    /// <summary>A number as users write it: without the noise that sums leave.</summary>
    public static string Format(double number) => MessageText.Text($"{Math.Round(number, 6) + 0.0:0.######}");

    /// <summary>The same floor, as the items of a group see it that stands at a pose.</summary>
    public RoomSpace Within(Element group, Pose pose) => this with { Origin = pose, MetersPerUnit = MetersPerUnitOf(group) };

    /// <summary>A length that is written, in metres.</summary>
    public double? LengthOf(Element element, DecimalKey key) => element.Get(key) * MetersPerUnit;

    public Pose PoseOf(Element item)
    {
        var center = Origin.Center + OffsetOf(LengthOf(item, MeasureKeys.X) ?? 0, LengthOf(item, MeasureKeys.Y) ?? 0);
        return new Pose(center.X, center.Y, Origin.Angle + (item.Get(MeasureKeys.Angle) ?? 0));
    }

    /// <summary>The move of some metres along the X and the Y that users count.</summary>
    public Vector2D OffsetOf(double x, double y) => new Vector2D(x, -y).OutOf(Vector2D.AxisAt(Origin.Angle));

    /// <summary>How far a footprint must at least move to be inside the walls.</summary>
    public double PastWalls(in Footprint footprint) => HasWalls ? Outline.Excess(footprint) : 0;

    /// <summary>"X = 1.3, Y = 1.8".</summary>
    public string Describe(Vector2D point) =>
        MessageText.Text($"X = {point.X / MetersPerUnit:0.##}, Y = {(Floor.Depth - point.Y) / MetersPerUnit:0.##}");

    /// <summary>"0.12 m". A length that is very short keeps a digit.</summary>
    public string Describe(double meters)
    {
        var length = Math.Round(meters / MetersPerUnit, 6);
        return $"{Format(Math.Round(length, length < 0.005 ? 3 : 2, MidpointRounding.AwayFromZero))} {UnitSymbol}";
    }

    private static double MetersPerUnitOf(Element chart) => chart.Get(ChartKeys.Unit) == "Feet" ? MetersPerFoot : 1;
}
