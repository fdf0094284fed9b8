namespace Sitdown.Core;

/// <summary>A chair on the floor. Lengths are in metres.</summary>
/// <param name="Center">Where it stands.</param>
/// <param name="Angle">In degrees, clockwise. At 0 it faces the front.</param>
/// <param name="Spacing">How far apart such chairs stand, and how far their neighbours may be.</param>
internal readonly record struct PlacedChair(Vector2D Center, double Angle, ChairSpacing Spacing)
{
    /// <summary>The width and the depth of every chair.</summary>
    public const double Size = 0.45;

    public Vector2D Facing { get; } = Vector2D.FacingAt(Angle);

    /// <summary>From its centre to the middle of its place on the table; 0 if it has no table.</summary>
    public double PlaceDistance { get; init; }

    public Footprint Footprint => new(Center, new Vector2D(Facing.Y, -Facing.X), Size / 2, Size / 2);

    /// <summary>Whether it faces the front or the back more than a side wall, so that those beside it are in its row.</summary>
    public bool RunsAcross => Math.Abs(Facing.Y) >= 0.5;
}

/// <summary>In metres, from centre to centre.</summary>
/// <param name="Pitch">To the next chair of its row.</param>
/// <param name="SideReach">To the furthest chair that is still beside it.</param>
/// <param name="FrontReach">To the furthest chair that is still in front of it or behind it.</param>
internal readonly record struct ChairSpacing(double Pitch, double SideReach, double FrontReach)
{
    public const double DefaultPitch = 0.55;
    public const double DefaultRowPitch = 0.9;

    /// <summary>Nobody who is further away than this is a neighbour.</summary>
    public const double LongestReach = 3;

    // A wider gap is an aisle. They are no round numbers, so that rounding never decides for a usual room.
    private const double WidestSideGap = 0.325;
    private const double WidestFrontGap = 0.725;

    /// <summary>Whether someone sits opposite, and so between this chair and any further in front.</summary>
    public bool HasOpposite { get; init; }

    /// <summary>Chairs that are given one by one have the neighbours that they would have in a block of the usual spacing.</summary>
    public static ChairSpacing Alone => InRows(DefaultPitch, DefaultRowPitch);

    public static ChairSpacing AtTable(double pitch, double tableDepth) =>
        Limited(pitch, pitch + WidestSideGap, tableDepth + PlacedChair.Size + WidestFrontGap);

    /// <summary>The next seat and the next row are within reach, and those after them are not.</summary>
    public static ChairSpacing InRows(double pitch, double rowPitch) => Limited(pitch, 1.55 * pitch, 1.45 * rowPitch);

    private static ChairSpacing Limited(double pitch, double side, double front) =>
        new(Math.Min(pitch, LongestReach), LimitedReach(side), LimitedReach(front));

    /// <summary>A block of one row may state any spacing of rows, however small.</summary>
    private static double LimitedReach(double reach) => Math.Max(PlacedChair.Size, Math.Min(reach, LongestReach));
}
