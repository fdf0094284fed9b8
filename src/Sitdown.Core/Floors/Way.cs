namespace Sitdown.Core;

/// <summary>What someone needs to get to a seat.</summary>
/// <param name="Key">The property of the room that sets its width.</param>
/// <param name="Width">In metres.</param>
/// <param name="IsForWheelchair">Whether chairs block it.</param>
internal sealed record Way(DecimalKey Key, double Width, bool IsForWheelchair)
{
    private const double UsualWidth = 0.4;

    // The 36 inches of the ADA standards.
    private const double UsualWheelchairWidth = 0.915;

    /// <summary>Whether any gap is too narrow for it. A width of 0 turns the check off.</summary>
    public bool CanBeBlocked => Width > 4 * Walker.Slack;

    public static Way OnFoot(Element chart, RoomSpace space) =>
        new(ChartKeys.Aisle, space.LengthOf(chart, ChartKeys.Aisle) ?? UsualWidth, IsForWheelchair: false);

    public static Way ByWheelchair(Element chart, RoomSpace space) =>
        new(ChartKeys.WheelchairAisle, space.LengthOf(chart, ChartKeys.WheelchairAisle) ?? UsualWheelchairWidth, IsForWheelchair: true);

    public static bool HasWheelchair(EquatableArray<string> tags) =>
        tags.Count > 0 && tags.Any(tag => string.Equals(tag.Trim(), "wheelchair", StringComparison.OrdinalIgnoreCase));

    /// <summary>The tops, fixtures and chairs that block it.</summary>
    public List<Solid> SolidsAmong(IEnumerable<Piece> pieces)
    {
        var solids = new List<Solid>();
        foreach (var piece in pieces.Where(piece => !piece.IsFlat))
        {
            if (piece.Kind != FurnitureKind.Chair)
            {
                solids.Add(new Solid(piece.Outline, piece, IsChair: false));
            }

            if (IsForWheelchair)
            {
                solids.AddRange(piece.Chairs.Select(chair => new Solid(chair.Footprint, piece, IsChair: true)));
            }
        }

        return solids;
    }
}
