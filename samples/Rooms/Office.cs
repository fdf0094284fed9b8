using Sitdown;

/// <summary>Two pairs of desks, face to face.</summary>
[FurnitureGroup]
[Desk(Id = "Near", Seats = 2, Width = 3.2, Depth = 0.8)]
[Desk(Seats = 2, Width = 3.2, Depth = 0.8, InFrontOf = "Near", Facing = RoomSide.Back)]
internal static class Pod;

[MeasuredRoom(18, 10, Title = "Second floor", Outline = "0,0 18,0 18,7 15,10 0,10")]
[Door(RoomSide.Front), Window(RoomSide.Back, Width = 12), Window(RoomSide.Right, From = 7.5, Width = 2.5)]
[Place(typeof(Pod), Id = "Pods", Against = RoomSide.Left, Gap = 1, RepeatX = 3, StepX = 4.4, RepeatY = 2, StepY = 4)]
[Fixture("Kitchen", Against = RoomSide.Front | RoomSide.Right, Width = 3, Depth = 0.7)]
[Fixture("Printer", LeftOf = "Kitchen", Gap = 0.5, Width = 1, Depth = 0.7)]
[RoundTable(Seats = 4, Diameter = 1.2, Behind = "Kitchen", Gap = 3)]
internal static partial class Office;
