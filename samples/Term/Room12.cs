using Sitdown;

/// <summary>Four rows of desks for two, with one for three at the back.</summary>
[MeasuredRoom(9.8, 8, Title = "Class 7b")]
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, From = 1.5, Width = 5)]
[Fixture("Board", X = 4.7, Y = 0.2, Width = 3.5, Depth = 0.3), Fixture("Teacher", X = 1.5, Y = 0.8, Width = 1.5, Depth = 0.7)]
[Desk(Seats = 2, Width = 1.7, X = 1.4, Y = 2.2, RepeatX = 4, StepX = 2.2, RepeatY = 3, StepY = 1.5)]
[
    Desk(Seats = 2, Width = 1.7, X = 1.4, Y = 6.7),
    Desk(Seats = 3, Width = 2.6, X = 4.7, Y = 6.7),
    Desk(Seats = 2, Width = 1.7, X = 8, Y = 6.7)
]
[SeatRange("4-2 8-2 12-2", Tags = ["wheelchair"])]
internal static partial class Room12;
