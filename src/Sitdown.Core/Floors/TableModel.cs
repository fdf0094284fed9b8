namespace Sitdown.Core;

/// <summary>A table to be set out. Its centre is in metres from the left wall and from the front wall.</summary>
internal readonly record struct Spot(double X, double Y, int Seats, double Angle = 0);

/// <summary>A kind of table, with sizes that are tidy in the room's unit.</summary>
internal abstract class TableModel(Ruler ruler)
{
    public Ruler Ruler { get; } = ruler;

    /// <summary>The top of a table that is not turned and has all its seats, round its centre.</summary>
    public abstract Footprint Top(int seats);

    /// <summary>That top with its chairs. It also holds a table with fewer seats.</summary>
    public abstract Footprint Whole(int seats);

    public abstract Element ToElement(Spot spot);

    protected Element Placed(ElementKind kind, Spot spot, params Property[] shape)
    {
        List<Property> properties = [MeasureKeys.X.Of(Ruler.Written(spot.X)), MeasureKeys.Y.Of(Ruler.Written(spot.Y))];
        if (spot.Angle != 0)
        {
            properties.Add(MeasureKeys.Angle.Of(spot.Angle));
        }

        properties.AddRange(shape);
        return new Element(kind, properties.ToArray());
    }

    protected static Area Centered(double width, double depth) => new(-width / 2, -depth / 2, width / 2, depth / 2);
}

/// <summary>A desk at which everyone looks the same way.</summary>
internal sealed class RowDesk(Ruler ruler) : TableModel(ruler)
{
    public double WidthPerSeat { get; } = ruler.Nearest(DeskShapes.WidthPerSeat);

    public double Depth { get; } = ruler.Nearest(DeskShapes.DefaultDepth);

    public override Footprint Top(int seats) => Footprint.Of(Centered(seats * WidthPerSeat, Depth));

    public override Footprint Whole(int seats) => Footprint.Of(Top(seats).Bounds with { Back = (-Depth / 2) - PlacedChair.Size });

    public override Element ToElement(Spot spot) =>
        Placed(
            ElementKind.Desk,
            spot,
            ItemKeys.Seats.Of(spot.Seats),
            MeasureKeys.Width.Of(Ruler.Written(spot.Seats * WidthPerSeat)),
            MeasureKeys.Depth.Of(Ruler.Written(Depth))
        );
}

/// <summary>
/// A table with chairs at its left and its right, so that nobody has their back to the front. An odd seat is at its back.
/// </summary>
internal sealed class IslandDesk(Ruler ruler, int fullSeats) : TableModel(ruler)
{
    // The side of each one's square of the table.
    private readonly double _place = ruler.Nearest(DeskShapes.WidthPerSeat);

    public override Footprint Top(int seats) => Footprint.Of(Centered(2 * _place, seats / 2 * _place));

    public override Footprint Whole(int seats)
    {
        var top = Top(seats).Bounds;
        var back = top.Back - (seats % 2 * PlacedChair.Size);
        return Footprint.Of(new Area(top.Left - PlacedChair.Size, back, top.Right + PlacedChair.Size, top.Front));
    }

    public override Element ToElement(Spot spot)
    {
        var top = Top(fullSeats).Bounds;
        var atBack = fullSeats % 2 * (spot.Seats % 2);
        var atRight = (spot.Seats - atBack) / 2;
        int[] chairs = [atBack, atRight, 0, spot.Seats - atBack - atRight];
        return Placed(
            ElementKind.Desk,
            spot,
            MeasureKeys.ChairsPerSide.Of(chairs),
            MeasureKeys.Width.Of(Ruler.Written(top.Width)),
            MeasureKeys.Depth.Of(Ruler.Written(top.Depth))
        );
    }
}

/// <summary>A round table. All are of one size, also those with a seat less.</summary>
internal sealed class BanquetTable(Ruler ruler, int fullSeats) : TableModel(ruler)
{
    private const double LeastRadius = 0.35;

    public override Footprint Top(int seats) => Circle(Ruler.Nearest(Math.Max(LeastRadius, seats * TableShape.RimPerSeat / (2 * Math.PI))));

    public override Footprint Whole(int seats) => Circle(new Vector2D(Top(seats).Radius + PlacedChair.Size, PlacedChair.Size / 2).Length);

    public override Element ToElement(Spot spot) =>
        Placed(
            ElementKind.RoundTable,
            spot,
            ItemKeys.Seats.Of(spot.Seats),
            MeasureKeys.Diameter.Of(Ruler.Written(2 * Top(fullSeats).Radius))
        );

    private static Footprint Circle(double radius) => new(default, new Vector2D(1, 0), 0, 0, radius);
}
