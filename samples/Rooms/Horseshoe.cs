using Sitdown;

/// <summary>A horseshoe that is set out by hand. Each arm stands at an end of the back row, and looks at the other.</summary>
[MeasuredRoom(9, 7.5, Title = "Seminar room")]
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, Width = 5)]
[Fixture("Board", Against = RoomSide.Front, Width = 3, Depth = 0.1)]
[Desk(Id = "Back", Seats = 7, Against = RoomSide.Back, Gap = 0.8)]
[Desk(Seats = 6, LeftOf = "Back", InFrontOf = "Back", Facing = RoomSide.Right)]
[Desk(Seats = 6, RightOf = "Back", InFrontOf = "Back", Facing = RoomSide.Left)]
internal static partial class Horseshoe;
