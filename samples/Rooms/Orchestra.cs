using Sitdown;

/// <summary>Each row of a section is an arc round the conductor. Its angle says where on the half circle it lies.</summary>
[MeasuredRoom(16, 10, Title = "Chamber orchestra")]
[Fixture("Conductor", Against = RoomSide.Front, Gap = 0.8, Width = 1.4, Round = true)]
[Chair("V1", Around = "Conductor", Radius = 2.4, Angle = -68, Count = 2, Sweep = 26, Fill = "mistyrose")]
[Chair("V2", Around = "Conductor", Radius = 3.8, Angle = -68, Count = 3, Sweep = 32, Fill = "mistyrose")]
[Chair("V3", Around = "Conductor", Radius = 5.2, Angle = -68, Count = 3, Sweep = 30, Fill = "mistyrose")]
[Chair("W1", Around = "Conductor", Radius = 2.4, Angle = -21, Count = 2, Sweep = 22, Fill = "lemonchiffon")]
[Chair("W2", Around = "Conductor", Radius = 3.8, Angle = -21, Count = 3, Sweep = 28, Fill = "lemonchiffon")]
[Chair("A1", Around = "Conductor", Radius = 2.4, Angle = 24, Count = 2, Sweep = 22, Fill = "honeydew")]
[Chair("A2", Around = "Conductor", Radius = 3.8, Angle = 22, Count = 3, Sweep = 28, Fill = "honeydew")]
[Chair("C1", Around = "Conductor", Radius = 2.4, Angle = 70, Count = 2, Sweep = 24, Fill = "lavender")]
[Chair("C2", Around = "Conductor", Radius = 3.8, Angle = 68, Count = 3, Sweep = 32, Fill = "lavender")]
[Chair("Bass", Around = "Conductor", Radius = 5.4, Angle = 62, Count = 2, Sweep = 16, Fill = "lavender")]
[Chair("Wood", Around = "Conductor", Radius = 5.4, Count = 6, Sweep = 60)]
[Chair("Brass", Around = "Conductor", Radius = 6.9, Count = 5, Sweep = 44)]
[Fixture("Timpani", Around = "Conductor", Radius = 7.6, Angle = -42, Width = 2, Depth = 1, Round = true)]
internal static partial class Orchestra;
