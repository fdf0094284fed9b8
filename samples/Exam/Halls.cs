using Sitdown;

internal static class Halls
{
    public static SeatingChart[] All { get; } =
    [
        Hall("Sports hall", "oooooooooooo", rows: 16, "D...IIII...."),
        Hall("Assembly hall", "oooooooooo", rows: 15, "...IIII..D"),
        Hall("Lecture theatre", "AAAAA.AAAAA\nBBBBB.BBBBB", rows: 6, "D...III...."),
        Hall("Drama studio", "oooooooooo", rows: 10, "...IIII..D").WithBlocked("E5", "E6"),
        Hall("Library", "oooooooo", rows: 6, "D..II..."),
    ];

    /// <summary>Equal rows, then one of step-free desks, then the invigilator and the door.</summary>
    private static SeatingChart Hall(string title, string row, int rows, string front)
    {
        var stepFree = "SZ" + new string('.', front.Length - 4) + "SZ";
        var desk = new LegendOptions { Tags = ["step-free"] };
        return SeatingChart
            .FloorPlan(string.Join('\n', [.. Enumerable.Repeat(row, rows), stepFree, front]))
            .Title(title)
            .TitleFontSize("20pt")
            .FontSize("8pt")
            .Stroke("0.6pt")
            .Gutter("2.5pt")
            .TextStyle(ChartPart.Label, new TextStyle { Size = "6pt", Weight = 700 })
            .BlockStyle(ChartPart.Label, new BlockStyle { Inset = "1pt 0 0" })
            .BlockStyle(ChartPart.Title, new BlockStyle { Inset = "2pt 0 8pt" })
            .BlockStyle(ChartPart.Table, new BlockStyle { Inset = "0.3pt" })
            .Legend('S', desk)
            .Legend('Z', desk)
            .Legend('I', new LegendOptions { Fixture = "Invigilator" })
            .Legend('D', new LegendOptions { Fixture = "Door" })
            .Build();
    }
}
