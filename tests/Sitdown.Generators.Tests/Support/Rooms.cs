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
        [SeatRange("A5 B3", Tags = ["left"], Fill = "gold"), SeatRange("B2-B4", Blocked = true), Seat("A1", Name = "Ada")]
        partial class Hall;
        """";

    public const string German = """
        [Sitzplan(Title = "7b"), Reihe("Ada, Bo", "")] partial class Klasse;
        [FreierSitzplan(Columns = 4), HTisch("Ada", "Bo"), Leer, VTisch("Cem", Span = 2), Leer(2, 1)] partial class Saal;
        """;
}
