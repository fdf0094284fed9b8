using Sitdown;

namespace Gallery;

/// <summary>The room of the README.</summary>
[MeasuredRoom(8.6, 7, Title = "Class 8c")] // in metres
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, From = 1, Width = 5)]
[Fixture("Board", X = 4.3, Y = 0.05, Width = 3.2, Depth = 0.1)]
[Desk(Seats = 2, X = 1.45, Y = 2.8, Angle = -90, RepeatY = 3, StepY = 1.3)]
[Desk(Seats = 2, X = 2.35, Y = 5.8, RepeatX = 4, StepX = 1.3)]
[Desk(Seats = 2, X = 7.15, Y = 2.8, Angle = 90, RepeatY = 3, StepY = 1.3)]
[Desk(Seats = 2, X = 3.65, Y = 2.6, RepeatX = 2, StepX = 1.3, RepeatY = 2, StepY = 1.5)]
[Desk("*Ms Okafor*", X = 1.6, Y = 1.1, Angle = 150, Width = 1.4, Depth = 0.7)]
internal static partial class Class8c;
