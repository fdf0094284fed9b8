using Sitdown;

/// <summary>Twelve rows on an arc. Two aisles divide them into three blocks, which share the centre of their arcs.</summary>
[MeasuredRoom(24, 15, Title = "Curie Theatre")]
[Door(RoomSide.Left, From = 0.6, Width = 1.2), Door(RoomSide.Right, From = 0.6, Width = 1.2)]
[Fixture("Screen", X = 12, Y = 0.05, Width = 7, Depth = 0.1)]
[Fixture("Lectern", X = 9, Y = 1.6, Width = 1.6, Depth = 0.7, Angle = -15)]
[SeatBlock(X = 12, Y = 4, Radius = 12, SeatsPerRow = [10, 11, 11, 12, 13, 14, 14, 15, 16, 17, 17, 18], Omit = "A5-A6")]
[SeatBlock(X = 6.55, Y = 2.69, Angle = -27, Radius = 12, SeatsPerRow = [6, 6, 7, 7, 7, 8, 8, 8, 8, 8, 7, 7], Prefix = "L-")]
[SeatBlock(X = 17.45, Y = 2.69, Angle = 27, Radius = 12, SeatsPerRow = [6, 6, 7, 7, 7, 8, 8, 8, 8, 8, 7, 7], Prefix = "R-")]
[Labels(SkipLetters = "I")]
internal static partial class Theatre;
