using Sitdown;

namespace Gallery;

/// <summary>The room of the README.</summary>
[MeasuredRoom(9, 8, Title = "Class 8c")] // in metres
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, Width = 5)]
[Fixture("Board", Against = RoomSide.Front, Width = 3.2, Depth = 0.1)]
[Desk("*Ms Okafor*", Against = RoomSide.Front | RoomSide.Left, Gap = 0.3, Facing = RoomSide.Back, Width = 1.4)]
[Furnish(RoomPattern.Horseshoe, Seats = 28)]
internal static partial class Class8c;
