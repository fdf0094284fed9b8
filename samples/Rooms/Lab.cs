using Sitdown;

/// <summary>An L-shaped room with all that never moves, and no seat.</summary>
[MeasuredRoom(11, 9, Title = "Lab 14")]
[Cutout(RoomSide.Back | RoomSide.Right, Width = 3, Depth = 3.5)]
[Door(RoomSide.Right, From = 0.3), Window(RoomSide.Left, Width = 6)]
[Fixture("Board", Against = RoomSide.Front, Width = 3, Depth = 0.1)]
[Fixture("Teacher", Against = RoomSide.Front | RoomSide.Left, Gap = 0.6, Width = 1.4, Depth = 0.7)]
[Fixture("Fume hood", Against = RoomSide.Back | RoomSide.Left, Width = 1.5, Depth = 0.7)]
[Fixture("Bench", RightOf = "Fume hood", Width = 4, Depth = 0.7)]
[Fixture("Sink", RightOf = "Fume hood", Gap = 0.3, Width = 0.7, Depth = 0.5, Flat = true)]
internal static partial class Lab;

[RoomLayout(typeof(Lab), Title = "Lab 14: lesson"), Furnish(RoomPattern.Rows, Seats = 26)]
internal static partial class LabLesson;

[RoomLayout(typeof(Lab), Title = "Lab 14: groups"), Furnish(RoomPattern.Islands, Seats = 24, PerTable = 4)]
internal static partial class LabGroups;

[RoomLayout(typeof(Lab), Title = "Lab 14: exam"), Furnish(RoomPattern.Exam)]
internal static partial class LabExam;
