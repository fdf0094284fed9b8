namespace Sitdown.Systems;

/// <summary>Writes a file of every kind. Each must have the same bytes on every system.</summary>
internal static partial class SampleFiles
{
    public static void Write(string folder)
    {
        Directory.CreateDirectory(folder);
        string In(string name) => Path.Combine(folder, name);
        var bundled = new ChartRenderOptions { Fonts = FontLibrary.Bundled };

        File.WriteAllText(In("7b.csv"), "Last name;First name\nMüller;Zoë\nLund;Bo\nAkın;Cem\nПетрова;Ольга\nΠαππάς;Νίκος\n");
        var rules = new[] { SeatingRule.Together("Bo Lund", "Cem Akın"), SeatingRule.Near("Zoë Müller", "Ольга Петрова") };
        var plan = SeatingPlan.Create(Lab.Chart, Roster.Load(In("7b.csv")), rules, new PlanOptions { Seed = 7 });
        plan.Save(In("plan.json"));
        plan.SaveCsv(In("seats.csv"));
        SeatingPlan.Load(In("plan.json")).Charts[0].Save(In("room.json"));

        var pack = plan.ToDocument();
        foreach (var name in new[] { "pack.pdf", "pack.html", "pack-{page}.svg" })
        {
            pack.Render(In(name), bundled);
        }

        var chart = SeatingChart.Load(In("room.json"));
        chart.Render(In("archive.pdf"), bundled with { PdfStandard = PdfStandard.A3b });
        chart.Render(In("room.png"), bundled);

        // Its rows, its neighbours and the places of its names all come from sines.
        var people = Enumerable.Range(1, 60).Select(number => $"Given{number} Family{number},{number % 4}\n");
        File.WriteAllText(In("exam.csv"), "Name,Paper\n" + string.Concat(people));
        var exam = SeatingPlan.Create(Theatre.Chart, Roster.Load(In("exam.csv")), [SeatingRule.NoNeighborsShare("Paper")]);
        exam.Save(In("theatre.json"));
        exam.Render(In("theatre.pdf"), bundled);

        // A web page of this length is compressed.
        new ChartDocument().Add(exam.ToDocument()).Add(exam.ToDocument()).Render(In("long.html"), bundled);
    }

    [MeasuredRoom(16, 12), Door(RoomSide.Left, From = 0.5)]
    [SeatBlock(X = 6, Y = 4, Angle = -7, Radius = 9, SeatsPerRow = [9, 10, 11, 12, 13])]
    [RoundTable(X = 13.5, Y = 9, Seats = 7, Title = "Paris"), Desk(X = 13, Y = 3, Angle = 37, Seats = 3)]
    private static partial class Theatre;

    [FloorPlan("AA.RR\noo.RR", Title = "Lab")]
    [Legend('R', Round = true), Labels]
    private static partial class Lab;
}
