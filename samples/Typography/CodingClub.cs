using Sitdown;

namespace Typography;

internal static class CodingClub
{
    public static SeatingChart Create(string family)
    {
        var font = FontLibrary.Default.GetFaces().FirstOrDefault(face => face.Family == family);
        return SeatingChart
            .Free(columns: 6, rows: 3)
            .Title("Coding Club")
            .Font(family)
            .Gutter("14pt")
            .Margin("18pt")
            .Background("#f4f1ea")
            .Border("1pt #c9c1ae")
            .BlockStyle(ChartPart.Chart, new BlockStyle { Radius = "14pt" })
            .BlockStyle(
                ChartPart.Title,
                new BlockStyle
                {
                    Fill = "#22303c",
                    Radius = "8pt",
                    Inset = "16pt",
                }
            )
            .TextStyle(
                ChartPart.Title,
                new TextStyle
                {
                    Fill = "#f4f1ea",
                    Weight = 400,
                    Tracking = "0.15em",
                }
            )
            .BlockStyle(
                ChartPart.Table,
                new BlockStyle
                {
                    Fill = "white",
                    Stroke = "0.8pt #22303c",
                    StrokeBottom = "4pt",
                    Radius = "8pt 8pt 0 0",
                }
            )
            .BlockStyle("mentors", new BlockStyle { Fill = "#ffe2c2", Stroke = "#b4500f" })
            .TextStyle("mentors", FakeBold(font, "#b4500f"))
            .HTable("Ada", "Linus")
            .HTable("Grace", "Alan")
            .HTable("Radia", "Ken")
            .HTable("Hedy", "Tim")
            .HTable("Karen", "Niklaus")
            .HTable("Frances", "Guido")
            .Empty()
            .HTable(new TableOptions { Span = 4, Style = "mentors" }, "Barbara", "Donald")
            .Build();
    }

    /// <summary>An outline widens each letter, so the letters move apart, except in a font whose letters must keep to their grid.</summary>
    private static TextStyle FakeBold(FontInfo? font, string color) =>
        new()
        {
            Fill = color,
            Stroke = $"0.04em {color}",
            Tracking = font is { IsMonospace: true } ? "0" : "0.04em",
        };
}
