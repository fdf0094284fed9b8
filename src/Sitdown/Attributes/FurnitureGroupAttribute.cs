namespace Sitdown;

/// <summary>Makes a type a group of items round their own origin, which <see cref="PlaceAttribute"/> puts into a room.</summary>
/// <example>
/// <code>
/// [FurnitureGroup]
/// [Desk(Id = "Near", Seats = 2), Desk(Seats = 2, InFrontOf = "Near", Facing = RoomSide.Back)]
/// class Pod;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FurnitureGroupAttribute : Attribute
{
    /// <summary>The unit of every length and coordinate in the group. The default is metres, whatever the unit of the room.</summary>
    public RoomUnit Unit { get; set; }
}
