using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>How large a room is. A few bytes of JSON can describe a huge one, so a file of many rooms adds these up first.</summary>
/// <param name="Seats">Its seats.</param>
/// <param name="Area">Its columns times its rows; in a measured room, its floor in seats.</param>
/// <param name="IsMeasured">Whether it is a measured room, whose seats take more memory.</param>
internal readonly record struct RoomSize(int Seats, int Area, bool IsMeasured = false)
{
    public static RoomSize Of(SeatingChart chart)
    {
        var room = chart.State.Room;
        return room.Description.Chart.Kind == ElementKind.MeasuredRoom ? OfMeasured(room.Description) : Of(room.Placement);
    }

    /// <summary>Places a saved room's tables, but makes no seat. A room that cannot be placed has no size; reading it says why.</summary>
    /// <exception cref="JsonFileException">The tree has a key or a type that no room has.</exception>
    public static RoomSize Of(JsonTree room)
    {
        var description = new RoomFileReader(room).Read();
        if (description.Chart.Kind == ElementKind.MeasuredRoom)
        {
            return ChartChecker.CanPlace(description, new DiagnosticBag()) ? OfMeasured(description) : default;
        }

        var placement = ChartChecker.Place(description);
        return placement is null ? default : Of(placement);
    }

    private static RoomSize Of(Placement placement) => new(placement.Items.Sum(item => item.SeatCount), placement.Columns * placement.Rows);

    /// <summary>To place a measured room is to make its chairs, so they are counted from the description.</summary>
    private static RoomSize OfMeasured(ChartDescription description)
    {
        var floor = new RoomSpace(description.Chart).Floor.Scaled(1 / RoomSpace.MetersPerSeat);
        var area = (int)(Math.Ceiling(floor.Width) * Math.Ceiling(floor.Depth));
        if (!SeatCounts.Check(description, new DiagnosticBag()))
        {
            return default;
        }

        // What fills a floor takes at least a seat's square for each seat.
        var filled = description.All(ElementKind.Furnish).Sum(furnish => (double)(furnish.Element.Get(FurnishKeys.Seats) ?? area));
        return new RoomSize((int)Math.Min(Limits.Seats, description.Elements.Sum(SeatCounts.Of) + filled), area, IsMeasured: true);
    }
}
