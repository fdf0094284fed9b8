namespace Sitdown.Search;

internal enum ProximityKind
{
    SameTable,

    /// <summary>Beside, in front or behind; at a round table, beside.</summary>
    Neighbors,

    /// <summary>Neighbours who sit side by side.</summary>
    Beside,

    /// <summary>Neighbours, also across a small gap in a measured room.</summary>
    NextSeats,

    /// <summary>The next seats, and the diagonals too.</summary>
    Around,

    /// <summary>At one table, or close in any direction, diagonals included.</summary>
    Touching,

    /// <summary>At one table, or neighbours.</summary>
    Company,

    /// <summary>Less than a distance apart, in a straight line.</summary>
    Within,
}

/// <summary>A way in which two different seats can be close.</summary>
/// <param name="Kind">The way.</param>
/// <param name="Distance">For <see cref="ProximityKind.Within"/>: in seats, unless it is in metres.</param>
/// <param name="IsInMeters">Whether each room's pitch applies.</param>
internal readonly record struct Proximity(ProximityKind Kind, double Distance = 1, bool IsInMeters = false)
{
    public static Proximity SameTable => new(ProximityKind.SameTable);

    public static Proximity Neighbors => new(ProximityKind.Neighbors);

    public static Proximity Beside => new(ProximityKind.Beside);

    public static Proximity NextSeats => new(ProximityKind.NextSeats);

    public static Proximity Company => new(ProximityKind.Company);

    public static Proximity Around => new(ProximityKind.Around);

    public static Proximity Touching => new(ProximityKind.Touching);
}
