namespace Sitdown;

/// <summary>A window of a measured room.</summary>
/// <param name="side">The wall that it is in.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class WindowAttribute(RoomSide side) : Attribute
{
    /// <summary>The wall that it is in.</summary>
    public RoomSide Side { get; } = side;

    /// <summary>Where it starts, from the left or the front end of its wall. If you omit it, it is in the middle.</summary>
    public double From { get; set; }

    /// <summary>Its width. The default is 1.2 m.</summary>
    public double Width { get; set; }
}
