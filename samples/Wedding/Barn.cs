using Sitdown;

/// <summary>A head table that faces the room, and eight round ones.</summary>
[MeasuredRoom(18, 12, Title = "The Old Barn")]
[Door(RoomSide.Right, From = 0.4, Width = 1.4), Window(RoomSide.Back, From = 3, Width = 12)]
[Fixture("Cake", X = 3, Y = 1.4, Width = 1.2, Round = true)]
[Desk(Title = "Head table", X = 9, Y = 1.7, Seats = 6, Width = 6.6, Depth = 0.9, Chairs = RoomSide.Front, Tags = ["head"])]
[RoundTable(Title = "Lagos", X = 2.5, Y = 5, Seats = 8), RoundTable(Title = "Uppsala", X = 6.8, Y = 5, Seats = 8)]
[RoundTable(Title = "Lisbon", X = 11.2, Y = 5, Seats = 8), RoundTable(Title = "Kyoto", X = 15.5, Y = 5, Seats = 8)]
[RoundTable(Title = "Marrakesh", X = 2.5, Y = 9.5, Seats = 8), RoundTable(Title = "Prague", X = 6.8, Y = 9.5, Seats = 8)]
[RoundTable(Title = "Havana", X = 11.2, Y = 9.5, Seats = 8), RoundTable(Title = "Dublin", X = 15.5, Y = 9.5, Seats = 8)]
internal static partial class Barn;
