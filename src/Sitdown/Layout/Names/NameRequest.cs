using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>Where a name stands from its seat.</summary>
internal enum NamePlace
{
    OnTable,
    BehindChair,
    OnChair,

    /// <summary>On the floor at the far side of its desk, as inside a horseshoe.</summary>
    PastTable,
}

/// <summary>A way to set the names of a table.</summary>
internal readonly record struct NameMode(NamePlace Place, bool IsWrapped, bool IsTurned = false);

/// <summary>Where a name stands, and the largest font size that it may have there.</summary>
internal readonly record struct NameSpot(NameMode Mode, NameBox Box, double Size, bool Overhangs = false);

/// <summary>The width and the height of a card for a name of 1pt: with its details, and of the name alone.</summary>
internal readonly record struct CardExtent(Vector2D Whole, Vector2D Name);

/// <summary>A name in a measured room that needs a box. All lengths are points on the page.</summary>
/// <param name="Chair">Its chair.</param>
/// <param name="Top">The top of its table, or null if it has none.</param>
/// <param name="LargestSize">The font size that it must not exceed.</param>
internal sealed record NameRequest(Footprint Chair, Footprint? Top, double LargestSize)
{
    // From the centre of a chair to where a name behind it starts, in chairs. It clears the corners of one that is turned.
    private const double Behind = 0.66;

    // From the edge of a desk to where a name past it starts, in chairs.
    private const double PastEdge = 0.08;

    // From the centre of a chair to where a name on it starts, just clear of its back.
    private const double InsideBack = 0.34;

    // In em. On the open floor no edge parts two names, so they keep further apart.
    private const double ClearanceOnFloor = 0.35;

    // In em: what the extent of a name has round its letters.
    private const double RoundLetters = 0.22;

    // A name behind a chair that is turned by about 40 degrees lies wholly to that side.
    private const double LeanFactor = 1.6;

    // A chair faces sideways if this much of its direction does.
    private const double Sideways = 0.9;

    /// <summary>Tables with equal groups set their names in the same way.</summary>
    public required object Group { get; init; }

    /// <summary>The font size under which it is hard to read.</summary>
    public double Floor { get; init; }

    /// <summary>A little more than its floor, which fitting the text into its box cannot take away again.</summary>
    public double Target => Math.Min(LargestSize, 1.02 * Floor);

    /// <summary>Whether the name may stand on the table. A title takes that place.</summary>
    public bool IsTopFree { get; init; }

    /// <summary>From the centre of its chair to the middle of its place on the table.</summary>
    public double PlaceDistance { get; init; }

    /// <summary>Its width and height at 1pt, on one line.</summary>
    public CardExtent OnOneLine { get; init; }

    /// <summary>Its width and height at 1pt, on two lines if it can break.</summary>
    public CardExtent Wrapped { get; init; }

    /// <summary>Whether a number stands for it.</summary>
    public bool IsNumber { get; init; }

    /// <summary>Whether one will, if it stays under its floor.</summary>
    public bool MayBecomeNumber { get; init; }

    /// <summary>Whether its card has boxes to tick. Such a card stays upright, and may reach from its chair over its table.</summary>
    public bool HasTickBoxes { get; init; }

    /// <summary>The width and height at 1pt of its label, which stands above the name if that or a photo covers the chair.</summary>
    public Vector2D Label { get; init; }

    /// <summary>The same for its photo, which stands between the two.</summary>
    public Vector2D Photo { get; init; }

    private Vector2D Facing => Chair.Axis.Perpendicular;

    public bool Allows(NameMode mode) =>
        mode.Place switch
        {
            _ when mode.IsTurned && HasTickBoxes => false,
            NamePlace.OnTable => Top is not null && IsTopFree,
            NamePlace.BehindChair => Top is not null,
            NamePlace.PastTable => Top is { Radius: 0 },
            _ => !mode.IsTurned || Photo == default,
        };

