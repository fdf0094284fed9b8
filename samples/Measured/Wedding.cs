using Sitdown;

/// <summary>A head table that faces the room, two long tables, and eight round ones about a dance floor.</summary>
[MeasuredRoom(26, 17, Title = "Wedding dinner")]
[Page(Paper = "a3")]
[Door(RoomSide.Right, From = 0.5, Width = 1.4), Window(RoomSide.Back, From = 3, Width = 8), Window(RoomSide.Back, From = 15, Width = 8)]
[Desk(Title = "Head table", X = 13, Y = 2, Seats = 8, Width = 7.2, Depth = 0.9, Chairs = RoomSide.Front)]
[Desk(Title = "Lisbon", X = 3.4, Y = 5.4, Seats = 20, Depth = 0.9, Angle = 90, Chairs = RoomSide.Front | RoomSide.Back)]
[Desk(Title = "Oslo", X = 22.6, Y = 5.4, Seats = 20, Depth = 0.9, Angle = 90, Chairs = RoomSide.Front | RoomSide.Back)]
[RoundTable(Title = "Paris", X = 8.7, Y = 5.2, Seats = 8), RoundTable(Title = "Rome", X = 17.3, Y = 5.2, Seats = 8)]
[RoundTable(Title = "Vienna", X = 8.7, Y = 9.9, Seats = 8), RoundTable(Title = "Kyoto", X = 17.3, Y = 9.9, Seats = 8)]
[RoundTable(Title = "Marrakesh", X = 3.6, Y = 13.8, Seats = 10), RoundTable(Title = "Prague", X = 9.9, Y = 14.2, Seats = 10)]
[RoundTable(Title = "Havana", X = 16.1, Y = 14.2, Seats = 10), RoundTable(Title = "Dublin", X = 22.4, Y = 13.8, Seats = 10)]
[Fixture("Dance floor", X = 13, Y = 7.4, Width = 3.6, Depth = 6), Fixture("Cake", X = 7, Y = 1.2, Width = 1.2, Round = true)]
internal static partial class Wedding;
