using Sitdown;

/// <summary>Single desks in ten columns. Those by the left wall are for left-handers.</summary>
[SeatMap(
    """
        A11  B11  C11  D11  E11  .  F11  G11  H11  J11  K11
        A10  B10  C10  D10  E10  .  F10  G10  H10  J10  K10
        A9   B9   C9   D9   E9   .  F9   G9   H9   J9   K9
        A8   B8   C8   D8   E8   .  F8   G8   H8   J8   K8
        A7   B7   C7   D7   E7   .  F7   G7   H7   J7   K7
        A6   B6   C6   D6   E6   .  F6   G6   H6   J6   K6
        A5   B5   C5   D5   E5   .  F5   G5   H5   J5   K5
        A4   B4   C4   D4   E4   .  F4   G4   H4   J4   K4
        A3   B3   C3   D3   E3   .  F3   G3   H3   J3   K3
        A2   B2   C2   D2   E2   .  F2   G2   H2   J2   K2
        A1   B1   C1   D1   E1   .  F1   G1   H1   J1   K1
        [Door]    .    .    [Invigilator]
        """,
    Title = "Sports hall"
)]
[SeatRange("A1 A2 A3 A4 A5 A6 A7 A8", Tags = ["left"])]
[SeatRange("K11", Blocked = true)]
internal static partial class SportsHall;

/// <summary>Raked rows with an aisle. The seats at their left ends have the writing tablet on the left.</summary>
[MeasuredRoom(12, 9, Title = "Lecture theatre")]
[Door(RoomSide.Right, From = 0.3, Width = 1.2), Fixture("Invigilator", X = 6, Y = 0.7, Width = 2.2, Depth = 0.7)]
[SeatBlock(X = 6, Y = 2.1, Rows = 7, Seats = 13, Spacing = 0.85, RowSpacing = 1.05, Omit = "A7 B7 C7 D7 E7 F7")]
[SeatRange("A1 B1 C1 D1 E1 F1 G1", Tags = ["left"])]
internal static partial class LectureTheatre;

/// <summary>A quiet room for those who go on writing after the others have left.</summary>
[MeasuredRoom(7.5, 6.5, Title = "Room 12")]
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, From = 1.5, Width = 3.5)]
[Fixture("Invigilator", X = 3.75, Y = 0.7, Width = 1.6, Depth = 0.7)]
[Desk(Seats = 1, Width = 1, X = 1.2, Y = 2.2, RepeatX = 4, StepX = 1.7, RepeatY = 3, StepY = 1.5, Labels = "1 2 3 4 5 6 7 8 9 10 11 12")]
internal static partial class Room12;
