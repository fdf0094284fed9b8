namespace Sitdown.Core;

/// <summary>A table and its chairs in the table's own frame, before it is turned and put into the room.</summary>
/// <param name="Width">The width of its top.</param>
/// <param name="Depth">The depth of its top.</param>
/// <param name="Chairs">By place.</param>
/// <param name="Corners">The places that are beside each other round a corner.</param>
internal sealed record TableShape(double Width, double Depth, PlacedChair[] Chairs, (int First, int Second)[] Corners)
{
    public const double RimPerSeat = 0.6;

    // The middle of a place at a round table lies this share of the radius inside the rim.
    private const double PlaceInsideRim = 0.36;

    /// <summary>The chairs stand clockwise from the back.</summary>
    public static TableShape Round(Element element, int seats, RoomSpace space)
    {
        var diameter = space.LengthOf(element, MeasureKeys.Diameter) ?? (seats * RimPerSeat / Math.PI);
        var chairs = new PlacedChair[seats];
        for (var place = 0; place < seats; place++)
        {
            var angle = 360.0 * place / seats;
            var center = -(diameter + PlacedChair.Size) / 2 * Vector2D.FacingAt(angle);
            chairs[place] = new PlacedChair(center, angle, ChairSpacing.Alone)
            {
                PlaceDistance = (PlacedChair.Size + (PlaceInsideRim * diameter)) / 2,
            };
        }

        return new TableShape(diameter, diameter, chairs, []);
    }

    public PlacedChair[] ChairsAt(Pose pose)
    {
        var axis = Vector2D.AxisAt(pose.Angle);
        return Array.ConvertAll(Chairs, chair => new PlacedChair(
            pose.Center + chair.Center.OutOf(axis),
            pose.Angle + chair.Angle,
            chair.Spacing
        )
        {
            PlaceDistance = chair.PlaceDistance,
        });
    }
}
