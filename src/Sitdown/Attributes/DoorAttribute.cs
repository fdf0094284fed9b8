namespace Sitdown;

/// <summary>A door of a measured room, which opens into the room.</summary>
/// <param name="side">The wall that it is in.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class DoorAttribute(RoomSide side) : Attribute
{
    /// <summary>The wall that it is in.</summary>
    public RoomSide Side { get; } = side;

    /// <summary>Where it starts, from the left or the front end of its wall. If you omit it, it is in the middle.</summary>
    public double From { get; set; }

    /// <summary>Its width. The default is 0.9 m.</summary>
    public double Width { get; set; }
}
