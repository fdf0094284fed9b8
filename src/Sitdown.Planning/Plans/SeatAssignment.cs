using System.Text.Json.Serialization;

namespace Sitdown;

/// <summary>Where one person sits.</summary>
public sealed class SeatAssignment
{
    internal SeatAssignment(RosterEntry person, SeatingChart room, ChartSeat seat, string? version)
    {
        Person = person;
        Room = room;
        Seat = seat;
        Version = version;
    }

    /// <summary>The person.</summary>
    public RosterEntry Person { get; }

    /// <summary>One of the plan's <see cref="SeatingPlan.Charts"/>.</summary>
    [JsonIgnore]
    public SeatingChart Room { get; }

    /// <summary>The title of the room, or null. JSON has it in place of the whole <see cref="Room"/>.</summary>
    public string? RoomTitle => Room.Title;

    /// <summary>One of that chart's seats.</summary>
    public ChartSeat Seat { get; }

    /// <summary>The one of the plan's <see cref="SeatingPlan.Versions"/> that they are given, or null if it has none.</summary>
    public string? Version { get; }

    /// <summary>The room's title if it has one, and the seat's label.</summary>
    internal string Where => Room.Title is null ? Seat.Label : $"{Room.Title}, {Seat.Label}";

    /// <summary>The name, the room's title if it has one, and the seat's label.</summary>
    public override string ToString() => $"{Person.Name}: {Where}";
}
