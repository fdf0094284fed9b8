namespace Sitdown.Core;

/// <summary>Where a name stands from its seat.</summary>
internal enum NamePlace
{
    OnTable,
    BehindChair,
    OnChair,
}

/// <summary>A way to set the names of a table.</summary>
internal readonly record struct NameMode(NamePlace Place, bool IsWrapped);

/// <summary>A name in a measured room that needs a box. All lengths are points on the page.</summary>
/// <param name="Table">The index of its table among the furniture.</param>
/// <param name="Chair">Its chair.</param>
/// <param name="Top">The top of its table, or null if it has none.</param>
/// <param name="LargestSize">The font size that it must not exceed.</param>
internal sealed record NameRequest(int Table, Footprint Chair, Footprint? Top, double LargestSize)
{
    // From the centre of a chair to where a name behind it starts, in chairs. It clears the corners of one that is turned.
    private const double Behind = 0.66;

    // From the centre of a chair to where a name on it starts, just clear of its back.
    private const double InsideBack = 0.34;

    // In em. On the open floor no edge parts two names, so they keep further apart.
    private const double ClearanceOnFloor = 0.35;

    // A name behind a chair that is turned by about 40 degrees lies wholly to that side.
    private const double LeanFactor = 1.6;

    /// <summary>Tables with equal groups set their names in the same way.</summary>
    public object Group { get; init; } = Table;

    /// <summary>The size below which it does not shrink merely to match other names.</summary>
    public double MinSize { get; init; }

    /// <summary>Whether the name may stand on the table. A title takes that place.</summary>
    public bool IsTopFree { get; init; }

    /// <summary>From the centre of its chair to the middle of its place on the table.</summary>
    public double PlaceDistance { get; init; }

    /// <summary>Its width and height at 1pt, on one line.</summary>
    public Vector2D OnOneLine { get; init; }

    /// <summary>Its width and height at 1pt, on two lines if it can break.</summary>
    public Vector2D Wrapped { get; init; }

    /// <summary>The same for its label, which stands above the name if that or a photo covers the chair.</summary>
    public Vector2D Label { get; init; }

    /// <summary>The same for its photo, which stands between the two.</summary>
    public Vector2D Photo { get; init; }

    private Vector2D Facing => Chair.Axis.Perpendicular;

    public bool Allows(NamePlace place) => place == NamePlace.OnChair || (Top is not null && (place == NamePlace.BehindChair || IsTopFree));

    public NameBox BoxIn(NameMode mode)
    {
        var extent = mode.IsWrapped ? Wrapped : OnOneLine;
        if (mode.Place == NamePlace.OnChair || Photo != default)
        {
            extent = new Vector2D(Math.Max(extent.X, Label.X), extent.Y + Label.Y);
        }

        switch (mode.Place)
        {
            case NamePlace.OnTable:
                return new NameBox(Chair.Center + (PlaceDistance * Facing), extent);
            case NamePlace.OnChair:
                var start = Chair.Center - new Vector2D(0, InsideBack * 2 * Chair.HalfDepth * Facing.Y);
                return new NameBox(start, new Vector2D(Math.Max(extent.X, Photo.X), extent.Y + Photo.Y), new Vector2D(0, LeanOf(Facing.Y)));
            default:
                var lean = new Vector2D(LeanOf(-Facing.X), LeanOf(-Facing.Y));
                var padded = extent with { X = extent.X + ClearanceOnFloor };
                return new NameBox(Chair.Center - (Behind * 2 * Chair.HalfDepth * Facing), padded, lean);
        }
    }

    private static double LeanOf(double direction) => Math.Max(-1, Math.Min(LeanFactor * direction, 1));
}

/// <summary>The box and the font size that a name got.</summary>
internal readonly record struct PlacedName(Area Area, double Size, NamePlace Place)
{
    /// <summary>Its size before it was brought down to match others.</summary>
    public double OwnSize { get; init; }
}
