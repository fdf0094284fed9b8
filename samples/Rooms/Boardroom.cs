using Sitdown;

/// <summary>Nothing places the table, so it stands in the middle.</summary>
[MeasuredRoom(9, 6, Title = "Board meeting")]
[Door(RoomSide.Front, From = 0.3), Window(RoomSide.Back, Width = 6)]
[Fixture("Screen", Against = RoomSide.Left, Facing = RoomSide.Right, Width = 2.4, Depth = 0.1)]
[Fixture("Coffee", Against = RoomSide.Front | RoomSide.Right, Width = 1.6, Depth = 0.5)]
[Desk(Id = "Table", ChairsPerSide = [6, 1, 6, 1], Width = 4.8, Depth = 1.4)]
[Desk(Against = RoomSide.Back | RoomSide.Right, Gap = 0.2, Faces = "Table", Width = 0.9)]
internal static partial class Boardroom;
