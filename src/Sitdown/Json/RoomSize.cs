using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>How large a room is. A few bytes of JSON can describe a huge one, so a file of many rooms adds these up first.</summary>
/// <param name="Seats">Its seats.</param>
/// <param name="Area">Its columns times its rows.</param>
internal readonly record struct RoomSize(int Seats, int Area)
{
    public static RoomSize Of(SeatingChart chart) => Of(chart.State.Room.Placement);

    /// <summary>Places a saved room's tables, but makes no seat. A room that cannot be placed has no size; reading it says why.</summary>
    /// <exception cref="JsonFileException">The tree has a key or a type that no room has.</exception>
    public static RoomSize Of(JsonTree room)
    {
        var placement = ChartChecker.Place(new RoomFileReader(room).Read());
        return placement is null ? default : Of(placement);
    }

    private static RoomSize Of(Placement placement) => new(placement.Items.Sum(item => item.SeatCount), placement.Columns * placement.Rows);
}
