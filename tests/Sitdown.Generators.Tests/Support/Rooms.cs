namespace Sitdown.Generators.Tests;

/// <summary>Valid declarations that use every attribute between them.</summary>
internal static class Rooms
{
    public const string Simple = """
        [SeatingChart(Title = "Maths R103", VerticalRows = [2], Fit = NameFit.Uniform)]
        [Page(Width = "18cm", Height = "10cm", Margin = "8mm")]
        [Row("Tom, Katja",  "Maja, Peter",    "")]
        [Row("Uram, Liguo", "Benny, !",       "King\\, Jr.")]
        [Row("",            "*Teacher*")]
        partial class Simple;
        """;

    public const string Free = """
        [FreeSeatingChart(Columns = 6, Rows = 4, Title = "CS 101", FontSize = "16pt")]
        [VTable("Felix", "Pathi"), HTable("Sophie", "Tan"), Empty(2), VTable("Karl", "Ruhigül", Id = "Window")]
        [GroupTable("Keno", "Tom", Style = "quiet"), RoundTable("_Laila_", Seats = 3, Tags = ["pc"])]
        [Fixture("Board", Columns = 2, Column = 3, Row = 4)]
        [BlockStyle("quiet", Fill = "#eef", Radius = "4pt"), TextStyle(ChartPart.Title, Weight = 400)]
        public static partial class Free;
        """;

    public const string Plan = """"
        partial struct Wing<T>
        {
            [FloorPlan("""
                AA.AA.oo
                BB.BB.xW
                ...TT
                """, Title = "Lab 2")]
            [Legend('T', Fixture = "*Teacher*"), Legend('W', Tags = new[] { "wheelchair" })]
            [Labels(Numbering = LabelNumbering.ByRow, SkipLetters = "IO"), Seat("B1", Name = "Ada")]
            partial record Plan;
        }
        """";

    public const string Hall = """"
        [SeatMap("""
            .  B3 B1 .  B2 B4
            A5 A3 A1 .  A2
            .  .  .  [Lectern]
            """, Title = "Hall 501")]
        [SeatOrder("A2-A3 # \"first\"\nB1")]
        [SeatRange("A5 B3", Tags = ["left"], Fill = "gold"), SeatRange("B2-B4", Blocked = true), Seat("A1", Name = "Ada")]
        partial class Hall;
        """";

    public const string Classroom = """
        [MeasuredRoom(9, 7, Title = "8c")]
        [Door(RoomSide.Right, From = 0.4), Window(RoomSide.Left, From = 1.5, Width = 4)]
        [Fixture("Board", X = 4.5, Y = 0.1, Width = 3, Depth = 0.1)]
        [Desk("Ada", "Bo", X = 1.3, Y = 1.8, Angle = -45)]
        [Desk(Seats = 2, X = 3.2, Y = 2.5, RepeatX = 3, StepX = 1.9, RepeatY = 3, StepY = 1.5)]
        partial class Room8c;
        """;

    public const string Banquet = """
        [MeasuredRoom(40, 40, Unit = RoomUnit.Feet), Door(RoomSide.Front)]
        [RoundTable("Zoë", Seats = 5, X = 8, Y = 7, Title = "*Paris*")]
        [Desk("Ada", "Bo", X = 30, Y = 7, Angle = 22.5, Chairs = RoomSide.Front | RoomSide.Back, Labels = "H1 H2")]
        [SeatBlock(X = 20, Y = 22, SeatsPerRow = [4, 5], Radius = 15, Omit = "B3", Id = "Stalls")]
        [Chair("142A", X = 3, Y = 36, Tags = ["wheelchair"])]
        partial class Banquet;
        """;

    public const string German = """
        [Sitzplan(Title = "7b"), Reihe("Ada, Bo", "")] partial class Klasse;
        [FreierSitzplan(Columns = 4), HTisch("Ada", "Bo"), Leer, VTisch("Cem", Span = 2), Leer(2, 1)] partial class Saal;
        """;
}