    /// <summary>
    /// Whether it may stand apart from the names of its group. Inside a horseshoe, one that stood outside would be overlooked, and a number
    /// on its desk serves better.
    /// </summary>
    public bool MayLeave(NameMode mode) =>
        mode.Place == NamePlace.PastTable ? IsNumber || !MayBecomeNumber : mode.Place != NamePlace.OnChair;

    /// <summary>
    /// For a name that is wider than its table. At the side of a table, it starts at the edge and leads away from its chair.
    /// </summary>
    public NameBox OverhangingBox(NameMode mode)
    {
        var box = BoxIn(mode);
        if (Math.Abs(Facing.X) < Sideways)
        {
            return box;
        }

        var edge = Chair.Center.X + (Math.Sign(Facing.X) * ((Chair.Bounds.Width / 2) + 0.1));
        return box with { Anchor = box.Anchor with { X = edge }, Lean = new Vector2D(Math.Sign(Facing.X), 0) };
    }

    /// <summary>The part of a box that must be nearest to its chair. A label, a photo or a note may push the name far from that.</summary>
    public Area NameIn(in Area box, NameMode mode)
    {
        var (card, name) = mode.IsWrapped ? Wrapped : OnOneLine;
        var above = Above(mode).Y;

        // Boxes to tick make a card one block, which stands in line with its desk.
        if ((above == 0 && card == name) || (HasTickBoxes && mode.Place == NamePlace.PastTable))
        {
            return box;
        }

        var size = (mode.IsTurned ? box.Width : box.Depth) / (above + card.Y);
        var from = size * (above + RoundLetters);
        var to = size * (above + name.Y - RoundLetters);
        var half = size * ((name.X / 2) - RoundLetters);
        var middle = box.Center;
        return mode.IsTurned
            ? new Area(box.Left + from, middle.Y - half, box.Left + to, middle.Y + half)
            : new Area(middle.X - half, box.Back + from, middle.X + half, box.Back + to);
    }

    public NameBox BoxIn(NameMode mode)
    {
        var card = (mode.IsWrapped ? Wrapped : OnOneLine).Whole;
        var above = Above(mode);
        var extent = new Vector2D(Math.Max(card.X, above.X), card.Y + above.Y);
        if (mode.IsTurned)
        {
            extent = new Vector2D(extent.Y, extent.X);
        }

        switch (mode.Place)
        {
            case NamePlace.OnTable:
                return new NameBox(Chair.Center + (PlaceDistance * Facing), extent);
            case NamePlace.OnChair:
                var start = Chair.Center - new Vector2D(0, InsideBack * 2 * Chair.HalfDepth * Facing.Y);
                return new NameBox(start, extent, new Vector2D(0, LeanOf(Facing.Y)));
            default:
                var padded = mode.IsTurned ? extent : extent with { X = extent.X + ClearanceOnFloor };
                var isBehind = mode.Place == NamePlace.BehindChair;
                var away = isBehind ? -1 * Facing : Facing;
                var distance = isBehind ? Behind * 2 * Chair.HalfDepth : DistancePast(Top!.Value);
                return new NameBox(Chair.Center + (distance * away), padded, new Vector2D(LeanOf(away.X), LeanOf(away.Y)));
        }
    }

    private static double LeanOf(double direction) => Math.Max(-1, Math.Min(LeanFactor * direction, 1));

    /// <summary>What stands above the name.</summary>
    private Vector2D Above(NameMode mode)
    {
        if (mode.Place == NamePlace.OnChair)
        {
            return new Vector2D(Math.Max(Label.X, Photo.X), Label.Y + Photo.Y);
        }

        return Photo == default ? default : Label;
    }

    private double DistancePast(Footprint top)
    {
        var along = Facing.Into(top.Axis);
        var half = (top.HalfWidth * Math.Abs(along.X)) + (top.HalfDepth * Math.Abs(along.Y));
        return (top.Center - Chair.Center).Dot(Facing) + half + (PastEdge * 2 * Chair.HalfDepth);
    }
}
