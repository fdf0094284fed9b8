namespace Sitdown;

/// <summary>Makes a partial type a room to scale. Its items have coordinates, from the left wall and from the front wall.</summary>
/// <param name="roomWidth">From the left wall to the right one.</param>
/// <param name="roomDepth">From the front wall to the back one.</param>
/// <example>
/// <code>
/// [MeasuredRoom(9, 7), Door(RoomSide.Right, From = 0.4)]
/// [Desk(Seats = 2, X = 2, Y = 2.5, RepeatX = 3, StepX = 2, RepeatY = 3, StepY = 1.5)]
/// partial class Classroom;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class MeasuredRoomAttribute(double roomWidth, double roomDepth) : AnyChartAttribute
{
    /// <summary>From the left wall to the right one.</summary>
    public double RoomWidth { get; } = roomWidth;

    /// <summary>From the front wall to the back one.</summary>
    public double RoomDepth { get; } = roomDepth;

    /// <summary>The unit of every length and coordinate in the room. The default is metres.</summary>
    public RoomUnit Unit { get; set; }

    /// <summary>
    /// The corners of its walls as X,Y in their order: <c>"0,0 9,0 9,4 6.5,4 6.5,7 0,7"</c>. By default it is a rectangle.
    /// </summary>
    public string? Outline { get; set; }

    /// <summary>How wide the way from a door to each seat must be. The default is 0.4 m.</summary>
    public double Aisle { get; set; }

    /// <summary>How wide the way to a seat that is tagged <c>wheelchair</c> must be. The default is 0.915 m.</summary>
    public double WheelchairAisle { get; set; }
}
