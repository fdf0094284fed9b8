namespace Sitdown;

/// <summary>A wall of a measured room, or the sides of a desk before it is turned. Combine sides with <c>|</c>.</summary>
[Flags]
public enum RoomSide
{
    /// <summary>The bottom edge of the chart.</summary>
    Front = 1,

    /// <summary>The top edge of the chart.</summary>
    Back = 2,

    /// <summary>The left edge of the chart.</summary>
    Left = 4,

    /// <summary>The right edge of the chart.</summary>
    Right = 8,
}
