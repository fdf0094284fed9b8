namespace Sitdown;

/// <summary>Makes a partial type a measured room that starts from another one. Its own attributes add to that room.</summary>
/// <param name="room">A measured room or another layout, also from another project.</param>
/// <example>
/// <code>
/// [MeasuredRoom(9, 7), Door(RoomSide.Right, From = 0.3)]
/// partial class Room14;
///
/// [RoomLayout(typeof(Room14), Title = "Debate"), Furnish(RoomPattern.Horseshoe, Seats = 18)]
/// partial class Room14Debate;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class RoomLayoutAttribute(Type room) : AnyChartAttribute
{
    /// <summary>The room that it starts from.</summary>
    public Type Room { get; } = room;

    /// <inheritdoc cref="MeasuredRoomAttribute.Aisle"/>
    public double Aisle { get; set; }

    /// <inheritdoc cref="MeasuredRoomAttribute.WheelchairAisle"/>
    public double WheelchairAisle { get; set; }
}
