using Sitdown;

namespace Gallery;

[FreeSeatingChart(
    Columns = 8,
    Title = "Seminar: Modern Poetry",
    FontSize = "16pt",
    Stroke = "1.2pt #24405e",
    Fill = "#f3f7fb",
    RowHeights = "1fr 1fr 1fr 1fr 1fr 1fr 9mm"
)]
[BlockStyle(ChartPart.Title, Inset = "0 0 16pt"), BlockStyle(ChartPart.Table, Radius = "5pt")]
[TextStyle(ChartPart.Title, Fill = "#24405e")]
[Empty, HTable("Amara", "Jonas"), HTable("Mei", "Oskar"), HTable("Priya", "Luca"), Empty]
[VTable("Noor", "Emil"), Empty(6, 4), VTable("Sofia", "Kenji")]
[VTable("Tariq", "Hanna"), VTable("Ines", "Mateo")]
[HTable("*Dr Okafor*", Span = 2, Column = 4, Row = 6, Fill = "#dbe7f3")]
[Fixture("Board", Columns = 4, Column = 3, Row = 7), Fixture("Door", Column = 8, Row = 7)]
internal static partial class Seminar;

[FreeSeatingChart(
    Columns = 8,
    Title = "Class 2b",
    Gutter = "4pt",
    ColumnWidths = "1fr 1fr 8mm 1fr 1fr 8mm 1fr 1fr",
    RowHeights = "1fr 1fr 8mm 1fr 1fr 5mm 14mm"
)]
[BlockStyle(ChartPart.Title, Inset = "0 0 14pt"), BlockStyle(ChartPart.Table, Radius = "14pt", Inset = "5pt")]
[BlockStyle(ChartPart.Seat, Fill = "white", Radius = "9pt", Outset = "-3pt", Inset = "6pt")]
[
    BlockStyle("sun", Fill = "#ffe9a8", Stroke = "#d9a400"),
    BlockStyle("leaf", Fill = "#cdeccb", Stroke = "#4c9a4a"),
    BlockStyle("sky", Fill = "#cfe5fa", Stroke = "#3f86c6")
]
[GroupTable("Ada", "Ben", "Cleo", "Dario", Column = 1, Row = 1, Style = "sun")]
[GroupTable("Elif", "Finn", "Greta", "Hugo", Column = 4, Row = 1, Style = "leaf")]
[GroupTable("Ida", "Jamal", "Kira", "Leo", Column = 7, Row = 1, Style = "sky")]
[GroupTable("Mila", "Nico", "Olivia", "Pavel", Column = 1, Row = 4, Style = "sky")]
[GroupTable("Quinn", "Rosa", "Sami", Column = 4, Row = 4, Style = "sun")]
[GroupTable("Tilda", "Umar", "Vera", "Wim", Column = 7, Row = 4, Style = "leaf")]
[
    Fixture("Reading corner", Columns = 2, Column = 1, Row = 7),
    Fixture("Board", Columns = 2, Column = 4, Row = 7),
    Fixture("Door", Column = 8, Row = 7)
]
internal static partial class Islands;

[FloorPlan(
    """
        AA.AA.AA
        AA.AA.AA
        ........
        AA.AA.AA
        AA.AA.AA
        ..SSSS..
        """,
    Title = "Leavers' Dinner",
    FontSize = "18pt",
    Gutter = "10pt",
    Stroke = "1pt #7a2e3b",
    Fill = "#fdf6f0",
    Fit = NameFit.Uniform,
    ColumnWidths = "1fr 1fr 2mm 1fr 1fr 2mm 1fr 1fr",
    RowHeights = "1fr 1fr 3mm 1fr 1fr 12mm"
)]
[Page(Paper = "a3")]
[Legend('A', Round = true, Seats = 8), Legend('S', Fixture = "Stage")]
[
    TextStyle(ChartPart.Seat, Leading = "0.4em"),
    TextStyle(ChartPart.Title, Size = "36pt", Weight = 400, Style = FontSlant.Italic, Fill = "#7a2e3b")
]
[BlockStyle(ChartPart.Title, Inset = "4pt 0 18pt")]
internal static partial class Banquet;

[FloorPlan(
    """
        oooooo.oooooooooooooo.oooooo
        oooooo.oooooooooooooo.oooooo
        ooxooo.oooooooooooooo.oooooo
        oooooo.oooooooooooooo.oooooo
        oooooo.oooooooooxxooo.oooooo
        oooooo.oooooooooooooo.oooooo
        ............................
        oooooo.oooooooooooooo.oooooo
        oooooo.oooooooooooooo.oooxoo
        oooooo.oooooooooooooo.oooooo
        .ooooo.oooooooooooooo.ooooo.
        .ooooo.oooooooooooooo.ooooo.
        ..W.W..oooooooooooooo..W.W..
        ............................
        DDD........LLLLLL........DDD
        """,
    Title = "Lecture Hall 1",
    FontSize = "16pt",
    Stroke = "0.6pt #444",
    Gutter = "2.5pt"
)]
[Page(Footer = "Blue: wheelchair places. Crossed out: not in use.")]
[Labels(SkipLetters = "IO")]
[Legend('W', Tags = ["wheelchair"], Style = "wheelchair"), Legend('L', Fixture = "Lectern"), Legend('D', Fixture = "Exit")]
[
    BlockStyle(ChartPart.Title, Inset = "0 0 12pt"),
    BlockStyle(ChartPart.Table, Radius = "3pt", Inset = "1.5pt"),
    TextStyle(ChartPart.Label, Fill = "black", Size = "9pt")
]
[BlockStyle("wheelchair", Fill = "#bcdcfb", Stroke = "1.2pt #1c64a8")]
internal static partial class LectureHall;
